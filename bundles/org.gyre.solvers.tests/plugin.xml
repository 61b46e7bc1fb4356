<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.gyre.core.solvers">
    <solver id="dense-oracle" label="Dense oracle" class="org.gyre.solvers.tests.DenseOracle"/>
  </extension>
</plugin>
