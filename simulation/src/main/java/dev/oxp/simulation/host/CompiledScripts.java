package dev.oxp.simulation.host;

import dev.oxp.dsl.generator.GeneratedScript;
import dev.oxp.simulation.engine.GameContext;
import dev.oxp.simulation.journal.ScriptLine;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.missions.MissionFiles;
import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.packs.PackFile;
import dev.oxp.workspace.scripts.Ast;
import dev.oxp.workspace.scripts.Dialect;
import dev.oxp.workspace.scripts.Script;
import dev.oxp.workspace.scripts.Scripts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mozilla.javascript.Context;
import org.mozilla.javascript.EvaluatorException;
import org.mozilla.javascript.JSDescriptor;
import org.mozilla.javascript.JSScript;
import org.mozilla.javascript.RhinoException;
import org.mozilla.javascript.ast.AstNode;
import org.mozilla.javascript.ast.AstRoot;

/** Compiles each script once for a run, and leads from Rhino's names for them back to the files. */
final class CompiledScripts {
  /** Why a script cannot run, and whether the game could not run it either. */
  static final class Refusal extends Exception {
    private static final long serialVersionUID = 1;
    final int line;
    final boolean gameRefusesToo;

    Refusal(String message, int line, boolean gameRefusesToo) {
      super(message);
      this.line = line;
      this.gameRefusesToo = gameRefusesToo;
    }
  }

  /** Of the sandbox's checks. Below this, making and linking bytecode costs more than it saves. */
  private static final int SAMPLES_TO_BE_HOT = 1000;

  private final Workspace workspace;
  private final Map<PackFile, org.mozilla.javascript.Script> compiled = new HashMap<>();
  private final Map<String, Integer> samples = new HashMap<>();
  private final Map<String, PackFile> files = new ConcurrentHashMap<>();

  private final Map<PackFile, GeneratedScript> generated = new ConcurrentHashMap<>();
  private final Map<PackFile, List<String>> texts = new HashMap<>();

  CompiledScripts(Workspace workspace) {
    this.workspace = workspace;
  }

  org.mozilla.javascript.Script compile(PackFile file) throws Refusal {
    org.mozilla.javascript.Script program = compiled.get(file);
    if (program == null) {
      GameContext cx = (GameContext) Context.getCurrentContext();
      String name = files.size() + "/" + file.name();
      try {
        program =
            file.isMission()
                ? cx.compileString(generated(file).text(), name, 1, null)
                : cx.compile(file.text(), name, checked(file).root());
      } catch (EvaluatorException e) {
        throw new Refusal(e.details(), e.lineNumber(), false);
      }
      files.put(name, file);
      compiled.put(file, program);
    }
    return program;
  }

  /**
   * Notes that a script was running at one of the sandbox's checks, and speeds it up once it has
   * been seen often. The author's own stay with the interpreter, where their lines are traced. So
   * do those that are not strict throughout, as only the tracer tells Rhino when that changes.
   */
  void sample(String source) {
    PackFile file = files.get(source);
    if (file != null
        && samples.merge(source, 1, Integer::sum) == SAMPLES_TO_BE_HOT
        && file.isScript()
        && !isSubject(file)) {
      Optional<AstRoot> root = Script.of(file).root();
      if (root.filter(AstRoot::isInStrictMode).isPresent()) {
        ((GameContext) Context.getCurrentContext())
            .speedUp(Objects.requireNonNull(compiled.get(file)), file.text(), source, root);
      }
    }
  }

  private GeneratedScript generated(PackFile mission) {
    return generated.computeIfAbsent(
        mission, file -> MissionFiles.compileWithOrigins(workspace, packOf(file), file));
  }

  /** Code from {@code eval} has no lines. */
  FunctionLines linesOf(JSDescriptor<?> code) {
    PackFile file = files.get(code.getSourceName());
    if (file == null) {
      return new FunctionLines("eval", Map.of(), Optional.empty());
    }
    List<String> text =
        texts.computeIfAbsent(
            file,
            unused -> (file.isMission() ? generated(file).text() : file.text()).lines().toList());
    return FunctionLines.of(
        code,
        text,
        line ->
            file.isMission() && !generated(file).origins().containsKey(line)
                ? Optional.empty()
                : Optional.of(authorsLine(file, line)));
  }

  /** The top level and each function; none if the file does not compile. */
  Stream<FunctionLines> functionsOf(PackFile file) {
    try {
      return functionsOf(((JSScript) compile(file)).getDescriptor());
    } catch (Refusal refusal) {
      return Stream.empty();
    }
  }

  private Stream<FunctionLines> functionsOf(JSDescriptor<?> code) {
    return Stream.concat(
        Stream.of(linesOf(code)),
        IntStream.range(0, code.getFunctionCount())
            .boxed()
            .flatMap(i -> functionsOf(code.getFunction(i))));
  }

  Dialect dialect() {
    return Dialect.of(workspace.game().release());
  }

  private Script checked(PackFile file) throws Refusal {
    if (file.failure().isPresent()) {
      throw new Refusal("it cannot be read: " + file.failure().get(), 1, false);
    }
    Script script = Script.of(file);
    Dialect dialect = dialect();
    Optional<Dialect.Problem> problem =
        script
            .problem()
            .or(
                () ->
                    script
                        .nodes(AstNode.class)
                        .flatMap(
                            node ->
                                dialect
                                    .lacks(node, script)
                                    .map(why -> new Dialect.Problem(Ast.span(node), why))
                                    .stream())
                        .findFirst());
    if (problem.isPresent()) {
      throw new Refusal(
          problem.get().message(), file.source().line(problem.get().span().start()), true);
    }
    return script;
  }

  /** A line of a generated script counts as the nearest above it that the author wrote. */
  private ScriptLine authorsLine(PackFile file, int line) {
    if (!file.isMission()) {
      return new ScriptLine(file, Math.max(1, line));
    }
    Map.Entry<Integer, Integer> origin = generated(file).origins().floorEntry(line);
    return new ScriptLine(file, origin == null ? 1 : file.source().line(origin.getValue()));
  }

  Optional<ScriptLine> place(@Nullable String source, int line) {
    return Optional.ofNullable(source).map(files::get).map(file -> authorsLine(file, line));
  }

  /** The lines that were running at an exception, innermost first. */
  List<ScriptLine> stackOf(RhinoException exception) {
    List<ScriptLine> stack = new ArrayList<>();
    Arrays.stream(exception.getScriptStack())
        .forEach(each -> place(each.fileName, each.lineNumber).ifPresent(stack::add));
    place(exception.sourceName(), exception.lineNumber())
        .filter(top -> stack.isEmpty() || !stack.get(0).equals(top))
        .ifPresent(top -> stack.add(0, top));
    return stack;
  }

  /** The scripts of the packs that a stack passes through. */
  List<Script> scriptsAround(List<ScriptLine> stack) {
    List<Pack> packs = stack.stream().map(line -> packOf(line.file())).distinct().toList();
    return Scripts.of(workspace).all().stream()
        .filter(script -> packs.contains(packOf(script.file())))
        .toList();
  }

  List<String> absentDependencies(PackFile file) {
    return workspace.absentDependencies(packOf(file));
  }

  Pack packOf(PackFile file) {
    return workspace.layerOf(file);
  }

  /** Whether any of the packs' scripts could give something this name. */
  boolean mayDefine(String name) {
    return Scripts.of(workspace).defines(name) || Scripts.of(workspace).isGlobal(name);
  }

  /** Whether a pack has the file by which the game knows to start its debug console. */
  boolean hasDebugPack() {
    return workspace.layers().stream()
        .flatMap(pack -> pack.files().stream())
        .anyMatch(file -> file.name().equals("DebugOXPLocatorBeacon.magic"));
  }

  boolean isSubject(PackFile file) {
    return workspace.isSubject(file);
  }

  Optional<ScriptLine> firstOfSubject(List<ScriptLine> stack) {
    return stack.stream().filter(place -> isSubject(place.file())).findFirst();
  }
}
