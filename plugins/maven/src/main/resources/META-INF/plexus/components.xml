<?xml version="1.0" encoding="UTF-8"?>
<!-- Not @Named: before 3.9.6, Maven's scanner passes over classes compiled for Java 17. -->
<component-set>
  <components>
    <component>
      <role>org.apache.maven.AbstractMavenLifecycleParticipant</role>
      <role-hint>pathmemo</role-hint>
      <implementation>dev.pathmemo.maven.DefaultExecutions</implementation>
    </component>
  </components>
</component-set>
