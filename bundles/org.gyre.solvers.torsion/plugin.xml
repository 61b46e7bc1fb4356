<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.gyre.core.solvers">
    <solver id="torsion" label="Torsional modes" order="60" class="org.gyre.solvers.torsion.TorsionSolver"
        description="Undamped torsional frequencies and shapes."/>
  </extension>
  <extension point="org.gyre.core.verificationSuites">
    <suite id="torsion" label="Torsional cases" order="40" class="org.gyre.solvers.torsion.TorsionCases"
        description="Published and closed-form torsional frequencies."/>
  </extension>
</plugin>
