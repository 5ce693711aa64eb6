<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.trophos.ui.charts.chartViews">
    <chartView kind="caption" description="Shows only the title" class="org.trophos.ui.tests.CaptionView"/>
  </extension>
</plugin>
