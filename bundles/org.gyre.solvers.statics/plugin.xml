<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.gyre.core.solvers">
    <solver id="summary" label="Summary" order="10" class="org.gyre.solvers.statics.SummarySolver"
        description="Mass, centre of mass and inertias."/>
    <solver id="static" label="Static deflection" order="20" class="org.gyre.solvers.statics.StaticSolver"
        description="Sag, reactions, shear, moment and stress under weight and steady loads."/>
  </extension>
  <extension point="org.gyre.core.verificationSuites">
    <suite id="statics" label="Static cases" order="10" class="org.gyre.solvers.statics.verification.StaticCases"
        description="Mass properties, deflections and reactions."/>
  </extension>
</plugin>
