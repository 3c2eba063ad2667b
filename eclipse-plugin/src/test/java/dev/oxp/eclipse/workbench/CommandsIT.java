package dev.oxp.eclipse.workbench;

import static dev.oxp.eclipse.workbench.Bench.act;
import static dev.oxp.eclipse.workbench.Bench.command;
import static dev.oxp.eclipse.workbench.Bench.get;
import static dev.oxp.eclipse.workbench.Bench.insist;
import static dev.oxp.eclipse.workbench.Bench.page;
import static dev.oxp.eclipse.workbench.Bench.photograph;
import static dev.oxp.eclipse.workbench.Bench.type;
import static dev.oxp.eclipse.workbench.Bench.until;
import static dev.oxp.eclipse.workbench.Widgets.fill;
import static dev.oxp.eclipse.workbench.Widgets.find;
import static dev.oxp.eclipse.workbench.Widgets.label;
import static dev.oxp.eclipse.workbench.Widgets.menu;
import static dev.oxp.eclipse.workbench.Widgets.node;
import static dev.oxp.eclipse.workbench.Widgets.push;
import static dev.oxp.eclipse.workbench.Widgets.text;
import static dev.oxp.eclipse.workbench.Widgets.untilNoDialog;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IPageLayout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

final class CommandsIT extends InPack {
  @Test
  void theWizardMakesAPackThatIsExported() throws Exception {
    command("org.eclipse.ui.newWizard", "newWizardId", "dev.oxp.eclipse.newPack");
    fill("Name:", "Mail Boat");
    fill("It adds a:", "Mission");
    fill("Author:", "Zoë");
    fill("In folder:", path("Scripts").toString());
    Widgets.find(Text.class, message -> message.getText().contains("inside the pack Sälvage Tug"));
    fill("In folder:", project.getLocation().removeLastSegments(1).toOSString());
    photograph("wizard");
    push("Finish");
    project = ResourcesPlugin.getWorkspace().getRoot().getProject("Mail Boat.oxp");
    text("Zoë");
    assertTrue(project.getFolder("Missions").exists());

    fromProjectMenu("Export as OXZ");
    until(
        "the archive",
        () -> Stream.of(project.members()).anyMatch(file -> file.getName().endsWith(".oxz")));
  }

  @Test
  void checkSavesFirstAndLinksToTheFinding() {
    misspell();
    fromProjectMenu("Check Pack");
    text("error[undefined-state]");
    StyledText console = text("--> ");
    act(() -> editor.selectAndReveal(0, 0));
    insist(
        "the link to lead there",
        () -> Bench.click(get(() -> placeOf(console, console.getText().indexOf("--> ") + 8))),
        () -> widget.getText().startsWith("COLECT", widget.getCaretOffset()));
    assertFalse(get(editor::isDirty));
  }

  @Test
  void anOldPackIsMigrated() throws Exception {
    Files.writeString(path("Config/demoships.plist"), "(salvage_tug)");
    fromProjectMenu("Migrate Pack");
    text("Turn demoships.plist into shiplibrary.plist");
    until("the new file", () -> project.getFile("Config/shiplibrary.plist").exists());
  }

  @Test
  void aPacksTestsRun() throws Exception {
    project = project("Courier Run.oxp", "courier-run.oxp");
    fromProjectMenu("Run Tests");
    text("passed, 0 failed");
  }

  @Test
  void thePreferencesReachTheServer(@TempDir Path library) throws Exception {
    Files.writeString(library.resolve("requires.plist"), "{}");
    Files.createDirectories(library.resolve("AIs"));
    Files.writeString(library.resolve("AIs/lentAI.plist"), "{ GLOBAL = {}; }");
    select("«dockingAI».plist");
    type("lentAI");
    marker(AI, "lentAI.plist");

    // The page's button for this opens a native dialog.
    InstanceScope.INSTANCE.getNode("dev.oxp.eclipse").put("dependencies", library.toString());
    until("no marker", () -> markers(AI).isEmpty());
    select("lent«»AI");
    Bench.press("F3");
    until(
        "the dependency's file", () -> page().getActiveEditor().getTitle().equals("lentAI.plist"));
    assertEquals(editor.getSite().getId(), get(() -> page().getActiveEditor().getSite().getId()));

    command("org.eclipse.ui.window.preferences", "preferencePageId", "dev.oxp.eclipse.settings");
    find(
        org.eclipse.swt.widgets.List.class,
        list -> List.of(list.getItems()).contains(library.toString()));
    fill("Game folder:", library.toString());
    photograph("preferences");
    push("Apply and Close");
    label("oxp.game is ignored");
    InstanceScope.INSTANCE.getNode("dev.oxp.eclipse").remove("game");
    InstanceScope.INSTANCE.getNode("dev.oxp.eclipse").remove("dependencies");
    // No word about the old settings can then come during the next test.
    marker(AI, "lentAI.plist");
  }

  private void fromProjectMenu(String label) {
    untilNoDialog();
    act(() -> page().showView(IPageLayout.ID_PROJECT_EXPLORER));
    node(project.getName());
    menu("Oolite", label);
  }
}
