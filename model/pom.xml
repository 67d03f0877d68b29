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

  <artifactId>pullmark-model</artifactId>
  <name>Pullmark model</name>
  <description>Part-of-speech models: training, storage, scoring, and the English model.</description>

  <licenses>
    <license>
      <name>MIT License</name>
      <url>https://opensource.org/license/mit</url>
      <comments>For the code.</comments>
    </license>
    <license>
      <name>CC-BY-SA-4.0</name>
      <url>https://creativecommons.org/licenses/by-sa/4.0/legalcode</url>
      <comments>For the English model. META-INF/NOTICE has its credits and WordNet's licence.</comments>
    </license>
  </licenses>

  <properties>
    <!-- Ordinals index arrays and pack keys in memory. No file stores one. -->
    <errorprone.flags>-Xep:EnumOrdinal:OFF</errorprone.flags>
  </properties>

  <dependencies>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
    </dependency>
    <dependency>
      <groupId>io.pullmark</groupId>
      <artifactId>pullmark-testkit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
