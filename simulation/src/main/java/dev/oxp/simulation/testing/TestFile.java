package dev.oxp.simulation.testing;

import dev.oxp.dsl.text.Wording;
import dev.oxp.simulation.host.Args;
import dev.oxp.simulation.host.Js;
import dev.oxp.simulation.host.ScriptHost;
import dev.oxp.simulation.host.ScriptObject;
import dev.oxp.workspace.packs.PackFile;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.mozilla.javascript.Scriptable;

/** Runs the top level of a test's file, with the helpers it includes, to find what to call. */
final class TestFile {
  private final TestCase test;
  private final ScriptHost host;
  private final Scriptable scope;
  private final ScriptObject self;
  private final List<Object> preparations = new ArrayList<>();
  private final List<Object> bodies = new ArrayList<>();
  private final Set<PackFile> included = new HashSet<>();

  /** The files whose top level is running, innermost first. */
  private final Deque<PackFile> loading = new ArrayDeque<>();

  TestFile(TestCase test, ScriptHost host, Scriptable scope, ScriptObject self) {
    this.test = test;
    this.host = host;
    this.scope = scope;
    this.self = self;
    scope.put("test", scope, host.function("test", this::register));
    scope.put("beforeEach", scope, host.function("beforeEach", this::prepareWith));
    scope.put("include", scope, host.function("include", this::include));
  }

  /** Whether the file came to its end. */
  boolean load() {
    return load(test.place().file());
  }

  /** How many of the file's tests have this one's name. */
  int namesakes() {
    return bodies.size();
  }

  /** Each {@code beforeEach} in the order of their calls, and then the test. */
  List<Object> functions() {
    return Stream.concat(preparations.stream(), bodies.stream()).toList();
  }

  private boolean load(PackFile file) {
    if (!included.add(file)) {
      return true;
    }
    loading.push(file);
    boolean ended = host.execute(file, scope, self);
    loading.pop();
    return ended;
  }

  private Object register(Args args) {
    String name = args.string(0);
    PackFile file = loading.peek();
    if (file == null
        || TestCase.in(test.pack(), file).stream().noneMatch(each -> each.name().equals(name))) {
      throw Js.error(
          "a test must stand at the top level of its file, with its name written out in quotes");
    }
    if (file.equals(test.place().file()) && name.equals(test.name())) {
      bodies.add(args.function(1));
    }
    return Js.UNDEFINED;
  }

  private Object prepareWith(Args args) {
    if (loading.isEmpty()) {
      throw Js.error("beforeEach must stand outside the tests, at the top level of a file");
    }
    preparations.add(args.function(0));
    return Js.UNDEFINED;
  }

  /** The name is looked up in the pack's listing, so that none leads anywhere else. */
  private Object include(Args args) {
    String name = args.string(0).replaceFirst("^\\./", "");
    List<PackFile> files = TestCase.files(test.pack());
    PackFile helper =
        files.stream()
            .filter(
                file ->
                    file.name().equalsIgnoreCase(name)
                        || file.name().equalsIgnoreCase(name + ".js"))
            .findFirst()
            .orElseThrow(
                () ->
                    args.refuse(
                        0,
                        "the name of a script in the Tests folder itself ("
                            + Wording.series(files.stream().map(PackFile::name).toList(), "or")
                            + ")"));
    if (!load(helper)) {
      throw Js.error(helper.name() + " did not come to its end");
    }
    return Js.UNDEFINED;
  }
}
