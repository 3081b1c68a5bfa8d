<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.conduitflow</groupId>
    <artifactId>conduit-parent</artifactId>
    <version>1.2.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>conduit-distribution</artifactId>
  <packaging>pom</packaging>
  <description>The zip and the run-time image of the conduit command.</description>

  <dependencies>
    <dependency>
      <groupId>io.conduitflow</groupId>
      <artifactId>conduit-cli</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.conduitflow</groupId>
      <artifactId>conduit-sections-circular</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.conduitflow</groupId>
      <artifactId>conduit-sections-trapezoidal</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.conduitflow</groupId>
      <artifactId>conduit-sections-ovoid</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.conduitflow</groupId>
      <artifactId>conduit-sections-arched</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.conduitflow</groupId>
      <artifactId>conduit-sections-polygon</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.conduitflow</groupId>
      <artifactId>conduit-friction-achour</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.conduitflow</groupId>
      <artifactId>conduit-friction-bazin</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.conduitflow</groupId>
      <artifactId>conduit-friction-chezy</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.conduitflow</groupId>
      <artifactId>conduit-friction-churchill</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.conduitflow</groupId>
      <artifactId>conduit-friction-colebrook</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.conduitflow</groupId>
      <artifactId>conduit-friction-haaland</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.conduitflow</groupId>
      <artifactId>conduit-friction-hazen-williams</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.conduitflow</groupId>
      <artifactId>conduit-friction-keulegan</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.conduitflow</groupId>
      <artifactId>conduit-friction-kutter</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.conduitflow</groupId>
      <artifactId>conduit-friction-manning</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.conduitflow</groupId>
      <artifactId>conduit-friction-nikuradse</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.conduitflow</groupId>
      <artifactId>conduit-friction-pavlovsky</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.conduitflow</groupId>
      <artifactId>conduit-friction-powell</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.conduitflow</groupId>
      <artifactId>conduit-friction-swamee-jain</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <finalName>conduit-${project.version}</finalName>
    <plugins>
      <plugin>
        <artifactId>maven-clean-plugin</artifactId>
        <executions>
          <execution>
            <!-- The assembly only adds files, so the jar of a removed module would stay. -->
            <id>discard-old-layout</id>
            <phase>prepare-package</phase>
            <goals>
              <goal>clean</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-assembly-plugin</artifactId>
        <configuration>
          <appendAssemblyId>false</appendAssemblyId>
          <attach>false</attach>
        </configuration>
        <executions>
          <execution>
            <id>zip</id>
            <phase>package</phase>
            <goals>
              <goal>single</goal>
            </goals>
            <configuration>
              <descriptors>
                <descriptor>src/main/assembly/jars.xml</descriptor>
              </descriptors>
              <formats>
                <format>zip</format>
                <format>dir</format>
              </formats>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>image</id>
      <activation>
        <property>
          <name>image</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-antrun-plugin</artifactId>
            <executions>
              <execution>
                <id>image</id>
                <phase>package</phase>
                <goals>
                  <goal>run</goal>
                </goals>
                <configuration>
                  <target>
                    <property name="layout"
                        location="${project.build.directory}/${project.build.finalName}/${project.build.finalName}"/>
                    <property name="folder" location="${project.build.directory}/image"/>
                    <!-- jlink leaves providers out unless they are named, so name the module of every jar. -->
                    <pathconvert property="linked" pathsep=",">
                      <fileset dir="${layout}/lib"/>
                      <filtermapper>
                        <replaceregex pattern=".*conduit-(.*)-${project.version}.jar" replace="io.conduitflow.\1"/>
                        <replaceregex pattern="-" replace="."/>
                        <replaceregex pattern="-" replace="" flags="g"/>
                      </filtermapper>
                    </pathconvert>
                    <copy todir="${folder}">
                      <fileset dir="${layout}" excludes="lib/**"/>
                    </copy>
                    <chmod file="${folder}/bin/conduit" perm="755"/>
                    <exec executable="${java.home}/bin/jlink" failonerror="true">
                      <arg value="--module-path=${layout}/lib"/>
                      <arg value="--add-modules=${linked},${image.modules}"/>
                      <arg value="--output=${folder}/runtime"/>
                      <arg line="--no-header-files --no-man-pages --strip-java-debug-attributes"/>
                    </exec>
                  </target>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
      <properties>
        <!-- Parts of the JDK that Conduit does not need, but that plugins may. -->
        <image.modules>java.logging</image.modules>
      </properties>
    </profile>
  </profiles>
</project>
