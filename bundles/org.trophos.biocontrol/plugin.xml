<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.trophos.core.analyses">
    <analysis id="control" class="org.trophos.biocontrol.Control"
        description="Tells what becomes of a pest and of the agent that is released against it"/>
  </extension>
</plugin>
