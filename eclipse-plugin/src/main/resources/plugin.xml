<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.startup">
    <startup class="dev.oxp.eclipse.Startup"/>
  </extension>

  <!-- Which files are ours -->
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="dev.oxp.eclipse.data" name="Oolite Pack File" base-type="org.eclipse.core.runtime.text"/>
    <content-type id="dev.oxp.eclipse.mission" name="Oolite Mission" base-type="dev.oxp.eclipse.data"
        file-extensions="mission" default-charset="UTF-8"/>
    <content-type id="dev.oxp.eclipse.plist" name="Oolite Property List" base-type="dev.oxp.eclipse.data"
        file-names="effectdata.plist,missiontext.plist,planetinfo.plist,shipdata.plist,shipdata-overrides.plist,shipyard.plist,shipyard-overrides.plist,world-scripts.plist"
        default-charset="UTF-8"/>
    <content-type id="dev.oxp.eclipse.plistInPack" name="Other Property List, If in a Pack"
        base-type="dev.oxp.eclipse.data" file-extensions="plist" priority="low"
        describer="dev.oxp.eclipse.editor.NoContentDescriber"/>
    <content-type id="dev.oxp.eclipse.scriptInPack" name="Script, If in a Pack"
        base-type="dev.oxp.eclipse.data" file-extensions="js" priority="low"
        describer="dev.oxp.eclipse.editor.NoContentDescriber"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editorContentTypeBinding contentTypeId="dev.oxp.eclipse.mission"
        editorId="org.eclipse.ui.genericeditor.GenericEditor"/>
    <editorContentTypeBinding contentTypeId="dev.oxp.eclipse.plist"
        editorId="org.eclipse.ui.genericeditor.GenericEditor"/>
  </extension>
  <extension point="org.eclipse.ui.ide.editorAssociationOverride">
    <editorAssociationOverride id="dev.oxp.eclipse.editorChoice" class="dev.oxp.eclipse.editor.EditorChoice"/>
  </extension>
  <extension point="org.eclipse.core.expressions.propertyTesters">
    <propertyTester id="dev.oxp.eclipse.packTester" namespace="dev.oxp.eclipse" properties="isData,isEdited,concernsPack"
        type="java.lang.Object" class="dev.oxp.eclipse.editor.PackTester"/>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="dev.oxp.eclipse.editingOurs">
      <with variable="editorInput"><test property="dev.oxp.eclipse.isEdited" forcePluginActivation="true"/></with>
    </definition>
    <definition id="dev.oxp.eclipse.dataIsActive">
      <with variable="activeEditorInput"><test property="dev.oxp.eclipse.isData"/></with>
    </definition>
    <definition id="dev.oxp.eclipse.packIsActive">
      <with variable="activeEditorInput"><test property="dev.oxp.eclipse.concernsPack"/></with>
    </definition>
    <definition id="dev.oxp.eclipse.packIsSelected">
      <with variable="activeMenuSelection">
        <count value="1"/>
        <iterate><test property="dev.oxp.eclipse.concernsPack"/></iterate>
      </with>
    </definition>
    <definition id="dev.oxp.eclipse.packIsLaunched">
      <with variable="selection">
        <count value="1"/>
        <iterate>
          <adapt type="org.eclipse.core.resources.IResource"><test property="dev.oxp.eclipse.concernsPack"/></adapt>
        </iterate>
      </with>
    </definition>
    <definition id="dev.oxp.eclipse.debuggingOurs">
      <with variable="debugContext">
        <iterate ifEmpty="false"><instanceof value="dev.oxp.eclipse.debug.PackElement"/></iterate>
      </with>
    </definition>
    <definition id="dev.oxp.eclipse.fileIsSelected">
      <with variable="activeMenuSelection">
        <count value="1"/>
        <iterate><adapt type="org.eclipse.core.resources.IFile"/></iterate>
      </with>
    </definition>
  </extension>

  <!-- Editing -->
  <extension point="org.eclipse.ui.genericeditor.presentationReconcilers">
    <presentationReconciler contentType="dev.oxp.eclipse.data" class="dev.oxp.eclipse.editor.Colouring">
      <enabledWhen><reference definitionId="dev.oxp.eclipse.editingOurs"/></enabledWhen>
    </presentationReconciler>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.characterPairMatchers">
    <characterPairMatcher contentType="dev.oxp.eclipse.data" class="dev.oxp.eclipse.editor.BracketMatcher">
      <enabledWhen><reference definitionId="dev.oxp.eclipse.editingOurs"/></enabledWhen>
    </characterPairMatcher>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.autoEditStrategies">
    <autoEditStrategy contentType="dev.oxp.eclipse.data" class="dev.oxp.eclipse.editor.AutoEdit">
      <enabledWhen><reference definitionId="dev.oxp.eclipse.editingOurs"/></enabledWhen>
    </autoEditStrategy>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.foldingReconcilers">
    <foldingReconciler contentType="dev.oxp.eclipse.data" class="dev.oxp.eclipse.editor.Folding">
      <!-- A script is folded by its indentation, which is the Generic Editor's default. -->
      <enabledWhen>
        <with variable="editorInput"><test property="dev.oxp.eclipse.isData" forcePluginActivation="true"/></with>
      </enabledWhen>
    </foldingReconciler>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.reconcilers">
    <reconciler contentType="dev.oxp.eclipse.data" class="dev.oxp.eclipse.assistance.SignaturePopup">
      <enabledWhen><reference definitionId="dev.oxp.eclipse.editingOurs"/></enabledWhen>
    </reconciler>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.contentAssistProcessors">
    <contentAssistProcessor contentType="dev.oxp.eclipse.data" class="dev.oxp.eclipse.assistance.CompletionProcessor">
      <enabledWhen><reference definitionId="dev.oxp.eclipse.editingOurs"/></enabledWhen>
    </contentAssistProcessor>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.hoverProviders">
    <hoverProvider contentType="dev.oxp.eclipse.data" class="dev.oxp.eclipse.assistance.HoverProvider" id="dev.oxp.eclipse.hover">
      <enabledWhen><reference definitionId="dev.oxp.eclipse.editingOurs"/></enabledWhen>
    </hoverProvider>
  </extension>
  <extension point="org.eclipse.ui.workbench.texteditor.hyperlinkDetectors">
    <hyperlinkDetector id="dev.oxp.eclipse.declarations" name="Oolite Declaration" activate="true"
        class="dev.oxp.eclipse.navigation.DeclarationLinks" targetId="org.eclipse.ui.genericeditor.GenericEditor"/>
  </extension>
  <extension point="org.eclipse.core.runtime.adapters">
    <factory adaptableType="org.eclipse.ui.texteditor.ITextEditor" class="dev.oxp.eclipse.navigation.OutlinePage$Factory">
      <adapter type="org.eclipse.ui.views.contentoutline.IContentOutlinePage"/>
    </factory>
  </extension>
  <extension point="org.eclipse.search.searchResultViewPages">
    <viewPage id="dev.oxp.eclipse.searchPage" class="dev.oxp.eclipse.navigation.LocationSearchPage"
        searchResultClass="dev.oxp.eclipse.navigation.LocationSearch"/>
  </extension>
  <extension point="org.eclipse.ui.themes">
    <themeElementCategory id="dev.oxp.eclipse.colours" label="Oolite"/>
    <colorDefinition id="dev.oxp.eclipse.comment" categoryId="dev.oxp.eclipse.colours" label="Comments" value="63,127,95"/>
    <colorDefinition id="dev.oxp.eclipse.string" categoryId="dev.oxp.eclipse.colours" label="Strings" value="163,21,21"/>
    <colorDefinition id="dev.oxp.eclipse.constant" categoryId="dev.oxp.eclipse.colours" label="Numbers and constants" value="9,120,88"/>
    <colorDefinition id="dev.oxp.eclipse.keyword" categoryId="dev.oxp.eclipse.colours" label="Keywords" value="0,0,255"/>
    <colorDefinition id="dev.oxp.eclipse.tag" categoryId="dev.oxp.eclipse.colours" label="XML tags" value="96,96,128"/>
    <colorDefinition id="dev.oxp.eclipse.key" categoryId="dev.oxp.eclipse.colours" label="Keys" value="4,81,165"/>
    <colorDefinition id="dev.oxp.eclipse.name" categoryId="dev.oxp.eclipse.colours" label="Names" value="0,112,128"/>
    <colorDefinition id="dev.oxp.eclipse.method" categoryId="dev.oxp.eclipse.colours" label="Methods" value="121,94,38"/>
    <colorDefinition id="dev.oxp.eclipse.message" categoryId="dev.oxp.eclipse.colours" label="Messages" value="127,0,133"/>
  </extension>
  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <stylesheet uri="dark.css"><themeid refid="org.eclipse.e4.ui.css.theme.e4_dark"/></stylesheet>
  </extension>

  <!-- Problems -->
  <extension id="dev.oxp.eclipse.problem" name="Oolite Problem" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
    <persistent value="false"/>
  </extension>
  <extension point="org.eclipse.ui.ide.markerResolution">
    <markerResolutionGenerator markerType="dev.oxp.eclipse.problem" class="dev.oxp.eclipse.problems.QuickFixes"/>
  </extension>

  <!-- Previews -->
  <extension point="org.eclipse.ui.views">
    <category id="dev.oxp.eclipse.views" name="Oolite"/>
    <view id="dev.oxp.eclipse.preview" name="Oolite Preview" category="dev.oxp.eclipse.views"
        class="dev.oxp.eclipse.preview.PreviewView" icon="icons/pack.png"/>
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="*">
      <view id="dev.oxp.eclipse.preview" relative="org.eclipse.ui.editorss" relationship="right" ratio="0.55" visible="false"/>
    </perspectiveExtension>
    <perspectiveExtension targetID="org.eclipse.ui.resourcePerspective">
      <newWizardShortcut id="dev.oxp.eclipse.newPack"/>
      <actionSet id="org.eclipse.debug.ui.launchActionSet"/>
      <actionSet id="org.eclipse.debug.ui.breakpointActionSet"/>
    </perspectiveExtension>
  </extension>
  <extension point="org.eclipse.ui.workbench.texteditor.codeMiningProviders">
    <codeMiningProvider id="dev.oxp.eclipse.lenses" label="Oolite previews" class="dev.oxp.eclipse.preview.CodeLenses">
      <enabledWhen>
        <with variable="editorInput"><test property="dev.oxp.eclipse.concernsPack" forcePluginActivation="true"/></with>
      </enabledWhen>
    </codeMiningProvider>
  </extension>

  <!-- Debugging -->
  <extension point="org.eclipse.debug.core.launchConfigurationTypes">
    <launchConfigurationType id="dev.oxp.eclipse.launch" name="Oolite Pack" modes="debug"
        delegate="dev.oxp.eclipse.debug.PackLauncher"/>
  </extension>
  <extension point="org.eclipse.debug.ui.launchConfigurationTypeImages">
    <launchConfigurationTypeImage id="dev.oxp.eclipse.launchImage" configTypeID="dev.oxp.eclipse.launch" icon="icons/pack.png"/>
  </extension>
  <extension point="org.eclipse.debug.ui.launchConfigurationTabGroups">
    <launchConfigurationTabGroup id="dev.oxp.eclipse.launchTabs" type="dev.oxp.eclipse.launch"
        description="Play a pack, or one of its tests, without the game." class="dev.oxp.eclipse.debug.LaunchTab$Group"/>
  </extension>
  <extension point="org.eclipse.core.runtime.adapters">
    <!-- It gives a resource's menu its Debug As. Eclipse never asks for such an adapter, so there is no class. -->
    <factory adaptableType="org.eclipse.core.resources.IResource" class="">
      <adapter type="org.eclipse.debug.ui.actions.ILaunchable"/>
    </factory>
  </extension>
  <extension point="org.eclipse.debug.ui.launchShortcuts">
    <shortcut id="dev.oxp.eclipse.debug.run" label="Oolite Pack" modes="debug" icon="icons/pack.png"
        class="dev.oxp.eclipse.debug.DebugShortcut:run">
      <configurationType id="dev.oxp.eclipse.launch"/>
      <contextualLaunch>
        <enablement><reference definitionId="dev.oxp.eclipse.packIsLaunched"/></enablement>
      </contextualLaunch>
    </shortcut>
    <shortcut id="dev.oxp.eclipse.debug.test" label="Oolite Test" modes="debug" icon="icons/pack.png"
        class="dev.oxp.eclipse.debug.DebugShortcut:test">
      <configurationType id="dev.oxp.eclipse.launch"/>
      <contextualLaunch>
        <enablement><reference definitionId="dev.oxp.eclipse.packIsLaunched"/></enablement>
      </contextualLaunch>
    </shortcut>
  </extension>
  <extension id="dev.oxp.eclipse.breakpoint" name="Oolite Breakpoint" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.debug.core.lineBreakpointMarker"/>
    <persistent value="true"/>
  </extension>
  <extension point="org.eclipse.debug.core.breakpoints">
    <breakpoint id="dev.oxp.eclipse.lineBreakpoint" name="Oolite Breakpoints" markerType="dev.oxp.eclipse.breakpoint"
        class="dev.oxp.eclipse.debug.PackBreakpoint"/>
  </extension>
  <extension point="org.eclipse.debug.ui.toggleBreakpointsTargetFactories">
    <toggleTargetFactory id="dev.oxp.eclipse.breakpointToggle" class="dev.oxp.eclipse.debug.BreakpointToggle">
      <enablement><instanceof value="org.eclipse.ui.texteditor.ITextEditor"/></enablement>
    </toggleTargetFactory>
  </extension>
  <extension point="org.eclipse.ui.editorActions">
    <editorContribution id="dev.oxp.eclipse.ruler" targetID="org.eclipse.ui.genericeditor.GenericEditor">
      <action id="dev.oxp.eclipse.rulerDoubleClick" actionID="RulerDoubleClick" label="Toggle Breakpoint"
          class="org.eclipse.debug.ui.actions.RulerToggleBreakpointActionDelegate"/>
    </editorContribution>
  </extension>
  <extension point="org.eclipse.debug.ui.debugModelPresentations">
    <debugModelPresentation id="dev.oxp.eclipse.debug" class="dev.oxp.eclipse.debug.DebugPresentation"/>
  </extension>
  <extension point="org.eclipse.debug.core.watchExpressionDelegates">
    <watchExpressionDelegate debugModel="dev.oxp.eclipse.debug" delegateClass="dev.oxp.eclipse.debug.Watches"/>
  </extension>

  <!-- Commands -->
  <extension point="org.eclipse.ui.commands">
    <category id="dev.oxp.eclipse.commands" name="Oolite"/>
    <command id="dev.oxp.eclipse.openPreview" categoryId="dev.oxp.eclipse.commands" name="Open Preview"
        defaultHandler="dev.oxp.eclipse.preview.OpenPreview"/>
    <command id="dev.oxp.eclipse.openDeclaration" categoryId="dev.oxp.eclipse.commands" name="Open Declaration"
        defaultHandler="dev.oxp.eclipse.navigation.DeclarationLinks$Open"/>
    <command id="dev.oxp.eclipse.references" categoryId="dev.oxp.eclipse.commands" name="Find References"
        defaultHandler="dev.oxp.eclipse.navigation.ReferencesHandler"/>
    <command id="dev.oxp.eclipse.rename" categoryId="dev.oxp.eclipse.commands" name="Rename..."
        defaultHandler="dev.oxp.eclipse.changes.RenameHandler"/>
    <command id="dev.oxp.eclipse.parameters" categoryId="dev.oxp.eclipse.commands" name="Show Parameters"
        defaultHandler="dev.oxp.eclipse.assistance.SignaturePopup$Open"/>
    <command id="dev.oxp.eclipse.format" categoryId="dev.oxp.eclipse.commands" name="Format"
        defaultHandler="dev.oxp.eclipse.changes.FormatHandler"/>
    <command id="dev.oxp.eclipse.toggleComment" categoryId="dev.oxp.eclipse.commands" name="Toggle Comment"
        defaultHandler="dev.oxp.eclipse.editor.ToggleComment"/>
    <command id="dev.oxp.eclipse.check" categoryId="dev.oxp.eclipse.commands" name="Check Pack"
        defaultHandler="dev.oxp.eclipse.commands.PackCommand:check"/>
    <command id="dev.oxp.eclipse.test" categoryId="dev.oxp.eclipse.commands" name="Run Tests"
        defaultHandler="dev.oxp.eclipse.commands.PackCommand:test"/>
    <command id="dev.oxp.eclipse.migrate" categoryId="dev.oxp.eclipse.commands" name="Migrate Pack"
        defaultHandler="dev.oxp.eclipse.commands.PackCommand:migrate"/>
    <command id="dev.oxp.eclipse.export" categoryId="dev.oxp.eclipse.commands" name="Export as OXZ"
        defaultHandler="dev.oxp.eclipse.commands.PackCommand:build"/>
    <command id="dev.oxp.eclipse.play" categoryId="dev.oxp.eclipse.commands" name="Run in Oolite"
        defaultHandler="dev.oxp.eclipse.commands.RunInOolite"/>
    <command id="dev.oxp.eclipse.openLog" categoryId="dev.oxp.eclipse.commands" name="Open Log"
        defaultHandler="dev.oxp.eclipse.commands.LogHandler:open"/>
    <command id="dev.oxp.eclipse.openLogFile" categoryId="dev.oxp.eclipse.commands" name="Open Log File..."
        defaultHandler="dev.oxp.eclipse.commands.LogHandler:choose"/>
    <command id="dev.oxp.eclipse.closeLog" categoryId="dev.oxp.eclipse.commands" name="Close Log"
        defaultHandler="dev.oxp.eclipse.commands.LogHandler:close"/>
    <command id="dev.oxp.eclipse.restart" categoryId="dev.oxp.eclipse.commands" name="Restart Language Server"
        defaultHandler="dev.oxp.eclipse.commands.RestartHandler"/>
    <command id="dev.oxp.eclipse.stepBack" categoryId="dev.oxp.eclipse.commands" name="Step Back"
        defaultHandler="dev.oxp.eclipse.debug.GoBack:BACK"/>
    <command id="dev.oxp.eclipse.resumeBackwards" categoryId="dev.oxp.eclipse.commands" name="Resume Backwards"
        defaultHandler="dev.oxp.eclipse.debug.GoBack:RESUME_BACKWARDS"/>
    <command id="dev.oxp.eclipse.condition" categoryId="dev.oxp.eclipse.commands" name="Breakpoint Condition..."
        defaultHandler="dev.oxp.eclipse.debug.PackBreakpoint$EditCondition"/>
  </extension>
  <extension point="org.eclipse.ui.contexts">
    <context id="dev.oxp.eclipse.editing" name="Editing an Oolite Pack"
        parentId="org.eclipse.ui.genericeditor.genericEditorContext"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key sequence="M1+M2+V" commandId="dev.oxp.eclipse.openPreview" contextId="dev.oxp.eclipse.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+M2+G" commandId="dev.oxp.eclipse.references" contextId="dev.oxp.eclipse.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M2+M3+R" commandId="dev.oxp.eclipse.rename" contextId="dev.oxp.eclipse.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="CTRL+SHIFT+SPACE" commandId="dev.oxp.eclipse.parameters" contextId="dev.oxp.eclipse.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+M2+F" commandId="dev.oxp.eclipse.format" contextId="dev.oxp.eclipse.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+/" commandId="dev.oxp.eclipse.toggleComment" contextId="dev.oxp.eclipse.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+7" commandId="dev.oxp.eclipse.toggleComment" contextId="dev.oxp.eclipse.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="popup:#TextEditorContext?after=additions">
      <menu label="Oolite">
        <visibleWhen checkEnabled="false"><reference definitionId="dev.oxp.eclipse.packIsActive"/></visibleWhen>
        <command commandId="dev.oxp.eclipse.openPreview"/>
        <command commandId="dev.oxp.eclipse.openDeclaration"/>
        <command commandId="dev.oxp.eclipse.references"/>
        <command commandId="dev.oxp.eclipse.rename"/>
        <command commandId="dev.oxp.eclipse.format">
          <visibleWhen checkEnabled="false"><reference definitionId="dev.oxp.eclipse.dataIsActive"/></visibleWhen>
        </command>
        <command commandId="dev.oxp.eclipse.toggleComment">
          <visibleWhen checkEnabled="false">
            <with variable="activeEditorInput"><test property="dev.oxp.eclipse.isEdited"/></with>
          </visibleWhen>
        </command>
        <separator name="pack" visible="true"/>
        <command commandId="dev.oxp.eclipse.check"/>
        <command commandId="dev.oxp.eclipse.test"/>
        <command commandId="dev.oxp.eclipse.migrate"/>
        <command commandId="dev.oxp.eclipse.export"/>
        <command commandId="dev.oxp.eclipse.play"/>
        <command commandId="dev.oxp.eclipse.openLog"/>
        <command commandId="dev.oxp.eclipse.openLogFile"/>
        <command commandId="dev.oxp.eclipse.closeLog"/>
        <command commandId="dev.oxp.eclipse.restart"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.ui.popup.any?after=additions">
      <command commandId="dev.oxp.eclipse.openPreview" label="Open Oolite Preview">
        <visibleWhen checkEnabled="false"><reference definitionId="dev.oxp.eclipse.fileIsSelected"/></visibleWhen>
      </command>
      <menu label="Oolite">
        <visibleWhen checkEnabled="false"><reference definitionId="dev.oxp.eclipse.packIsSelected"/></visibleWhen>
        <command commandId="dev.oxp.eclipse.check"/>
        <command commandId="dev.oxp.eclipse.test"/>
        <command commandId="dev.oxp.eclipse.migrate"/>
        <command commandId="dev.oxp.eclipse.export"/>
        <command commandId="dev.oxp.eclipse.play"/>
        <command commandId="dev.oxp.eclipse.openLog"/>
        <command commandId="dev.oxp.eclipse.openLogFile"/>
        <command commandId="dev.oxp.eclipse.closeLog"/>
        <command commandId="dev.oxp.eclipse.restart"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.debug.ui.DebugView?after=additions">
      <command commandId="dev.oxp.eclipse.resumeBackwards" icon="platform:/plugin/org.eclipse.ui/icons/full/etool16/undo_edit.png">
        <visibleWhen checkEnabled="false"><reference definitionId="dev.oxp.eclipse.debuggingOurs"/></visibleWhen>
      </command>
      <command commandId="dev.oxp.eclipse.stepBack" icon="platform:/plugin/org.eclipse.ui/icons/full/elcl16/backward_nav.png">
        <visibleWhen checkEnabled="false"><reference definitionId="dev.oxp.eclipse.debuggingOurs"/></visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.debug.ui.BreakpointView?after=additions">
      <command commandId="dev.oxp.eclipse.condition">
        <visibleWhen checkEnabled="false">
          <iterate ifEmpty="false"><instanceof value="dev.oxp.eclipse.debug.PackBreakpoint"/></iterate>
        </visibleWhen>
      </command>
    </menuContribution>
  </extension>
  <extension point="org.eclipse.ui.newWizards">
    <category id="dev.oxp.eclipse.wizards" name="Oolite"/>
    <wizard id="dev.oxp.eclipse.newPack" name="Oolite Pack" category="dev.oxp.eclipse.wizards" project="true"
        class="dev.oxp.eclipse.commands.NewPackWizard" icon="icons/pack.png"/>
  </extension>
  <extension point="org.eclipse.ui.preferencePages">
    <page id="dev.oxp.eclipse.settings" name="Oolite" class="dev.oxp.eclipse.commands.SettingsPage"/>
  </extension>
</plugin>
