package dev.oxp.ide.actions;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.oxp.ide.FileView;
import dev.oxp.ide.RefusedException;
import dev.oxp.validators.rule.Diagnostic;
import dev.oxp.workspace.packs.AtomicFiles;
import dev.oxp.workspace.packs.IoErrors;
import dev.oxp.workspace.packs.PackFile;
import dev.oxp.workspace.packs.PackReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Saves a file as UTF-8 without a byte-order mark. */
public final class Reencoding {
  private static final Pattern DECLARATION =
      Pattern.compile("\\A(<\\?xml[^>]*?encoding\\s*=\\s*[\"'])[\\w-]+");

  private static final Set<String> RULES = Set.of("wrong-encoding", "script-encoding");

  private Reencoding() {}

  static boolean mends(Diagnostic finding) {
    return RULES.contains(finding.rule());
  }

  /** Throws a {@link RefusedException} if that fails, or could lose unsaved changes. */
  public static void apply(FileView view, Optional<String> buffer) {
    PackFile file = view.file();
    if (file.isCode() && file.failure().isPresent()) {
      throw new RefusedException(file.name() + " was not changed: " + file.failure().get() + ".");
    }
    Path path =
        view.pack()
            .onDisk(file)
            .filter(unused -> view.isEditable() && (view.root().isPresent() || file.isScript()))
            .orElseThrow(
                () -> new RefusedException(file.name() + " is not a text of your pack's."));
    try {
      byte[] saved = PackReader.readFile(path);
      if (buffer.filter(text -> !PackReader.shows(text, saved)).isPresent()) {
        throw new RefusedException(
            "Save " + file.name() + " first: it has changes that are not on disk.");
      } else if (!Files.isWritable(path)) {
        throw new RefusedException(file.name() + " is read-only, so it was not changed.");
      }
      AtomicFiles.write(
          path.toRealPath(),
          DECLARATION.matcher(view.source().text()).replaceFirst("$1UTF-8").getBytes(UTF_8));
    } catch (IOException e) {
      throw new RefusedException(file.name() + " was not changed: " + IoErrors.of(e) + ".");
    }
  }
}
