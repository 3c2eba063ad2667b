package dev.oxp.dsl.glsl;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What a shader has declared so far. Types are only as exact as conversions need: every vector and
 * matrix of floats is {@code float}, and an array is its element's type and {@code []}.
 */
final class DeclaredNames {
  static final String FLOAT = "float";
  static final String ARRAY = "[]";

  private static final Pattern FLOATS = Pattern.compile("float|vec[234]|mat[234](x[234])?");
  private static final Pattern OTHERS =
      Pattern.compile("void|int|bool|[ib]vec[234]|sampler[123C]\\w+");

  record Variable(String type, boolean isConstant) {}

  record Signature(String result, List<String> parameters) {}

  private final Deque<Map<String, Variable>> scopes = new ArrayDeque<>();
  private final Map<String, Map<String, String>> structs = new HashMap<>();
  private final Map<String, List<Signature>> functions = new HashMap<>();
  private final Set<String> declared = new HashSet<>();

  DeclaredNames() {
    open();
  }

  void open() {
    scopes.push(new HashMap<>());
  }

  void close() {
    scopes.pop();
  }

  boolean isGlobal() {
    return scopes.size() == 1;
  }

  Optional<String> type(String word) {
    return FLOATS.matcher(word).matches()
        ? Optional.of(FLOAT)
        : Optional.of(word)
            .filter(name -> OTHERS.matcher(name).matches() || structs.containsKey(name));
  }

  void declare(String name, Variable variable) {
    scopes.element().put(name, variable);
    declared.add(name);
  }

  void declare(String name, Signature function) {
    functions.computeIfAbsent(name, unused -> new ArrayList<>()).add(function);
    declared.add(name);
  }

  void declare(String struct, Map<String, String> fields) {
    structs.put(struct, fields);
    declared.add(struct);
    declared.addAll(fields.keySet());
  }

  Set<String> declared() {
    return declared;
  }

  /** OpenGL's own variables are all made of floats, but for its limits. Any other has no type. */
  Variable variable(String name) {
    return scopes.stream()
        .flatMap(scope -> Stream.ofNullable(scope.get(name)))
        .findFirst()
        .orElseGet(
            () ->
                name.startsWith("gl_Max")
                    ? new Variable("int", true)
                    : new Variable(name.startsWith("gl_") ? FLOAT : "", false));
  }

  /** The types of a struct's fields, in order; none for any other type. */
  Map<String, String> fields(String type) {
    return structs.getOrDefault(type, Map.of());
  }

  /** The shader's own function for these arguments: the one that needs the fewest conversions. */
  Optional<Signature> function(String name, List<String> arguments) {
    return functions.getOrDefault(name, List.of()).stream()
        .filter(function -> function.parameters.size() == arguments.size())
        .min(
            Comparator.comparingLong(
                function ->
                    IntStream.range(0, arguments.size())
                        .filter(i -> !arguments.get(i).equals(function.parameters.get(i)))
                        .count()));
  }
}
