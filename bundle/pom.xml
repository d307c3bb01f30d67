<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.limitset</groupId>
    <artifactId>limitset-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>limitset</artifactId>
  <description>The engine, its files and every bundled plugin, as one dependency.</description>

  <properties>
    <maven.javadoc.skip>true</maven.javadoc.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.limitset</groupId>
      <artifactId>limitset-io</artifactId>
    </dependency>
    <dependency>
      <groupId>org.limitset</groupId>
      <artifactId>limitset-gaussian</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.limitset</groupId>
      <artifactId>limitset-exp-gaussian</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.limitset</groupId>
      <artifactId>limitset-logistic</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.limitset</groupId>
      <artifactId>limitset-piecewise-linear</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.limitset</groupId>
      <artifactId>limitset-classic</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.limitset</groupId>
      <artifactId>limitset-formula</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.limitset</groupId>
      <artifactId>limitset-thresholds</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.limitset</groupId>
      <artifactId>limitset-samplers</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.limitset</groupId>
      <artifactId>limitset-optimisers</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.limitset</groupId>
      <artifactId>limitset-readers</artifactId>
      <scope>runtime</scope>
    </dependency>
  </dependencies>
</project>
