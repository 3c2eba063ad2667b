package dev.oxp.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import dev.oxp.cli.options.Exit;
import dev.oxp.cli.options.Output;
import dev.oxp.dsl.text.Wording;
import dev.oxp.validators.RulePages;
import dev.oxp.validators.Rules;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.Spelling;
import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "explain", description = "Show a rule's page, or list the rules.")
final class ExplainCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private Output output;

  @Parameters(
      arity = "0..1",
      paramLabel = "RULE",
      description = "A rule's name, such as undefined-state.")
  private @Nullable String name;

  @Override
  public Integer call() {
    PrintWriter out = spec.commandLine().getOut();
    List<Rule> rules = name == null ? Rules.ALL : Rules.named(name).stream().toList();
    if (name != null && rules.isEmpty()) {
      String hint =
          Spelling.nearestOrLonger(name, Rules.ALL.stream().map(Rule::name).toList())
              .map(meant -> "Did you mean " + meant + "?")
              .orElse("`oxp explain` lists them.");
      spec.commandLine()
          .getErr()
          .println("oxp: there is no rule " + Wording.code(name) + ". " + hint);
      return Exit.FAILED;
    }
    if (output.isJson()) {
      Output.print(json(rules), out);
    } else if (name == null) {
      rules.forEach(rule -> out.printf("%-28s%s%n", rule.name(), RulePages.summary(rule)));
    } else {
      RulePages.page(rules.get(0)).lines().forEach(out::println);
    }
    return Exit.CLEAN;
  }

  private static JsonObject json(List<Rule> rules) {
    JsonArray list = new JsonArray();
    for (Rule rule : rules) {
      JsonObject json = new JsonObject();
      json.addProperty("rule", rule.name());
      json.addProperty("summary", RulePages.summary(rule));
      json.addProperty("page", RulePages.page(rule));
      list.add(json);
    }
    JsonObject document = Output.document();
    document.add("rules", list);
    return document;
  }
}
