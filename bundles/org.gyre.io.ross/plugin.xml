<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.gyre.core.importers">
    <importer id="ross" label="ROSS rotor" extensions="toml,json" class="org.gyre.io.ross.RossImporter"
        description="A rotor saved by ROSS, as TOML or JSON."/>
  </extension>
</plugin>
