package dev.oxp.cli.dap;

import static dev.oxp.cli.dap.DapClient.list;
import static dev.oxp.cli.dap.DapClient.text;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.base.Splitter;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A pack, an adapter, and what a user does in an editor. */
abstract class WithAdapter {
  static final Path COURIER = Path.of("../examples/courier-run.oxp").toAbsolutePath().normalize();
  static final String DELIVERY = "the case is offered, carried to Leesti and paid for";
  static final String SCRIPT = "Config/script.js";
  static final String TEST = "Tests/a.js";

  @TempDir Path folder;
  Path pack;
  DapClient client;

  /** The body of the last event that said the run had stopped or ended. */
  JsonObject halt;

  DapClient open() throws IOException {
    return DapClient.start();
  }

  @BeforeEach
  void connect() throws Exception {
    client = open();
    client.ask("initialize", Map.of("adapterID", "oxp"));
    client.await("initialized");
  }

  @AfterEach
  void hangUp() throws IOException {
    client.close();
  }

  /** Writes a pack: files, each under a line {@code //- path}. */
  void write(String files) throws IOException {
    pack = folder.resolve("a.oxp");
    String manifest =
        """
        //- manifest.plist
        { identifier = a; version = 1; title = A; required_oolite_version = 1.82; }
        """;
    for (String part : Splitter.on("//- ").omitEmptyStrings().split(manifest + files)) {
      Path file = pack.resolve(part.substring(0, part.indexOf('\n')));
      Files.createDirectories(file.getParent());
      Files.writeString(file, part.substring(part.indexOf('\n') + 1));
    }
  }

  void launch(Map<String, ?> fields) throws Exception {
    Map<String, Object> all = new HashMap<>(Map.of("pack", pack.toString(), "game", "none"));
    all.putAll(fields);
    client.ask("launch", all);
  }

  /** Writes a pack and launches its test, whose body starts on line 2. */
  void launch(String files, String body) throws Exception {
    write(files + "//- Tests/a.js\ntest('it', function () {\n" + body + "\n});\n");
    launch(Map.of("test", "it"));
  }

  /** Each is a line's number, or a whole breakpoint. Gives each one's line, or why it has none. */
  List<String> breakAt(String file, Object... places) throws Exception {
    List<Object> wanted =
        Stream.of(places).map(at -> at instanceof Integer ? Map.of("line", at) : at).toList();
    Map<String, ?> request =
        Map.of("source", Map.of("path", pack.resolve(file).toString()), "breakpoints", wanted);
    return list(client.ask("setBreakpoints", request), "breakpoints").stream()
        .map(answer -> text(answer, answer.get("verified").getAsBoolean() ? "line" : "message"))
        .toList();
  }

  void breakOn(String... exceptionFilters) throws Exception {
    client.ask("setExceptionBreakpoints", Map.of("filters", exceptionFilters));
  }

  String start() throws Exception {
    return go("configurationDone");
  }

  /** Says where the run then is, as "reason file:line", or "exit N". */
  String go(String command) throws Exception {
    client.ask(command, Map.of("threadId", 1));
    halt = client.await("stopped", "exited");
    return halt.has("exitCode")
        ? "exit " + text(halt, "exitCode")
        : text(halt, "reason") + " " + placeOf(frames().get(0));
  }

  List<JsonObject> frames() throws Exception {
    return list(client.ask("stackTrace", Map.of("threadId", 1)), "stackFrames");
  }

  static String placeOf(JsonObject frame) {
    return frame.has("source")
        ? text(frame.getAsJsonObject("source"), "name") + ":" + text(frame, "line")
        : "";
  }

  List<String> stack() throws Exception {
    return frames().stream()
        .map(frame -> (text(frame, "name") + " " + placeOf(frame)).strip())
        .toList();
  }

  /** The reference of a scope of a frame, counted from the top, or of a value inside that. */
  int reference(int frame, String scope, String... names) throws Exception {
    int id = frames().get(frame).get("id").getAsInt();
    int reference = referenceIn(list(client.ask("scopes", Map.of("frameId", id)), "scopes"), scope);
    for (String name : names) {
      reference = referenceIn(parts(reference), name);
    }
    return reference;
  }

  private static int referenceIn(List<JsonObject> all, String name) {
    return all.stream()
        .filter(each -> text(each, "name").equals(name))
        .findFirst()
        .orElseThrow(() -> new AssertionError("No " + name + " in " + all))
        .get("variablesReference")
        .getAsInt();
  }

  List<JsonObject> parts(int reference) throws Exception {
    return list(client.ask("variables", Map.of("variablesReference", reference)), "variables");
  }

  Map<String, String> values(int reference) throws Exception {
    Map<String, String> values = new LinkedHashMap<>();
    parts(reference).forEach(part -> values.put(text(part, "name"), text(part, "value")));
    return values;
  }

  Map<String, String> values(String scope, String... names) throws Exception {
    return values(reference(0, scope, names));
  }

  String evaluate(String context, String expression) throws Exception {
    return text(
        client.ask("evaluate", Map.of("context", context, "expression", expression, "frameId", 1)),
        "result");
  }

  String watch(String expression) throws Exception {
    return evaluate("watch", expression);
  }

  String set(int reference, String name, String value) throws Exception {
    return text(
        client.ask(
            "setVariable", Map.of("variablesReference", reference, "name", name, "value", value)),
        "value");
  }

  void assertOutput(String part) {
    assertTrue(client.output().contains(part), client::output);
  }
}
