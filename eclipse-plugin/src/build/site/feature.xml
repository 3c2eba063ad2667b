<?xml version="1.0" encoding="UTF-8"?>
<feature id="dev.oxp.eclipse.feature" label="OXP Workbench" version="@VERSION@"
    provider-name="OXP Workbench">
  <description>Edit, check, preview and export expansion packs for Oolite.</description>
  <license>The MIT License. Its text is the file LICENSE in the plug-in.</license>
  <plugin id="dev.oxp.eclipse" version="@VERSION@" unpack="false"/>
</feature>
