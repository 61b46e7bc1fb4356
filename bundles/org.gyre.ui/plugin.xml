<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="resultViews" name="Result views" schema="schema/resultViews.exsd"/>

  <extension point="org.gyre.ui.resultViews">
    <view id="tables" label="Table" order="30" class="org.gyre.ui.internal.tables.TablesView"
        description="A grid for each table."/>
  </extension>

  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application cardinality="singleton-global" thread="main">
      <run class="org.gyre.ui.internal.application.Application"/>
    </application>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.gyre.ui.perspective" name="Models" fixed="true"
        class="org.gyre.ui.internal.application.Perspective"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.gyre.ui.modelEditor" name="Model" icon="icons/model.svg"
        class="org.gyre.ui.internal.editor.ModelEditor"/>
    <editor id="org.gyre.ui.startPage" name="Start" icon="icons/model.svg"
        class="org.gyre.ui.internal.application.StartPage"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.gyre.ui.open" name="Open" defaultHandler="org.gyre.ui.internal.commands.OpenHandler">
      <commandParameter id="file" name="File" optional="true"/>
    </command>
    <command id="org.gyre.ui.reload" name="Reload"/>
    <command id="org.gyre.ui.export" name="Export Report">
      <commandParameter id="file" name="File" optional="true"/>
    </command>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.gyre.ui.modelIsActive">
      <with variable="activeEditorId"><equals value="org.gyre.ui.modelEditor"/></with>
    </definition>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.gyre.ui.reload" class="org.gyre.ui.internal.commands.ReloadHandler">
      <activeWhen><reference definitionId="org.gyre.ui.modelIsActive"/></activeWhen>
    </handler>
    <handler commandId="org.gyre.ui.export" class="org.gyre.ui.internal.commands.ExportHandler">
      <activeWhen><reference definitionId="org.gyre.ui.modelIsActive"/></activeWhen>
    </handler>
  </extension>

  <!-- A scheme without a parent, so that no key opens one of the platform's IDE dialogs. -->
  <extension point="org.eclipse.ui.bindings">
    <scheme id="org.gyre.ui.keys" name="Gyre"/>
    <key schemeId="org.gyre.ui.keys" sequence="M1+O" commandId="org.gyre.ui.open"/>
    <key schemeId="org.gyre.ui.keys" sequence="F5" commandId="org.gyre.ui.reload"/>
    <key schemeId="org.gyre.ui.keys" sequence="M1+E" commandId="org.gyre.ui.export"/>
    <key schemeId="org.gyre.ui.keys" sequence="M1+W" commandId="org.eclipse.ui.file.close"/>
    <key schemeId="org.gyre.ui.keys" sequence="M1+Q" commandId="org.eclipse.ui.file.exit"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu">
      <menu id="file" label="File" mnemonic="F">
        <command commandId="org.gyre.ui.open" label="Open…" mnemonic="O"/>
        <command commandId="org.gyre.ui.reload" label="Reload" mnemonic="R"/>
        <separator name="export" visible="true"/>
        <command commandId="org.gyre.ui.export" label="Export Report…" mnemonic="E"/>
        <separator name="close" visible="true"/>
        <command commandId="org.eclipse.ui.file.close" label="Close" mnemonic="C"/>
        <command commandId="org.eclipse.ui.file.exit" label="Exit" mnemonic="x"/>
      </menu>
      <menu id="help" label="Help" mnemonic="H">
        <command commandId="org.eclipse.ui.help.aboutAction" label="About" mnemonic="A"/>
      </menu>
    </menuContribution>
  </extension>
</plugin>
