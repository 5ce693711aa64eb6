<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.trophos.core.analyses">
    <analysis id="echo" description="Answers with its arguments" class="org.trophos.tests.Outsiders$Echo"/>
  </extension>
  <extension point="org.trophos.core.solvers">
    <solver id="heun" description="Heun's method" class="org.trophos.tests.Outsiders$Heun"/>
  </extension>
  <extension point="org.trophos.core.modelTypes">
    <modelType extension="power" description="A power law" class="org.trophos.tests.Outsiders$PowerLaw"/>
  </extension>
</plugin>
