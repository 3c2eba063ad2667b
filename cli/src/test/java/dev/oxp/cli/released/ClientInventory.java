package dev.oxp.cli.released;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Lists the names that users store for the editors, the action and the hook, from their sources.
 */
final class ClientInventory {
  private static final String ECLIPSE_SETTINGS =
      "eclipse-plugin/src/main/java/dev/oxp/eclipse/server/ServerSettings.java";
  private static final String PAGE = "preview/src/main/resources/dev/oxp/preview/browser/";

  private ClientInventory() {}

  static List<String> settings() throws IOException {
    List<String> lines = new ArrayList<>();
    JsonObject contributions =
        JsonParser.parseString(read("vscode-client/package.json"))
            .getAsJsonObject()
            .getAsJsonObject("contributes");
    contributions
        .getAsJsonObject("configuration")
        .getAsJsonObject("properties")
        .asMap()
        .forEach(
            (name, setting) ->
                lines.add("vscode setting: " + name + " " + setting.getAsJsonObject().get("type")));
    contributions
        .getAsJsonArray("commands")
        .forEach(
            command ->
                lines.add(
                    "vscode command: " + command.getAsJsonObject().get("command").getAsString()));
    for (JsonElement debugger : contributions.getAsJsonArray("debuggers")) {
      lines.add("vscode debugger: " + debugger.getAsJsonObject().get("type").getAsString());
    }
    for (JsonElement language : contributions.getAsJsonArray("languages")) {
      lines.add("vscode language: " + language.getAsJsonObject().get("id").getAsString());
    }
    for (String page : List.of("command-line", "ci", "play")) {
      lines.addAll(find("environment: ", read("docs/" + page + ".md"), "`(OXP_[A-Z_]+)`"));
    }
    lines.addAll(find("eclipse setting: ", read(ECLIPSE_SETTINGS), "String [A-Z_]+ = \"(.+?)\""));
    lines.addAll(
        find("action input: ", read("action.yml").split("\nruns:")[0], "(?m)^  ([\\w-]+):$"));
    lines.addAll(find("pre-commit hook: ", read(".pre-commit-hooks.yaml"), "id: (\\S+)"));
    lines.remove("vscode language: jsonc");
    return lines;
  }

  /** The names to try on the server: all that an editor or the manual has. */
  static List<String> possibleServerSettings() throws IOException {
    return find(
        "",
        String.join("\n", settings()) + "\n" + read("docs/language-server.md"),
        "(?m)(?:setting: (?:oxp\\.)?|^\\| `)(\\w+)");
  }

  /** What a preview's page and its editor say to each other, with the fields of each message. */
  static List<String> pageMessages() throws IOException {
    String code = read(PAGE + "page/host.js") + read(PAGE + "page/live.js");
    List<String> lines = new ArrayList<>();
    lines.addAll(messages("from the page: ", code, "post\\(\\{ type: (.*?) }\\)"));
    lines.addAll(messages("to the page: ", read(PAGE + "types.d.ts"), "\\| \\{ type: (.*) }"));
    lines.addAll(find("the page calls: ", code, "globalThis\\.(\\w+)\\?\\.\\("));
    return lines;
  }

  private static List<String> messages(String prefix, String code, String regex) {
    List<String> lines = new ArrayList<>();
    for (String message : find("", code, regex)) {
      String type = prefix + message.split("\"")[1];
      lines.add(type);
      lines.addAll(find(type + ".", message, "[,;] (\\w+)"));
    }
    return lines;
  }

  private static List<String> find(String prefix, String text, String regex) {
    return Pattern.compile(regex).matcher(text).results().map(m -> prefix + m.group(1)).toList();
  }

  private static String read(String file) throws IOException {
    return Files.readString(Path.of("..", file));
  }
}
