<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.trophos.ui.charts.chartViews">
    <chartView kind="cobweb" description="A cobweb that a slider spins" class="org.example.generations.ui.CobwebView"/>
  </extension>
</plugin>
