<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.trophos.feature"><category name="trophos"/></feature>
  <!-- Plug-ins compile against the API's nullness annotations. -->
  <bundle id="org.eclipse.jdt.annotation"/>
  <category-def name="trophos" label="Trophos"/>
</site>
