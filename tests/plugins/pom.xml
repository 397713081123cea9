<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.pathmemo</groupId>
    <artifactId>pathmemo-parent</artifactId>
    <version>0.3.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>pathmemo-plugin-tests</artifactId>
  <name>pathmemo plug-in tests</name>
  <description>Builds an outside project with each plug-in.</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <maven.deploy.skip>true</maven.deploy.skip>
    <!-- "once" leaves out the tests whose outcome does not depend on the JDK. -->
    <plugins.excludedGroups />
  </properties>

  <!-- These put the modules that the tests publish earlier in the build. -->
  <dependencies>
    <dependency>
      <groupId>dev.pathmemo</groupId>
      <artifactId>pathmemo-selectors</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.pathmemo</groupId>
      <artifactId>pathmemo-maven-plugin</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.pathmemo</groupId>
      <artifactId>dev.pathmemo.gradle.plugin</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <skipIfEmpty>true</skipIfEmpty>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <argLine>-XX:TieredStopAtLevel=1</argLine>
          <excludedGroups>${plugins.excludedGroups}</excludedGroups>
          <systemPropertyVariables>
            <maven.home>${maven.home}</maven.home>
            <pathmemo.version>${project.version}</pathmemo.version>
          </systemPropertyVariables>
        </configuration>
        <executions>
          <!-- The tests need the POMs that would be published, which are written in this phase. -->
          <execution>
            <id>default-test</id>
            <phase>verify</phase>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
