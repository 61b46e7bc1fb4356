<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.gyre.ui.resultViews">
    <view id="plots" label="Plot" order="10" class="org.gyre.ui.plots.PlotsView"
        description="A chart for each plot."/>
    <view id="shapes" label="Mode shapes" order="20" class="org.gyre.ui.plots.ShapesView"
        description="The mode shapes, one at a time, seen from the side."/>
  </extension>
</plugin>
