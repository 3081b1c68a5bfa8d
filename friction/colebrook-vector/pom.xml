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

  <artifactId>conduit-friction-colebrook-vector</artifactId>
  <description>Colebrook-White over arrays on the incubating Vector API. Optional.</description>

  <properties>
    <!-- The release option hides classes that the Vector API needs. -->
    <maven.compiler.release/>
    <maven.compiler.source>17</maven.compiler.source>
    <maven.compiler.target>17</maven.compiler.target>
    <!-- JDK 17 always warns of an incubating module, and has no switch for that warning alone. -->
    <maven.compiler.failOnWarning>false</maven.compiler.failOnWarning>
    <test.jvm.options>--add-modules jdk.incubator.vector</test.jvm.options>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.conduitflow</groupId>
      <artifactId>conduit-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.conduitflow</groupId>
      <artifactId>conduit-friction-colebrook</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <compilerArgs combine.children="append">
            <arg>--add-modules=jdk.incubator.vector</arg>
          </compilerArgs>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-javadoc-plugin</artifactId>
        <configuration>
          <!-- Silences the same warning. The module exports nothing that could earn another. -->
          <additionalOptions>-XD-Xlint:none</additionalOptions>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
