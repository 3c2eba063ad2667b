package dev.oxp.simulation.host;

import dev.oxp.simulation.journal.ScriptLine;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.missions.MissionFiles;
import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.packs.PackFile;
import dev.oxp.workspace.scripts.Ast;
import dev.oxp.workspace.scripts.Dialect;
import dev.oxp.workspace.scripts.Script;
import dev.oxp.workspace.scripts.Scripts;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.mozilla.javascript.Context;
import org.mozilla.javascript.EvaluatorException;
import org.mozilla.javascript.ast.AstNode;
import org.mozilla.javascript.ast.AstRoot;
import org.mozilla.javascript.ast.FunctionNode;
import org.mozilla.javascript.ast.VariableDeclaration;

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

  private final Workspace workspace;
  private final Map<PackFile, org.mozilla.javascript.Script> compiled = new HashMap<>();
  private final Map<String, PackFile> files = new ConcurrentHashMap<>();

  CompiledScripts(Workspace workspace) {
    this.workspace = workspace;
  }

  org.mozilla.javascript.Script compile(PackFile file) throws Refusal {
    org.mozilla.javascript.Script program = compiled.get(file);
    if (program == null) {
      String text =
          file.isMission() ? MissionFiles.compile(workspace, packOf(file), file) : textOf(file);
      String name = files.size() + "/" + file.name();
      try {
        program = Context.getCurrentContext().compileString(text, name, 1, null);
      } catch (EvaluatorException e) {
        throw new Refusal(e.details(), e.lineNumber(), false);
      }
      files.put(name, file);
      compiled.put(file, program);
    }
    return program;
  }

  private String textOf(PackFile file) throws Refusal {
    if (file.failure().isPresent()) {
      throw new Refusal("it cannot be read: " + file.failure().get(), 1, false);
    }
    Script script = Script.of(file);
    Dialect dialect = Dialect.of(workspace.game().release());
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
    StringBuilder text = new StringBuilder(file.text());
    script
        .nodes(VariableDeclaration.class)
        .filter(CompiledScripts::actsAsVar)
        .forEach(
            declaration -> {
              String keyword = declaration.isConst() ? "const" : "let";
              int start = declaration.getAbsolutePosition();
              if (file.text().startsWith(keyword, start)) {
                text.replace(
                    start, start + keyword.length(), declaration.isConst() ? "var  " : "var");
              }
            });
    return text.toString();
  }

  /**
   * In the game's engine a {@code const}, and a {@code let} outside any block, last for the whole
   * function. Rhino would refuse some of them, and set a {@code const} in a loop only once.
   */
  private static boolean actsAsVar(VariableDeclaration declaration) {
    AstNode parent = declaration.getParent();
    return declaration.isConst()
        || (declaration.isLet()
            && (parent instanceof AstRoot || parent.getParent() instanceof FunctionNode));
  }

  /** Whether its whole file is under "use strict". */
  static boolean isStrict(ScriptLine place) {
    return place.file().isScript()
        && Script.of(place.file())
            .root()
            .filter(
                root ->
                    root.getFirstChild() instanceof AstNode first
                        && Script.of(place.file()).isStrict(first))
            .isPresent();
  }

  /** A generated script has no lines that its author would know. */
  Optional<ScriptLine> place(@Nullable String source, int line) {
    return Optional.ofNullable(source)
        .map(files::get)
        .map(file -> new ScriptLine(file, file.isMission() ? 1 : Math.max(1, line)));
  }

  Pack packOf(PackFile file) {
    return workspace.layerOf(file);
  }

  /** Whether any of the packs' scripts could give something this name. */
  boolean mayDefine(String name) {
    return Scripts.of(workspace).defines(name) || Scripts.of(workspace).isGlobal(name);
  }

  boolean isSubject(PackFile file) {
    return workspace.isSubject(file);
  }

  Optional<ScriptLine> firstOfSubject(List<ScriptLine> stack) {
    return stack.stream().filter(place -> isSubject(place.file())).findFirst();
  }
}
