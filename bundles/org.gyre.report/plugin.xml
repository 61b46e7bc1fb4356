<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.gyre.core.exporters">
    <exporter id="html" label="HTML report" order="40" extension="html" class="org.gyre.report.HtmlExporter"
        description="One self-contained page with the rotor drawing, every plot and table, and the inputs."/>
  </extension>
</plugin>
