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

  <artifactId>host-checks</artifactId>
  <description>The check scripts' tests, which judge the C library and each adapter against the Java API</description>

  <dependencies>
    <dependency>
      <groupId>org.v2vfade</groupId>
      <artifactId>cascaded-fading-plugin</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.v2vfade</groupId>
      <artifactId>v2v-radio</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.v2vfade</groupId>
      <artifactId>v2v-study</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <profiles>
    <!-- The check scripts skip every module's tests but these; see integrations/checks/judge.sh. -->
    <profile>
      <id>judge</id>
      <activation>
        <property>
          <name>v2vfade.native</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-surefire-plugin</artifactId>
            <configuration>
              <skip>false</skip>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
