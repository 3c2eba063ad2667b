package dev.oxp.dsl.mission;

import dev.oxp.dsl.model.MissionFile;
import dev.oxp.dsl.model.PlistFactory;
import dev.oxp.dsl.plist.Plist;
import dev.oxp.dsl.story.Expected;
import dev.oxp.dsl.story.Story;
import dev.oxp.dsl.syntax.Fault.Kind;
import dev.oxp.dsl.syntax.Faults;
import dev.oxp.dsl.text.DecodedText;
import dev.oxp.dsl.text.Source;
import dev.oxp.dsl.text.Span;
import dev.oxp.dsl.text.Wording;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads a .mission file. Reading never fails: it gives a {@link MissionFile} and faults. */
public final class MissionReader {
  private MissionReader() {}

  public static Plist read(byte[] bytes) {
    DecodedText decoded = DecodedText.of(bytes);
    Source source = new Source(decoded.text());
    Faults faults = new Faults();
    List<MissionToken> scanned = MissionScanner.scan(source, faults);
    warnOfCodePage(source, decoded.foreign(), faults);
    MissionSplitter parts = new MissionSplitter(source, scanned, faults);
    List<MissionToken> tokens =
        parts.missions.stream()
            .flatMap(each -> new TokenRepair(source, each, faults).mission().stream())
            .toList();
    MissionFile file =
        tokens.isEmpty()
            ? PlistFactory.eINSTANCE.createMissionFile()
            : MissionGrammar.parse(tokens);
    new MissionValueConverter(source, tokens, faults).complete(file, "");
    parts.stories.forEach(
        story -> file.getStories().add(new StoryReader(source, story, faults).read()));
    reportRepeatedStories(source, file, faults);
    return new Plist(Plist.Format.MISSION, source, Optional.of(file), faults.inOrder(), List.of());
  }

  /** What can be written at an offset of a half-typed file; nothing outside a story's braces. */
  public static Optional<Expected> expectedAt(String text, int offset) {
    Source source = new Source(text);
    Faults ignored = new Faults();
    return new MissionSplitter(source, MissionScanner.scan(source, ignored), ignored)
        .stories.stream()
            .filter(tokens -> tokens.get(0).span().start() < offset)
            .reduce((first, second) -> second)
            .flatMap(tokens -> new StoryReader(source, tokens, ignored).expectedAt(offset));
  }

  /** Missions and stories share their mission variables' names. */
  private static void reportRepeatedStories(Source source, MissionFile file, Faults faults) {
    Map<String, Span> seen = new HashMap<>();
    file.getEntries().forEach(mission -> seen.put(mission.name(), mission.span()));
    for (Story story : Story.in(file)) {
      Span earlier = seen.putIfAbsent(story.name(), story.phrase().span());
      if (earlier != null && !story.name().isEmpty()) {
        faults.error(
            Kind.MISSION_SYNTAX,
            story.phrase().get("name").span(),
            "%s is also on line %d. Remove or rename one of them."
                .formatted(Wording.code(story.name()), source.line(earlier.start())));
      }
    }
  }

  /** The game never reads this file, so any encoding with a byte-order mark is fine too. */
  private static void warnOfCodePage(Source source, List<Integer> foreign, Faults faults) {
    if (!foreign.isEmpty()) {
      Span first = new Span(foreign.get(0), foreign.get(0) + 1);
      faults.warning(
          Kind.WRONG_ENCODING,
          first,
          "This file is not UTF-8, so this character was taken for %s, as in Windows-1252 (ANSI). Save it as UTF-8."
              .formatted(Wording.code(source.text(first))));
    }
  }
}
