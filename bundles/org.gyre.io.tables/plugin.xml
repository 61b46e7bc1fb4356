<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.gyre.core.exporters">
    <exporter id="text" label="Text" order="10" extension="txt" tables="headline" class="org.gyre.io.tables.TextExporter"
        description="Aligned tables for people, in the chosen units."/>
    <exporter id="csv" label="CSV" order="20" extension="csv" tables="first" class="org.gyre.io.tables.CsvExporter"
        description="One table, with the unit in each column's name."/>
    <exporter id="json" label="JSON" order="30" extension="json" class="org.gyre.io.tables.JsonExporter"
        description="Every table and warning, with the unit in each column's name."/>
  </extension>
</plugin>
