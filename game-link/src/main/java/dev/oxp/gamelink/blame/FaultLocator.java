package dev.oxp.gamelink.blame;

import dev.oxp.dsl.text.Wording;
import dev.oxp.gamelink.blame.Suspects.File;
import dev.oxp.gamelink.install.GameInstall;
import dev.oxp.gamelink.log.LoadedGame;
import dev.oxp.gamelink.log.LogFault;
import dev.oxp.gamelink.log.LoggedPath;
import dev.oxp.workspace.packs.Game;
import dev.oxp.workspace.packs.Layout;
import dev.oxp.workspace.packs.Manifest;
import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.packs.PackFile;
import dev.oxp.workspace.packs.PackReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds the pack and the place that a log's fault comes from. It would sooner name none than a
 * wrong one. Make a new one when the log's list of packs changes. It is not thread-safe.
 */
public final class FaultLocator {
  private static final int PLACES_NAMED = 6;
  private static final String BISECT =
      "Name all the loaded packs with --with, or take them out of the game in turn until it stops.";

  /** A search may read every pack, so a log of nothing but different faults would take minutes. */
  private static final int MOST_SEARCHES = 1000;

  private final LoadedGame logged;
  private final List<Pack> given;
  private final List<Path> installed;
  private final Map<String, Optional<Pack>> byLoggedName = new HashMap<>();
  private final List<Pack> unlisted;
  private final CauseSearch amongLoaded;
  private final CauseSearch amongAll;
  private int searches;

  /** Packs that are not given are read from the game's install, if the log names them. */
  public FaultLocator(LoadedGame logged, List<Pack> given, Game game) {
    this.logged = logged;
    this.given = given;
    this.installed = game.installed().locations();
    List<Pack> loaded =
        logged.packs().stream().flatMap(name -> pack(name).stream()).distinct().toList();
    boolean isEveryPack =
        logged.listsPacks()
            && logged.packs().stream()
                .allMatch(name -> pack(name).isPresent() || GameInstall.isDebugPack(name));
    unlisted =
        isEveryPack ? List.of() : given.stream().filter(pack -> !loaded.contains(pack)).toList();
    amongLoaded = new CauseSearch(new Suspects(loaded, game, isEveryPack), logged);
    amongAll =
        new CauseSearch(
            new Suspects(Stream.concat(unlisted.stream(), loaded.stream()).toList(), game, false),
            logged);
  }

  /** Those of a whole log. Different messages that one edit would mend count as one fault. */
  public List<Diagnosis> diagnose(List<LogFault> faults) {
    Map<Object, Diagnosis> distinct = new LinkedHashMap<>();
    faults.stream()
        .flatMap(fault -> diagnose(fault).stream())
        .forEach(each -> distinct.merge(each.remedy(), each, Diagnosis::and));
    return List.copyOf(distinct.values());
  }

  /** One, or several where the game tells of several faults in one message. */
  public List<Diagnosis> diagnose(LogFault fault) {
    List<Trace> traces;
    try {
      traces = traces(fault);
    } catch (RuntimeException | StackOverflowError failure) {
      String note = "The search for its place failed, which is a bug in OXP Workbench: " + failure;
      traces = List.of(new Trace(List.of(), List.of(note), Optional.empty()));
    }
    return (traces.isEmpty() ? List.of(Trace.NONE) : traces)
        .stream().map(trace -> diagnosis(fault, trace)).toList();
  }

  /** The version of a loaded pack, by its name or else by the copy at hand. */
  public Optional<String> versionOf(String name) {
    return LoadedGame.versionInName(name)
        .or(
            () ->
                logged.scripts().stream()
                    .filter(script -> PackNames.namedLike(script, logged).equals(Optional.of(name)))
                    .map(script -> script.substring(script.lastIndexOf(' ') + 1))
                    .filter(last -> last.matches("v?\\d.*"))
                    .findFirst())
        .or(() -> pack(name).flatMap(pack -> Manifest.of(pack).version()).map(Object::toString));
  }

  private List<Trace> traces(LogFault fault) {
    Optional<LoggedPath> path = pathOf(fault);
    if (path.isPresent()) {
      return List.of(atPath(fault, path.get()));
    }
    if (++searches > MOST_SEARCHES) {
      return List.of(
          new Trace(
              List.of(),
              List.of("After so many faults, its place was not looked for."),
              Optional.empty()));
    }
    List<Trace> traces = amongLoaded.traces(fault);
    if (!traces.isEmpty() || unlisted.isEmpty()) {
      return traces;
    }
    return amongAll.traces(fault).stream()
        .map(
            trace ->
                logged.listsPacks()
                    ? trace.noting("The log has no pack of this name, so this may be another.")
                    : trace)
        .toList();
  }

  private static Optional<LoggedPath> pathOf(LogFault fault) {
    return thrownAt(fault)
        .map(LogFault.Frame::path)
        .or(fault::path)
        .filter(path -> path.pack().isPresent());
  }

  private static Optional<LogFault.Frame> thrownAt(LogFault fault) {
    return fault.frames().stream().findFirst().filter(frame -> frame.path().pack().isPresent());
  }

  private Trace atPath(LogFault fault, LoggedPath path) {
    Pack pack = path.pack().flatMap(this::pack).or(() -> renamed(path)).orElse(null);
    if (pack == null) {
      return Trace.NONE;
    }
    PackFile file = pack.fileInAnyCase(path.inner()).orElse(null);
    if (file == null) {
      Trace whole = new FileFaults(fault).inPack(pack);
      return path.inner().isEmpty()
          ? whole
          : whole.noting("This copy has no " + path.inner() + ".");
    }
    if (!file.isScript()) {
      return new FileFaults(fault).inFile(pack, file);
    }
    ScriptSearch search = new ScriptSearch(amongAll.suspects(), fault);
    File script = new File(pack, file);
    return thrownAt(fault)
        .map(frame -> Trace.of(List.of(search.atLine(script, frame.line()))))
        .orElseGet(
            () ->
                search
                    .exactlyIn(List.of(script))
                    .or(() -> Trace.of(List.of(Place.of(pack, file)))));
  }

  /**
   * A pack of another name is taken for the logged one if it alone has a file of a telling name.
   */
  private Optional<Pack> renamed(LoggedPath path) {
    boolean isTelling =
        Layout.known(path.inner()).isEmpty() && !path.fileName().startsWith("script.");
    List<Pack> holders =
        unlisted.stream().filter(pack -> isTelling && pack.file(path.inner()).isPresent()).toList();
    return holders.size() == 1 ? Optional.of(holders.get(0)) : Optional.empty();
  }

  private Optional<Pack> pack(String name) {
    return byLoggedName.computeIfAbsent(
        name,
        unused ->
            PackNames.find(name, given.stream().filter(pack -> mayBe(pack, name)).toList())
                .or(
                    () ->
                        installed.stream()
                            .filter(
                                path -> String.valueOf(path.getFileName()).equalsIgnoreCase(name))
                            .findFirst()
                            .map(PackReader::read)));
  }

  /** A pack that the log has by its very name is not also taken for one of a like name. */
  private boolean mayBe(Pack pack, String name) {
    return pack.name().equalsIgnoreCase(name) || !logged.packs().contains(pack.name());
  }

  private Diagnosis diagnosis(LogFault fault, Trace trace) {
    List<Place> places = trace.places();
    List<String> notes = new ArrayList<>(trace.notes());
    String advice = trace.advice().orElse(fault.advice());
    if (places.isEmpty()) {
      Optional<String> pack = culprit(fault, notes);
      boolean isTheGames = fault.clue("script").filter(logged::isOfTheGame).isPresent();
      return new Diagnosis(
          fault,
          fault.count(),
          isTheGames ? BISECT : advice,
          pack,
          Optional.empty(),
          places,
          notes);
    }
    boolean isOnePack = places.stream().map(Place::pack).distinct().count() == 1;
    if (places.size() > 1) {
      notes.add(candidates(places, isOnePack));
    }
    Optional<Place> place = Optional.of(places.get(0)).filter(unused -> isOnePack);
    return new Diagnosis(
        fault, fault.count(), advice, place.map(at -> at.pack().name()), place, places, notes);
  }

  /** What the log alone tells of whose fault it is. */
  private Optional<String> culprit(LogFault fault, List<String> notes) {
    Optional<LoggedPath> path = pathOf(fault);
    if (path.isPresent()) {
      return path.get().pack();
    }
    Optional<String> script = fault.clue("script");
    if (script.filter(logged::isOfTheGame).isPresent()) {
      notes.add("This script is the game's own, so a pack has probably changed what it counts on.");
    }
    boolean namesAPacksThing =
        Stream.of("script", "ship", "ships", "ai", "equipment", "legacy")
            .anyMatch(clue -> fault.clue(clue).isPresent());
    if (namesAPacksThing && logged.packs().size() == 1) {
      notes.add("No other pack than " + logged.packs().get(0) + " was loaded.");
      return Optional.of(logged.packs().get(0));
    }
    Optional<String> alike =
        script
            .filter(name -> !logged.isOfTheGame(name))
            .flatMap(name -> PackNames.namedLike(name, logged));
    alike.ifPresent(pack -> notes.add("By its name, the script is of " + pack + "."));
    return alike;
  }

  private static String candidates(List<Place> places, boolean isOnePack) {
    boolean isOneFile = places.stream().map(Place::file).distinct().count() == 1;
    String named =
        places.stream()
            .limit(PLACES_NAMED)
            .map(
                place ->
                    (isOnePack ? "" : place.pack().name() + "/")
                        + (isOneFile ? "line " : place.file().map(PackFile::path).orElse("") + ":")
                        + place.start().line())
            .distinct()
            .collect(Collectors.joining(", "));
    return "There are %s: %s%s."
        .formatted(
            Wording.count(places.size(), "candidate"),
            named,
            places.size() > PLACES_NAMED ? " and more" : "");
  }
}
