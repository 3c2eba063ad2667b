package dev.oxp.dsl.glsl;

import dev.oxp.dsl.text.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Keeps the lines of a shader that the driver compiles, and replaces their macros. */
final class Preprocessor {
  /** What the game defines before the text of a ship's or an effect's shader, each as 1. */
  static final List<String> GAME_MACROS =
      List.of("IS_OOLITE", "OO_USER_DEFINED_BINDINGS", "OO_TANGENT_ATTR");

  static final String TEXTURE_UNITS = "OO_TEXTURE_UNIT_COUNT";

  // Macros can grow without bound, and a pack is untrusted.
  private static final int MOST_STEPS = 500_000;
  private static final int DEEPEST = 64;

  private record Macro(Optional<List<String>> parameters, List<ShaderToken> body) {}

  private enum Branch {
    TAKEN,
    /** Not taken, but a later one of the same {@code #if} may be. */
    WAITING,
    PAST
  }

  private final Map<String, Macro> macros = new HashMap<>();
  private final Deque<Branch> branches = new ArrayDeque<>();
  private final boolean assumesDriver;
  private int steps;

  private Preprocessor(boolean assumesDriver) {
    this.assumesDriver = assumesDriver;
    Macro one = new Macro(Optional.empty(), List.of(new ShaderToken("1", Span.START)));
    GAME_MACROS.forEach(name -> macros.put(name, one));
  }

  static List<ShaderToken> run(List<List<ShaderToken>> lines) throws UndecidableException {
    return new Preprocessor(false).code(lines);
  }

  /** Preprocesses for a driver of GLSL 1.20 with 16 texture units and no extensions. */
  static List<ShaderToken> runOnPlainDriver(List<List<ShaderToken>> lines)
      throws UndecidableException {
    Preprocessor driver = new Preprocessor(true);
    driver.code(ShaderToken.lines(Shader.prefix() + "#define __VERSION__ 120"));
    return driver.code(lines);
  }

  private List<ShaderToken> code(List<List<ShaderToken>> lines) throws UndecidableException {
    List<ShaderToken> code = new ArrayList<>();
    List<ShaderToken> pending = new ArrayList<>();
    for (List<ShaderToken> line : lines) {
      if (line.get(0).is("#")) {
        code.addAll(expand(pending, Set.of(), 0));
        pending.clear();
        if (line.size() > 1) {
          obey(line.get(1).text(), line.subList(2, line.size()));
        }
      } else if (isActive()) {
        pending.addAll(line);
      }
    }
    if (!branches.isEmpty()) {
      throw new UndecidableException();
    }
    code.addAll(expand(pending, Set.of(), 0));
    return code;
  }

  private boolean isActive() {
    return branches.isEmpty() || branches.peek() == Branch.TAKEN;
  }

  private void obey(String directive, List<ShaderToken> rest) throws UndecidableException {
    switch (directive) {
      case "if", "ifdef", "ifndef" ->
          branches.push(isActive() ? choose(directive, rest) : Branch.PAST);
      case "elif", "else" ->
          branches.push(close() == Branch.WAITING ? choose(directive, rest) : Branch.PAST);
      case "endif" -> close();
      case "define" -> {
        if (isActive()) {
          macros.put(at(rest, 0).text(), macro(rest));
        }
      }
      case "undef" -> {
        if (isActive()) {
          macros.remove(at(rest, 0).text());
        }
      }
      default -> {}
    }
  }

  private Branch close() throws UndecidableException {
    if (branches.isEmpty()) {
      throw new UndecidableException();
    }
    return branches.pop();
  }

  private Branch choose(String directive, List<ShaderToken> rest) throws UndecidableException {
    boolean holds =
        switch (directive) {
          case "else" -> true;
          case "ifdef" -> isDefined(at(rest, 0));
          case "ifndef" -> !isDefined(at(rest, 0));
          default -> holds(rest);
        };
    return holds ? Branch.TAKEN : Branch.WAITING;
  }

  private boolean holds(List<ShaderToken> expression) throws UndecidableException {
    List<ShaderToken> plain = new ArrayList<>();
    int i = 0;
    while (i < expression.size()) {
      ShaderToken token = expression.get(i++);
      if (token.is("defined")) {
        boolean inBrackets = at(expression, i).is("(");
        boolean defined = isDefined(at(expression, inBrackets ? i + 1 : i));
        plain.add(new ShaderToken(defined ? "1" : "0", token.span()));
        i += inBrackets ? 3 : 1;
      } else {
        plain.add(token);
      }
    }
    List<ShaderToken> expanded = expand(plain, Set.of(), 0);
    if (expanded.stream().anyMatch(token -> isDrivers(token) || token.is(TEXTURE_UNITS))) {
      throw new UndecidableException();
    }
    return PreprocessorCondition.holds(expanded);
  }

  private boolean isDefined(ShaderToken name) throws UndecidableException {
    if (isDrivers(name)) {
      throw new UndecidableException();
    }
    return macros.containsKey(name.text()) || name.is(TEXTURE_UNITS);
  }

  /** Whether the driver may define it. The game runs on desktop OpenGL, which has no GL_ES. */
  private boolean isDrivers(ShaderToken name) {
    return !assumesDriver
        && ((name.text().startsWith("GL_") && !name.is("GL_ES")) || name.text().startsWith("__"));
  }

  private static Macro macro(List<ShaderToken> line) throws UndecidableException {
    boolean takesArguments =
        line.size() > 1 && line.get(1).is("(") && line.get(0).span().touches(line.get(1).span());
    if (!takesArguments) {
      return new Macro(Optional.empty(), line.subList(1, line.size()));
    }
    int end = closing(line, 1);
    List<String> parameters =
        line.subList(2, end).stream().filter(ShaderToken::isName).map(ShaderToken::text).toList();
    return new Macro(Optional.of(parameters), line.subList(end + 1, line.size()));
  }

  private List<ShaderToken> expand(List<ShaderToken> text, Set<String> open, int depth)
      throws UndecidableException {
    List<ShaderToken> result = new ArrayList<>();
    int i = 0;
    while (i < text.size()) {
      ShaderToken use = text.get(i++);
      if (++steps > MOST_STEPS || depth > DEEPEST || use.is("##")) {
        throw new UndecidableException();
      }
      Macro macro = open.contains(use.text()) ? null : macros.get(use.text());
      boolean isCall = i < text.size() && text.get(i).is("(");
      if (macro == null || (macro.parameters.isPresent() && !isCall)) {
        result.add(use);
        continue;
      }
      List<List<ShaderToken>> arguments = new ArrayList<>();
      if (macro.parameters.isPresent()) {
        int end = closing(text, i);
        for (List<ShaderToken> argument : atCommas(text.subList(i + 1, end))) {
          arguments.add(expand(argument, open, depth + 1));
        }
        i = end + 1;
      }
      Set<String> inner = new HashSet<>(open);
      inner.add(use.text());
      result.addAll(expand(filled(macro, use, arguments), inner, depth + 1));
    }
    return result;
  }

  private static List<ShaderToken> filled(
      Macro macro, ShaderToken use, List<List<ShaderToken>> arguments) throws UndecidableException {
    List<ShaderToken> body = new ArrayList<>();
    for (ShaderToken part : macro.body) {
      int parameter = macro.parameters.orElse(List.of()).indexOf(part.text());
      if (parameter >= arguments.size() || body.size() > MOST_STEPS) {
        throw new UndecidableException();
      }
      body.addAll(
          parameter < 0
              ? List.of(new ShaderToken(part.text(), use.span()))
              : arguments.get(parameter));
    }
    return body;
  }

  /** Splits the text at each comma that is outside all brackets. */
  static List<List<ShaderToken>> atCommas(List<ShaderToken> text) {
    List<List<ShaderToken>> parts = new ArrayList<>();
    int depth = 0;
    int start = 0;
    for (int i = 0; i < text.size(); i++) {
      depth += text.get(i).nesting();
      if (depth == 0 && text.get(i).is(",")) {
        parts.add(text.subList(start, i));
        start = i + 1;
      }
    }
    parts.add(text.subList(start, text.size()));
    return parts;
  }

  /** The index of the bracket that closes the one at an index. */
  static int closing(List<ShaderToken> text, int opening) throws UndecidableException {
    int i = opening;
    int depth = at(text, i).nesting();
    while (depth > 0) {
      depth += at(text, ++i).nesting();
    }
    return i;
  }

  static ShaderToken at(List<ShaderToken> text, int index) throws UndecidableException {
    if (index >= text.size()) {
      throw new UndecidableException();
    }
    return text.get(index);
  }
}
