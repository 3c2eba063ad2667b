package dev.oxp.workspace.diff;

import dev.oxp.dsl.model.Values;
import dev.oxp.dsl.text.Severity;
import dev.oxp.dsl.text.Wording;
import dev.oxp.workspace.api.Api;
import dev.oxp.workspace.api.NameKind;
import dev.oxp.workspace.binding.NameIndex;
import dev.oxp.workspace.diff.Item.Detail;
import dev.oxp.workspace.diff.Item.Key;
import dev.oxp.workspace.diff.Item.Kind;
import dev.oxp.workspace.game.Facts;
import dev.oxp.workspace.game.Namespace;
import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.scripts.Access;
import dev.oxp.workspace.scripts.Script;
import dev.oxp.workspace.ships.WeightedRole;
import dev.oxp.workspace.symbols.Definitions;
import dev.oxp.workspace.symbols.Symbols;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Judges what an update takes away. What has only moved to another of its packs does no harm. */
final class Harms {
  private final Edition before;
  private final Edition after;
  private final VariableReads readBefore;
  private final VariableReads readAfter;
  private final List<Harm> found = new ArrayList<>();

  private Harms(Edition before, Edition after) {
    this.before = before;
    this.after = after;
    readBefore = before.reads();
    readAfter = after.reads();
  }

  static List<Harm> of(Edition before, Edition after) {
    Harms harms = new Harms(before, after);
    before.packs.stream()
        .flatMap(pack -> pack.items.values().stream())
        .filter(item -> before.find(item.key()).equals(Optional.of(item)))
        .forEach(harms::judge);
    return harms.found;
  }

  private void judge(Item item) {
    Optional<Item> now = after.find(item.key());
    Kind kind = item.key().kind();
    if (kind == Kind.MISSION_VARIABLE) {
      judgeVariable(item);
    } else if (now.isEmpty()) {
      judgeLoss(item);
    } else if (kind == Kind.WORLD_SCRIPT) {
      judgeFunctions(item, now.get());
    } else if (kind == Kind.MISSION) {
      judgeOwner(item, now.get());
      judgeStages(item, now.get());
    }
  }

  private void judgeLoss(Item item) {
    String name = item.key().name();
    switch (item.key().kind()) {
      case SHIP -> {
        if (isElsewhere(Namespace.SHIP, name)) {
          return;
        } else if (isPlayerShip(item)) {
          toSaves(
              item,
              "A game that was saved in this ship will not load. Keep its key in shipdata.plist; to"
                  + " stop selling it, remove only its shipyard entry.");
        } else {
          toPacks(item, "A pack that adds it, or builds on it with like_ship, will fail to.");
        }
      }
      case EQUIPMENT -> {
        if (!isElsewhere(Namespace.EQUIPMENT, name)) {
          toSaves(
              item,
              "A player who has it loses it, with no refund. Keep its key, and exchange it in a"
                  + " script.");
        }
      }
      case COMMODITY -> {
        if (!isElsewhere(Namespace.COMMODITY, name)) {
          toSaves(item, "A player who carries it loses that cargo.");
        }
      }
      case MISSION ->
          toSaves(
              item,
              "A player who has accepted it cannot finish it. Saved games know a mission by its"
                  + " name, so keep that.");
      case ROLE -> {
        if (!isElsewhere(Namespace.ROLE, name)) {
          toPacks(item, "A pack that asks for a ship in this role will get none.");
        }
      }
      case WORLD_SCRIPT -> {
        if (Script.of(item.file()).name().isPresent()) {
          toPacks(item, "A pack that looks for it in worldScripts will not find it.");
        }
      }
      case CHARACTER, DESCRIPTION, MISSION_TEXT, SCRIPT, AI -> toKnownUsers(item, name);
      case FILE -> {
        if (item.file().folder().isPresent()) {
          toKnownUsers(item, item.file().name());
        }
      }
      default -> {}
    }
  }

  /** Whether the game, or a pack that is not being compared, has the name too. */
  private boolean isElsewhere(Namespace namespace, String name) {
    return Symbols.isGames(namespace, name)
        || after.workspace.packs().stream()
            .filter(pack -> !after.workspace.subjects().contains(pack))
            .flatMap(pack -> Definitions.in(pack, namespace))
            .anyMatch(each -> each.name().equals(name));
  }

  private boolean isPlayerShip(Item ship) {
    if (ship.details().containsKey("is_template")
        && ship.details().get("is_template").meaning().equals("1")) {
      return false;
    }
    return before.find(new Key(Kind.SHIPYARD_ENTRY, ship.key().name())).isPresent()
        || Stream.ofNullable(ship.details().get("roles"))
            .flatMap(roles -> WeightedRole.parse(Values.text(roles.meaning())).stream())
            .anyMatch(role -> role.name().equals("player"));
  }

  private void judgeVariable(Item item) {
    String name = item.key().name();
    if (NameIndex.isGames(NameKind.MISSION_VARIABLE, name)
        || !readBefore.mayInclude(name)
        || readAfter.mayInclude(name)) {
      return;
    }
    boolean isUnsure =
        readAfter.hasUnknown()
            && after.workspace.mentions(name.replace("*", ""), after.workspace::isSubject);
    found.add(
        Harm.at(
            item,
            Harm.SAVED_GAME,
            isUnsure ? Severity.WARNING : Severity.ERROR,
            "The "
                + item.key()
                + " is no longer read"
                + (isUnsure ? ", unless by a name that a script works out" : "")
                + cause(item)
                + ". What saved games keep in it is lost to the player. If it has a new name, copy"
                + " the old value to that in startUp."));
  }

  /** The Bulletin Board saves, with each mission, the name of the script to call. */
  private void judgeOwner(Item was, Item is) {
    Detail old = was.details().get(PackContents.MISSION_OWNER);
    Detail now = is.details().get(PackContents.MISSION_OWNER);
    if (old != null && now != null && !old.equals(now)) {
      found.add(
          Harm.at(
              is,
              Harm.SAVED_GAME,
              Severity.ERROR,
              "The "
                  + is.key()
                  + " has moved from the script "
                  + Wording.code(old.meaning())
                  + ", which saved games name. A player who has accepted it cannot finish it. Keep"
                  + " the file's name and the pack's identifier."));
    }
  }

  private void judgeStages(Item was, Item is) {
    for (String detail : was.details().keySet()) {
      if (detail.startsWith(PackContents.STAGE) && !is.details().containsKey(detail)) {
        found.add(
            Harm.at(
                is,
                Harm.SAVED_GAME,
                Severity.ERROR,
                "The stage %s of the story %s is gone. A player who is in it starts the story again. Saved games know a stage by its name, so keep that, if only with a `go to`."
                    .formatted(
                        Wording.code(detail.substring(PackContents.STAGE.length())),
                        Wording.code(is.key().name()))));
      }
    }
  }

  private void judgeFunctions(Item was, Item is) {
    Script now = Script.of(is.file());
    Set<String> seen = new HashSet<>();
    for (Access function : ScriptDetails.functions(Script.of(was.file())).toList()) {
      String name = function.name();
      if (Api.isHandler(name) || now.definedNames().contains(name) || !seen.add(name)) {
        continue;
      }
      List<String> users = users(was, name, was.key().name());
      // By custom, a name that starts with an underscore is not for other packs.
      if (!users.isEmpty() || !name.startsWith("_")) {
        found.add(
            new Harm(
                Harm.OTHER_PACK,
                Severity.WARNING,
                "The function "
                    + Wording.code(name)
                    + " of the "
                    + was.key()
                    + " is gone. A pack that calls it will throw an exception."
                    + naming(users),
                was.pack(),
                was.file(),
                function.span()));
      }
    }
  }

  private void toSaves(Item item, String effect) {
    found.add(Harm.at(item, Harm.SAVED_GAME, Severity.ERROR, gone(item) + effect));
  }

  private void toPacks(Item item, String effect) {
    found.add(
        Harm.at(
            item,
            Harm.OTHER_PACK,
            Severity.WARNING,
            gone(item) + effect + naming(users(item, item.key().name()))));
  }

  /** For what other packs seldom use, and so is worth a word only if one at hand does. */
  private void toKnownUsers(Item item, String name) {
    List<String> users =
        after.workspace.packs().size() > 1 && isNowhere(item) ? users(item, name) : List.of();
    if (!users.isEmpty()) {
      found.add(
          Harm.at(item, Harm.OTHER_PACK, Severity.WARNING, gone(item).strip() + naming(users)));
    }
  }

  private boolean isNowhere(Item item) {
    return switch (item.key().kind()) {
      case CHARACTER -> !isElsewhere(Namespace.CHARACTER, item.key().name());
      case DESCRIPTION -> !isElsewhere(Namespace.DESCRIPTION, item.key().name());
      case MISSION_TEXT -> !isElsewhere(Namespace.MISSIONTEXT, item.key().name());
      default ->
          Facts.find(Facts.Table.FILES, item.file().path(), Facts.NEWEST).isEmpty()
              && after.workspace.packs().stream()
                  .noneMatch(
                      pack -> after.loads(pack) && pack.file(item.file().path()).isPresent());
    };
  }

  private String gone(Item item) {
    return "The " + item.key() + " is gone" + cause(item) + ". ";
  }

  /** Why something that is still in the files does not reach the game. */
  private String cause(Item item) {
    for (Item still : after.all(item.key())) {
      if (!after.loads(still.pack())) {
        return ": the game leaves out "
            + still.pack().name()
            + ", because "
            + after.dropped.get(still.pack());
      } else if (!PackContents.works(still.file())) {
        return ": the game rejects " + still.file().path() + ", which has a syntax error";
      } else if (!still.works()) {
        return ": its like_ship leads to no ship";
      }
    }
    return "";
  }

  /** The other packs at hand that have all of these words in one file. */
  private List<String> users(Item item, String... words) {
    List<Pattern> patterns =
        Stream.of(words)
            .map(word -> Pattern.compile("(?<![\\w$-])" + Pattern.quote(word) + "(?![\\w$-])"))
            .toList();
    return after.workspace.packs().stream()
        .filter(
            pack ->
                after.loads(pack)
                    && !PackDiff.identity(pack).equals(PackDiff.identity(item.pack())))
        .filter(
            pack ->
                !(before.isOnePack()
                    && after.isOnePack()
                    && after.workspace.subjects().contains(pack)))
        .filter(
            pack ->
                pack.files().stream()
                    .anyMatch(
                        file ->
                            file.isCode()
                                && file.isInReach()
                                && file.text().contains(words[0])
                                && patterns.stream()
                                    .allMatch(word -> word.matcher(file.text()).find())))
        .map(Pack::name)
        .toList();
  }

  private static String naming(List<String> users) {
    return users.isEmpty() ? "" : " It is still named in " + String.join(", ", users) + ".";
  }
}
