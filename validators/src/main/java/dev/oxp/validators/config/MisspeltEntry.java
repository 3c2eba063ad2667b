package dev.oxp.validators.config;

import static java.util.stream.Collectors.toSet;

import dev.oxp.dsl.model.Dictionary;
import dev.oxp.dsl.model.Entry;
import dev.oxp.dsl.text.Wording;
import dev.oxp.validators.rule.FileCheck;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.workspace.game.Facts;
import dev.oxp.workspace.symbols.Reference;
import dev.oxp.workspace.symbols.Spelling;
import dev.oxp.workspace.tables.TableFiles;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

@RulePage(
    summary = "A custom sound or a screen background nearly has the name of one of the game's.",
    why =
        """
        The game asks customsounds.plist and screenbackgrounds.plist for exact keys, so it never uses
        a misspelt one, or a sound's key without its brackets. A key that a script or plist uses is
        your own, and is left alone.
        """,
    wrong =
        """
        //- Config/screenbackgrounds.plist
        { equip-ship = "tug.png"; }
        //- Images/tug.png
        """,
    right =
        """
        //- Config/screenbackgrounds.plist
        { equip_ship = "tug.png"; }
        //- Images/tug.png
        """)
public final class MisspeltEntry implements Rule {
  private static final String SOUNDS = "customsounds.plist";
  private static final List<List<String>> REQUESTS = TableFiles.rows("schema/requests.tsv");

  @Override
  public void checkFile(FileCheck file) {
    for (String plist : List.of(SOUNDS, "screenbackgrounds.plist")) {
      file.as(plist).ifPresent(top -> check(file, top, asked(plist)));
    }
  }

  private static Set<String> asked(String plist) {
    Stream<String> defined =
        plist.equals(SOUNDS)
            ? Facts.RELEASES.stream()
                .flatMap(release -> Facts.names(Facts.Table.CUSTOM_SOUNDS, release))
            : Stream.empty();
    return Stream.concat(
            defined,
            REQUESTS.stream().filter(row -> row.get(0).equals(plist)).map(row -> row.get(1)))
        .collect(toSet());
  }

  private static void check(FileCheck file, Dictionary top, Set<String> asked) {
    Set<String> used = file.references().stream().map(Reference::name).collect(toSet());
    for (Entry entry : top.byName().values()) {
      String name = entry.name();
      if (asked.contains(name) || used.contains(name)) {
        continue;
      }
      Optional<String> meant =
          Optional.of("[" + name + "]")
              .filter(asked::contains)
              .or(() -> Spelling.nearest(name, asked.stream()))
              .filter(near -> top.entry(near).isEmpty() && !Spelling.areOfASeries(name, near));
      if (meant.isPresent()
          && !file.workspace().mentions(name, other -> !other.equals(file.file()))) {
        file.warning(
                entry.getKey().span(),
                "The game never asks for " + Wording.code(name) + ", so it has no effect.")
            .suggest(entry.getKey(), meant);
      }
    }
  }
}
