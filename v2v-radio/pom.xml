<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.v2vfade</groupId>
    <artifactId>v2vfade-parent</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>v2v-radio</artifactId>
  <description>802.11p for any host: rates, error models, path loss, delay taps and the receiver</description>

  <dependencies>
    <dependency>
      <groupId>org.v2vfade</groupId>
      <artifactId>plugin-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
    </dependency>
    <dependency>
      <groupId>org.v2vfade</groupId>
      <artifactId>cascaded-fading-plugin</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
