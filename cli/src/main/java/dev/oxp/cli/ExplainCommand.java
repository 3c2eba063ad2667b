package dev.oxp.cli;

import com.google.common.collect.Streams;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import dev.oxp.cli.options.Exit;
import dev.oxp.cli.options.FormatOption;
import dev.oxp.dsl.text.Wording;
import dev.oxp.gamelink.log.MessageAdvice;
import dev.oxp.simulation.journal.RunFinding;
import dev.oxp.validators.RulePages;
import dev.oxp.validators.Rules;
import dev.oxp.workspace.symbols.Spelling;
import dev.oxp.workspace.tables.TableFiles;
import java.io.PrintWriter;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "explain", description = "Show a rule's page, or list the rules.")
final class ExplainCommand implements Callable<Integer> {
  private record Explanation(String name, String summary, String page) {}

  private static final List<List<String>> FINDINGS = TableFiles.rows("/dev/oxp/cli/findings.tsv");

  @Spec private CommandSpec spec;
  @Mixin private FormatOption output;

  @Parameters(
      arity = "0..1",
      paramLabel = "RULE",
      description = "A rule's name, such as undefined-state.")
  private @Nullable String name;

  @Override
  public Integer call() {
    PrintWriter out = spec.commandLine().getOut();
    List<Explanation> rules = name == null ? all().toList() : named(name).stream().toList();
    if (name != null && rules.isEmpty()) {
      String hint =
          Spelling.nearestOrLonger(name, all().map(Explanation::name).toList())
              .map(meant -> "Did you mean " + meant + "?")
              .orElse("`oxp explain` lists them.");
      spec.commandLine()
          .getErr()
          .println("oxp: there is no rule " + Wording.code(name) + ". " + hint);
      return Exit.FAILED;
    }
    if (output.isJson()) {
      FormatOption.print(json(rules), out);
    } else if (name == null) {
      rules.forEach(rule -> out.printf("%-28s%s%n", rule.name, rule.summary));
    } else {
      rules.get(0).page.lines().forEach(out::println);
    }
    return Exit.CLEAN;
  }

  /** The rules of {@code oxp check}, and then the findings of the other commands. */
  private static Stream<Explanation> all() {
    return Streams.concat(
        Rules.ALL.stream()
            .map(
                rule ->
                    new Explanation(
                        rule.name(),
                        RulePages.summary(rule),
                        RulePages.page(rule)
                            + adviceOn(rule.name()).map(more -> "\n" + more + "\n").orElse(""))),
        Arrays.stream(RunFinding.Kind.values())
            .filter(kind -> Rules.named(kind.rule()).isEmpty())
            .map(
                kind ->
                    page(
                        kind.rule(),
                        kind.summary(),
                        adviceOn(kind.rule()).orElse("`oxp run` finds this by playing the pack."))),
        FINDINGS.stream()
            .filter(row -> !row.get(1).isEmpty())
            .map(row -> page(row.get(0), row.get(1), row.get(2))));
  }

  /** The game's classes of message are too many to list, but each has a page. */
  private static Optional<Explanation> named(String name) {
    return all()
        .filter(rule -> rule.name.equals(name))
        .findFirst()
        .or(
            () ->
                MessageAdvice.of(name)
                    .map(
                        advice ->
                            page(
                                name,
                                "A class of message in the game's log, which `oxp log` traces to a"
                                    + " pack.",
                                advice)));
  }

  private static Optional<String> adviceOn(String finding) {
    return FINDINGS.stream()
        .filter(row -> row.get(0).equals(finding))
        .map(row -> row.get(2))
        .findFirst();
  }

  private static Explanation page(String name, String summary, String advice) {
    return new Explanation(name, summary, "# " + name + "\n\n" + summary + "\n\n" + advice + "\n");
  }

  private static JsonObject json(List<Explanation> rules) {
    JsonArray list = new JsonArray();
    for (Explanation rule : rules) {
      JsonObject json = new JsonObject();
      json.addProperty("rule", rule.name);
      json.addProperty("summary", rule.summary);
      json.addProperty("page", rule.page);
      list.add(json);
    }
    JsonObject document = FormatOption.document();
    document.add("rules", list);
    return document;
  }
}
