package dev.oxp.preview.page;

import dev.oxp.dsl.text.Severity;
import dev.oxp.dsl.text.Span;
import dev.oxp.ide.FileView;
import dev.oxp.workspace.packs.PackFile;
import dev.oxp.workspace.scripts.Script;
import java.util.Optional;

/** Why the game could not load a file, to show above its preview. */
public final class LoadFailure {
  private LoadFailure() {}

  /** Empty if the file loads. */
  public static Optional<String> of(FileView view) {
    PackFile file = view.file();
    if (!file.isScript() && !file.isPlist() && !file.isMission()) {
      return Optional.empty();
    }
    return file.failure()
        .map(reason -> "`" + file.name() + "` cannot be read: " + reason + ".")
        .or(
            () ->
                file.isScript()
                    ? Script.of(file)
                        .problem()
                        .map(problem -> mistake(file, problem.span(), problem.message()))
                    : file.plist().faults().stream()
                        .filter(fault -> fault.severity() == Severity.ERROR)
                        .findFirst()
                        .map(fault -> mistake(file, fault.span(), fault.message())));
  }

  private static String mistake(PackFile file, Span span, String message) {
    return "`"
        + file.name()
        + "` has a mistake at line "
        + file.source().line(span.start())
        + ". "
        + message;
  }
}
