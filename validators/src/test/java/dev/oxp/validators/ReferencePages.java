package dev.oxp.validators;

import static java.util.stream.Collectors.joining;

import dev.oxp.dsl.text.Wording;
import dev.oxp.workspace.schema.AiMethod;
import dev.oxp.workspace.schema.AiVocabulary;
import dev.oxp.workspace.schema.Key;
import dev.oxp.workspace.schema.Schemas;
import dev.oxp.workspace.schema.Shape;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Makes docs/reference from the schemas and the AI tables. */
final class ReferencePages {
  private ReferencePages() {}

  static Map<String, String> all() {
    Map<String, String> pages = new TreeMap<>();
    for (String subject : Schemas.SUBJECTS) {
      pages.put(
          subject + ".md",
          Schemas.about(subject).values().stream()
              .map(ReferencePages::section)
              .collect(joining("", "# Keys: " + subject + "\n", "")));
    }
    pages.put("ai.md", ai());
    pages.put("stories.md", StoryReference.page());
    return pages;
  }

  private static String section(Shape shape) {
    return "\n## %s\n\n%s\n\n| Key | Value | Default | Meaning |\n|---|---|---|---|\n"
            .formatted(shape.name(), shape.doc())
        + shape.keys().values().stream().map(ReferencePages::row).collect(joining());
  }

  private static String row(Key key) {
    List<String> words = key.choices().values().stream().filter(word -> !word.isEmpty()).toList();
    return cells(
        Wording.code(key.name()),
        join(
            ", ",
            key.ignored().isPresent() ? "" : key.type().describe(),
            key.unit().orElse(""),
            key.range().describe(),
            Wording.series(words, "or")),
        key.required() ? "required" : key.byDefault().doc().orElse(""),
        join(
            " ",
            key.doc(),
            key.only().map(kind -> "Read only for a " + kind + ".").orElse(""),
            key.since().map(release -> "From " + release + ".").orElse(""),
            key.deprecated().map(advice -> "Deprecated. " + advice).orElse(""),
            key.ignored().map(advice -> "Ignored. " + advice).orElse("")));
  }

  private static String ai() {
    StringBuilder page = new StringBuilder("# AI plists\n\n## Methods\n\n");
    page.append("| Method | Argument | Answers | Meaning |\n|---|---|---|---|\n");
    for (AiMethod method : AiVocabulary.METHODS.values()) {
      page.append(
          cells(
              Wording.code(method.name()),
              method.argument().map(a -> join(", ", a.type(), a.range().describe())).orElse(""),
              Wording.series(method.answers(), "or"),
              method.doc()));
    }
    page.append("\n## Messages\n\n`#` stands for a number.\n\n")
        .append("| Message | Meaning |\n|---|---|\n");
    AiVocabulary.MESSAGES.forEach(
        (name, message) -> page.append(cells(Wording.code(name), message.doc())));
    return page.toString();
  }

  private static String join(String separator, String... parts) {
    return Arrays.stream(parts).filter(part -> !part.isEmpty()).collect(joining(separator));
  }

  private static String cells(String... cells) {
    return Arrays.stream(cells)
        .map(cell -> cell.replace("|", "\\|"))
        .collect(joining(" | ", "| ", " |\n"));
  }
}
