<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.trophos</groupId>
    <artifactId>org.trophos.parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.trophos.tests</artifactId>
  <packaging>eclipse-test-plugin</packaging>
  <properties>
    <compiler.settings>${trophos.root}/releng/compiler-tests.prefs</compiler.settings>
  </properties>
</project>
