<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-shaderpot">
    <comment>Shaderpot preset</comment>
    <sub-class-of type="application/zip"/>
    <icon name="org.shaderpot.Shaderpot"/>
    <glob pattern="*.shaderpot"/>
  </mime-type>
  <mime-type type="text/x-shaderlab">
    <comment>Unity shader</comment>
    <sub-class-of type="text/plain"/>
    <!-- Other engines use this extension too. -->
    <glob pattern="*.shader" weight="40"/>
  </mime-type>
</mime-info>
