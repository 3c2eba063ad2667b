package dev.oxp.gamelink.blame;

import dev.oxp.dsl.model.Entry;
import dev.oxp.dsl.model.Node;
import dev.oxp.gamelink.blame.PlistSearch.Part;
import dev.oxp.gamelink.blame.Suspects.File;
import dev.oxp.gamelink.log.LoadedGame;
import dev.oxp.gamelink.log.LogFault;
import dev.oxp.gamelink.log.SearchStep;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Follows a fault's clues through some packs, where the log gives no path. */
final class CauseSearch {
  private static final Pattern SHIP_ACTIONS = Pattern.compile("<ship \"(.*)\" legacy");

  private final Suspects suspects;
  private final LoadedGame game;
  private final ShipSearch ships;

  CauseSearch(Suspects suspects, LoadedGame game) {
    this.suspects = suspects;
    this.game = game;
    this.ships = new ShipSearch(suspects);
  }

  Suspects suspects() {
    return suspects;
  }

  /** Several only where one message tells of several faults. */
  List<Trace> traces(LogFault fault) {
    return fault
        .clue("ships")
        .map(list -> ships.withoutParents(List.of(list.split(",\\s*"))))
        .orElseGet(
            () -> Stream.of(trace(fault)).filter(trace -> !trace.places().isEmpty()).toList());
  }

  private Trace trace(LogFault fault) {
    List<SearchStep> steps = fault.steps();
    return fault
        .clue("script")
        .map(script -> inScript(script, fault))
        .or(() -> fault.clue("ship").map(key -> ships.byKey(key, steps)))
        .or(() -> fault.clue("entity").map(name -> ships.byName(name, steps)))
        .or(() -> fault.clue("role").map(ships::takersOf))
        .or(() -> fault.clue("ai").or(() -> fault.clue("file")).map(name -> inFile(name, fault)))
        .or(() -> fault.clue("equipment").map(item -> inEquipment(item, steps)))
        .or(() -> fault.clue("good").map(this::renamersOf))
        .or(
            () ->
                fault
                    .clue("outermost")
                    .map(type -> new PlistFaults(suspects).ofAnotherTypeThan(type)))
        .or(
            () ->
                fault
                    .clue("unclosed")
                    .map(line -> new PlistFaults(suspects).lackingASemicolonAt(line)))
        .or(() -> fault.clue("legacy").map(script -> inLegacyScript(script, steps)))
        .orElseGet(() -> anywhere(fault));
  }

  private Trace inScript(String logged, LogFault fault) {
    ScriptSearch search = new ScriptSearch(suspects, fault);
    for (LogFault.Frame frame : fault.frames()) {
      // A stack gives only the names of files, and many packs have a script.js.
      List<File> scripts =
          Stream.concat(
                  search.named(logged).stream(),
                  suspects
                      .named(frame.path().fileName())
                      .filter(each -> !each.file().name().startsWith("script."))
                      .stream())
              .filter(each -> each.file().name().equalsIgnoreCase(frame.path().fileName()))
              .toList();
      if (!frame.path().isInTheGame() && frame.path().pack().isEmpty() && !scripts.isEmpty()) {
        return Trace.of(List.of(search.atLine(scripts.get(0), frame.line())));
      }
    }
    List<File> scripts = search.named(logged);
    if (!scripts.isEmpty()) {
      return search.in(scripts);
    }
    return game.isOfTheGame(logged)
        ? new GameScriptFaults(suspects, ships, fault)
            .trace(logged)
            .or(() -> Trace.of(suspects.search(fault.steps())))
        : Trace.NONE;
  }

  private Trace inFile(String name, LogFault fault) {
    return suspects
        .named(name)
        .map(found -> new FileFaults(fault).inFile(found.pack(), found.file()))
        .orElse(Trace.NONE);
  }

  /** The game names an item by its key in some messages, and by its name in others. */
  private Trace inEquipment(String item, List<SearchStep> steps) {
    List<Part> items =
        PlistSearch.find(
                suspects.plists(file -> file.is("equipment.plist")), new SearchStep("", item, ""))
            .stream()
            .filter(
                part ->
                    part.node().eContainer().eContainer() != null
                        && part.node().eContainer().eContainer().eContainer() == null)
            .map(part -> new Part(part.pack(), part.file(), (Node) part.node().eContainer()))
            .toList();
    return Trace.of(PlistSearch.narrow(items, steps).stream().map(Part::place).toList());
  }

  /** The entries that give one of the game's goods another name than this. */
  private Trace renamersOf(String good) {
    String key = good.toLowerCase(Locale.ROOT).replaceAll("[^a-z]", "_");
    Stream<Part> texts = suspects.entries("descriptions.plist", "commodity-name " + key).stream();
    Stream<Part> names =
        PlistSearch.find(suspects.entries("trade-goods.plist", key), new SearchStep("name", "", ""))
            .stream();
    return Trace.of(
        Stream.concat(texts, names)
            .filter(part -> PlistSearch.find(List.of(part), new SearchStep("", good, "")).isEmpty())
            .map(Part::place)
            .toList());
  }

  /** A legacy script is named by its key, and then by the way down to the statement. */
  private Trace inLegacyScript(String logged, List<SearchStep> steps) {
    Matcher ship = SHIP_ACTIONS.matcher(logged);
    if (ship.find()) {
      return ships.byName(ship.group(1), steps);
    }
    String key = logged.replace("\"", "").replaceFirst("(\\.(\\d+|do|else|conditions)){1,60}$", "");
    List<Part> scripts =
        suspects
            .plists(file -> file.is("script.plist") || file.folder().equals(Optional.of("Scripts")))
            .stream()
            .flatMap(
                whole ->
                    whole
                        .file()
                        .plist()
                        .entries()
                        .filter(entry -> entry.name().equals(key))
                        .map((Entry entry) -> new Part(whole.pack(), whole.file(), entry)))
            .toList();
    if (scripts.isEmpty()) {
      return logged.startsWith("<") ? Trace.of(suspects.search(steps)) : Trace.NONE;
    }
    return Trace.of(PlistSearch.narrow(scripts, steps).stream().map(Part::place).toList());
  }

  private Trace anywhere(LogFault fault) {
    Optional<String> name = fault.clue("method").or(() -> fault.clue("member"));
    return name.isPresent() && suspects.isEveryPack()
        ? new ScriptSearch(suspects, fault).exactlyIn(suspects.scriptsWith(name.get()))
        : Trace.of(suspects.search(fault.steps()));
  }
}
