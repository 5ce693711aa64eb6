<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.trophos.core.analyses">
    <analysis id="lyapunov" class="org.trophos.chaos.Lyapunov"
        description="Finds the Lyapunov exponents, and tells lasting chaos from a transient"/>
    <analysis id="divergence" class="org.trophos.chaos.Divergence"
        description="Fits the rate at which two nearby runs part, and shows how it depends on the window"/>
    <analysis id="poincare" class="org.trophos.chaos.Poincare"
        description="Draws a Poincaré section and its return map, and finds the period if there is one"/>
    <analysis id="orbit-diagram" class="org.trophos.chaos.OrbitDiagram"
        description="Draws the long-run maxima of a variable against a parameter"/>
  </extension>
</plugin>
