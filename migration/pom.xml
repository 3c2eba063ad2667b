<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.oxp</groupId>
    <artifactId>oxp-workbench</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>oxp-migration</artifactId>
  <description>Old forms of a pack to current ones, as edits</description>

  <dependencies>
    <dependency>
      <groupId>dev.oxp</groupId>
      <artifactId>oxp-ide</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.oxp</groupId>
      <artifactId>oxp-simulation</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <!-- For FixtureFiles. A quick build compiles no tests. -->
  <profiles>
    <profile>
      <id>tests</id>
      <activation>
        <property>
          <name>!quick</name>
        </property>
      </activation>
      <dependencies>
        <dependency>
          <groupId>dev.oxp</groupId>
          <artifactId>oxp-validators</artifactId>
          <version>${project.version}</version>
          <type>test-jar</type>
          <scope>test</scope>
        </dependency>
      </dependencies>
    </profile>
  </profiles>
</project>
