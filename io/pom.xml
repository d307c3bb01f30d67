<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.limitset</groupId>
    <artifactId>limitset-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>limitset-io</artifactId>
  <description>Study files, model.json and result tables.</description>

  <properties>
    <japicmp.skip>false</japicmp.skip>
    <tests.compiler>-XX:TieredStopAtLevel=1</tests.compiler>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.limitset</groupId>
      <artifactId>limitset-engine</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
    </dependency>
    <dependency>
      <groupId>org.yaml</groupId>
      <artifactId>snakeyaml</artifactId>
    </dependency>
    <dependency>
      <groupId>de.siegmar</groupId>
      <artifactId>fastcsv</artifactId>
    </dependency>
  </dependencies>
</project>
