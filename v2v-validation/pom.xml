<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.v2vfade</groupId>
    <artifactId>v2vfade-parent</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>v2v-validation</artifactId>
  <description>Closed forms, checks against them, and the figures of the paper</description>

  <properties>
    <maven.javadoc.skip>true</maven.javadoc.skip>
    <test.fixtures>${project.basedir}/../v2v-study/src/fixtures/java</test.fixtures>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.v2vfade</groupId>
      <artifactId>v2v-report</artifactId>
    </dependency>
    <dependency>
      <groupId>org.v2vfade</groupId>
      <artifactId>cascaded-fading-plugin</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
      <version>2.21.4</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
