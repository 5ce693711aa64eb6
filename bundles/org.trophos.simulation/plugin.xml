<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.trophos.core.analyses">
    <analysis id="simulate" class="org.trophos.simulation.Simulate"
        description="Follows the model over time, and tells blow-up, growth, peaks and extinction apart"/>
  </extension>
  <extension point="org.trophos.core.solvers">
    <solver id="auto" class="org.trophos.simulation.solvers.AutomaticSolver"
        description="Switches between dop853 and radau as the stiffness changes"/>
    <solver id="dop853" class="org.trophos.simulation.solvers.ExplicitSolver"
        description="Explicit Runge-Kutta of order 8 (Dormand and Prince)"/>
    <solver id="radau" class="org.trophos.simulation.solvers.StiffSolver"
        description="Implicit Radau IIA of order 5 or 9, for stiff equations"/>
  </extension>
</plugin>
