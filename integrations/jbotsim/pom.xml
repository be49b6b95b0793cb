<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.v2vfade</groupId>
    <artifactId>v2vfade-parent</artifactId>
    <version>0.3.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>jbotsim-adapter</artifactId>
  <description>A JBotSim message engine with path loss and fading</description>

  <properties>
    <test.jit>${test.quickJit}</test.jit>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.v2vfade</groupId>
      <artifactId>v2v-radio</artifactId>
    </dependency>
    <dependency>
      <groupId>io.jbotsim</groupId>
      <artifactId>jbotsim-core</artifactId>
      <version>1.2.0</version>
    </dependency>
    <dependency>
      <groupId>org.v2vfade</groupId>
      <artifactId>cascaded-fading-plugin</artifactId>
      <scope>runtime</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
