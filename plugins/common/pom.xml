<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.pathmemo</groupId>
    <artifactId>pathmemo-parent</artifactId>
    <version>0.3.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>pathmemo-plugin-common</artifactId>
  <name>pathmemo plug-in common</name>
  <description>What pathmemo's Maven and Gradle plug-ins share. Not for use on its own.</description>
</project>
