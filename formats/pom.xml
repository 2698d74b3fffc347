<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.wattpath</groupId>
    <artifactId>wattpath</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>wattpath-formats</artifactId>

  <dependencies>
    <dependency>
      <groupId>io.wattpath</groupId>
      <artifactId>wattpath-planner</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.datatype</groupId>
      <artifactId>jackson-datatype-jsr310</artifactId>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>../examples</directory>
        <targetPath>io/wattpath/formats/examples</targetPath>
        <excludes>
          <exclude>README.md</exclude>
        </excludes>
      </resource>
    </resources>
  </build>
</project>
