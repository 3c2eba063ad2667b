package dev.oxp.cli.galaxy;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import picocli.CommandLine;

/** One run of {@code oxp galaxy}, in this process. */
record Run(int exit, String out, String err) {
  static Run of(String... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int exit =
        new CommandLine(GalaxyCommand.class)
            .setOut(new PrintWriter(out))
            .setErr(new PrintWriter(err))
            .execute(arguments);
    return new Run(exit, out.toString().replace("\r", ""), err.toString().replace("\r", ""));
  }

  static Run line(String words) {
    return of(words.split(" "));
  }

  String text() {
    assertEquals(0, exit, err);
    return out;
  }

  JsonElement json() {
    return JsonParser.parseString(text());
  }

  JsonArray list(String field) {
    return json().getAsJsonObject().getAsJsonArray(field);
  }

  static List<String> each(JsonElement array, String field) {
    return array.getAsJsonArray().asList().stream()
        .map(item -> item.getAsJsonObject().get(field).getAsString())
        .toList();
  }

  void assertRefused(int code, String message) {
    assertEquals(code, exit, err);
    assertTrue(err.contains(message), err);
    assertEquals("", out);
  }
}
