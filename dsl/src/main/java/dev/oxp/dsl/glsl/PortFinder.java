package dev.oxp.dsl.glsl;

import static dev.oxp.dsl.glsl.Preprocessor.at;
import static dev.oxp.dsl.glsl.Preprocessor.atCommas;
import static dev.oxp.dsl.glsl.Preprocessor.closing;

import dev.oxp.dsl.glsl.Shader.Port;
import dev.oxp.dsl.glsl.Shader.Qualifier;
import dev.oxp.dsl.text.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds a shader's uniforms, varyings and attributes (its ports), and where they are used. */
final class PortFinder {
  private static final Map<String, Qualifier> QUALIFIERS =
      Map.of(
          "uniform", Qualifier.UNIFORM,
          "varying", Qualifier.VARYING,
          "attribute", Qualifier.ATTRIBUTE);
  private static final Set<String> MODIFIERS =
      Set.of(
          "invariant", "centroid", "flat", "smooth", "noperspective", "lowp", "mediump", "highp");
  private static final Set<String> NOT_TYPES = Set.of("return", "else", "do", "case");
  private static final Set<String> STEPS = Set.of("++", "--");
  private static final Set<String> ASSIGNMENTS = Set.of("=", "+=", "-=", "*=", "/=", "++", "--");

  private final Map<String, Port> declared = new LinkedHashMap<>();
  private final Map<String, List<Span>> writes = new HashMap<>();

  /** The global names that each function uses. */
  private final Map<String, Set<String>> named = new HashMap<>();

  private PortFinder() {}

  static Map<String, Port> in(List<ShaderToken> code) throws UndecidableException {
    PortFinder ports = new PortFinder();
    int start = 0;
    int i = 0;
    while (i < code.size()) {
      int end = closing(code, i);
      if (code.get(i).is(";")) {
        ports.declare(code.subList(start, i));
        start = i + 1;
      } else if (code.get(i).is("{") && i > start && code.get(i - 1).is(")")) {
        ports.function(code.subList(start, end + 1));
        start = end + 1;
      } else if (code.get(i).nesting() < 0) {
        throw new UndecidableException();
      }
      i = end + 1;
    }
    return ports.result();
  }

  private void declare(List<ShaderToken> statement) throws UndecidableException {
    List<ShaderToken> words =
        statement.stream().filter(w -> !MODIFIERS.contains(w.text())).toList();
    if (words.isEmpty()) {
      return;
    }
    Qualifier qualifier = QUALIFIERS.get(words.get(0).text());
    // Ports of a later GLSL, or two declarations without a semicolon between them.
    if (Set.of("in", "out", "layout").contains(words.get(0).text())
        || words.stream().skip(1).anyMatch(word -> QUALIFIERS.containsKey(word.text()))) {
      throw new UndecidableException();
    }
    if (qualifier == null) {
      words.forEach(word -> namedIn("main").add(word.text()));
      return;
    }
    String type = at(words, 1).text();
    for (List<ShaderToken> part : atCommas(words.subList(2, words.size()))) {
      ShaderToken name = at(part, 0);
      if (!name.isName() || type.equals("struct")) {
        throw new UndecidableException();
      }
      boolean isArray = part.size() > 1 && part.get(1).is("[");
      boolean hasDefault = part.stream().anyMatch(word -> word.is("="));
      declared.put(
          name.text(),
          new Port(
              qualifier, isArray ? type + "[]" : type, name.text(), hasDefault, false, List.of()));
    }
  }

  /** A local name hides a port to the end of its block; a parameter, to the end of the function. */
  private void function(List<ShaderToken> text) throws UndecidableException {
    int open = 1;
    while (!at(text, open).is("(")) {
      if (QUALIFIERS.containsKey(text.get(open - 1).text())) {
        throw new UndecidableException();
      }
      open++;
    }
    Set<String> outer = namedIn(text.get(open - 1).text());
    Map<String, Integer> localUntil = new HashMap<>();
    Deque<Integer> blockEnds = new ArrayDeque<>(List.of(text.size()));
    int depth = 0;
    int declaringAt = -1;
    for (int i = open; i < text.size() - 1; i++) {
      ShaderToken word = text.get(i);
      ShaderToken before = text.get(i - 1);
      depth += word.nesting();
      if (word.is("{")) {
        blockEnds.push(closing(text, i));
      } else if (i == blockEnds.element()) {
        blockEnds.pop();
      }
      if (word.is(";") || depth < declaringAt) {
        declaringAt = -1;
      }
      if (!word.isName() || before.is(".")) {
        continue;
      }
      boolean followsType = before.isName() && !NOT_TYPES.contains(before.text());
      if (followsType || (before.is(",") && depth == declaringAt)) {
        declaringAt = depth;
        localUntil.merge(word.text(), blockEnds.element(), Math::max);
        noteOwnInitialiser(text, i, outer);
      } else if (localUntil.getOrDefault(word.text(), 0) < i) {
        outer.add(word.text());
        if (declared.containsKey(word.text()) && isAssigned(text, i)) {
          writes.computeIfAbsent(word.text(), unused -> new ArrayList<>()).add(word.span());
        }
      }
    }
  }

  /** In {@code vec3 v = normalize(v);} the second v is still the outer one. */
  private static void noteOwnInitialiser(List<ShaderToken> text, int name, Set<String> outer) {
    if (text.get(name + 1).is("=")) {
      text.subList(name + 1, text.size()).stream()
          .takeWhile(word -> !word.is(";"))
          .filter(word -> word.is(text.get(name).text()))
          .forEach(word -> outer.add(word.text()));
    }
  }

  private static boolean isAssigned(List<ShaderToken> text, int name) throws UndecidableException {
    int next = name + 1;
    while (at(text, next).is(".") || at(text, next).is("[")) {
      next = text.get(next).is(".") ? next + 2 : closing(text, next) + 1;
    }
    return ASSIGNMENTS.contains(text.get(next).text()) || STEPS.contains(text.get(name - 1).text());
  }

  private Set<String> namedIn(String function) {
    return named.computeIfAbsent(function, unused -> new HashSet<>());
  }

  private Map<String, Port> result() {
    Set<String> used = new HashSet<>();
    Deque<String> pending = new ArrayDeque<>(List.of("main"));
    while (!pending.isEmpty()) {
      named.getOrDefault(pending.pop(), Set.of()).stream().filter(used::add).forEach(pending::add);
    }
    declared.replaceAll(
        (name, port) ->
            new Port(
                port.qualifier(),
                port.type(),
                name,
                port.hasDefault(),
                used.contains(name),
                List.copyOf(writes.getOrDefault(name, List.of()))));
    return Collections.unmodifiableMap(declared);
  }
}
