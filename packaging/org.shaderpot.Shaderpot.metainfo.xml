<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.shaderpot.Shaderpot</id>
  <name>Shaderpot</name>
  <summary>Edit Unity shaders and see them at once</summary>
  <metadata_license>MIT</metadata_license>
  <project_license>GPL-3.0-only AND MIT</project_license>
  <developer_name>The Shaderpot developers</developer_name>
  <description>
    <p>
      Shaderpot opens a Unity shader or material as it is, draws it on a teapot, a sphere or a building, and redraws it
      as you type. It needs no Unity.
    </p>
    <ul>
      <li>Probe any variable to see its value across the mesh</li>
      <li>Learn reflection, refraction, Fresnel and fake interiors from presets that explain themselves</li>
      <li>Share a shader with its textures and its scene as one file</li>
      <li>Put a sky together from six images, and convert it between layouts</li>
    </ul>
  </description>
  <launchable type="desktop-id">org.shaderpot.Shaderpot.desktop</launchable>
  <provides>
    <binary>shaderpot</binary>
    <mediatype>application/x-shaderpot</mediatype>
    <mediatype>text/x-shaderlab</mediatype>
  </provides>
  <requires>
    <display_length compare="ge">768</display_length>
  </requires>
  <recommends>
    <control>keyboard</control>
    <control>pointing</control>
  </recommends>
  <content_rating type="oars-1.1"/>
</component>
