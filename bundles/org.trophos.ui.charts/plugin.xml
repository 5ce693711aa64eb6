<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="chartViews" name="Chart Views" schema="schema/chartViews.exsd"/>

  <extension point="org.trophos.ui.charts.chartViews">
    <chartView kind="plain" description="Lines and marks on two axes"
        class="org.trophos.ui.charts.internal.PlainChartView"/>
  </extension>
</plugin>
