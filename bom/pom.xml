<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <!-- It has no parent, whose versions of other libraries would be forced on all who import it. -->
  <groupId>io.pullmark</groupId>
  <artifactId>pullmark-bom</artifactId>
  <version>0.3.0</version>
  <packaging>pom</packaging>

  <name>Pullmark BOM</name>
  <description>Gives all of Pullmark's modules one version.</description>

  <licenses>
    <license>
      <name>MIT License</name>
      <url>https://opensource.org/license/mit</url>
    </license>
  </licenses>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>io.pullmark</groupId>
        <artifactId>pullmark-pull-parser</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.pullmark</groupId>
        <artifactId>pullmark-html-render</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.pullmark</groupId>
        <artifactId>pullmark-filters</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.pullmark</groupId>
        <artifactId>pullmark-highlight</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.pullmark</groupId>
        <artifactId>pullmark-model</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.pullmark</groupId>
        <artifactId>pullmark-tagger</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.pullmark</groupId>
        <artifactId>pullmark-site</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.pullmark</groupId>
        <artifactId>pullmark-lsp</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.pullmark</groupId>
        <artifactId>pullmark-cli</artifactId>
        <version>${project.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <build>
    <!-- The plugins that a command given at the root runs in every module. -->
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-clean-plugin</artifactId>
          <version>3.5.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-jar-plugin</artifactId>
          <version>3.4.2</version>
        </plugin>
        <plugin>
          <artifactId>maven-install-plugin</artifactId>
          <version>3.1.4</version>
        </plugin>
        <plugin>
          <groupId>com.diffplug.spotless</groupId>
          <artifactId>spotless-maven-plugin</artifactId>
          <version>3.11.0</version>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>
</project>
