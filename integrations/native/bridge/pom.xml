<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.v2vfade</groupId>
    <artifactId>v2vfade-parent</artifactId>
    <version>0.3.0</version>
    <relativePath>../../../pom.xml</relativePath>
  </parent>

  <artifactId>native-bridge</artifactId>
  <description>The Java half of the C API. CMake builds the rest of this folder.</description>

  <dependencies>
    <dependency>
      <groupId>org.v2vfade</groupId>
      <artifactId>plugin-api</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-javadoc-plugin</artifactId>
        <configuration>
          <!-- Nothing here is public: only JNI calls it. -->
          <show>package</show>
        </configuration>
      </plugin>
    </plugins>
  </build>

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
