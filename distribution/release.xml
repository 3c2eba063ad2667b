<?xml version="1.0" encoding="UTF-8"?>
<!-- Maven gives it the version, and perhaps a JDK for Windows. All that it makes is in target/release. -->
<project default="release">
  <property name="root" location=".."/>
  <property name="out" location="target/release"/>
  <property name="name" value="oxp-workbench-${version}"/>
  <property name="stage" location="target/stage/${name}"/>

  <!-- The platform, in VS Code's words. -->
  <condition property="system" value="win32"><os family="windows"/></condition>
  <condition property="system" value="darwin" else="linux"><os family="mac"/></condition>
  <condition property="processor" value="arm64" else="x64"><os arch="aarch64"/></condition>
  <property name="own.platform" value="${system}-${processor}"/>

  <target name="release" depends="stage, anywhere, own-platform, windows, libraries"/>

  <target name="stage">
    <delete dir="target/stage"/>
    <delete dir="${out}"/>
    <mkdir dir="${out}"/>
    <copy todir="${stage}">
      <fileset dir="src"/>
      <fileset dir="${root}" includes="README.md LICENSE THIRD-PARTY.md CONTRIBUTING.md docs/** examples/**"/>
    </copy>
    <copy file="${root}/cli/target/oxp.jar" todir="${stage}/lib"/>
    <mkdir dir="${stage}/completions"/>
    <java classname="dev.oxp.cli.Oxp$Completions" classpath="${stage}/lib/oxp.jar" fork="true" failonerror="true"
      output="${stage}/completions/oxp.bash" logError="true"/>
  </target>

  <target name="anywhere">
    <zip destfile="${out}/${name}.zip">
      <zipfileset dir="${stage}" prefix="${name}" includes="bin/**" filemode="755"/>
      <zipfileset dir="${stage}" prefix="${name}" excludes="bin/**"/>
    </zip>
    <copy file="${root}/vscode-client/target/oxp-workbench.vsix" tofile="${out}/${name}.vsix"/>
    <copy file="${root}/eclipse-plugin/target/oxp-workbench-eclipse.zip" tofile="${out}/${name}-eclipse.zip"/>
  </target>

  <target name="own-platform">
    <runtime platform="${own.platform}" jdk="${java.home}"/>
    <!-- Java's own class-data archive, for the editor's server, which starts without the launcher. -->
    <exec executable="${basedir}/target/stage/${own.platform}/bin/java" failonerror="true">
      <arg line="-Xshare:dump -Xlog:disable"/>
    </exec>
    <downloads platform="${own.platform}"/>
  </target>

  <!-- On another system. That cannot run the runtime, which so has no class-data archive. -->
  <target name="windows" if="windows.jdk">
    <runtime platform="win32-x64" jdk="${windows.jdk}"/>
    <downloads platform="win32-x64"/>
  </target>

  <!-- What jdeps lists for the jar, and the code pages of consoles and old files. -->
  <macrodef name="runtime">
    <attribute name="platform"/>
    <attribute name="jdk"/>
    <sequential>
      <exec executable="${java.home}/bin/jlink" failonerror="true">
        <arg line="--strip-java-debug-attributes --no-header-files --no-man-pages --add-modules"/>
        <arg value="java.base,java.compiler,java.desktop,java.management,java.naming,java.scripting,java.sql,jdk.charsets,jdk.dynalink,jdk.unsupported"/>
        <arg value="--module-path"/>
        <arg file="@{jdk}/jmods"/>
        <arg value="--output"/>
        <arg file="target/stage/@{platform}"/>
      </exec>
      <apply executable="${java.home}/bin/java" failonerror="true">
        <arg file="Utf8Launcher.java"/>
        <fileset dir="target/stage/@{platform}" includes="bin/java.exe"/>
      </apply>
    </sequential>
  </macrodef>

  <macrodef name="downloads">
    <attribute name="platform"/>
    <sequential>
      <zip destfile="${out}/${name}-@{platform}.zip">
        <zipfileset dir="${stage}" prefix="${name}" includes="bin/**" filemode="755"/>
        <zipfileset dir="${stage}" prefix="${name}" excludes="bin/**"/>
        <zipfileset dir="target/stage/@{platform}" prefix="${name}/runtime" includes="bin/** lib/jspawnhelper" filemode="755"/>
        <zipfileset dir="target/stage/@{platform}" prefix="${name}/runtime" excludes="bin/** lib/jspawnhelper"/>
      </zip>
      <exec executable="node" dir="${root}/vscode-client" failonerror="true">
        <arg line="target/js/scripts/package.js --platform @{platform} --runtime"/>
        <arg file="target/stage/@{platform}"/>
        <arg value="--out"/>
        <arg file="${out}/${name}-@{platform}.vsix"/>
      </exec>
    </sequential>
  </macrodef>

  <target name="libraries">
    <copy todir="${out}/libraries" flatten="true">
      <fileset dir="${root}" includes="*/target/oxp-*-${version}.jar */target/oxp-*-${version}-sources.jar" excludes="eclipse-plugin/**"/>
    </copy>
  </target>
</project>
