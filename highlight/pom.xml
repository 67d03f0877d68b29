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

  <artifactId>pullmark-highlight</artifactId>
  <name>Pullmark highlighter</name>
  <description>Colours code blocks with RSyntaxTextArea's lexers.</description>

  <dependencies>
    <dependency>
      <groupId>io.pullmark</groupId>
      <artifactId>pullmark-html-render</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fifesoft</groupId>
      <artifactId>rsyntaxtextarea</artifactId>
      <version>4.0.1</version>
    </dependency>
    <dependency>
      <groupId>io.pullmark</groupId>
      <artifactId>pullmark-testkit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
