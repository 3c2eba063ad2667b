package dev.oxp.eclipse.debug;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.oxp.eclipse.commands.PackChoice;
import dev.oxp.eclipse.platform.Ui;
import dev.oxp.eclipse.server.BundledCommand;
import dev.oxp.eclipse.server.EclipsePositions;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationType;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.debug.ui.ILaunchShortcut;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.IEditorPart;

/** The items of Debug As: a whole run of the pack, or one of its tests. */
public final class DebugShortcut implements ILaunchShortcut, IExecutableExtension {
  private static final int NO_LINE = 0;

  private record Test(String name, String file, int line) {}

  private boolean isForTest;

  /** "test" or "run" follows the class's name in plugin.xml. */
  @Override
  public void setInitializationData(IConfigurationElement element, String name, Object data) {
    isForTest = "test".equals(data);
  }

  @Override
  public void launch(ISelection selection, String mode) {
    if (selection instanceof IStructuredSelection chosen) {
      EclipsePositions.pathOf(chosen.getFirstElement()).ifPresent(path -> launch(path, NO_LINE));
    }
  }

  @Override
  public void launch(IEditorPart editor, String mode) {
    int line =
        editor.getSite().getSelectionProvider().getSelection() instanceof ITextSelection cursor
            ? cursor.getStartLine() + 1
            : NO_LINE;
    EclipsePositions.pathOf(editor.getEditorInput()).ifPresent(path -> launch(path, line));
  }

  private void launch(Path path, int line) {
    PackChoice.at(
        path,
        pack -> {
          if (!PackChoice.save(pack)) {
            return;
          } else if (!isForTest) {
            start(String.valueOf(pack.getFileName()), pack.toString(), "");
            return;
          }
          Ui.then(
              CompletableFuture.supplyAsync(() -> testsOf(pack)),
              tests ->
                  choose(tests, path, line)
                      .ifPresent(test -> start(test.name, test.file, test.name)));
        });
  }

  /** Listing runs no script. */
  private static List<Test> testsOf(Path pack) {
    List<String> arguments =
        List.of("test", pack.toString(), "--list", "--game=none", "--format=json");
    try {
      Process process =
          BundledCommand.command(arguments).redirectError(ProcessBuilder.Redirect.DISCARD).start();
      try (Reader output = process.inputReader(StandardCharsets.UTF_8)) {
        return JsonParser.parseReader(output) instanceof JsonObject report
            ? report.getAsJsonArray("tests").asList().stream()
                .map(JsonElement::getAsJsonObject)
                .map(
                    test ->
                        new Test(
                            test.get("name").getAsString(),
                            test.get("file").getAsString(),
                            test.get("line").getAsInt()))
                .toList()
            : List.of();
      }
    } catch (IOException failure) {
      throw new UncheckedIOException("The oxp command could not run.", failure);
    }
  }

  /** The test at the cursor, or else the user's pick of the file's tests, or of the pack's. */
  private static Optional<Test> choose(List<Test> tests, Path path, int line) {
    if (tests.isEmpty()) {
      Ui.warn("No test was found in this pack. Oolite > Run Tests says why.");
    }
    List<Test> inFile = tests.stream().filter(test -> Path.of(test.file).equals(path)).toList();
    return inFile.stream()
        .filter(test -> test.line <= line)
        .max(Comparator.comparingInt(Test::line))
        .or(
            () ->
                Ui.choose(
                    "Which test?",
                    inFile.isEmpty() ? tests : inFile,
                    test -> test.name + " (" + Path.of(test.file).getFileName() + ")"));
  }

  /** An earlier configuration for the same thing is used again, with its seed and saved game. */
  private static void start(String title, String pack, String test) {
    ILaunchManager manager = DebugPlugin.getDefault().getLaunchManager();
    ILaunchConfigurationType type = manager.getLaunchConfigurationType(LaunchSettings.TYPE);
    try {
      for (ILaunchConfiguration earlier : manager.getLaunchConfigurations(type)) {
        LaunchSettings settings = LaunchSettings.of(earlier);
        if (settings.pack().equals(pack) && settings.test().equals(test)) {
          DebugUITools.launch(earlier, ILaunchManager.DEBUG_MODE);
          return;
        }
      }
      ILaunchConfigurationWorkingCopy fresh =
          type.newInstance(null, manager.generateLaunchConfigurationName(title));
      new LaunchSettings(pack, test, "", "").store(fresh);
      DebugUITools.launch(fresh.doSave(), ILaunchManager.DEBUG_MODE);
    } catch (CoreException failure) {
      Ui.warn(Ui.reason(failure));
    }
  }
}
