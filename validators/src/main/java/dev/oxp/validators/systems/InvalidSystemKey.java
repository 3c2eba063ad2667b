package dev.oxp.validators.systems;

import static java.util.stream.Collectors.joining;

import dev.oxp.dsl.model.Dictionary;
import dev.oxp.dsl.model.Entry;
import dev.oxp.dsl.text.Wording;
import dev.oxp.galaxy.Galaxy;
import dev.oxp.validators.rule.FileCheck;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.symbols.Spelling;
import dev.oxp.workspace.systems.Galaxies;
import dev.oxp.workspace.systems.SystemKey;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

@RulePage(
    summary = "A key of planetinfo.plist looks like a system's, but is none.",
    why =
        """
        A system's key is its galaxy from 0 to 7, one space, and its number from 0 to 255: Lave is
        `"0 7"`. Between two systems it is `"interstellar: 0 7 129"`. The game silently ignores
        any other spelling. Other keys may describe planets that scripts add, and are left alone.
        """,
    wrong =
        """
        //- Config/planetinfo.plist
        { Lave = { techlevel = 9; }; }
        """,
    right =
        """
        //- Config/planetinfo.plist
        { "0 7" = { techlevel = 9; }; }
        """)
public final class InvalidSystemKey implements Rule {
  private static final String BETWEEN = "interstellar: ";
  private static final Pattern NUMBERS =
      Pattern.compile("(?i)\\s*(interstellar\\s*:?)?[\\d\\s,.:_/-]*\\d[\\s,]*");
  private static final Pattern NUMBER = Pattern.compile("\\d{1,9}");
  private static final List<String> SPECIAL = List.of("universal", "interstellar space");

  @Override
  public void checkFile(FileCheck file) {
    for (Entry entry :
        file.as("planetinfo.plist")
            .map(Dictionary::getEntries)
            .map(List::copyOf)
            .orElse(List.of())) {
      String key = entry.name();
      if (SystemKey.parse(key).isPresent() || SPECIAL.contains(key)) {
        continue;
      }
      if (NUMBERS.matcher(key).matches()) {
        checkNumbers(file, entry);
      } else {
        checkName(file, entry);
      }
    }
  }

  private static void checkNumbers(FileCheck file, Entry entry) {
    String key = entry.name();
    boolean isBetween = Character.isLetter(key.strip().charAt(0));
    List<Integer> numbers =
        NUMBER.matcher(key).results().map(match -> Integer.parseInt(match.group())).toList();
    String proper =
        (isBetween ? BETWEEN : "") + numbers.stream().map(String::valueOf).collect(joining(" "));
    if (numbers.size() != (isBetween ? 3 : 2)) {
      report(
          file,
          entry,
          isBetween
              ? "It takes a galaxy and two systems."
              : "It takes two numbers: the galaxy, then the system.",
          Optional.empty());
    } else if (numbers.get(0) >= Galaxy.COUNT) {
      report(
          file,
          entry,
          "Here galaxies count from 0 to 7, and the galaxy comes first.",
          Optional.empty());
    } else if (numbers.stream().anyMatch(number -> number >= Galaxy.SIZE)) {
      report(file, entry, "Systems count from 0 to 255.", Optional.empty());
    } else if (!proper.equals(key)) {
      report(file, entry, "It must be written in exactly one way.", Optional.of(proper));
    }
  }

  private static void checkName(FileCheck file, Entry entry) {
    String key = entry.name();
    Optional<String> special =
        key.equals("interstellar")
            ? Optional.of(SPECIAL.get(1))
            : Spelling.nearest(key, SPECIAL.stream());
    List<SystemKey> systems =
        special.isPresent() ? List.of() : Galaxies.of(file.workspace()).named(key);
    if (!systems.isEmpty()) {
      List<String> keys = systems.stream().map(SystemKey::toString).toList();
      String advice =
          keys.size() == 1
              ? "A system goes by its numbers."
              : "A system goes by its numbers: " + Wording.series(keys, "or") + ".";
      report(file, entry, advice, Optional.of(keys.get(0)).filter(unused -> keys.size() == 1));
    } else if (special.isPresent()) {
      report(file, entry, "", special);
    }
  }

  private static void report(FileCheck file, Entry entry, String advice, Optional<String> meant) {
    Workspace workspace = file.workspace();
    boolean mayBeAPlanet =
        Stream.of("addPlanet", "addMoon").anyMatch(call -> workspace.mentions(call, other -> true))
            && workspace.mentions(entry.name(), other -> !other.equals(file.file()));
    if (!mayBeAPlanet) {
      file.warning(
              entry.getKey().span(),
              (Wording.code(entry.name())
                      + " names no system, so the game ignores this entry. "
                      + advice)
                  .strip())
          .suggest(entry.getKey(), meant);
    }
  }
}
