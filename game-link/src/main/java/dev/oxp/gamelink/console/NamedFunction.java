package dev.oxp.gamelink.console;

import dev.oxp.dsl.text.Source;
import dev.oxp.dsl.text.Span;
import dev.oxp.workspace.scripts.Access;
import dev.oxp.workspace.scripts.Ast;
import dev.oxp.workspace.scripts.Script;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.mozilla.javascript.ast.Assignment;
import org.mozilla.javascript.ast.AstNode;
import org.mozilla.javascript.ast.AstRoot;
import org.mozilla.javascript.ast.FunctionNode;
import org.mozilla.javascript.ast.Name;
import org.mozilla.javascript.ast.VariableInitializer;

/**
 * A function that a script gives itself as it loads.
 *
 * @param privateName a variable that it uses of a function around it, where new code cannot reach
 */
record NamedFunction(
    String name,
    Span span,
    String text,
    int firstLine,
    int lastLine,
    boolean isStrict,
    Home home,
    Optional<String> privateName) {

  /** What holds it. */
  enum Home {
    SCRIPT,
    GLOBAL,
    /** A function around it, where nothing from outside can reach. */
    PRIVATE
  }

  /** By name. Of two with one name, the later counts. */
  static Map<String, NamedFunction> in(Script script) {
    Map<String, NamedFunction> found = new LinkedHashMap<>();
    IdentityHashMap<AstNode, String> members = new IdentityHashMap<>();
    script
        .topLevelMembers()
        .forEach(
            member ->
                Ast.assigned(member.node())
                    .ifPresent(value -> members.put(lastValue(value), member.name())));
    for (FunctionNode function : script.nodes(FunctionNode.class).toList()) {
      boolean isOutermost = Ast.owner(function) instanceof AstRoot;
      if (members.containsKey(function)) {
        found.put(members.get(function), of(script, members.get(function), function, Home.SCRIPT));
      } else if (isOutermost) {
        declaredName(function)
            .ifPresent(name -> found.put(name, of(script, name, function, Home.GLOBAL)));
      } else if (Ast.runsAtLoad(function)) {
        declaredName(function)
            .ifPresent(name -> found.putIfAbsent(name, of(script, name, function, Home.PRIVATE)));
      }
    }
    return found;
  }

  /** The names under which a script sets one function, as in {@code this.a = this.b = ...}. */
  List<String> namesIn(Script script) {
    Stream<String> assigned =
        script
            .topLevelMembers()
            .filter(
                member ->
                    Ast.assigned(member.node())
                        .filter(value -> Ast.span(lastValue(value)).equals(span))
                        .isPresent())
            .map(Access::name);
    return Stream.concat(assigned, Stream.of(name)).distinct().toList();
  }

  private static AstNode lastValue(AstNode value) {
    AstNode bare = Ast.bare(value);
    return bare instanceof Assignment chain ? lastValue(chain.getRight()) : bare;
  }

  private static Optional<String> declaredName(FunctionNode function) {
    if (Ast.outer(function).getParent() instanceof VariableInitializer variable
        && variable.getTarget() instanceof Name name) {
      return Optional.of(name.getIdentifier());
    }
    return Optional.of(function.getName())
        .filter(unused -> function.getFunctionType() == FunctionNode.FUNCTION_STATEMENT);
  }

  private static NamedFunction of(Script script, String name, FunctionNode function, Home home) {
    Span span = Ast.span(function);
    Source source = script.source();
    return new NamedFunction(
        name,
        span,
        source.text(span),
        source.line(span.start()),
        source.line(span.end()),
        script.isStrict(function),
        home,
        privateName(script, function));
  }

  private static Optional<String> privateName(Script script, FunctionNode function) {
    Set<Object> hidden = Collections.newSetFromMap(new IdentityHashMap<>());
    for (AstNode around = function.getParent(); around != null; around = around.getParent()) {
      if (!(around instanceof AstRoot)) {
        hidden.addAll(script.scopes().declaredIn(around).values());
      }
    }
    Span span = Ast.span(function);
    return script
        .nodes(Name.class)
        .filter(name -> span.contains(Ast.span(name)))
        .filter(name -> script.scopes().variable(name).filter(hidden::contains).isPresent())
        .map(Name::getIdentifier)
        .findFirst();
  }

  boolean holdsLine(int line) {
    return firstLine <= line && line <= lastLine;
  }
}
