<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.v2vfade</groupId>
    <artifactId>v2vfade-parent</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>v2v-study</artifactId>
  <description>Plans to results and tables: the Java API for studies</description>

  <properties>
    <test.fixtures>${project.basedir}/src/fixtures/java</test.fixtures>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.v2vfade</groupId>
      <artifactId>v2v-scenario</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
      <version>2.21.4</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.mockito</groupId>
      <artifactId>mockito-core</artifactId>
      <version>5.24.0</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <version>1.9.3</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
        <filtering>true</filtering>
      </resource>
    </resources>
    <plugins>
      <!-- The build id, by which saved replications and shards tell whether the same code goes on with them. -->
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.2.0</version>
        <executions>
          <execution>
            <phase>generate-resources</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <exportAntProperties>true</exportAntProperties>
              <target>
                <checksum totalproperty="build.id" algorithm="SHA-256" forceoverwrite="true"
                          todir="${project.build.directory}/checksums">
                  <fileset dir="${project.basedir}/.." includes="pom.xml */pom.xml */src/main/" excludes="benchmarks/"/>
                </checksum>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
