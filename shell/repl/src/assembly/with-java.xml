<!-- Links the unpacked portable archive, ${image}, with this Java. The profile jlink runs it, with Ant. -->
<project default="archive">
  <property name="work" location="target/jlink"/>
  <property name="runtime" location="${work}/runtime"/>

  <target name="link">
    <delete dir="${work}"/>
    <exec executable="${java.home}/bin/jlink" failonerror="true">
      <arg value="--module-path=${image}/lib"/>
      <!-- A plugin may require any standard module, and one that is a source file needs the compiler. -->
      <arg value="--add-modules=ALL-MODULE-PATH,java.se,jdk.charsets,jdk.compiler,jdk.zipfs"/>
      <!-- With all its modules resolved, this Java finds the main class as any other does on the class path. -->
      <arg value="--add-options"/>
      <arg value=" --add-modules=ALL-SYSTEM --enable-native-access=org.jline.nativ,com.sun.jna"/>
      <arg line="--no-header-files --no-man-pages"/>
      <arg value="--output=${runtime}"/>
    </exec>
  </target>

  <!-- Classes that are linked in belong to no path, so their archive holds wherever it is unpacked. -->
  <target name="class-data" depends="link">
    <exec executable="${runtime}/bin/java" output="${work}/warm-up.log" failonerror="true">
      <env key="XDG_DATA_HOME" value=""/>
      <env key="HOME" value="${work}"/>
      <arg value="-XX:DumpLoadedClassList=${work}/classes"/>
      <arg value="-Dsurd.home=${image}"/>
      <arg line="dev.surd.shell.Main -e 'show 1' -f"/>
      <arg file="${image}/lib/warm-up.surd"/>
    </exec>
    <exec executable="${runtime}/bin/java" output="${work}/dump.log" failonerror="true">
      <arg value="@${image}/lib/jvm.options"/>
      <arg line="-XX:+UseSerialGC -Xshare:dump"/>
      <arg value="-XX:SharedClassListFile=${work}/classes"/>
    </exec>
  </target>

  <target name="archive" depends="class-data">
    <tar destfile="../target/${name}-with-java.tar.gz" compression="gzip" longfile="posix">
      <tarfileset dir="${image}" prefix="${name}" includes="bin/*" filemode="755"/>
      <tarfileset dir="${image}" prefix="${name}" includes="lib/jvm.options lib/surd-api.jar"/>
      <tarfileset dir="${image}" prefix="${name}" excludes="bin/** cache/** lib/**"/>
      <tarfileset dir="${runtime}" prefix="${name}/runtime" includes="bin/** lib/jspawnhelper" filemode="755"/>
      <tarfileset dir="${runtime}" prefix="${name}/runtime" excludes="bin/** lib/jspawnhelper"/>
    </tar>
  </target>
</project>
