package dev.oxp.cli.released;

import com.google.gson.JsonParser;
import dev.oxp.cli.Run;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** Lists the commands and options that the parser of arguments has, and the names of the rules. */
final class CommandInventory {
  private CommandInventory() {}

  static List<String> commands(CommandLine command) {
    CommandSpec spec = command.getCommandSpec();
    String name = spec.qualifiedName();
    List<String> lines = new ArrayList<>(List.of(name));
    for (OptionSpec option : spec.options()) {
      for (String spelling : option.names()) {
        describe(name + " " + spelling, option, lines);
      }
    }
    for (PositionalParamSpec argument : spec.positionalParameters()) {
      describe(name + " argument " + (argument.index().min() + 1), argument, lines);
    }
    command.getSubcommands().values().forEach(each -> lines.addAll(commands(each)));
    return lines;
  }

  /** Each freedom has a line of its own, so that allowing more only adds lines. */
  private static void describe(String name, ArgSpec argument, List<String> lines) {
    lines.add(argument.isOption() && argument.arity().min() > 0 ? name + " VALUE" : name);
    if (!argument.required()) {
      lines.add(name + " is optional");
    }
    if (argument.isMultiValue()) {
      lines.add(name + " may be repeated");
    }
    for (String value :
        Objects.<Iterable<String>>requireNonNullElse(argument.completionCandidates(), List.of())) {
      lines.add(name + " " + value.toLowerCase(Locale.ROOT));
    }
  }

  static List<String> rules() {
    return JsonParser.parseString(Run.of("explain", "--format", "json").out())
        .getAsJsonObject()
        .getAsJsonArray("rules")
        .asList()
        .stream()
        .map(rule -> rule.getAsJsonObject().get("rule").getAsString())
        .toList();
  }
}
