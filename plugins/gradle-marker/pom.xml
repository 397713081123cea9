<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.pathmemo</groupId>
    <artifactId>pathmemo-parent</artifactId>
    <version>0.3.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <!-- Gradle finds the plug-in with the id X as the artifact X:X.gradle.plugin. -->
  <artifactId>dev.pathmemo.gradle.plugin</artifactId>
  <packaging>pom</packaging>
  <name>pathmemo Gradle plug-in marker</name>
  <description>Lets Gradle find pathmemo's plug-in by its id.</description>

  <dependencies>
    <dependency>
      <groupId>dev.pathmemo</groupId>
      <artifactId>pathmemo-gradle-plugin</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
