<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.v2vfade</groupId>
    <artifactId>v2vfade-parent</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>v2v-scenario</artifactId>
  <description>Scenario files to a checked plan: keys, units, defaults, sweeps and overrides</description>

  <properties>
    <maven.javadoc.skip>true</maven.javadoc.skip>
    <test.jit>${test.quickJit}</test.jit>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.v2vfade</groupId>
      <artifactId>v2v-traces</artifactId>
    </dependency>
    <!-- The built-in models, which this module knows only through the SPI. -->
    <dependency>
      <groupId>org.v2vfade</groupId>
      <artifactId>cascaded-fading-plugin</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.snakeyaml</groupId>
      <artifactId>snakeyaml-engine</artifactId>
      <version>3.2</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-text</artifactId>
      <version>1.15.0</version>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
      <version>2.21.4</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.networknt</groupId>
      <artifactId>json-schema-validator</artifactId>
      <version>2.0.8</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
