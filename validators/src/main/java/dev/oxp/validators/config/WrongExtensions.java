package dev.oxp.validators.config;

import dev.oxp.dsl.text.DecodedText;
import dev.oxp.dsl.text.Wording;
import dev.oxp.validators.rule.PackCheck;
import dev.oxp.workspace.game.Facts;
import dev.oxp.workspace.packs.Layout;
import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.packs.PackFile;
import dev.oxp.workspace.scripts.WorldScripts;
import dev.oxp.workspace.settings.Settings;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds files that the game would read by their name, if their extension were right. A file that
 * something names is reported by {@code missing-file}.
 */
final class WrongExtensions {
  /** An extra extension, added by an editor, a browser, or an author who cannot see the first. */
  private static final Pattern ADDED =
      Pattern.compile("(?i)(.*(\\.\\w+))(?:\\.(?:txt|text|rtf|docx?|odt|xml|html?)|\\2)");

  /** A wrong extension, other than those of backups and of sources such as {@code .ts}. */
  private static final Pattern OTHER =
      Pattern.compile(
          "(?i)((?:.*/)?[^./]+)(?:\\.(?:txt|text|xml|json[c5]?|cfg|ini|list|missions))?");

  private static final String COMMENTS = "(?s)(?:\\s++|//[^\\n]*+|(?>/\\*.*?\\*/))*+";
  private static final int HEAD = 20_000;

  /** With another extension it may be a note, such as equipment.txt, so its text must fit too. */
  enum Kind {
    PLIST(".plist", COMMENTS + "(?:\\{(?!\\\\)|\\(\\s*+(?:[\"({/]|[\\w.-]++\\s*+[,)])|<\\?xml)"),
    SCRIPT(".js", "(?s).*?\\bthis\\.\\w++\\s*+="),
    MISSION(Layout.MISSION_EXTENSION, COMMENTS + "(?:mission|story)\\s++\\w++\\s*+\\{"),
    SETTINGS(".json", COMMENTS + "\\{(?!\\\\)");

    private final String extension;
    private final Pattern start;

    Kind(String extension, String start) {
      this.extension = extension;
      this.start = Pattern.compile(start);
    }

    boolean isTextOf(PackFile file) {
      return start.matcher(DecodedText.of(file.head(HEAD)).text()).lookingAt();
    }
  }

  private WrongExtensions() {}

  static String withoutAdded(String name) {
    Matcher added = ADDED.matcher(name);
    return added.matches() ? added.group(1) : name;
  }

  static Optional<String> fault(PackCheck check, PackFile file) {
    return meant(check, file)
        .filter(unused -> !check.workspace().mentions(file.name(), other -> !other.equals(file)))
        .map(
            path ->
                "%s reads no file named %s, so it has no effect. Rename it to %s.%s"
                    .formatted(
                        isOurs(path) ? "OXP Workbench" : "The game",
                        Wording.code(file.name()),
                        Wording.code(nameOf(path)),
                        file.name().contains(".")
                            ? " Windows and macOS may hide the last extension."
                            : ""));
  }

  private static Optional<String> meant(PackCheck check, PackFile file) {
    Matcher added = ADDED.matcher(file.path());
    if (added.matches()) {
      return Optional.of(added.group(1)).filter(path -> isMissed(check, path));
    }
    Matcher other = OTHER.matcher(file.path());
    return other.matches()
        ? Arrays.stream(Kind.values())
            .filter(kind -> isMissed(check, other.group(1) + kind.extension) && kind.isTextOf(file))
            .map(kind -> other.group(1) + kind.extension)
            .findFirst()
        : Optional.empty();
  }

  /** Whether the game would read a file at this path, and the pack has none. */
  private static boolean isMissed(PackCheck check, String path) {
    Pack pack = check.pack();
    if (pack.fileInAnyCase(path).isPresent()) {
      return false;
    }
    if (WorldScripts.isCandidate(path) && !Layout.hasExtension(path, "world-scripts.plist")) {
      return WorldScripts.candidates(pack).isEmpty();
    }
    return Layout.known(path)
        .map(known -> pack.plists(known.name()).findAny().isEmpty())
        .orElseGet(
            () ->
                isOurs(path)
                    ? pack.storage() == Pack.Storage.FOLDER
                    : Facts.find(Facts.Table.FILES, path, Facts.NEWEST).isPresent());
  }

  private static boolean isOurs(String path) {
    String name = nameOf(path);
    return path.equalsIgnoreCase(Settings.FILE)
        || (path.equalsIgnoreCase(Layout.MISSIONS + "/" + name)
            && Layout.hasExtension(name, Layout.MISSION_EXTENSION))
        || (path.equalsIgnoreCase(Layout.TESTS + "/" + name) && Layout.hasExtension(name, ".js"));
  }

  private static String nameOf(String path) {
    return path.substring(path.lastIndexOf('/') + 1);
  }
}
