<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.trophos</groupId>
    <artifactId>org.trophos.parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.trophos.ui</artifactId>
  <packaging>eclipse-plugin</packaging>
  <build>
    <resources>
      <!-- The New Project wizard offers the examples. -->
      <resource>
        <directory>${trophos.root}/examples</directory>
        <targetPath>examples</targetPath>
        <excludes>
          <exclude>**/results/**</exclude>
          <exclude>plug-in/**</exclude>
          <exclude>java/**</exclude>
          <exclude>**/.*</exclude>
          <exclude>**/.*/**</exclude>
        </excludes>
      </resource>
    </resources>
  </build>
</project>
