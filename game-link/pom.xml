<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.oxp</groupId>
    <artifactId>oxp-workbench</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>oxp-game-link</artifactId>
  <description>The real game: its installs, its logs, starting it and its console</description>

  <dependencies>
    <dependency>
      <groupId>dev.oxp</groupId>
      <artifactId>oxp-validators</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
