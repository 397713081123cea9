<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.pathmemo</groupId>
    <artifactId>pathmemo-parent</artifactId>
    <version>0.3.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>pathmemo-gradle-plugin</artifactId>
  <name>pathmemo Gradle plug-in</name>
  <description>Weaves a project's classes, so that pathmemo tracks them with no agent.</description>

  <dependencies>
    <dependency>
      <groupId>dev.pathmemo</groupId>
      <artifactId>pathmemo-plugin-common</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.gradleplugins</groupId>
      <artifactId>gradle-api</artifactId>
      <version>8.11.1</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>
</project>
