<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.trophos.feature" label="Trophos" version="0.1.0.qualifier" provider-name="Trophos">
  <plugin id="org.trophos.model" version="0.0.0"/>
  <plugin id="org.trophos.compiler" version="0.0.0"/>
  <plugin id="org.trophos.core" version="0.0.0"/>
  <plugin id="org.trophos.spatial" version="0.0.0"/>
  <plugin id="org.trophos.simulation" version="0.0.0"/>
  <plugin id="org.trophos.bifurcation" version="0.0.0"/>
  <plugin id="org.trophos.chaos" version="0.0.0"/>
  <plugin id="org.trophos.biocontrol" version="0.0.0"/>
  <plugin id="org.trophos.studies" version="0.0.0"/>
  <plugin id="org.trophos.kit" version="0.0.0"/>
  <plugin id="org.trophos.xpp" version="0.0.0"/>
  <plugin id="org.trophos.sbml" version="0.0.0"/>
  <plugin id="org.trophos.fitting" version="0.0.0"/>
  <plugin id="org.trophos.figures" version="0.0.0"/>
  <plugin id="org.trophos.cli" version="0.0.0"/>
  <plugin id="org.trophos.ui.charts" version="0.0.0"/>
  <plugin id="org.trophos.ui" version="0.0.0"/>
  <plugin id="org.trophos.rcp" version="0.0.0"/>

  <!-- Needed at run time, though no manifest requires them. -->
  <plugin id="org.trophos.pdf.imports" version="0.0.0"/>
  <plugin id="org.apache.felix.scr" version="0.0.0"/>
  <plugin id="org.apache.batik.constants" version="0.0.0"/>
  <plugin id="org.apache.batik.i18n" version="0.0.0"/>
  <plugin id="org.apache.batik.util" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.launcher" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.simpleconfigurator" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.event" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.p2.transport.ecf" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.p2.touchpoint.eclipse" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.p2.ui.sdk" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.frameworkadmin.equinox" version="0.0.0"/>
  <plugin id="org.eclipse.osgi.compatibility.state" version="0.0.0"/>
  <plugin id="org.eclipse.swt.svg" version="0.0.0"/>
  <plugin id="org.eclipse.ui.themes" version="0.0.0"/>
  <plugin id="org.eclipse.swt.gtk.linux.x86_64" os="linux" ws="gtk" arch="x86_64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.win32.win32.x86_64" os="win32" ws="win32" arch="x86_64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.cocoa.macosx.aarch64" os="macosx" ws="cocoa" arch="aarch64" version="0.0.0"/>
</feature>
