<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.gyre.core.solvers">
    <solver id="scripted" label="Scripted" class="org.gyre.ui.tests.ScriptedSolver"/>
  </extension>
  <extension point="org.gyre.ui.resultViews">
    <view id="scripted" label="Scripted view" class="org.gyre.ui.tests.ScriptedView"/>
  </extension>
</plugin>
