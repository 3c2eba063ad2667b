package dev.oxp.validators;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import dev.oxp.dsl.syntax.Fault;
import dev.oxp.validators.rule.Diagnostic;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.validators.syntax.SyntaxRule;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds every rule to the examples on its page. */
class RuleExamplesTest {
  static Stream<String> rulesWithExamples() {
    return Rules.ALL.stream().map(Rule::name).filter(name -> !page(name).wrong().isEmpty());
  }

  private static RulePage page(String name) {
    return Rules.named(name).orElseThrow().getClass().getAnnotation(RulePage.class);
  }

  @ParameterizedTest
  @MethodSource("rulesWithExamples")
  void theWrongExampleGivesOneFindingWhichItsFixRemoves(String rule) {
    Fixture wrong = new Fixture(page(rule).wrong()).about(rule);
    List<Diagnostic> found = wrong.check();
    assertEquals(List.of(rule), found.stream().map(Diagnostic::rule).toList());

    if (found.get(0).fix().isPresent()) {
      wrong.fix(found.get(0));
      assertEquals(List.of(), wrong.check().stream().map(Diagnostic::message).toList(), rule);
    }
  }

  @ParameterizedTest
  @MethodSource("rulesWithExamples")
  void theRightExampleGivesNone(String rule) {
    assertEquals(
        List.of(),
        new Fixture(page(rule).right())
            .about(rule).check().stream().map(Diagnostic::message).toList(),
        rule);
  }

  @Test
  void everyRuleClassIsRegistered() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
      List<String> classes = new ArrayList<>();
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        if (Files.readString(file).contains("\n@RulePage(")) {
          classes.add(file.getFileName().toString().replace(".java", ""));
        }
      }
      assertEquals(
          classes.stream().sorted().toList(),
          Rules.ALL.stream().map(rule -> rule.getClass().getSimpleName()).sorted().toList());
    }
  }

  @ParameterizedTest
  @EnumSource
  void everyKindOfSyntaxFaultHasARule(Fault.Kind kind) {
    assertInstanceOf(SyntaxRule.class, Rules.named(kind.ruleName()).orElseThrow());
  }
}
