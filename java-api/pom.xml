<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.oxp</groupId>
    <artifactId>oxp-workbench</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>oxp-java-api</artifactId>
  <description>The checks for Java programs, and files as EMF resources</description>

  <dependencies>
    <dependency>
      <groupId>dev.oxp</groupId>
      <artifactId>oxp-validators</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <!-- The editors' tests use FixtureFiles too. A quick build compiles no tests. -->
  <profiles>
    <profile>
      <id>tests</id>
      <activation>
        <property>
          <name>!quick</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-jar-plugin</artifactId>
            <executions>
              <execution>
                <goals>
                  <goal>test-jar</goal>
                </goals>
                <configuration>
                  <includes>
                    <include>**/FixtureFiles.class</include>
                  </includes>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
