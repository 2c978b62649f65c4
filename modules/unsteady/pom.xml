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
  <artifactId>cauce-unsteady</artifactId>
  <description>Plug-in: unsteady flow with offtakes and gates.</description>

  <dependencies>
    <dependency>
      <groupId>org.cauce</groupId>
      <artifactId>cauce-platform</artifactId>
    </dependency>
    <dependency>
      <groupId>org.cauce</groupId>
      <artifactId>cauce-testkit</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.cauce</groupId>
      <artifactId>cauce-structures</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.cauce</groupId>
      <artifactId>cauce-backwater</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
