<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.cauce</groupId>
    <artifactId>cauce</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>cauce-structures</artifactId>
  <description>Plug-in: the structures that come with Cauce, and their ratings.</description>

  <dependencies>
    <dependency>
      <groupId>org.cauce</groupId>
      <artifactId>cauce-platform</artifactId>
    </dependency>
  </dependencies>
</project>
