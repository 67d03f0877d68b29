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

  <artifactId>pullmark-site</artifactId>
  <name>Pullmark sites</name>
  <description>Builds, watches and previews static sites made of Markdown.</description>

  <properties>
    <katex.version>0.18.11</katex.version>
    <!-- With this version, update the list in typeset/mermaid/THIRD-PARTY.txt. -->
    <mermaid.version>11.14.0</mermaid.version>
    <webjars.directory>${project.build.directory}/webjars</webjars.directory>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.pullmark</groupId>
      <artifactId>pullmark-html-render</artifactId>
    </dependency>
    <dependency>
      <groupId>io.pullmark</groupId>
      <artifactId>pullmark-filters</artifactId>
    </dependency>
    <dependency>
      <groupId>io.pullmark</groupId>
      <artifactId>pullmark-highlight</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.tomlj</groupId>
      <artifactId>tomlj</artifactId>
    </dependency>
    <!-- TomlReader runs tomlj's grammar itself. The version is the one that tomlj names. -->
    <dependency>
      <groupId>org.antlr</groupId>
      <artifactId>antlr4-runtime</artifactId>
      <version>4.11.1</version>
    </dependency>
    <dependency>
      <groupId>org.snakeyaml</groupId>
      <artifactId>snakeyaml-engine</artifactId>
      <version>3.1.1</version>
    </dependency>
    <dependency>
      <groupId>com.samskivert</groupId>
      <artifactId>jmustache</artifactId>
      <version>1.16</version>
    </dependency>
    <dependency>
      <groupId>io.methvin</groupId>
      <artifactId>directory-watcher</artifactId>
      <version>0.19.1</version>
    </dependency>
    <!-- directory-watcher takes an SLF4J logger. The version that it names is no module. -->
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-api</artifactId>
      <version>2.0.17</version>
    </dependency>
    <dependency>
      <groupId>io.pullmark</groupId>
      <artifactId>pullmark-testkit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <resource>
        <directory>${project.basedir}/..</directory>
        <targetPath>META-INF</targetPath>
        <includes>
          <include>LICENSE</include>
        </includes>
      </resource>
      <resource>
        <directory>${webjars.directory}/katex/META-INF/resources/webjars/katex/${katex.version}</directory>
        <targetPath>io/pullmark/site/typeset/katex</targetPath>
        <includes>
          <include>LICENSE</include>
        </includes>
      </resource>
      <resource>
        <directory>${webjars.directory}/katex/META-INF/resources/webjars/katex/${katex.version}/dist</directory>
        <targetPath>io/pullmark/site/typeset/katex</targetPath>
      </resource>
      <resource>
        <directory>${webjars.directory}/mermaid/META-INF/resources/webjars/mermaid/${mermaid.version}</directory>
        <targetPath>io/pullmark/site/typeset/mermaid</targetPath>
        <includes>
          <include>LICENSE</include>
        </includes>
      </resource>
      <resource>
        <directory>${webjars.directory}/mermaid/META-INF/resources/webjars/mermaid/${mermaid.version}/dist</directory>
        <targetPath>io/pullmark/site/typeset/mermaid</targetPath>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <!-- The WebJars are 18 MB and depend on many others, so the few files that pages need
             become this jar's own resources. -->
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.8.1</version>
        <executions>
          <execution>
            <phase>generate-resources</phase>
            <goals>
              <goal>unpack</goal>
            </goals>
            <configuration>
              <artifactItems>
                <artifactItem>
                  <groupId>org.webjars.npm</groupId>
                  <artifactId>katex</artifactId>
                  <version>${katex.version}</version>
                  <includes>**/${katex.version}/LICENSE,**/dist/katex.min.js,**/dist/katex.min.css,**/dist/fonts/*.woff2</includes>
                  <outputDirectory>${webjars.directory}/katex</outputDirectory>
                </artifactItem>
                <artifactItem>
                  <groupId>org.webjars.npm</groupId>
                  <artifactId>mermaid</artifactId>
                  <version>${mermaid.version}</version>
                  <includes>**/${mermaid.version}/LICENSE,**/dist/mermaid.min.js</includes>
                  <outputDirectory>${webjars.directory}/mermaid</outputDirectory>
                </artifactItem>
              </artifactItems>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
