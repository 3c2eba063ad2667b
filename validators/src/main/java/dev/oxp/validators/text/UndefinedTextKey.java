package dev.oxp.validators.text;

import dev.oxp.dsl.model.Array;
import dev.oxp.dsl.model.TextOperations.Word;
import dev.oxp.dsl.text.Severity;
import dev.oxp.dsl.text.Wording;
import dev.oxp.validators.rule.AbsentPacks;
import dev.oxp.validators.rule.FileCheck;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.workspace.api.NameKind;
import dev.oxp.workspace.game.Facts;
import dev.oxp.workspace.game.Facts.Table;
import dev.oxp.workspace.game.Namespace;
import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.scripts.Scripts;
import dev.oxp.workspace.symbols.Resolution;
import dev.oxp.workspace.symbols.Spelling;
import dev.oxp.workspace.text.Descriptions;
import dev.oxp.workspace.text.ExpandedText;
import dev.oxp.workspace.text.TextCode;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import java.util.stream.Stream;

@RulePage(
    summary = "Nothing gives a value to a `[key]` in a text.",
    why =
        """
        The game fills in `[key]` from the values that the caller passes, from descriptions.plist (never
        from missiontext.plist), or from a mission variable if it starts with `mission_`. Otherwise the
        player sees the brackets and the key.

        A name that a script holds may be passed in, and is not reported. Nor are ordinary words in
        brackets, unless they are a near miss of a key.
        """,
    wrong =
        """
        //- Config/descriptions.plist
        { tug_greeting = "Ahoy, [tug_titel]!"; tug_title = ("skipper", "captain"); }
        """,
    right =
        """
        //- Config/descriptions.plist
        { tug_greeting = "Ahoy, [tug_title]!"; tug_title = ("skipper", "captain"); }
        """)
public final class UndefinedTextKey implements Rule {
  private static final String VARIABLE = "mission_";
  private static final String SHOWN = ", so the player sees it as written.";
  private static final Pattern NAME = Pattern.compile(" *[\\p{L}_][\\p{L}\\w.:-]* *");
  private static final Pattern NO_WORD =
      Pattern.compile(".*(\\w_|_\\w|[a-z]-[a-z\\d]|[a-z][A-Z\\d]).*");
  private static final int SHORTEST_NEAR_MISS = 6;

  /** Each is compared with every key. With more than this in a file, they are no slips. */
  private static final int MOST_SUGGESTIONS = 200;

  @Override
  public void checkFile(FileCheck file) {
    // A key that is missing is one mistake, however often it is used.
    Set<String> judged = new HashSet<>();
    if (file.file().isScript()) {
      // A script's string that is one key and no more is a reference, which UndefinedName reports.
      file.references().stream()
          .filter(reference -> reference.namespace() == Namespace.DESCRIPTION)
          .forEach(reference -> judged.add(reference.name()));
    }
    AtomicInteger missing = new AtomicInteger();
    for (ExpandedText expanded : TextChecks.in(file)) {
      TextCode.lookups(expanded.value())
          .map(TextCode.Lookup::key)
          .filter(
              key -> NAME.matcher(key.text()).matches() && !isFromGame(file, expanded, key.text()))
          .filter(key -> judged.add(key.text()) && !isFromPacks(file, key.text()))
          .forEach(
              key -> report(file, expanded, key, missing.incrementAndGet() <= MOST_SUGGESTIONS));
    }
  }

  /** The values named {@code oolite_...} are passed to whatever a priority AI says. */
  private static boolean isFromGame(FileCheck file, ExpandedText expanded, String key) {
    return Descriptions.BUILT_IN.contains(key)
        || key.startsWith("oolite_key_")
        || key.startsWith("local_")
        || (!Facts.about(Table.TEXT_VALUES, key).isEmpty()
            && (key.startsWith(VARIABLE)
                || key.startsWith("oolite_")
                || expanded
                    .key()
                    .filter(Descriptions.of(file.workspace())::isExpandedByGame)
                    .isPresent()));
  }

  /** A key defined with its brackets is reported where it is defined. */
  private static boolean isFromPacks(FileCheck file, String key) {
    if (TextChecks.isDescription(file, key) || TextChecks.isDescription(file, "[" + key + "]")) {
      return true;
    }
    Scripts scripts = file.scripts();
    if (key.startsWith(VARIABLE)) {
      return scripts.defines(key)
          || scripts.defines(key.substring(VARIABLE.length()))
          || file.names().has(NameKind.MISSION_VARIABLE, true, key.substring(VARIABLE.length()));
    }
    return scripts.defines(key) || (!file.file().isScript() && file.isInAScript(key));
  }

  private static void report(FileCheck file, ExpandedText expanded, Word word, boolean suggests) {
    String key = word.text();
    String shown = Wording.code("[" + key + "]");
    Optional<String> meant =
        suggests ? Spelling.nearest(key, candidates(file, expanded)) : Optional.empty();
    Severity severity = Severity.WARNING;
    String message = "There is no " + Wording.code(key) + " in descriptions.plist" + SHOWN;
    if (file.symbols().resolve(Namespace.MISSIONTEXT, key) instanceof Resolution.Found) {
      message =
          shown
              + " is looked up in descriptions.plist, but the key is in missiontext.plist"
              + SHOWN;
      meant = Optional.empty();
    } else if (!Facts.about(Table.LEGACY_QUERIES, key).isEmpty()) {
      message = "The game does not fill in a legacy query such as " + shown + SHOWN;
      meant = Optional.empty();
    } else if (!NO_WORD.matcher(key).matches() && !isNearMiss(key, meant)) {
      return;
    } else if (key.startsWith(VARIABLE)) {
      message =
          "No script here sets the mission variable in "
              + shown
              + ". Until one does, the player sees it as written.";
      severity = meant.isPresent() ? Severity.WARNING : Severity.INFO;
    } else if (meant.isEmpty() && mayBeElsewhere(file, key)) {
      message =
          "There is no "
              + Wording.code(key)
              + " in descriptions.plist here. If another pack has it, supply that with `--with`.";
      severity = Severity.INFO;
    }
    TextChecks.report(file, severity, expanded, word, message, meant);
  }

  /** A plain word in brackets is taken for prose, unless it is very like a key. */
  private static boolean isNearMiss(String word, Optional<String> meant) {
    return meant.isPresent()
        && word.length() >= SHORTEST_NEAR_MISS
        && Character.isLowerCase(word.charAt(0));
  }

  private static boolean mayBeElsewhere(FileCheck file, String key) {
    return file.pack().storage() == Pack.Storage.LONE_FILE
        || AbsentPacks.mayHold(file.owner(), key);
  }

  private static Stream<String> candidates(FileCheck file, ExpandedText expanded) {
    Stream<String> variables =
        file.names().names(NameKind.MISSION_VARIABLE, true).stream().map(VARIABLE::concat);
    boolean isGames =
        expanded.key().filter(Descriptions.of(file.workspace())::isExpandedByGame).isPresent();
    // Only among alternatives can a text use its own key and still end.
    boolean hasAlternatives = expanded.text().eContainer() instanceof Array;
    return Stream.of(
            file.symbols().names(Namespace.DESCRIPTION),
            Descriptions.BUILT_IN.stream(),
            variables,
            Facts.names(Table.TEXT_VALUES, Facts.NEWEST)
                .filter(name -> isGames || name.startsWith("oolite_")))
        .flatMap(names -> names)
        .filter(name -> hasAlternatives || !expanded.key().equals(Optional.of(name)));
  }
}
