<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.gyre.branding.feature" label="Gyre Branding" version="0.1.0.qualifier" provider-name="Gyre">
  <description>The product's name, icons and About text. A distributor replaces it.</description>
  <plugin id="org.gyre.branding" version="0.0.0"/>
</feature>
