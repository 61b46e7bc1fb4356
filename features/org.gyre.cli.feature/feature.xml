<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.gyre.cli.feature" label="Gyre Command Line" version="0.1.0.qualifier" provider-name="Gyre">
  <description>The headless application, with text, CSV and JSON output.</description>
  <plugin id="org.gyre.cli" version="0.0.0"/>
  <plugin id="org.gyre.io.tables" version="0.0.0"/>
</feature>
