<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>hubbub</groupId>
    <artifactId>hubbub</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>installers</artifactId>
  <description>Assembles target/dist and the packages; its tests drive real hosts</description>

  <dependencies>
    <dependency>
      <groupId>hubbub</groupId>
      <artifactId>lv2-bridge</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>hubbub</groupId>
      <artifactId>vst-host-shim</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>hubbub</groupId>
      <artifactId>standalone</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>hubbub</groupId>
      <artifactId>plugin-core</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
    <!-- For ./check's quick run, which has every module's tests in one Java runtime. -->
    <dependency>
      <groupId>org.junit.platform</groupId>
      <artifactId>junit-platform-console</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <!-- Hosts spend much of their time waiting, so more of them run than there are cores. -->
          <properties>
            <configurationParameters>
              junit.jupiter.execution.parallel.config.fixed.parallelism = 4
              junit.jupiter.execution.parallel.config.fixed.max-pool-size = 5
            </configurationParameters>
          </properties>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <id>gather-jars</id>
            <phase>package</phase>
            <goals>
              <goal>copy-dependencies</goal>
            </goals>
            <configuration>
              <includeScope>runtime</includeScope>
              <stripVersion>true</stripVersion>
              <overWriteReleases>true</overWriteReleases>
              <outputDirectory>${project.build.directory}/java</outputDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
