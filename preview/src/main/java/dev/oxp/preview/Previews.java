package dev.oxp.preview;

import dev.oxp.ide.FileView;
import dev.oxp.preview.ai.AiPreview;
import dev.oxp.preview.ai.PriorityPreview;
import dev.oxp.preview.character.CharacterPreview;
import dev.oxp.preview.galaxy.GalaxyPreview;
import dev.oxp.preview.mission.MissionPreview;
import dev.oxp.preview.page.LoadFailure;
import dev.oxp.preview.page.PreviewSubject;
import dev.oxp.preview.page.View;
import dev.oxp.preview.page.ViewBuilder;
import dev.oxp.preview.page.ViewRequest;
import dev.oxp.preview.places.PlacePreview;
import dev.oxp.preview.replay.ReplayPreview;
import dev.oxp.preview.ship.ShipPreview;
import dev.oxp.preview.story.StoryPreview;
import dev.oxp.preview.text.ScreenPreview;
import dev.oxp.preview.text.TextPreview;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Lists the subjects that a file can preview, and draws each. */
public final class Previews {
  private static final List<Function<FileView, List<PreviewSubject>>> FINDERS =
      List.of(
          AiPreview::subjects,
          PriorityPreview::subjects,
          ShipPreview::subjects,
          GalaxyPreview::subjects,
          MissionPreview::subjects,
          StoryPreview::subjects,
          CharacterPreview::subjects,
          TextPreview::subjects,
          ScreenPreview::subjects,
          PlacePreview::subjects,
          ReplayPreview::subjects);

  private Previews() {}

  /** In the order written. Of several with one key, the later ones get a number. */
  public static List<PreviewSubject> subjects(FileView file) {
    Map<String, Integer> seen = new HashMap<>();
    List<PreviewSubject> all = new ArrayList<>();
    for (PreviewSubject one :
        FINDERS.stream()
            .flatMap(finder -> finder.apply(file).stream())
            .sorted(Comparator.comparingInt(subject -> subject.span().start()))
            .toList()) {
      int count = seen.merge(one.key(), 1, Integer::sum);
      all.add(
          count == 1
              ? one
              : new PreviewSubject(
                  one.kind(),
                  one.key() + "~" + count,
                  one.title(),
                  one.span(),
                  one.lens(),
                  one.draw()));
    }
    return all;
  }

  public static Optional<PreviewSubject> named(List<PreviewSubject> subjects, String key) {
    return subjects.stream().filter(subject -> subject.key().equals(key)).findFirst();
  }

  /** The subject with a key. In a galaxy preview, a key can name any system or seed. */
  public static Optional<PreviewSubject> named(
      FileView file, List<PreviewSubject> subjects, String key) {
    return named(subjects, key)
        .or(
            () ->
                named(subjects, "galaxy")
                    .filter(map -> map.kind().equals("galaxy"))
                    .flatMap(map -> GalaxyPreview.keyed(file, key)));
  }

  /** The smallest subject around a cursor, else the last before it, else the first. */
  public static Optional<PreviewSubject> at(List<PreviewSubject> subjects, int offset) {
    return subjects.stream()
        .filter(subject -> subject.span().touches(offset))
        .min(Comparator.comparingInt(subject -> subject.span().end() - subject.span().start()))
        .or(
            () ->
                subjects.stream()
                    .filter(subject -> subject.span().start() <= offset)
                    .max(Comparator.comparingInt(subject -> subject.span().end())))
        .or(() -> subjects.stream().findFirst());
  }

  public static View view(
      FileView file, List<PreviewSubject> all, PreviewSubject subject, ViewRequest ask) {
    ViewBuilder builder = new ViewBuilder(ask);
    subject.draw().accept(builder);
    View view =
        builder
            .view(subject.kind(), subject.key(), subject.title())
            .among(all.stream().map(one -> new View.Other(one.key(), one.title())).toList());
    return LoadFailure.of(file).map(view::broken).orElse(view);
  }
}
