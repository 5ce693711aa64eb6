<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.trophos.core.modelTypes">
    <modelType extension="map" description="A model with discrete generations" class="org.example.generations.MapType"/>
  </extension>
  <extension point="org.trophos.core.solvers">
    <solver id="season" description="Third order; cheap to restart at each generation" class="org.example.generations.SeasonSolver"/>
  </extension>
  <extension point="org.trophos.core.analyses">
    <analysis id="fixed-point" description="A map's fixed point, its stability, and a cobweb" class="org.example.generations.FixedPoint"/>
  </extension>
</plugin>
