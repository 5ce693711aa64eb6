<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.trophos.core.analyses">
    <analysis id="fit" class="org.trophos.fitting.Fit"
        description="Estimates parameters and initial values from counts"/>
  </extension>
</plugin>
