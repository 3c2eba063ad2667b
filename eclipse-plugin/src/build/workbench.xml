<?xml version="1.0" encoding="UTF-8"?>
<!-- Gathers the bundles of the workbench that test-workbench.sh installs the plug-in in. -->
<project default="gather">
  <property name="jars" location="target/jars/platform"/>
  <property name="plugins" location="target/workbench/bundles/plugins"/>

  <!-- Eclipse has some libraries as bundles that Maven has only as plain jars. -->
  <macrodef name="wrap">
    <attribute name="name"/>
    <attribute name="version"/>
    <attribute name="jars"/>
    <attribute name="exports"/>
    <sequential>
      <jar destfile="${plugins}/@{name}.jar">
        <fileset dir="${jars}" includes="@{jars}"/>
        <manifest>
          <attribute name="Bundle-ManifestVersion" value="2"/>
          <attribute name="Bundle-SymbolicName" value="@{name}"/>
          <attribute name="Bundle-Version" value="@{version}"/>
          <attribute name="Bundle-ClassPath" value="@{jars}"/>
          <attribute name="Export-Package" value="@{exports}"/>
        </manifest>
      </jar>
    </sequential>
  </macrodef>

  <target name="gather">
    <delete dir="target/workbench"/>
    <copy todir="${plugins}">
      <fileset dir="${jars}" excludes="animal-*,batik-*,commons-*,xml*"/>
    </copy>
    <wrap name="org.apache.batik.css" version="1.17.0"
        jars="batik-css.jar,batik-util.jar,batik-i18n.jar,batik-constants.jar,xmlgraphics-commons.jar,xml-apis-ext.jar"
        exports="org.apache.batik.css.parser,org.w3c.css.sac;org.w3c.css.sac.helpers;version=1.3.0"/>
    <wrap name="org.apache.commons.jxpath" version="1.3.0" jars="commons-jxpath.jar"
        exports="org.apache.commons.jxpath,org.apache.commons.jxpath.ri,org.apache.commons.jxpath.ri.compiler,org.apache.commons.jxpath.ri.model,org.apache.commons.jxpath.ri.model.beans,org.apache.commons.jxpath.util"/>
    <jar destfile="${plugins}/dev.oxp.eclipse.tests.jar" manifest="src/test/workbench/MANIFEST.MF"
        duplicate="preserve">
      <fileset dir="target/test-classes" includes="**/workbench/**" erroronmissingdir="false"/>
      <fileset file="src/test/workbench/plugin.xml"/>
      <zipgroupfileset dir="target/jars/junit"/>
    </jar>
  </target>
</project>
