<?xml version="1.0" encoding="UTF-8"?>
<!-- Makes the update site. Maven has put the jars in target/jars, and gives the properties. -->
<project default="zip">
  <property name="out" location="target/p2"/>

  <target name="clean">
    <delete dir="${out}"/>
  </target>

  <target name="sources" depends="clean">
    <copy todir="${out}/text" encoding="UTF-8">
      <fileset dir="src/build/site"/>
      <filterset>
        <filter token="VERSION" value="${bundle.version}"/>
      </filterset>
    </copy>
    <copy file="${out}/text/site.xml" todir="${out}/source"/>
    <jar destfile="${out}/source/plugins/dev.oxp.eclipse_${bundle.version}.jar"
        manifest="${out}/text/MANIFEST.MF">
      <fileset dir="target/classes"/>
      <zipfileset dir="target/jars/carried" prefix="lib" includes="*lsp4j*,gson.jar,commonmark*"/>
      <zipfileset file="../cli/target/oxp.jar" prefix="server"/>
      <fileset dir=".." includes="LICENSE THIRD-PARTY.md"/>
    </jar>
    <zip destfile="${out}/source/features/dev.oxp.eclipse.feature_${bundle.version}.jar"
        basedir="${out}/text" includes="feature.xml"/>
  </target>

  <!-- p2's tools are bundles, so they need an Equinox. This one has no user interface. -->
  <target name="tools" depends="clean">
    <copy todir="${out}/tools/plugins">
      <fileset dir="target/jars/platform" excludes="*.bidi.jar">
        <include name="org.eclipse.osgi*"/>
        <include name="org.eclipse.equinox.*"/>
        <include name="org.eclipse.ecf*"/>
        <include name="org.eclipse.core.runtime.jar"/>
        <include name="org.eclipse.core.jobs.jar"/>
        <include name="org.eclipse.core.contenttype.jar"/>
        <include name="org.apache.felix.scr.jar"/>
        <include name="org.osgi.service.*"/>
        <include name="org.osgi.util.*"/>
        <include name="org.ow2.sat4j.*"/>
        <include name="bc*"/>
        <include name="xz.jar"/>
      </fileset>
    </copy>
    <pathconvert property="bundles" pathsep=",">
      <fileset dir="${out}/tools/plugins"
          excludes="org.eclipse.osgi*,*.launcher.jar,*.scr.jar,*.simpleconfigurator.jar"/>
      <chainedmapper>
        <flattenmapper/>
        <globmapper from="*" to="reference:file:*@start"/>
      </chainedmapper>
    </pathconvert>
    <echo file="${out}/tools/configuration/config.ini">
      osgi.framework=file:plugins/org.eclipse.osgi.jar
      osgi.framework.extensions=reference:file:org.eclipse.osgi.compatibility.state.jar
      osgi.bundles=reference:file:org.apache.felix.scr.jar@2:start,reference:file:org.eclipse.equinox.simpleconfigurator.jar,${bundles}
    </echo>
  </target>

  <target name="zip" depends="sources,tools">
    <java jar="${out}/tools/plugins/org.eclipse.equinox.launcher.jar"
        fork="true" failonerror="true" timeout="300000">
      <jvmarg value="-XX:TieredStopAtLevel=1"/>
      <arg line="-consoleLog -application org.eclipse.equinox.p2.publisher.UpdateSitePublisher"/>
      <arg line="-nosplash -publishArtifacts -categoryQualifier dev.oxp"/>
      <arg line="-metadataRepositoryName 'OXP Workbench' -artifactRepositoryName 'OXP Workbench'"/>
      <arg value="-metadataRepository"/>
      <arg value="file:${out}/site"/>
      <arg value="-artifactRepository"/>
      <arg value="file:${out}/site"/>
      <arg value="-source"/>
      <arg file="${out}/source"/>
      <arg value="-data"/>
      <arg file="${out}/tools/data"/>
    </java>
    <zip destfile="target/oxp-workbench-eclipse.zip" basedir="${out}/site"/>
  </target>
</project>
