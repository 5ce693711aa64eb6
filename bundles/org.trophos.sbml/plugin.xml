<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.trophos.core.modelTypes">
    <modelType extension="xml" description="SBML, levels 2 and 3" class="org.trophos.sbml.SbmlModelType"/>
    <modelType extension="sbml" description="SBML, levels 2 and 3" class="org.trophos.sbml.SbmlModelType"/>
  </extension>
</plugin>
