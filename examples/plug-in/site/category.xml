<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.example.generations.feature"><category name="trophos"/></feature>
  <category-def name="trophos" label="Plug-ins for Trophos"/>
</site>
