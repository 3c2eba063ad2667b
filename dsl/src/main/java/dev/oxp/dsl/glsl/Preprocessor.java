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

  private record Macro(Optional<List<String>> parameters, List<Lexeme> body) {}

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
    Macro one = new Macro(Optional.empty(), List.of(new Lexeme("1", Span.START)));
    GAME_MACROS.forEach(name -> macros.put(name, one));
  }

  static List<Lexeme> run(List<List<Lexeme>> lines) throws Undecidable {
    return new Preprocessor(false).code(lines);
  }

  /** The same, for a driver of GLSL 1.20 with 16 texture units and no extensions. */
  static List<Lexeme> runOnPlainDriver(List<List<Lexeme>> lines) throws Undecidable {
    Preprocessor driver = new Preprocessor(true);
    driver.code(Lexeme.lines(Shader.prefix() + "#define __VERSION__ 120"));
    return driver.code(lines);
  }

  private List<Lexeme> code(List<List<Lexeme>> lines) throws Undecidable {
    List<Lexeme> code = new ArrayList<>();
    List<Lexeme> pending = new ArrayList<>();
    for (List<Lexeme> line : lines) {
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
      throw new Undecidable();
    }
    code.addAll(expand(pending, Set.of(), 0));
    return code;
  }

  private boolean isActive() {
    return branches.isEmpty() || branches.peek() == Branch.TAKEN;
  }

  private void obey(String directive, List<Lexeme> rest) throws Undecidable {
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

  private Branch close() throws Undecidable {
    if (branches.isEmpty()) {
      throw new Undecidable();
    }
    return branches.pop();
  }

  private Branch choose(String directive, List<Lexeme> rest) throws Undecidable {
    boolean holds =
        switch (directive) {
          case "else" -> true;
          case "ifdef" -> isDefined(at(rest, 0));
          case "ifndef" -> !isDefined(at(rest, 0));
          default -> holds(rest);
        };
    return holds ? Branch.TAKEN : Branch.WAITING;
  }

  private boolean holds(List<Lexeme> expression) throws Undecidable {
    List<Lexeme> plain = new ArrayList<>();
    int i = 0;
    while (i < expression.size()) {
      Lexeme lexeme = expression.get(i++);
      if (lexeme.is("defined")) {
        boolean inBrackets = at(expression, i).is("(");
        boolean defined = isDefined(at(expression, inBrackets ? i + 1 : i));
        plain.add(new Lexeme(defined ? "1" : "0", lexeme.span()));
        i += inBrackets ? 3 : 1;
      } else {
        plain.add(lexeme);
      }
    }
    List<Lexeme> expanded = expand(plain, Set.of(), 0);
    if (expanded.stream().anyMatch(lexeme -> isDrivers(lexeme) || lexeme.is(TEXTURE_UNITS))) {
      throw new Undecidable();
    }
    return Condition.holds(expanded);
  }

  private boolean isDefined(Lexeme name) throws Undecidable {
    if (isDrivers(name)) {
      throw new Undecidable();
    }
    return macros.containsKey(name.text()) || name.is(TEXTURE_UNITS);
  }

  /** The game runs on desktop OpenGL, where GL_ES is never defined. */
  private boolean isDrivers(Lexeme name) {
    return !assumesDriver
        && ((name.text().startsWith("GL_") && !name.is("GL_ES")) || name.text().startsWith("__"));
  }

  private static Macro macro(List<Lexeme> line) throws Undecidable {
    boolean takesArguments =
        line.size() > 1 && line.get(1).is("(") && line.get(0).span().touches(line.get(1).span());
    if (!takesArguments) {
      return new Macro(Optional.empty(), line.subList(1, line.size()));
    }
    int end = closing(line, 1);
    List<String> parameters =
        line.subList(2, end).stream().filter(Lexeme::isName).map(Lexeme::text).toList();
    return new Macro(Optional.of(parameters), line.subList(end + 1, line.size()));
  }

  private List<Lexeme> expand(List<Lexeme> text, Set<String> open, int depth) throws Undecidable {
    List<Lexeme> result = new ArrayList<>();
    int i = 0;
    while (i < text.size()) {
      Lexeme use = text.get(i++);
      if (++steps > MOST_STEPS || depth > DEEPEST || use.is("##")) {
        throw new Undecidable();
      }
      Macro macro = open.contains(use.text()) ? null : macros.get(use.text());
      boolean isCall = i < text.size() && text.get(i).is("(");
      if (macro == null || (macro.parameters.isPresent() && !isCall)) {
        result.add(use);
        continue;
      }
      List<List<Lexeme>> arguments = new ArrayList<>();
      if (macro.parameters.isPresent()) {
        int end = closing(text, i);
        for (List<Lexeme> argument : atCommas(text.subList(i + 1, end))) {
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

  private static List<Lexeme> filled(Macro macro, Lexeme use, List<List<Lexeme>> arguments)
      throws Undecidable {
    List<Lexeme> body = new ArrayList<>();
    for (Lexeme part : macro.body) {
      int parameter = macro.parameters.orElse(List.of()).indexOf(part.text());
      if (parameter >= arguments.size() || body.size() > MOST_STEPS) {
        throw new Undecidable();
      }
      body.addAll(
          parameter < 0 ? List.of(new Lexeme(part.text(), use.span())) : arguments.get(parameter));
    }
    return body;
  }

  /** The parts between the commas that are in no bracket. */
  static List<List<Lexeme>> atCommas(List<Lexeme> text) {
    List<List<Lexeme>> parts = new ArrayList<>();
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
  static int closing(List<Lexeme> text, int opening) throws Undecidable {
    int i = opening;
    int depth = at(text, i).nesting();
    while (depth > 0) {
      depth += at(text, ++i).nesting();
    }
    return i;
  }

  static Lexeme at(List<Lexeme> text, int index) throws Undecidable {
    if (index >= text.size()) {
      throw new Undecidable();
    }
    return text.get(index);
  }
}
