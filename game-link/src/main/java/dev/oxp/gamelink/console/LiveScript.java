package dev.oxp.gamelink.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.Sets;
import com.google.common.io.Resources;
import com.google.common.primitives.Ints;
import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import dev.oxp.dsl.text.Span;
import dev.oxp.dsl.text.Wording;
import dev.oxp.gamelink.console.GameConsole.Answer;
import dev.oxp.workspace.packs.PackFile;
import dev.oxp.workspace.scripts.Ast;
import dev.oxp.workspace.scripts.Script;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.mozilla.javascript.ast.Assignment;
import org.mozilla.javascript.ast.AstNode;
import org.mozilla.javascript.ast.KeywordLiteral;
import org.mozilla.javascript.ast.Name;
import org.mozilla.javascript.ast.NumberLiteral;
import org.mozilla.javascript.ast.StringLiteral;
import org.mozilla.javascript.ast.VariableInitializer;

/** One script of a running game, whose functions are replaced as its file is saved. */
public final class LiveScript {
  /** Between a file's path and the number of its version, in what the game logs of new code. */
  public static final String VERSION_MARK = "?saved-";

  private static final String RESTART = " Start the game again to have that.";

  /** Runs JavaScript in the game. */
  public interface Evaluator {
    Answer evaluate(String code) throws InterruptedException;
  }

  private final String pathInGame;
  private final Script loaded;
  private final List<Map<String, NamedFunction>> versions = new ArrayList<>();

  /** Sent at every save, since a new ship, or a game that is loaded, has the old code again. */
  private final Set<String> everChanged = new TreeSet<>();

  private Script latest;

  /** Takes the file that the game loaded, and the path by which its log names that. */
  public LiveScript(PackFile file, String pathInGame) {
    this.pathInGame = pathInGame;
    loaded = Script.of(file);
    latest = loaded;
    versions.add(NamedFunction.in(loaded));
  }

  /** Sends what has changed, and says in whole sentences what came of it. */
  public List<String> update(PackFile saved, Evaluator game) throws InterruptedException {
    Script script = Script.of(saved);
    if (script.problem().isPresent() || !script.isWhole()) {
      int line = Script.firstErrorIn(script.source()).map(script.source()::line).orElse(1);
      return List.of("Nothing was replaced, as line " + line + " has a syntax error.");
    }
    Map<String, NamedFunction> before = versions.get(versions.size() - 1);
    Map<String, NamedFunction> now = NamedFunction.in(script);
    List<String> notes = new ArrayList<>();
    List<NamedFunction> changed = new ArrayList<>();
    for (NamedFunction function : now.values()) {
      NamedFunction original = versions.get(0).get(function.name());
      if (original == null
          || !original.text().equals(function.text())
          || everChanged.contains(function.name())) {
        obstacle(function).ifPresentOrElse(notes::add, () -> changed.add(function));
      }
    }
    // A function that is now set in some other way is still wanted.
    List<String> removed =
        Sets.union(versions.get(0).keySet(), everChanged).stream()
            .filter(name -> !now.containsKey(name) && wasMember(name))
            .filter(name -> script.topLevelMembers().noneMatch(set -> set.name().equals(name)))
            .sorted()
            .toList();
    if (!otherCode(script, now).equals(otherCode(latest, before))) {
      notes.add("Code outside its functions has changed, and that runs only at loading." + RESTART);
    }
    latest = script;
    versions.add(now);
    if (!changed.isEmpty() || !removed.isEmpty()) {
      notes.add(0, send(changed, removed, game));
    }
    return notes;
  }

  /** Only a member can be deleted from a script. A declared function stays, unused. */
  private boolean wasMember(String name) {
    return versions.stream()
        .map(version -> version.get(name))
        .anyMatch(function -> function != null && function.home() == NamedFunction.Home.SCRIPT);
  }

  private static Optional<String> obstacle(NamedFunction function) {
    String name = Wording.code(function.name());
    return function.home() != NamedFunction.Home.PRIVATE
        ? function
            .privateName()
            .map(
                used ->
                    "%s was not replaced: it uses %s, which is private to the function around it.%s"
                        .formatted(name, Wording.code(used), RESTART))
        : Optional.of(
            name + " was not replaced: it is private to the function around it." + RESTART);
  }

  /** The names and values of the statements that set no function. */
  private static List<String> otherCode(Script script, Map<String, NamedFunction> functions) {
    List<Span> statements =
        functions.values().stream()
            .flatMap(function -> script.at(function.span()).stream())
            .map(LiveScript::statementOf)
            .toList();
    return script.allNodes().stream()
        .filter(
            node ->
                node instanceof Name
                    || node instanceof StringLiteral
                    || node instanceof NumberLiteral
                    || node instanceof KeywordLiteral)
        .map(Ast::span)
        .filter(span -> statements.stream().noneMatch(statement -> statement.contains(span)))
        .map(script.source()::text)
        .toList();
  }

  private static Span statementOf(AstNode function) {
    AstNode node = Ast.outer(function);
    while (node.getParent() instanceof Assignment
        || node.getParent() instanceof VariableInitializer) {
      node = node.getParent();
    }
    return Ast.span(node);
  }

  private String send(List<NamedFunction> changed, List<String> removed, Evaluator game)
      throws InterruptedException {
    if (loaded.name().isEmpty()) {
      return "Nothing was replaced: a script is found by its name, so give it a `this.name`.";
    }
    Answer answer = game.evaluate(patch(loaded.name().get(), changed, removed));
    if (answer.isError()) {
      return "Nothing was replaced: " + answer.text();
    }
    int copies = Math.abs(Objects.requireNonNullElse(Ints.tryParse(answer.text()), 0));
    if (copies == 0) {
      return "Nothing was replaced, as no world script or ship is running it." + RESTART;
    }
    List<String> done = new ArrayList<>();
    if (!changed.isEmpty()) {
      done.add("replaced " + listed(changed.stream().flatMap(f -> f.namesIn(latest).stream())));
    }
    if (!removed.isEmpty()) {
      done.add("removed " + listed(removed.stream()));
    }
    changed.forEach(function -> everChanged.add(function.name()));
    if (answer.text().startsWith("-")) {
      return "In %s, %s. Ships that are added later get the old code until the next save."
          .formatted(Wording.count(copies, "ship"), String.join(", and ", done));
    }
    return "In the game, " + String.join(", and ", done) + ".";
  }

  private static String listed(Stream<String> names) {
    return Wording.series(names.toList(), "and");
  }

  private String patch(String name, List<NamedFunction> changed, List<String> removed) {
    JsonArray functions = new JsonArray();
    for (NamedFunction function : changed) {
      JsonObject each = new JsonObject();
      each.add("names", new Gson().toJsonTree(function.namesIn(latest)));
      each.addProperty("text", function.text());
      each.addProperty("isGlobal", function.home() == NamedFunction.Home.GLOBAL);
      each.addProperty("line", function.firstLine());
      each.addProperty("isStrict", function.isStrict());
      functions.add(each);
    }
    JsonObject change = new JsonObject();
    change.addProperty("script", name);
    change.addProperty("file", pathInGame + VERSION_MARK + (versions.size() - 1));
    change.add("functions", functions);
    change.add("removed", new Gson().toJsonTree(removed));
    try {
      return Resources.toString(Resources.getResource(LiveScript.class, "replace.js"), UTF_8)
          + "("
          + change
          + ")";
    } catch (IOException missing) {
      throw new UncheckedIOException(missing);
    }
  }

  /** Where a line of an earlier version now is. Version 0 is the one that the game loaded. */
  public int lineNow(int version, int line) {
    if (version >= versions.size()) {
      return line;
    }
    for (NamedFunction then : versions.get(version).values()) {
      NamedFunction now = versions.get(versions.size() - 1).get(then.name());
      if (now != null && then.holdsLine(line)) {
        return Math.min(now.firstLine() + line - then.firstLine(), now.lastLine());
      }
    }
    return line;
  }
}
