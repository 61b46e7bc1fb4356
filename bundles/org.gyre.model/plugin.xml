<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:gyre:rotor:1" class="org.gyre.model.rotor.RotorPackage" genModel="model/rotor.genmodel"/>
  </extension>
</plugin>
