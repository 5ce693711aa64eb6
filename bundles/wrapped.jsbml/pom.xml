<?xml version="1.0" encoding="UTF-8"?>
<!--
  JSBML as a bundle. The target definition cannot wrap it, since its POM names a build tool that
  Maven Central does not have. Its reader needs log4j's API, which reload4j gives, and two classes of
  Jigsaw. Its other dependencies serve its writer, its validators and its ontology, and are left out.
-->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.trophos</groupId>
    <artifactId>org.trophos.parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>wrapped.jsbml</artifactId>
  <version>1.6.1-SNAPSHOT</version>
  <packaging>eclipse-plugin</packaging>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.8.1</version>
        <executions>
          <execution>
            <phase>process-resources</phase>
            <goals>
              <goal>unpack</goal>
            </goals>
            <configuration>
              <outputDirectory>${project.build.outputDirectory}</outputDirectory>
              <artifactItems>
                <artifactItem>
                  <groupId>org.sbml.jsbml</groupId>
                  <artifactId>jsbml-core</artifactId>
                  <version>1.6.1</version>
                  <includes>org/**,META-INF/services/**</includes>
                </artifactItem>
                <artifactItem>
                  <groupId>org.w3c.jigsaw</groupId>
                  <artifactId>jigsaw</artifactId>
                  <version>2.2.6</version>
                  <includes>org/w3c/util/DateParser.class,org/w3c/util/InvalidDateException.class</includes>
                </artifactItem>
              </artifactItems>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
