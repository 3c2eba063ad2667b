package dev.oxp.simulation.testing;

import dev.oxp.dsl.text.Span;
import dev.oxp.simulation.journal.ScriptLine;
import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.packs.PackFile;
import dev.oxp.workspace.scripts.Ast;
import dev.oxp.workspace.scripts.Script;
import java.util.List;
import java.util.Map;
import org.mozilla.javascript.ast.FunctionCall;
import org.mozilla.javascript.ast.Name;
import org.mozilla.javascript.ast.StringLiteral;

/** One {@code test("name", function () {...})} in a pack's Tests folder. */
public record TestCase(Pack pack, ScriptLine place, String name) {
  /** A pack's test files, in order of name. */
  public static List<PackFile> files(Pack pack) {
    return pack.files().stream().filter(PackFile::isTest).toList();
  }

  /** Those of exactly this name, or else those that have it in another letter case. */
  public static List<TestCase> named(String name, List<TestCase> tests) {
    List<TestCase> exact = tests.stream().filter(test -> test.name.equals(name)).toList();
    return exact.isEmpty()
        ? tests.stream().filter(test -> test.name.equalsIgnoreCase(name)).toList()
        : exact;
  }

  /** Found by parsing, so only those at the top level whose names are written out. None is run. */
  public static List<TestCase> in(Pack pack, PackFile file) {
    return located(pack, file).stream().map(Map.Entry::getKey).toList();
  }

  /** The same, each with the whole of its call. */
  public static List<Map.Entry<TestCase, Span>> located(Pack pack, PackFile file) {
    return Script.of(file)
        .nodes(FunctionCall.class)
        .filter(
            call ->
                call.getTarget() instanceof Name function
                    && function.getIdentifier().equals("test")
                    && call.getEnclosingFunction() == null)
        .flatMap(
            call ->
                call.getArguments().stream()
                    .limit(1)
                    .filter(StringLiteral.class::isInstance)
                    .map(
                        name ->
                            Map.entry(
                                new TestCase(
                                    pack,
                                    new ScriptLine(
                                        file, file.source().line(call.getAbsolutePosition())),
                                    ((StringLiteral) name).getValue()),
                                Ast.span(call))))
        .toList();
  }
}
