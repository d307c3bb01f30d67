<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.limitset</groupId>
    <artifactId>limitset-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>limitset-plugins</artifactId>
  <description>The bundled plugins, one JAR each.</description>
  <packaging>pom</packaging>

  <properties>
    <!-- A plugin's name and options are its interface, and its classes are not. -->
    <maven.javadoc.skip>true</maven.javadoc.skip>
  </properties>

  <modules>
    <module>matrices</module>
    <module>gaussian</module>
    <module>exp-gaussian</module>
    <module>logistic</module>
    <module>piecewise-linear</module>
    <module>classic</module>
    <module>formula</module>
    <module>margins</module>
    <module>thresholds</module>
    <module>samplers</module>
    <module>optimisers</module>
    <module>readers</module>
  </modules>

  <dependencies>
    <dependency>
      <groupId>org.limitset</groupId>
      <artifactId>limitset-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.limitset</groupId>
      <artifactId>limitset-spi-tests</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
