<?xml version="1.0" encoding="UTF-8"?>
<!--
  An application's build, which ShadingTest runs. The modules beside "app" pack the classes of this
  checkout, so that nothing has to be installed.
-->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>com.example</groupId>
  <artifactId>shading</artifactId>
  <version>1</version>
  <packaging>pom</packaging>

  <modules>
    <module>tracker</module>
    <module>selectors</module>
    <module>app</module>
  </modules>

  <properties>
    <checkout>${project.basedir}/../../../../../..</checkout>
    <classes>${checkout}/${project.artifactId}/target/classes</classes>
  </properties>

  <build>
    <directory>${output}/${project.artifactId}</directory>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <version>3.5.1</version>
        <configuration>
          <classesDirectory>${classes}</classesDirectory>
          <skipIfEmpty>true</skipIfEmpty>
          <excludes>
            <exclude>module-info.class</exclude>
          </excludes>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <version>3.6.2</version>
        <configuration>
          <skip>true</skip>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
