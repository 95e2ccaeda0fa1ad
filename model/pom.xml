<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.turnpoint</groupId>
    <artifactId>turnpoint</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>turnpoint-model</artifactId>
  <description>The statistics: panel, filter, Gibbs sampler, forecasts and scores</description>

  <properties>
    <!-- These tests mostly sample, so they need the optimising compiler, set as the launcher sets it. -->
    <argLine>-XX:+UseSerialGC -Xmx1g -XX:FreqInlineSize=100 -XX:Tier4BackEdgeThreshold=400000
      -XX:CompileCommandFile=../services/app/src/dist/conf/compiler.txt</argLine>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-rng-simple</artifactId>
      <version>1.7</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-rng-sampling</artifactId>
      <version>1.7</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>com.github.siom79.japicmp</groupId>
        <artifactId>japicmp-maven-plugin</artifactId>
        <configuration>
          <parameter>
            <includes>
              <include>dev.turnpoint.model</include>
            </includes>
          </parameter>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
