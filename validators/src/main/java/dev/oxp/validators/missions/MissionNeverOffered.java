package dev.oxp.validators.missions;

import dev.oxp.dsl.mission.MissionFields;
import dev.oxp.dsl.model.Entry;
import dev.oxp.dsl.model.Mission;
import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.model.Values;
import dev.oxp.dsl.text.Severity;
import dev.oxp.dsl.text.Wording;
import dev.oxp.validators.rule.FileCheck;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.workspace.missions.MissionFiles;
import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.symbols.Spelling;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

@RulePage(
    summary = "A mission waits for one that does not exist, or for itself.",
    why =
        """
        `after` names missions that the player must have completed. If one of them is in no
        mission file, or waits in its turn for this one, the offer never comes.
        """,
    wrong =
        """
        //- Missions/tug.mission
        mission tug_rescue {
          galaxy: first
          source: Lave
          destination: Leesti
          expiry: 2 days
          description: "Rescue a tug"
          worldScript: Tug
          offer: { after: tug_serch }
        }
        //- Missions/search.mission
        mission tug_search {
          galaxy: first
          source: Lave
          destination: Leesti
          expiry: 2 days
          description: "Rescue a tug"
          worldScript: Tug
        }
        //- Config/script.js
        this.name = "Tug";
        """,
    right =
        """
        //- Missions/tug.mission
        mission tug_rescue {
          galaxy: first
          source: Lave
          destination: Leesti
          expiry: 2 days
          description: "Rescue a tug"
          worldScript: Tug
          offer: { after: tug_search }
        }
        //- Missions/search.mission
        mission tug_search {
          galaxy: first
          source: Lave
          destination: Leesti
          expiry: 2 days
          description: "Rescue a tug"
          worldScript: Tug
        }
        //- Config/script.js
        this.name = "Tug";
        """)
public final class MissionNeverOffered implements Rule {
  @Override
  public void checkFile(FileCheck file) {
    List<Entry> own = MissionFiles.entries(file.file());
    if (own.isEmpty()) {
      return;
    }
    Map<String, Mission> all = new HashMap<>();
    Stream.concat(MissionFiles.declared(file.workspace()).map(Pack.Declared::entry), own.stream())
        .forEach(entry -> all.put(entry.name(), (Mission) entry.getValue()));
    for (Entry entry : own) {
      for (Value earlier : MissionFields.after((Mission) entry.getValue())) {
        Values.string(earlier).ifPresent(name -> check(file, entry.name(), earlier, name, all));
      }
    }
  }

  private static void check(
      FileCheck file, String waiting, Value place, String name, Map<String, Mission> all) {
    if (awaited(name, all).contains(waiting)) {
      file.warning(
          place.span(),
          name.equals(waiting)
              ? "This mission waits for itself, so it is never offered."
              : Wording.code(name)
                  + " waits for this mission in its turn, so neither is ever offered.");
    } else if (!all.containsKey(name)
        && !hasUnreadableName(all)
        && !MissionFiles.mayHaveLost(file.workspace(), name)) {
      Optional<String> meant =
          Spelling.nearest(name, all.keySet().stream().filter(other -> !other.equals(waiting)));
      file.report(
              meant.isEmpty() && MissionChecks.mayLackAPack(file)
                  ? Severity.INFO
                  : Severity.WARNING,
              place.span(),
              "There is no mission %s here. Unless another pack has it, this one is never offered."
                  .formatted(Wording.code(name)))
          .suggest(place, meant);
    }
  }

  private static boolean hasUnreadableName(Map<String, Mission> all) {
    return all.containsKey("");
  }

  /** A mission, and all that must be completed before it. */
  private static Set<String> awaited(String name, Map<String, Mission> all) {
    Set<String> found = new HashSet<>();
    Deque<String> open = new ArrayDeque<>(List.of(name));
    while (!open.isEmpty()) {
      String next = open.pop();
      Mission mission = all.get(next);
      if (mission != null && found.add(next)) {
        MissionFields.after(mission).forEach(value -> Values.string(value).ifPresent(open::add));
      }
    }
    return found;
  }
}
