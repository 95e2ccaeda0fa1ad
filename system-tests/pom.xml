<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.turnpoint</groupId>
    <artifactId>turnpoint-services</artifactId>
    <version>0.1.0</version>
    <relativePath>../services</relativePath>
  </parent>
  <artifactId>turnpoint-system-tests</artifactId>
  <description>Tests of whole pipelines and processes: faults, the browser and outside clients</description>

  <dependencies>
    <dependency>
      <groupId>dev.turnpoint</groupId>
      <artifactId>turnpoint-app</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.turnpoint</groupId>
      <artifactId>turnpoint-app</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.turnpoint</groupId>
      <artifactId>turnpoint-releases</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.turnpoint</groupId>
      <artifactId>turnpoint-ingest</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.5.0</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.seleniumhq.selenium</groupId>
      <artifactId>selenium-chrome-driver</artifactId>
      <version>4.53.0</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <properties>
    <!-- The tests wait much of the time, so two run at once, each beside a broker of its own. -->
    <forkCount>2</forkCount>
  </properties>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>integration-test</goal>
              <goal>verify</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <!-- These start whole processes, which need both cores. -->
      <id>extended</id>
      <properties>
        <forkCount>1</forkCount>
      </properties>
    </profile>
  </profiles>
</project>
