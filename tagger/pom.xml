<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.pullmark</groupId>
    <artifactId>pullmark-parent</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>pullmark-tagger</artifactId>
  <name>Pullmark tagger</name>
  <description>Tags the prose of Markdown with parts of speech, and checks its style.</description>

  <dependencies>
    <dependency>
      <groupId>io.pullmark</groupId>
      <artifactId>pullmark-pull-parser</artifactId>
    </dependency>
    <dependency>
      <groupId>io.pullmark</groupId>
      <artifactId>pullmark-model</artifactId>
    </dependency>
    <dependency>
      <groupId>io.pullmark</groupId>
      <artifactId>pullmark-filters</artifactId>
    </dependency>
    <dependency>
      <groupId>io.pullmark</groupId>
      <artifactId>pullmark-html-render</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.pullmark</groupId>
      <artifactId>pullmark-testkit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
