<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>beamvel</groupId>
    <artifactId>beamvel</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>beamvel-app</artifactId>
  <description>The command line, the outputs and the Java entry point.</description>

  <dependencies>
    <dependency>
      <groupId>beamvel</groupId>
      <artifactId>beamvel-actors</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>beamvel</groupId>
      <artifactId>beamvel-seismic</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>beamvel</groupId>
      <artifactId>beamvel-config</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
    </dependency>
    <dependency>
      <groupId>org.webjars.npm</groupId>
      <artifactId>uplot</artifactId>
      <!-- Html names this version in its resource path. -->
      <version>1.6.30</version>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <version>2.0.18</version>
    </dependency>
  </dependencies>
</project>
