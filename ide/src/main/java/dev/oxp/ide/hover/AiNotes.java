package dev.oxp.ide.hover;

import dev.oxp.dsl.text.Wording;
import dev.oxp.workspace.schema.AiMethod;
import dev.oxp.workspace.schema.AiVocabulary;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Describes an AI's methods and messages, in Markdown. */
public final class AiNotes {
  private AiNotes() {}

  /** A name for each part of the method's argument. */
  public static List<String> parameters(AiMethod method) {
    return method.argument().stream()
        .map(argument -> argument.type().replaceFirst("\\w+:", ""))
        .flatMap(type -> Arrays.stream(type.split(",")))
        .map(
            type ->
                switch (type) {
                  case "string" -> method.namesRoleAt(1) ? "role" : "text";
                  case "enum" -> "name";
                  default -> type;
                })
        .toList();
  }

  public static String of(AiMethod method) {
    return MarkdownEscape.paragraphs(
        method.doc(),
        method
            .argument()
            .map(argument -> argument.range().describe())
            .filter(range -> !range.isEmpty())
            .map(range -> "Range: " + range + ".")
            .orElse(""),
        method.answers().isEmpty()
            ? ""
            : "Answers with " + Wording.series(method.answers(), "or") + ".",
        method.deprecated().map(advice -> "**Deprecated.** " + advice).orElse(""));
  }

  public static Optional<String> ofMessage(String message) {
    return Optional.ofNullable(AiVocabulary.MESSAGES.get(AiVocabulary.generic(message)))
        .map(AiVocabulary.Message::doc);
  }
}
