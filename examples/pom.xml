<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>beamvel</groupId>
    <artifactId>beamvel</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>beamvel-examples</artifactId>
  <description>Demos that make their own data.</description>

  <dependencies>
    <dependency>
      <groupId>beamvel</groupId>
      <artifactId>beamvel-app</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>beamvel</groupId>
      <artifactId>beamvel-synthetic</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
