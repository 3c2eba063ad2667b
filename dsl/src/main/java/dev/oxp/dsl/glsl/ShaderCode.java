package dev.oxp.dsl.glsl;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The code that a plain GLSL 1.20 driver compiles, and the places where versions of GLSL differ
 * about it. Each position is an index into the tokens, and a range excludes its end.
 *
 * @param isUnderstood whether all of it could be read; the lists go as far as the reader came
 * @param declared the names that the shader declares
 * @param conversions the inner ones first
 * @param straySemicolons those that end nothing, outside all functions
 */
public record ShaderCode(
    List<ShaderToken> tokens,
    boolean isUnderstood,
    Set<String> declared,
    List<Conversion> conversions,
    List<Cast> casts,
    List<Declaration> declarations,
    List<Integer> straySemicolons) {

  /**
   * An int, or a vector of ints, that stands where a {@code float} or {@code vec} type is needed.
   */
  public record Conversion(int from, int to, String type) {}

  /** A cast as C writes it, from its opening bracket to the end of its operand. */
  public record Cast(int from, int to) {}

  /** A declaration of variables, with the positions of its qualifiers and of its semicolon. */
  public record Declaration(
      Map<String, Integer> qualifiers, boolean isGlobal, List<Initialiser> initialisers, int end) {}

  /** The position of a variable's name, and the range of its first value. */
  public record Initialiser(int name, int from, int to, boolean isConstant) {}

  /** Reads a shader; nothing, if its macros cannot be followed. */
  public static Optional<ShaderCode> read(String source) {
    try {
      List<ShaderToken> code = Preprocessor.runOnPlainDriver(ShaderToken.lines(source));
      return Optional.of(new StatementReader(new ShaderCursor(code)).read());
    } catch (UndecidableException unknown) {
      return Optional.empty();
    }
  }
}
