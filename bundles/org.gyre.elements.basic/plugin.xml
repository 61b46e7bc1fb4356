<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.gyre.core.elements">
    <element id="beam" label="Shaft layer" class="org.gyre.elements.basic.BeamElement"
        description="A hollow, conical Timoshenko beam with axial force and torque."/>
    <element id="rigid-body" label="Rigid body" class="org.gyre.elements.basic.RigidBodyElement"
        description="A disk, point mass or pedestal."/>
    <element id="link" label="Link" class="org.gyre.elements.basic.LinkElement"
        description="A linear bearing, seal, damper or support."/>
  </extension>
</plugin>
