package dev.oxp.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import dev.oxp.cli.options.Exit;
import dev.oxp.cli.options.FormatOption;
import dev.oxp.dsl.text.Wording;
import dev.oxp.simulation.journal.RunFinding;
import dev.oxp.validators.RulePages;
import dev.oxp.validators.Rules;
import dev.oxp.workspace.symbols.Spelling;
import java.io.PrintWriter;
import java.util.Arrays;
import java.util.List;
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
    List<Explanation> rules = all().filter(rule -> name == null || rule.name.equals(name)).toList();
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

  /** The rules of {@code oxp check}, and then those of {@code oxp run}. */
  private static Stream<Explanation> all() {
    return Stream.concat(
        Rules.ALL.stream()
            .map(
                rule ->
                    new Explanation(rule.name(), RulePages.summary(rule), RulePages.page(rule))),
        Arrays.stream(RunFinding.Kind.values())
            .map(
                kind ->
                    new Explanation(
                        kind.rule(),
                        kind.summary(),
                        "# "
                            + kind.rule()
                            + "\n\n"
                            + kind.summary()
                            + "\n\n`oxp run` and `oxp test` find this by playing the pack.\n")));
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
