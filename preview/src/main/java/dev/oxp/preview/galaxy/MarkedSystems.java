package dev.oxp.preview.galaxy;

import com.google.common.base.Ascii;
import dev.oxp.dsl.mission.MissionFields;
import dev.oxp.dsl.model.Dictionary;
import dev.oxp.dsl.model.Entry;
import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.model.Values;
import dev.oxp.dsl.story.Form;
import dev.oxp.dsl.story.Story;
import dev.oxp.ide.FileView;
import dev.oxp.ide.Location;
import dev.oxp.preview.mission.BoardMission;
import dev.oxp.preview.page.ViewBuilder;
import dev.oxp.workspace.missions.MissionCharts;
import dev.oxp.workspace.missions.MissionFiles;
import dev.oxp.workspace.missions.Trip;
import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.packs.PackFile;
import dev.oxp.workspace.stories.Stories;
import dev.oxp.workspace.stories.StoryTravel;
import dev.oxp.workspace.systems.SystemKey;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;

/** The systems that a pack changes, and those that its missions name. */
final class MarkedSystems {
  private static final int LONGEST_VALUE = 80;

  /**
   * Something of the pack's at a system. Both numbers are -1 for what is at all of them.
   *
   * @param kind change or mission
   * @param place its file and line
   */
  record Mark(
      int galaxy,
      int system,
      String kind,
      String text,
      List<List<String>> settings,
      String place,
      int source) {}

  /** A mark whose source has not yet been numbered by a view. */
  private record Found(
      SystemKey key, String kind, String text, List<List<String>> settings, Location location) {}

  private final List<Found> found = new ArrayList<>();

  MarkedSystems(FileView any) {
    any.pack().entries(GalaxyPreview.PLANETINFO).forEach(entry -> change(any, entry));
    for (PackFile file : any.pack().files()) {
      if (MissionFiles.counts(file) || (file.isScript() && file.isInReach())) {
        BoardMission.in(any.at(file)).forEach(this::mission);
        Stories.in(file).forEach(story -> story(any.at(file), story));
      }
    }
  }

  /** The first galaxy in which the pack does something. */
  int firstGalaxy() {
    return found.stream()
        .mapToInt(one -> one.key.galaxy())
        .filter(at -> at >= 0)
        .findFirst()
        .orElse(0);
  }

  long systemsIn(int galaxy) {
    return found.stream().map(Found::key).filter(key -> key.galaxy() == galaxy).distinct().count();
  }

  List<Mark> in(IntPredicate galaxies, ViewBuilder builder) {
    return found.stream()
        .filter(one -> one.key.galaxy() < 0 || galaxies.test(one.key.galaxy()))
        .map(
            one ->
                new Mark(
                    one.key.galaxy(),
                    one.key.system(),
                    one.kind,
                    one.text,
                    one.settings,
                    place(one.location),
                    builder.source(one.location)))
        .toList();
  }

  private static String place(Location at) {
    return at.view().file().name() + ":" + at.view().source().line(at.span().start());
  }

  private void change(FileView any, Pack.Declared declared) {
    Entry entry = declared.entry();
    boolean isUniversal = entry.name().equals("universal");
    Optional<SystemKey> key =
        isUniversal ? Optional.of(new SystemKey(-1, -1)) : SystemKey.parse(entry.name());
    if (key.isPresent() && entry.getValue() instanceof Dictionary properties) {
      found.add(
          new Found(
              key.get(),
              "change",
              isUniversal ? "Set for every system" : "Changed by this pack",
              properties.byName().values().stream().map(MarkedSystems::setting).toList(),
              new Location(any.at(declared.file()), entry.span())));
    }
  }

  private static List<String> setting(Entry property) {
    String value =
        Values.string(property.getValue()).orElseGet(() -> Values.describe(property.getValue()));
    return List.of(property.name(), Ascii.truncate(value, LONGEST_VALUE, "…"));
  }

  private void mission(BoardMission posted) {
    List<Integer> galaxies = Trip.galaxies(posted.file().file(), posted.mission());
    String doubt = galaxies.size() > 1 ? ", if it is offered in this galaxy" : "";
    MissionCharts charts = MissionCharts.of(posted.file().workspace());
    for (Value value : MissionFields.systems(posted.mission())) {
      String role =
          switch (value.eContainer() instanceof Entry field ? field.name() : "") {
            case "source" -> "Source of ";
            case "destination" -> "Destination of ";
            default -> "Marked by ";
          };
      for (int galaxy : galaxies) {
        charts
            .system(galaxy, value)
            .ifPresent(
                system ->
                    found.add(
                        new Found(
                            new SystemKey(galaxy, system.id()),
                            "mission",
                            role + "“" + posted.title() + "”" + doubt,
                            List.of(),
                            new Location(posted.file(), value.span()))));
      }
    }
  }

  private void story(FileView file, Story story) {
    StoryTravel travel = new StoryTravel(file.workspace(), story);
    Set<Integer> seen = new HashSet<>();
    story
        .all(Form.SYSTEM)
        .forEach(
            place ->
                travel
                    .system(place)
                    .filter(system -> seen.add(system.id()))
                    .ifPresent(
                        system ->
                            found.add(
                                new Found(
                                    new SystemKey(story.galaxy().orElseThrow(), system.id()),
                                    "mission",
                                    "Named by “" + story.title() + "”",
                                    List.of(),
                                    new Location(file, place.span())))));
  }
}
