<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.trophos.core.analyses">
    <analysis id="sweep" class="org.trophos.studies.Sweep"
        description="Runs any analysis over a grid, a list or a sample of values, and maps its answers"/>
    <analysis id="threshold" class="org.trophos.studies.Threshold"
        description="Finds the value at which the outcome of an analysis changes"/>
    <analysis id="sensitivity" class="org.trophos.studies.Sensitivity"
        description="Ranks parameters by how much they matter to an answer"/>
  </extension>
</plugin>
