package dev.oxp.gamelink.log;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a log says of the game that wrote it, and of what that game loaded. */
public final class LoadedGame {
  static final String PACK_LIST = "searchPaths.dumpAll";
  static final String SCRIPT_LIST = "script.load.world.listAll";

  private static final Pattern OPENING =
      Pattern.compile(
          "Opening log for Oolite (?:development )?version (\\S+)(?:.{0,80}? under (.{1,80}?) at"
              + " )?");
  private static final Pattern VERSION_IN_NAME =
      Pattern.compile("(?i)[-_ .]v?(\\d{1,8}(?:\\.\\d{1,8}){1,4}[a-z]?)\\.ox[pz]$");
  private static final Pattern JOINED_PATHS = Pattern.compile("(?i)(?<=\\.ox[pz])\\s+");

  private Optional<String> version = Optional.empty();
  private Optional<String> system = Optional.empty();
  private final Set<String> packs = new LinkedHashSet<>();
  private final List<String> scripts = new ArrayList<>();
  private boolean listsPacks;

  public Optional<String> version() {
    return version;
  }

  public Optional<String> system() {
    return system;
  }

  /** The names of the packs' files, in load order. A scenario's packs add to the first list. */
  public List<String> packs() {
    return List.copyOf(packs);
  }

  /** False for an excerpt that lacks the list. */
  public boolean listsPacks() {
    return listsPacks;
  }

  /** The world scripts that are not the game's, each with its version if it has one. */
  public List<String> scripts() {
    return scripts.stream().filter(script -> !isOfTheGame(script)).toList();
  }

  /** Whether a script's name and version are those of one of the game's own. */
  public boolean isOfTheGame(String script) {
    return script.regionMatches(true, 0, "oolite", 0, "oolite".length())
        && version
            .map(own -> hasVersion(script, own))
            .orElse(script.matches(".* 1\\.[789]\\d\\S*"));
  }

  /** A development build gives its scripts only the start of its version. */
  private static boolean hasVersion(String script, String version) {
    String last = script.substring(script.lastIndexOf(' ') + 1);
    return last.length() >= "1.82".length() && version.startsWith(last);
  }

  /** The version that a pack's file has in its name, as most that are downloaded by hand do. */
  public static Optional<String> versionInName(String pack) {
    return VERSION_IN_NAME.matcher(pack).results().findFirst().map(found -> found.group(1));
  }

  boolean readOpening(String line) {
    Matcher opening = OPENING.matcher(line);
    boolean isOpening = line.contains("Opening log") && opening.find();
    if (isOpening) {
      version = Optional.of(opening.group(1));
      system = Optional.ofNullable(opening.group(2));
    }
    return isOpening;
  }

  void readPacks(List<String> lines) {
    listsPacks = true;
    lines.stream()
        .flatMap(JOINED_PATHS::splitAsStream)
        .map(LoggedPath::of)
        .filter(path -> path.inner().isEmpty() && packs.size() < LogReader.LONGEST_LIST)
        .forEach(path -> path.pack().ifPresent(packs::add));
  }

  void readScripts(List<String> lines) {
    scripts.clear();
    scripts.addAll(lines);
  }
}
