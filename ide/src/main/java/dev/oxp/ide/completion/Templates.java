package dev.oxp.ide.completion;

import dev.oxp.ide.notation.FileSyntax;
import dev.oxp.workspace.ai.AiMachine;
import dev.oxp.workspace.packs.PackFile;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A whole new ship, character, state or mission. */
public final class Templates {
  private Templates() {}

  /** For the top level of a file, or for a file with nothing in it yet. */
  static Optional<Proposal> of(PackFile file, Cursor cursor) {
    boolean isEmptyFile =
        cursor.frames().isEmpty() && Stream.of("{", "<dict").noneMatch(cursor.text()::contains);
    if (!cursor.isNewEntry() || (cursor.frames().size() != 1 && !isEmptyFile)) {
      return Optional.empty();
    }
    FileSyntax notation = cursor.notation();
    return offer(file, notation, isEmptyFile)
        .map(
            offer ->
                offer.at(
                    cursor.token().span(),
                    isEmptyFile ? notation.dictionary(List.of(offer.snippet())) : offer.snippet()));
  }

  public static String stateBody(FileSyntax notation, String action) {
    return notation.dictionary(List.of(notation.entry("ENTER", notation.list(action))));
  }

  private static Optional<Candidate> offer(PackFile file, FileSyntax notation, boolean isFirst) {
    if (file.isMission()) {
      return template(
          "mission",
          "mission ${1:my_mission} "
              + notation.dictionary(
                  List.of(
                      "galaxy: ${2:first}",
                      "source: ${3:Lave}",
                      "destination: ${4:Leesti}",
                      "expiry: ${5:2 days}",
                      "description: \"${6:Fly to Leesti}\"",
                      "payment: ${7:100}",
                      "worldScript: \"$8\"")));
    } else if (file.is("shipdata.plist")) {
      return template(
          "ship",
          strings(
              notation,
              "my_ship",
              "like_ship",
              "oolite_template_adder",
              "name",
              "My Ship",
              "roles",
              "trader(0.1)"));
    } else if (file.is("characters.plist")) {
      return template(
          "character",
          strings(
              notation,
              "my_character",
              "name",
              "Name",
              "short_description",
              "a trader",
              "role",
              "trader",
              "origin",
              "7"));
    }
    return file.isAi()
        ? template(
            "state",
            notation.entry(
                isFirst ? AiMachine.START : "${1:NEW_STATE}",
                stateBody(notation, notation.word("${2:performIdle}"))))
        : Optional.empty();
  }

  private static String strings(FileSyntax notation, String name, String... keysAndDefaults) {
    return notation.entry(
        "${1:" + name + "}",
        notation.dictionary(
            IntStream.range(0, keysAndDefaults.length / 2)
                .mapToObj(
                    i ->
                        notation.entry(
                            keysAndDefaults[2 * i],
                            notation.string(
                                "${" + (i + 2) + ":" + keysAndDefaults[2 * i + 1] + "}")))
                .toList()));
  }

  private static Optional<Candidate> template(String noun, String snippet) {
    return Optional.of(
        new Candidate(noun, Proposal.Kind.TEMPLATE, "a new " + noun, "", 0, snippet));
  }
}
