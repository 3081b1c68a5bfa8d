<?xml version="1.0" encoding="UTF-8"?>
<!-- What the zip and the run-time image share. -->
<component xmlns="http://maven.apache.org/ASSEMBLY-COMPONENT/2.2.0">
  <fileSets>
    <fileSet>
      <directory>src/main/layout</directory>
      <outputDirectory/>
      <includes>
        <include>bin/conduit</include>
      </includes>
      <fileMode>0755</fileMode>
      <directoryMode>0755</directoryMode>
    </fileSet>
    <fileSet>
      <directory>src/main/layout</directory>
      <outputDirectory/>
      <excludes>
        <exclude>bin/conduit</exclude>
      </excludes>
      <fileMode>0644</fileMode>
      <directoryMode>0755</directoryMode>
    </fileSet>
  </fileSets>
</component>
