package dev.oxp.cli;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine;

/** One run of the command, in this process. */
public record Run(int exit, String out, String err) {
  public static CommandLine commands() {
    return Oxp.withEveryCommand();
  }

  public static Run of(Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int exit =
        Oxp.run(
            Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new),
            new PrintWriter(out),
            new PrintWriter(err));
    return new Run(
        exit, out.toString().replace("\r\n", "\n"), err.toString().replace("\r\n", "\n"));
  }

  /** A check that no installed game can change. */
  public static Run check(Object... arguments) {
    return of(
        Stream.concat(Stream.of("check", "--game", "none"), Arrays.stream(arguments)).toArray());
  }

  public List<JsonObject> diagnostics() {
    return JsonParser.parseString(out)
        .getAsJsonObject()
        .getAsJsonArray("diagnostics")
        .asList()
        .stream()
        .map(JsonElement::getAsJsonObject)
        .toList();
  }

  List<String> each(String field) {
    return diagnostics().stream().map(diagnostic -> diagnostic.get(field).getAsString()).toList();
  }
}
