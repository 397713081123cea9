<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.pathmemo</groupId>
    <artifactId>pathmemo-parent</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>pathmemo-ui</artifactId>
  <name>pathmemo ui</name>
  <description>Binds a store's lists to JavaFX and Swing, with a selection that stays with its rows.</description>

  <dependencies>
    <dependency>
      <groupId>dev.pathmemo</groupId>
      <artifactId>pathmemo-selectors</artifactId>
    </dependency>
    <dependency>
      <groupId>org.openjfx</groupId>
      <artifactId>javafx-controls</artifactId>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>dev.pathmemo</groupId>
      <artifactId>pathmemo-test-support</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <!-- The tests use JDK modules that this one does not require. -->
          <execution>
            <id>default-testCompile</id>
            <configuration>
              <useModulePath>false</useModulePath>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
