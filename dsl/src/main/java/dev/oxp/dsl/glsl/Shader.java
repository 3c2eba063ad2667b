package dev.oxp.dsl.glsl;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import dev.oxp.dsl.text.Span;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What a GLSL shader exchanges with the game and with the other shader of its material.
 *
 * @param ports its uniforms, varyings and attributes, by name, in the order declared
 * @param words every name in it, even in lines that the preprocessor leaves out
 */
public record Shader(Map<String, Port> ports, Set<String> words, boolean isFragment) {
  /** How a variable gets its value. */
  public enum Qualifier {
    UNIFORM,
    VARYING,
    ATTRIBUTE
  }

  /**
   * A variable that is seen from outside the shader.
   *
   * @param hasDefault whether its declaration gives it a value
   * @param isUsed whether {@code main}, or a function that it leads to, names it
   * @param writes where it is assigned to
   */
  public record Port(
      Qualifier qualifier,
      String type,
      String name,
      boolean hasDefault,
      boolean isUsed,
      List<Span> writes) {
    public boolean isSampler() {
      return type.contains("sampler");
    }
  }

  /** Reads a shader; nothing, if what it means depends on the driver or it cannot be followed. */
  public static Optional<Shader> read(String source) {
    List<List<ShaderToken>> lines = ShaderToken.lines(source);
    Set<String> words =
        lines.stream()
            .flatMap(List::stream)
            .filter(ShaderToken::isName)
            .map(ShaderToken::text)
            .collect(toSet());
    try {
      List<ShaderToken> code = Preprocessor.run(lines);
      boolean isFragment = code.stream().anyMatch(w -> w.is("gl_FragColor") || w.is("gl_FragData"));
      return Optional.of(new Shader(PortFinder.in(code), words, isFragment));
    } catch (UndecidableException unknown) {
      return Optional.empty();
    }
  }

  /** The lines that the game puts before a material's shader, for a card with 16 texture units. */
  public static String prefix() {
    return Stream.concat(
            Preprocessor.GAME_MACROS.stream().map(name -> name + " 1"),
            Stream.of(Preprocessor.TEXTURE_UNITS + " 16"))
        .map(macro -> "#define " + macro + "\n")
        .collect(joining());
  }

  public Stream<Port> ports(Qualifier qualifier) {
    return ports.values().stream().filter(port -> port.qualifier == qualifier);
  }

  public Optional<Port> port(Qualifier qualifier, String name) {
    return Optional.ofNullable(ports.get(name)).filter(port -> port.qualifier == qualifier);
  }
}
