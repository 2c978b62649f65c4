<?xml version="1.0" encoding="UTF-8"?>
<!-- Called from the installer's pom.xml, which sets ${layout} and the project's properties. -->
<project name="packaging">
  <property name="work" location="target/packaging"/>
  <property name="dist" location="target/dist"/>
  <property name="jpackage" location="${java.home}/bin/jpackage"/>
  <condition property="system" value="windows"><os family="windows"/></condition>
  <condition property="system" value="mac"><os family="mac"/></condition>
  <property name="system" value="linux"/>

  <target name="layout">
    <copy todir="${layout}"><fileset dir="src/main/dist"/></copy>
    <chmod file="${layout}/cauce" perm="755"/>
    <copy todir="${layout}/sample-projects"><fileset dir="../sample-projects" includes="**/*.cauce **/*.csv"/></copy>
    <!-- The same archive of loaded classes that the launcher would make; Cauce only starts slower without it. -->
    <exec executable="${java.home}/bin/java" outputproperty="rehearsal" resultproperty="rehearsed">
      <arg line="-XX:+UseSerialGC -Xlog:disable"/>
      <arg value="-XX:ArchiveClassesAtExit=${layout}/cauce.jsa"/>
      <arg value="-cp"/>
      <arg file="${layout}/lib/cauce-app.jar"/>
      <arg value="org.cauce.internal.app.Rehearsal"/>
    </exec>
  </target>

  <target name="content">
    <delete dir="${work}"/>
    <delete dir="${dist}"/>
    <copy todir="${work}/content"><fileset dir="${layout}" excludes="built cauce.jsa"/></copy>
    <copy todir="${work}/content"><fileset dir=".." includes="README.md docs/** examples/weir/src/**"/></copy>
    <java classname="org.cauce.internal.installer.Licences" fork="true" failonerror="true" classpath="target/classes">
      <arg file="${layout}/lib"/>
      <arg file="${work}/content/licenses"/>
    </java>
    <java classname="org.cauce.internal.installer.Icons" fork="true" failonerror="true">
      <classpath path="target/classes:${layout}/lib/cauce-app.jar"/>
      <sysproperty key="java.awt.headless" value="true"/>
      <arg file="${work}"/>
    </java>
  </target>

  <target name="portable" depends="content">
    <zip destfile="${dist}/cauce-${project.version}-portable.zip" encoding="UTF-8">
      <zipfileset dir="${work}/content" prefix="cauce" excludes="cauce"/>
      <zipfileset dir="${work}/content" prefix="cauce" includes="cauce" filemode="755"/>
    </zip>
  </target>

  <!-- -Dwindows.java names the folder of a Windows Java to bundle. -->
  <target name="windows" depends="content">
    <copy todir="${work}/windows"><fileset dir="${work}/content" excludes="cauce"/></copy>
    <antcall target="windows-java"/>
    <macrodef name="makensis">
      <attribute name="script"/>
      <sequential>
        <exec executable="makensis" failonerror="true">
          <env key="LC_ALL" value="C.UTF-8"/>
          <arg line="-V2 -WX -INPUTCHARSET UTF8 -DVERSION=${project.version}"/>
          <arg value="-DWORK=${work}"/>
          <arg value="-DOUT=${dist}/cauce-${project.version}-setup.exe"/>
          <arg file="src/main/windows/@{script}"/>
        </exec>
      </sequential>
    </macrodef>
    <makensis script="launcher.nsi"/>
    <java classname="org.cauce.internal.installer.Removals" fork="true" failonerror="true" classpath="target/classes">
      <arg file="${work}/windows"/>
      <arg file="${work}/installed-files.nsh"/>
    </java>
    <mkdir dir="${dist}"/>
    <makensis script="installer.nsi"/>
  </target>

  <target name="windows-java" if="windows.java">
    <fail message="windows.java must be the absolute path of Java 17 or later for Windows, with bin/javaw.exe and release: ${windows.java}">
      <condition>
        <not>
          <and>
            <available file="${windows.java}/bin/javaw.exe"/>
            <resourcecount count="1">
              <fileset dir="${windows.java}" includes="release">
                <containsregexp expression="^JAVA_VERSION=.(1[7-9]|[2-9][0-9])"/>
              </fileset>
            </resourcecount>
          </and>
        </not>
      </condition>
    </fail>
    <copy todir="${work}/windows/runtime"><fileset dir="${windows.java}"/></copy>
  </target>

  <target name="application" depends="content">
    <condition property="icon" value="${work}/cauce.ico"><equals arg1="${system}" arg2="windows"/></condition>
    <condition property="icon" value="${work}/cauce.icns"><equals arg1="${system}" arg2="mac"/></condition>
    <property name="icon" value="${work}/cauce.png"/>
    <condition property="image" value="${dist}/Cauce.app" else="${dist}/Cauce"><equals arg1="${system}" arg2="mac"/></condition>
    <condition property="inside" value="app"><equals arg1="${system}" arg2="windows"/></condition>
    <condition property="inside" value="Contents/app" else="lib/app"><equals arg1="${system}" arg2="mac"/></condition>
    <!-- macOS refuses a version that starts with 0. -->
    <condition property="version" value="1.0" else="${project.version}">
      <and><equals arg1="${system}" arg2="mac"/><matches string="${project.version}" pattern="^0\."/></and>
    </condition>
    <!-- jpackage puts every jar of its input on the class path, so the modules are added afterwards. -->
    <copy todir="${work}/input/lib"><fileset dir="${layout}/lib"/></copy>
    <exec executable="${jpackage}" failonerror="true">
      <arg line="--type app-image --name Cauce --app-version ${version} --main-jar lib/cauce-app.jar"/>
      <arg line="--java-options -XX:+UseSerialGC --add-modules java.se,jdk.charsets,jdk.localedata,jdk.unsupported,jdk.accessibility"/>
      <arg value="--jlink-options"/>
      <arg value="--strip-debug --no-header-files --no-man-pages "/>
      <arg value="--input"/><arg file="${work}/input"/>
      <arg value="--icon"/><arg file="${icon}"/>
      <arg value="--dest"/><arg file="${dist}"/>
    </exec>
    <copy todir="${image}/${inside}"><fileset dir="${work}/content" excludes="lib/**"/></copy>
    <chmod file="${image}/${inside}/cauce" perm="755"/>
  </target>

  <target name="installers" depends="portable, application">
    <condition property="options" value="--type msi --win-menu --win-shortcut --win-dir-chooser --win-upgrade-uuid 6f1d7c1e-52b4-4c0b-9a57-0c3f4e8b2d91">
      <equals arg1="${system}" arg2="windows"/>
    </condition>
    <condition property="options" value="--type dmg" else="--type deb --linux-package-deps libfontconfig1,fonts-dejavu-core --linux-shortcut --linux-app-category science">
      <equals arg1="${system}" arg2="mac"/>
    </condition>
    <propertyfile file="${work}/association.properties">
      <entry key="extension" value="cauce"/>
      <entry key="mime-type" value="application/x-cauce"/>
      <entry key="description" value="Cauce"/>
      <entry key="icon" value="${icon}"/>
    </propertyfile>
    <exec executable="${jpackage}" failonerror="true">
      <arg line="${options} --name Cauce --app-version ${version} --vendor Cauce"/>
      <arg value="--description"/><arg value="A workbench for open-channel hydraulics"/>
      <arg value="--app-image"/><arg file="${image}"/>
      <arg value="--icon"/><arg file="${icon}"/>
      <arg value="--file-associations"/><arg file="${work}/association.properties"/>
      <arg value="--resource-dir"/><arg file="src/main/linux"/>
      <arg value="--dest"/><arg file="${dist}"/>
    </exec>
  </target>
</project>
