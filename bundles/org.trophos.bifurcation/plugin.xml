<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.trophos.core.analyses">
    <analysis id="equilibria" class="org.trophos.bifurcation.Equilibria"
        description="Finds all equilibria, with their eigenvalues and types"/>
    <analysis id="cycles" class="org.trophos.bifurcation.Cycles"
        description="Finds stable and unstable limit cycles, with their periods and multipliers"/>
    <analysis id="phase-plane" class="org.trophos.bifurcation.PhasePlane"
        description="Draws nullclines, flow, equilibria, separatrices, cycles and trajectories"/>
    <analysis id="bifurcation" class="org.trophos.bifurcation.Bifurcation"
        description="Finds the whole bifurcation diagram in one, two or three parameters"/>
    <analysis id="turing" class="org.trophos.bifurcation.Turing"
        description="Finds which waves grow on the uniform equilibria, and the critical diffusion rates"/>
  </extension>
</plugin>
