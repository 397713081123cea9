<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.pathmemo</groupId>
    <artifactId>pathmemo-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>pathmemo-selectors</artifactId>
  <name>pathmemo selectors</name>
  <description>Memoized selectors that rerun only when something they read has changed.</description>

  <dependencies>
    <dependency>
      <groupId>dev.pathmemo</groupId>
      <artifactId>pathmemo-tracker</artifactId>
    </dependency>
    <dependency>
      <groupId>com.github.ben-manes.caffeine</groupId>
      <artifactId>caffeine</artifactId>
    </dependency>
    <dependency>
      <groupId>io.vavr</groupId>
      <artifactId>vavr</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.google.guava</groupId>
      <artifactId>guava</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.immutables</groupId>
      <artifactId>value</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.jetbrains.lincheck</groupId>
      <artifactId>lincheck</artifactId>
      <version>3.7</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- The oracle, for the tests of other modules' memoizers. -->
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>test-jar</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <executions>
          <execution>
            <id>default-test</id>
            <configuration>
              <excludedGroups>small-heap,lincheck</excludedGroups>
            </configuration>
          </execution>
          <execution>
            <id>weaving-always</id>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <groups>oracle</groups>
              <systemPropertyVariables>
                <pathmemo.weaving>always</pathmemo.weaving>
              </systemPropertyVariables>
            </configuration>
          </execution>
          <execution>
            <id>weaving-never</id>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <groups>oracle</groups>
              <systemPropertyVariables>
                <pathmemo.weaving>never</pathmemo.weaving>
              </systemPropertyVariables>
            </configuration>
          </execution>
          <execution>
            <id>small-heap</id>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <groups>small-heap</groups>
              <argLine>-XX:+EnableDynamicAgentLoading -Xmx128m</argLine>
            </configuration>
          </execution>
          <execution>
            <id>lincheck</id>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <groups>lincheck</groups>
              <redirectTestOutputToFile>true</redirectTestOutputToFile>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- A million steps of the oracle under each weaving mode. -->
    <profile>
      <id>long-oracle</id>
      <properties>
        <test>NeverWrongTest</test>
        <test.jvmArgs>-Doracle.histories=200</test.jvmArgs>
      </properties>
    </profile>
    <!-- Mutation testing of the comparison and the caches, by the tests of this module. -->
    <profile>
      <id>mutation</id>
      <properties>
        <mutation.targets>dev.pathmemo.tracker.usage.*,dev.pathmemo.cache.WeakIdentityTable*,dev.pathmemo.cache.BoundedMap,dev.pathmemo.selectors.*Tier*,dev.pathmemo.selectors.TrackedFunction,dev.pathmemo.selectors.Entry,dev.pathmemo.selectors.Kept,dev.pathmemo.selectors.Fingerprints</mutation.targets>
      </properties>
      <dependencies>
        <dependency>
          <groupId>org.pitest</groupId>
          <artifactId>pitest-command-line</artifactId>
          <version>1.30.2</version>
          <scope>test</scope>
        </dependency>
        <dependency>
          <groupId>org.pitest</groupId>
          <artifactId>pitest-junit5-plugin</artifactId>
          <version>1.2.3</version>
          <scope>test</scope>
        </dependency>
        <dependency>
          <groupId>org.junit.platform</groupId>
          <artifactId>junit-platform-launcher</artifactId>
          <scope>test</scope>
        </dependency>
      </dependencies>
      <build>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <executions>
              <execution>
                <phase>test-compile</phase>
                <goals>
                  <goal>exec</goal>
                </goals>
                <configuration>
                  <executable>${java.home}/bin/java</executable>
                  <classpathScope>test</classpathScope>
                  <commandlineArgs>
                    -classpath %classpath org.pitest.mutationtest.commandline.MutationCoverageReport
                    --reportDir target/pit --outputFormats HTML,CSV --threads 2 --mutationThreshold 85
                    --sourceDirs src/main/java,../tracker/src/main/java
                    --mutableCodePaths ${project.build.outputDirectory},${maven.multiModuleProjectDirectory}/tracker/target/classes
                    --targetClasses ${mutation.targets}
                    --excludedClasses *Test,*Test$*
                    --targetTests dev.pathmemo.selectors.*,dev.pathmemo.oracle.*,dev.pathmemo.cache.*
                    --excludedGroups small-heap,lincheck,threads,large
                    --jvmArgs -Doracle.histories=3,-Djqwik.database=,-Djqwik.reporting.onlyfailures=true,-XX:TieredStopAtLevel=1
                  </commandlineArgs>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
