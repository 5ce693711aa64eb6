<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="modelTypes" name="Model Types" schema="schema/modelTypes.exsd"/>
  <extension-point id="solvers" name="Solvers" schema="schema/solvers.exsd"/>
  <extension-point id="analyses" name="Analyses" schema="schema/analyses.exsd"/>

  <extension point="org.trophos.core.modelTypes">
    <modelType extension="model" description="Trophos's own model language"
        class="org.trophos.core.NativeModelType"/>
  </extension>
</plugin>
