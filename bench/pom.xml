<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.minpower</groupId>
    <artifactId>minpower-parent</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>minpower-bench</artifactId>
  <description>The benchmarks behind docs/benchmarks.md; bin/benchmark runs them</description>

  <dependencies>
    <dependency>
      <groupId>io.minpower</groupId>
      <artifactId>minpower-job</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.minpower</groupId>
      <artifactId>minpower-solver</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
    </dependency>
    <dependency>
      <groupId>org.jgrapht</groupId>
      <artifactId>jgrapht-core</artifactId>
      <version>1.5.3</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>copy-dependencies</goal>
            </goals>
            <configuration>
              <includeScope>runtime</includeScope>
              <stripVersion>true</stripVersion>
              <outputDirectory>${project.build.directory}/lib</outputDirectory>
              <silent>true</silent>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
