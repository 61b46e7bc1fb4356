<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.gyre.io.feature" label="Gyre Import and Reports" version="0.1.0.qualifier" provider-name="Gyre">
  <description>ROSS import and the HTML report.</description>
  <plugin id="org.gyre.io.ross" version="0.0.0"/>
  <plugin id="org.gyre.report" version="0.0.0"/>
</feature>
