<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.startup">
    <startup class="dev.oxp.eclipse.workbench.Runner"/>
  </extension>
  <extension point="org.eclipse.ui.browserSupport">
    <support class="dev.oxp.eclipse.workbench.OutsideBrowser"/>
  </extension>
  <!-- The themes come with a product. -->
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product application="org.eclipse.ui.ide.workbench" name="Eclipse">
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>
</plugin>
