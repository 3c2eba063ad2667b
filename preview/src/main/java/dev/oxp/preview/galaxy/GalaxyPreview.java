package dev.oxp.preview.galaxy;

import static dev.oxp.preview.page.Tag.tag;

import dev.oxp.dsl.text.Span;
import dev.oxp.galaxy.Galaxy;
import dev.oxp.galaxy.RuleSet;
import dev.oxp.ide.FileView;
import dev.oxp.preview.page.LoadFailure;
import dev.oxp.preview.page.PreviewSubject;
import dev.oxp.preview.page.ViewBuilder;
import dev.oxp.workspace.systems.Galaxies;
import dev.oxp.workspace.systems.GalaxyNames;
import dev.oxp.workspace.systems.InvalidInputException;
import dev.oxp.workspace.systems.SystemKey;
import dev.oxp.workspace.systems.SystemLookup;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The galaxies as a pack leaves them, on a map. */
public final class GalaxyPreview {
  /** How the key of a custom galaxy starts. */
  public static final String SEED = "seed:";

  static final String PLANETINFO = "planetinfo.plist";

  /**
   * What the page's script draws from. A live page gets one galaxy, and asks for another.
   *
   * @param marked how many systems the pack has something at, in each standard galaxy
   * @param selected a system's ID, or -1
   */
  private record Data(
      MapData mapData,
      List<GalaxyDetails> galaxies,
      List<MarkedSystems.Mark> marks,
      List<Long> marked,
      String galaxy,
      int selected) {}

  private GalaxyPreview() {}

  public static List<PreviewSubject> subjects(FileView file) {
    return file.file().is(PLANETINFO) || file.file().is("manifest.plist")
        ? ofPack(file)
        : List.of();
  }

  /** The galaxy preview of the pack that a file belongs to. */
  public static List<PreviewSubject> ofPack(FileView file) {
    List<PreviewSubject> all = new ArrayList<>();
    all.add(
        new PreviewSubject(
            "galaxy",
            "galaxy",
            "The galaxy with " + file.pack().name(),
            Span.START,
            Optional.of("Preview galaxy"),
            builder -> draw(file, Optional.empty(), -1, builder)));
    if (file.file().is(PLANETINFO)) {
      file.file()
          .plist()
          .entries()
          .forEach(
              entry ->
                  SystemKey.parse(entry.name())
                      .ifPresent(key -> all.add(system(file, key, entry.span()))));
    }
    return all;
  }

  /** A subject that is not listed: a system that the file does not name, or a custom galaxy. */
  public static Optional<PreviewSubject> keyed(FileView file, String key) {
    if (!key.startsWith(SEED)) {
      return SystemKey.parse(key).map(system -> system(file, system, Span.START));
    }
    String spec = key.substring(SEED.length());
    try {
      return Optional.of(
          new PreviewSubject(
              "galaxy",
              key,
              GalaxyNames.heading(lookup(file).galaxy(spec)),
              Span.START,
              Optional.empty(),
              builder -> draw(file, Optional.of(spec), -1, builder)));
    } catch (InvalidInputException noSeed) {
      return Optional.empty();
    }
  }

  private static PreviewSubject system(FileView file, SystemKey key, Span span) {
    String name = Galaxies.of(file.workspace()).galaxy(key.galaxy()).system(key.system()).name();
    return new PreviewSubject(
        "galaxy",
        key.toString(),
        name + " (" + key + ")",
        span,
        Optional.empty(),
        builder ->
            draw(file, Optional.of(Integer.toString(key.galaxy() + 1)), key.system(), builder));
  }

  private static SystemLookup lookup(FileView file) {
    Galaxies galaxies = Galaxies.of(file.workspace());
    return new SystemLookup(
        seed ->
            IntStream.range(0, Galaxy.COUNT)
                .mapToObj(galaxies::galaxy)
                .filter(galaxy -> galaxy.seed().equals(seed))
                .findFirst()
                .orElseGet(() -> Galaxy.of(seed, RuleSet.OOLITE)));
  }

  private static void draw(
      FileView file, Optional<String> spec, int selected, ViewBuilder builder) {
    SystemLookup lookup = lookup(file);
    MarkedSystems marks = new MarkedSystems(file);
    Galaxy own = lookup.galaxy(spec.orElse(Integer.toString(marks.firstGalaxy() + 1)));
    Galaxy shown = chosen(lookup, builder).orElse(own);
    List<Galaxy> all =
        Stream.concat(lookup.standardGalaxies(), Stream.of(shown)).distinct().toList();
    boolean isLive = builder.ask().isLive();
    int index = shown.index().orElse(-1);
    builder.data(
        new Data(
            MapData.of(all, RuleSet.OOLITE),
            (isLive ? List.of(shown) : all).stream().map(GalaxyDetails::of).toList(),
            marks.in(galaxy -> !isLive || galaxy == index, builder),
            IntStream.range(0, Galaxy.COUNT).mapToObj(marks::systemsIn).toList(),
            GalaxyNames.spec(shown),
            shown.equals(own) ? selected : -1));
    file.pack()
        .plists(PLANETINFO)
        .filter(other -> !other.equals(file.file()))
        .flatMap(other -> LoadFailure.of(file.at(other)).stream())
        .forEach(builder::note);
    if (file.file().is(PLANETINFO)
        && file.pack().plists(PLANETINFO).noneMatch(file.file()::equals)) {
      builder.note("The game does not read `" + file.file().path() + "` where it is.");
    }
    builder.add(
        tag(
            "div.split",
            MapFrame.map(isLive),
            tag("aside", MapFrame.panels(), tag("section").set("id", "marks")).set("id", "panel")));
  }

  private static Optional<Galaxy> chosen(SystemLookup lookup, ViewBuilder builder) {
    try {
      return builder.ask().text("galaxy").map(lookup::galaxy);
    } catch (InvalidInputException refusal) {
      builder.note("That seed was not taken: " + refusal.getMessage());
      return Optional.empty();
    }
  }
}
