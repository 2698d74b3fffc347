<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.wattpath</groupId>
    <artifactId>wattpath</artifactId>
    <version>${revision}</version>
  </parent>

  <artifactId>wattpath-studies</artifactId>
  <description>The studies of the paper's section VI, as tables and plots.</description>

  <dependencies>
    <dependency>
      <groupId>io.wattpath</groupId>
      <artifactId>wattpath-planner</artifactId>
    </dependency>
    <dependency>
      <groupId>io.wattpath</groupId>
      <artifactId>wattpath-operations</artifactId>
    </dependency>
  </dependencies>
</project>
