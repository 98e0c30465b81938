<?xml version="1.0"?>
<!DOCTYPE import-control PUBLIC "-//Checkstyle//DTD ImportControl Configuration 1.4//EN" "https://checkstyle.org/dtds/import_control_1_4.dtd">
<!-- What each package may use. Only notebook and its machinery touch XChart, Tablesaw and AWT. -->
<import-control pkg="arqlist">
  <disallow pkg="java.awt"/>
  <allow pkg="java"/>
  <allow pkg="com.google.common"/>
  <allow pkg="org.apache.commons"/>
  <allow pkg="org.jspecify"/>
  <allow pkg="arqlist.internal" exact-match="true"/>
  <allow pkg="arqlist\.internal\.[A-Z]\w+" regex="true"/>
  <subpackage name="code"><allow pkg="arqlist.internal.search"/></subpackage>
  <subpackage name="context"><allow pkg="arqlist.context"/></subpackage>
  <subpackage name="arq"><allow pkg="arqlist.code"/></subpackage>
  <subpackage name="decoding"><allow pkg="arqlist\.(code|context|arq|decoding)" regex="true"/></subpackage>
  <subpackage name="evaluation">
    <allow pkg="arqlist\.(code|context|arq|decoding)" regex="true"/>
    <allow pkg="arqlist.evaluation" local-only="true"/>
    <subpackage name="internal">
      <allow pkg="arqlist.evaluation.internal.noise"/>
      <subpackage name="assignment"><allow pkg="arqlist.evaluation.internal.assignment"/></subpackage>
      <subpackage name="screening"><allow pkg="arqlist.evaluation.internal.screening"/></subpackage>
    </subpackage>
  </subpackage>
  <subpackage name="input">
    <allow pkg="arqlist\.(code|context|decoding)" regex="true"/>
    <allow pkg="arqlist.input" local-only="true"/>
    <subpackage name="internal">
      <subpackage name="spec"><allow pkg="arqlist.input.internal.spec"/></subpackage>
      <subpackage name="text"><allow pkg="arqlist.input.internal.text"/></subpackage>
      <subpackage name="table"><allow pkg="arqlist\.input\.internal\.(text|table)" regex="true"/></subpackage>
      <subpackage name="matrix">
        <allow pkg="arqlist\.input\.internal\.(text|table|matrix)" regex="true"/>
        <!-- A weight enumerator is typed like any other polynomial. -->
        <allow class="arqlist.input.internal.spec.Monomial"/>
      </subpackage>
      <subpackage name="log"><allow pkg="arqlist\.input\.internal\.(spec|text|table|log)" regex="true"/></subpackage>
    </subpackage>
  </subpackage>
  <subpackage name="notebook">
    <allow pkg=".*" regex="true" local-only="true"/>
    <subpackage name="internal">
      <allow pkg="arqlist.notebook.internal.text"/>
      <subpackage name="chart">
        <allow pkg="java.awt"/>
        <allow pkg="javax.imageio"/>
        <allow pkg="org.knowm.xchart"/>
      </subpackage>
      <subpackage name="claims">
        <allow pkg="arqlist\.(code|context|arq|decoding|evaluation|input)" regex="true"/>
      </subpackage>
      <subpackage name="kernel"><allow pkg="arqlist.notebook.internal.kernel"/></subpackage>
      <subpackage name="text">
        <allow pkg="tech.tablesaw"/>
        <allow class="arqlist.arq.Interval"/>
        <allow class="arqlist.evaluation.Estimate"/>
      </subpackage>
    </subpackage>
  </subpackage>
</import-control>
