<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.wattpath</groupId>
    <artifactId>wattpath</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>wattpath-distribution</artifactId>
  <packaging>pom</packaging>
  <description>One archive that runs anywhere with only Java.</description>

  <!-- These only order the build: the archive takes each module's own runnable layout. -->
  <dependencies>
    <dependency>
      <groupId>io.wattpath</groupId>
      <artifactId>wattpath-cli</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>io.wattpath</groupId>
      <artifactId>wattpath-broker</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>io.wattpath</groupId>
      <artifactId>wattpath-gateway</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>io.wattpath</groupId>
      <artifactId>wattpath-rgo-service</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>io.wattpath</groupId>
      <artifactId>wattpath-tpa-service</artifactId>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-assembly-plugin</artifactId>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>single</goal>
            </goals>
            <configuration>
              <finalName>wattpath-${project.version}</finalName>
              <appendAssemblyId>false</appendAssemblyId>
              <attach>false</attach>
              <tarLongFileMode>posix</tarLongFileMode>
              <descriptors>
                <descriptor>src/main/assembly/archive.xml</descriptor>
              </descriptors>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
