package dev.oxp.ide.completion;

import dev.oxp.ide.syntax.FileSyntax;
import dev.oxp.workspace.ai.AiMachine;
import dev.oxp.workspace.packs.PackFile;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Snippets for a whole new ship, character, state, mission or story. */
public final class Templates {
  private Templates() {}

  /** The file's template, if the cursor is at its top level or the file is empty. */
  static Optional<Proposal> of(PackFile file, Cursor cursor) {
    boolean isEmptyFile =
        cursor.containers().isEmpty() && Stream.of("{", "<dict").noneMatch(cursor.text()::contains);
    if (!cursor.isNewEntry() || (cursor.containers().size() != 1 && !isEmptyFile)) {
      return Optional.empty();
    }
    FileSyntax syntax = cursor.syntax();
    return template(file, syntax, isEmptyFile)
        .map(
            template ->
                template.at(
                    cursor.token().span(),
                    isEmptyFile
                        ? syntax.dictionary(List.of(template.snippet()))
                        : template.snippet()));
  }

  static Optional<Proposal> story(PackFile file, Cursor cursor) {
    String story =
        """
        story ${1:my_story} {
        \ttitle: "${2:A delivery}"
        \tgalaxy: ${3:first}
        \toffered at: ${4:Lave}
        \tbriefing: "${5:Take some food to Leesti.}"

        \tstage delivery {
        \t\t${6:carry 5 tons of food to Leesti}
        \t\tend with delivered
        \t}

        \tending delivered {
        \t\t${7:give 100 credits}
        \t}
        }\
        """;
    return candidate("story", story)
        .filter(
            unused -> file.isMission() && cursor.isNewEntry() && cursor.containers().size() == 1)
        .map(template -> template.at(cursor.token().span(), template.snippet()));
  }

  public static String stateBody(FileSyntax syntax, String action) {
    return syntax.dictionary(List.of(syntax.entry("ENTER", syntax.list(action))));
  }

  private static Optional<Candidate> template(PackFile file, FileSyntax syntax, boolean isFirst) {
    if (file.isMission()) {
      return candidate(
          "mission",
          "mission ${1:my_mission} "
              + syntax.dictionary(
                  List.of(
                      "galaxy: ${2:first}",
                      "source: ${3:Lave}",
                      "destination: ${4:Leesti}",
                      "expiry: ${5:2 days}",
                      "description: \"${6:Fly to Leesti}\"",
                      "payment: ${7:100}",
                      "worldScript: \"$8\"")));
    } else if (file.is("shipdata.plist")) {
      return candidate(
          "ship",
          strings(
              syntax,
              "my_ship",
              "like_ship",
              "oolite_template_adder",
              "name",
              "My Ship",
              "roles",
              "trader(0.1)"));
    } else if (file.is("characters.plist")) {
      return candidate(
          "character",
          strings(
              syntax,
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
        ? candidate(
            "state",
            syntax.entry(
                isFirst ? AiMachine.START : "${1:NEW_STATE}",
                stateBody(syntax, syntax.word("${2:performIdle}"))))
        : Optional.empty();
  }

  private static String strings(FileSyntax syntax, String name, String... keysAndDefaults) {
    return syntax.entry(
        "${1:" + name + "}",
        syntax.dictionary(
            IntStream.range(0, keysAndDefaults.length / 2)
                .mapToObj(
                    i ->
                        syntax.entry(
                            keysAndDefaults[2 * i],
                            syntax.string("${" + (i + 2) + ":" + keysAndDefaults[2 * i + 1] + "}")))
                .toList()));
  }

  private static Optional<Candidate> candidate(String noun, String snippet) {
    return Optional.of(
        new Candidate(noun, Proposal.Kind.TEMPLATE, "a new " + noun, "", 0, snippet));
  }
}
