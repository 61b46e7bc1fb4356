<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="Gyre" application="org.gyre.ui.application" description="An open rotordynamics platform.">
      <property name="appName" value="Gyre"/>
      <property name="windowImages" value="icons/gyre-16.png,icons/gyre-32.png,icons/gyre-48.png,icons/gyre-128.png"/>
      <property name="aboutImage" value="icons/gyre-128.png"/>
      <property name="aboutText"
          value="Gyre&#10;&#10;An open rotordynamics platform: critical speeds, stability and unbalance response of rotating machines.&#10;&#10;Built on Eclipse RCP, EMF and SWTChart."/>
    </product>
  </extension>
</plugin>
