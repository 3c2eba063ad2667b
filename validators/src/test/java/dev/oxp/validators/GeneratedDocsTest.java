package dev.oxp.validators;

import static java.util.stream.Collectors.toSet;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.common.base.CaseFormat;
import dev.oxp.validators.rule.Rule;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Keeps the generated pages under docs/ true. {@code -Dsnapshots=update} rewrites them. */
class GeneratedDocsTest {
  @Test
  void rulePages() throws IOException {
    Map<String, String> pages = new TreeMap<>();
    StringBuilder index =
        new StringBuilder("# Rules\n\n`oxp explain RULE` prints the same pages.\n");
    Rules.ALL.stream()
        .collect(
            Collectors.groupingBy(GeneratedDocsTest::subject, TreeMap::new, Collectors.toList()))
        .forEach(
            (subject, rules) -> {
              index.append("\n## " + subject + "\n\n| Rule | Fault |\n|---|---|\n");
              for (Rule rule : rules) {
                pages.put(rule.name() + ".md", RulePages.page(rule));
                index.append(
                    "| [%s](%1$s.md) | %s |\n".formatted(rule.name(), RulePages.summary(rule)));
              }
            });
    pages.put("README.md", index.toString());
    assertCurrent(Path.of("../docs/rules"), pages);
  }

  @Test
  void referencePages() throws IOException {
    assertCurrent(Path.of("../docs/reference"), ReferencePages.all());
  }

  private static String subject(Rule rule) {
    String name = rule.getClass().getPackageName().replaceAll(".*\\.", "");
    return name.equals("ai")
        ? "AI plists"
        : CaseFormat.LOWER_CAMEL.to(CaseFormat.UPPER_CAMEL, name);
  }

  private static void assertCurrent(Path folder, Map<String, String> pages) throws IOException {
    Files.createDirectories(folder);
    if ("update".equals(System.getProperty("snapshots"))) {
      for (Path old : list(folder)) {
        Files.delete(old);
      }
      for (Map.Entry<String, String> page : pages.entrySet()) {
        Files.writeString(folder.resolve(page.getKey()), page.getValue());
      }
    }
    String advice = "Run mvn verify -Dsnapshots=update";
    assertEquals(
        pages.keySet(),
        list(folder).stream().map(p -> p.getFileName().toString()).collect(toSet()),
        advice);
    for (Path page : list(folder)) {
      assertEquals(pages.get(page.getFileName().toString()), Files.readString(page), advice);
    }
  }

  private static List<Path> list(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.toList();
    }
  }
}
