package dev.oxp.workspace.systems;

import dev.oxp.dsl.plist.Plist;
import dev.oxp.dsl.plist.PlistReader;
import dev.oxp.dsl.syntax.PlistKind;
import dev.oxp.dsl.text.Span;
import dev.oxp.workspace.packs.PackFile;
import dev.oxp.workspace.schema.GameData;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The game's own planetinfo.plist, of which each system is parsed when it is asked for. The file
 * has 2,048 of them in 2.7 MB, and a run needs few. They are found by the layout in which the game
 * ships the file. If a piece that is cut out is not a faultless plist, the whole file is parsed.
 */
public final class GameSystemEntries implements PlanetInfo.Entries {
  private static final String START = "\n\t\"";
  private static final Pattern HEAD = Pattern.compile("(\\d \\d{1,3})\" = \\{");
  private static final String END = "\n\t};";

  private final PackFile file;
  private final String text;
  private final Map<String, Span> systems = new HashMap<>();

  /** The entries that are left when the systems are cut out. */
  private final Optional<GameData> others;

  private GameSystemEntries(PackFile file) {
    this.file = file;
    text = file.text();
    // Only the scanner can tell whether a system stands inside a block comment.
    others = text.contains("/*") ? Optional.empty() : cutOutSystems().flatMap(this::parse);
  }

  public static PlanetInfo.Entries of(PackFile file) {
    return file.derived(GameSystemEntries.class, GameSystemEntries::new);
  }

  /** Returns the rest of the text; nothing if an entry is repeated or has no end of its own. */
  private Optional<String> cutOutSystems() {
    StringBuilder rest = new StringBuilder();
    Matcher head = HEAD.matcher(text);
    int done = 0;
    for (int at = text.indexOf(START); at >= 0; at = text.indexOf(START, at + 1)) {
      if (head.region(at + START.length(), text.length()).lookingAt()) {
        int end = text.indexOf(END, at) + END.length();
        if (end < at
            || !isOneEntry(at, end)
            || systems.put(head.group(1), new Span(at, end)) != null) {
          return Optional.empty();
        }
        rest.append(text, done, at);
        done = end;
      }
    }
    return Optional.of(rest.append(text, done, text.length()).toString());
  }

  /** Whether it opens no second dictionary, which could be that of another key. */
  private boolean isOneEntry(int start, int end) {
    int second = text.indexOf('{', text.indexOf('{', start) + 1);
    return second < 0 || second >= end;
  }

  private Optional<GameData> parse(String piece) {
    Plist plist = PlistReader.read(piece, PlistKind.PLAIN);
    return plist.root().filter(unused -> plist.faults().isEmpty()).map(GameData::of);
  }

  @Override
  public Optional<Object> get(String key) {
    Span span = systems.get(key);
    Optional<GameData> part = others;
    if (span != null && others.isPresent()) {
      part =
          others.get().has(key)
              ? Optional.empty()
              : parse("{" + text.substring(span.start(), span.end()) + "}");
    }
    return part.isPresent() ? part.get().value(key) : PlanetInfo.Entries.of(file).get(key);
  }

  /** A route asks each system for its concealment, which the game's own file never sets. */
  @Override
  public boolean maySet(String property) {
    return others.isEmpty() || text.contains(property);
  }
}
