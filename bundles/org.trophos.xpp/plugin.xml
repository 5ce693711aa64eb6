<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.trophos.core.modelTypes">
    <modelType extension="ode" description="XPPAUT's model files" class="org.trophos.xpp.OdeModelType"/>
  </extension>
</plugin>
