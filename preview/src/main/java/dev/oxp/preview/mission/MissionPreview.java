package dev.oxp.preview.mission;

import static dev.oxp.preview.page.Tag.tag;

import com.google.common.collect.Streams;
import dev.oxp.dsl.model.Computed;
import dev.oxp.dsl.model.Deadline;
import dev.oxp.dsl.model.Entry;
import dev.oxp.dsl.model.Mission;
import dev.oxp.dsl.model.Value;
import dev.oxp.ide.FileView;
import dev.oxp.preview.page.LoadFailure;
import dev.oxp.preview.page.PreviewSubject;
import dev.oxp.preview.page.ViewBuilder;
import dev.oxp.workspace.missions.Trip;
import dev.oxp.workspace.packs.PackFile;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A mission as the board shows it, with its route and what it pays. */
public final class MissionPreview {
  private static final List<String> REQUIRED =
      List.of("description", "destination", "expiry", "worldScript");

  private MissionPreview() {}

  /** A script's missions are numbered: a key from their text would change as it is typed. */
  public static List<PreviewSubject> subjects(FileView file) {
    Stream<PreviewSubject> written =
        BoardMission.in(file).stream()
            .map(
                boardMission ->
                    new PreviewSubject(
                        "mission",
                        boardMission.name().orElse("mission"),
                        boardMission.title(),
                        boardMission.span(),
                        Optional.of("Preview mission"),
                        builder -> draw(boardMission, builder)));
    Stream<PreviewSubject> hidden =
        BoardMission.posted(file).stream()
            .filter(value -> !(value instanceof Mission))
            .map(value -> hidden(file, value));
    return Stream.concat(written, hidden).toList();
  }

  private static PreviewSubject hidden(FileView file, Value value) {
    return new PreviewSubject(
        "mission",
        "mission",
        "The mission at line " + file.source().line(value.span().start()),
        value.span(),
        Optional.empty(),
        builder -> {
          builder.data(List.of());
          builder.add(
              tag(
                  "p",
                  "The board is given ",
                  BoardMission.expression(file, value, builder),
                  ", of which nothing is known until run time. To see a mission here, write its"
                      + " object in the call or in a variable."));
        });
  }

  private static void draw(BoardMission boardMission, ViewBuilder builder) {
    List<Integer> galaxies = Trip.galaxies(boardMission.file().file(), boardMission.mission());
    doubts(boardMission, builder);
    Journeys journeys = new Journeys(boardMission, galaxies, builder);
    builder.add(
        tag(
            "div.halves",
            tag(
                "div",
                new BoardScreenViews(boardMission, galaxies, builder).draw(),
                new Payments(boardMission, builder).draw()),
            journeys.draw()));
    builder.data(journeys.charts());
  }

  private static void doubts(BoardMission boardMission, ViewBuilder builder) {
    PackFile source = boardMission.file().file();
    if (source.isMission() && LoadFailure.of(boardMission.file()).isPresent()) {
      // What is unknown or missing follows from the syntax error, which is shown already.
      return;
    }
    if (boardMission.isOpen()) {
      builder.note("Other code has this mission's object too, and may add to it or change it.");
    } else {
      List<String> missing =
          REQUIRED.stream().filter(field -> boardMission.mission().value(field).isEmpty()).toList();
      if (!missing.isEmpty()) {
        builder.note(
            "The board needs `" + String.join("`, `", missing) + "`, which this mission lacks.");
      }
    }
    boolean hasExpressions =
        Streams.stream(boardMission.mission().eAllContents())
            .anyMatch(
                part ->
                    part instanceof Computed
                        && !(part instanceof Deadline)
                        && part.eContainer() instanceof Entry entry
                        && !(entry.getKey() instanceof Computed)
                        && !entry.name().matches("worldScript|data"));
    if (hasExpressions) {
      builder.add(
          tag(
              "p.faint",
              "No script has been run. ",
              tag("code.computed", "An expression"),
              " stands for a value that is known only at run time."));
    }
  }
}
