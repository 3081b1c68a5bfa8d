<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.conduitflow</groupId>
    <artifactId>conduit-parent</artifactId>
    <version>1.2.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>conduit-web</artifactId>
  <description>The local page and its server.</description>

  <dependencies>
    <dependency>
      <groupId>io.conduitflow</groupId>
      <artifactId>conduit-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.conduitflow</groupId>
      <artifactId>conduit-units</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.conduitflow</groupId>
      <artifactId>conduit-tables</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.conduitflow</groupId>
      <artifactId>conduit-report</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.conduitflow</groupId>
      <artifactId>conduit-questions</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
