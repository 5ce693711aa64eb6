<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application><run class="org.trophos.rcp.Application"/></application>
  </extension>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="Trophos" application="org.trophos.rcp.application">
      <property name="appName" value="Trophos"/>
      <property name="windowImages" value="icons/trophos.svg"/>
      <property name="aboutImage" value="icons/trophos.svg"/>
      <property name="aboutText" value="Trophos 0.1&#10;&#10;A research IDE for population dynamics and biological control.&#10;&#10;The libraries that it uses, and their licences, are listed in licences/ in its folder."/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
    </product>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.trophos.rcp.perspective" name="Trophos" class="org.trophos.rcp.Perspective"/>
  </extension>

  <!-- An activity that is never enabled hides what the platform's own bundles contribute. -->
  <extension point="org.eclipse.ui.activities">
    <activity id="org.trophos.rcp.hidden" name="Eclipse's general tools"/>
    <activityPatternBinding activityId="org.trophos.rcp.hidden"
        pattern="org\.eclipse\.(team\.ui|compare|ui\.console)/.*"/>
    <activityPatternBinding activityId="org.trophos.rcp.hidden"
        pattern="org\.eclipse\.ui\.(editors|workbench\.texteditor)/.*(actionSet|ruler\.context|UntitledTextFile|MinimapView|toggleBlockSelection|toMultiSelection).*"/>
    <activityPatternBinding activityId="org.trophos.rcp.hidden"
        pattern="org\.eclipse\.ui\.ide/.*([aA]ctionSet|importer|wizards\.new\.project|wizards\.(im|ex)port|Bookmark|ProblemView|TaskList|AllMarkers).*"/>
    <activityPatternBinding activityId="org.trophos.rcp.hidden"
        pattern="org\.eclipse\.ui\.navigator\.resources/.*(Goto|GoInto|Porting|WorkManagement|WorkingSet|FoldersAsProjects|ShowIn)Action.*"/>
  </extension>
</plugin>
