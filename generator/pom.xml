<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.cortado</groupId>
    <artifactId>cortado-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>cortado-generator</artifactId>
  <description>Phase space, cuts, integration, unweighting, run card and command line</description>

  <dependencies>
    <dependency>
      <groupId>org.cortado</groupId>
      <artifactId>cortado-processes</artifactId>
    </dependency>
    <dependency>
      <groupId>org.cortado</groupId>
      <artifactId>cortado-pdf</artifactId>
    </dependency>
    <dependency>
      <groupId>org.cortado</groupId>
      <artifactId>cortado-lhe-writer</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
    <dependency>
      <groupId>org.snakeyaml</groupId>
      <artifactId>snakeyaml-engine</artifactId>
    </dependency>
    <dependency>
      <groupId>me.tongfei</groupId>
      <artifactId>progressbar</artifactId>
    </dependency>
  </dependencies>
</project>
