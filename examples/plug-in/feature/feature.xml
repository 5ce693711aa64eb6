<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.example.generations.feature" label="Discrete Generations" version="1.0.0.qualifier">
  <description>Models with discrete generations, such as Nicholson and Bailey's, for Trophos.</description>
  <plugin id="org.example.generations" version="0.0.0"/>
  <plugin id="org.example.generations.ui" version="0.0.0"/>
</feature>
