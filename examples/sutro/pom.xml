<?xml version="1.0" encoding="UTF-8"?>
<!-- Only so that the example is checked with the rest. It is not shipped as a module, and needs no Maven to build. -->
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.cauce</groupId>
    <artifactId>cauce</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>cauce-example-sutro</artifactId>
  <description>The tutorial's structure: a proportional weir.</description>

  <dependencies>
    <dependency>
      <groupId>org.cauce</groupId>
      <artifactId>cauce-platform</artifactId>
      <scope>provided</scope>
    </dependency>
  </dependencies>
</project>
