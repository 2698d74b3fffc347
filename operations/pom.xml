<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.wattpath</groupId>
    <artifactId>wattpath</artifactId>
    <version>${revision}</version>
  </parent>

  <artifactId>wattpath-operations</artifactId>
  <description>Uses of the planner: the audit, cuts, replays and forecasts.</description>

  <dependencies>
    <dependency>
      <groupId>io.wattpath</groupId>
      <artifactId>wattpath-planner</artifactId>
    </dependency>
    <dependency>
      <groupId>io.wattpath</groupId>
      <artifactId>wattpath-planner</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
