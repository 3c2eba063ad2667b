package dev.oxp.preview.ship.webgl;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.google.common.base.Splitter;
import dev.oxp.dsl.glsl.ShaderCode;
import dev.oxp.dsl.text.Source;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Turns the GLSL 1.10 and 1.20 of the game's shaders into the GLSL ES 3.00 of WebGL 2. */
public final class Translator {
  /** Goes before each name that WebGL would refuse. The page takes it off again. */
  static final String PREFIX = "oxp_";

  private static final String COMMON = resource("common.glsl");
  private static final String VERTEX = resource("vertex.glsl");
  private static final String FRAGMENT = resource("fragment.glsl");

  /** The variables of OpenGL's that WebGL still has. */
  private static final Pattern KEPT =
      Pattern.compile(
          "gl_(Position|PointSize|FragCoord|FrontFacing|FragDepth|DepthRange|PointCoord)");

  /** Names that GLSL 1.20 left free, and that GLSL ES 3.00 reserves. */
  private static final Set<String> TAKEN =
      resource("taken.txt")
          .lines()
          .filter(line -> !line.startsWith("#"))
          .flatMap(Splitter.on(' ')::splitToStream)
          .collect(Collectors.toSet());

  /** A vertex shader and the fragment shader that goes with it. */
  public record Program(String vertex, String fragment) {}

  private Translator() {}

  /**
   * Nothing if a shader's directives cannot be followed.
   *
   * @param given the uniforms that the material sets
   */
  public static Optional<Program> translate(String vertex, String fragment, Set<String> given) {
    // There is room for few varyings, so OpenGL's own are declared only where they are named.
    String head =
        "#version 300 es\n"
            + Stream.of("gl_TexCoord", "gl_Color", "gl_FrontColor", "gl_FogFragCoord")
                .filter(name -> vertex.contains(name) || fragment.contains(name))
                .map(name -> "#define OXP_USES_" + name + "\n")
                .collect(joining())
            + COMMON;
    return stage(vertex, "out", given)
        .flatMap(
            first ->
                stage(fragment, "in", given)
                    .map(second -> new Program(head + VERTEX + first, head + FRAGMENT + second)));
  }

  /** A text that this preview carries. */
  public static String resource(String name) {
    try (InputStream in = Translator.class.getResourceAsStream("/dev/oxp/preview/ship/" + name)) {
      return new String(requireNonNull(in, name).readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Optional<String> stage(String text, String varying, Set<String> given) {
    return ShaderCode.read(text).map(code -> rewrite(code, new Source(text), varying, given));
  }

  private static String rewrite(ShaderCode code, Source source, String varying, Set<String> given) {
    Rewriter rewriter = new Rewriter(code, word -> rename(word, varying, code.declared()), given);
    return "#line 1\n"
        + rewriter.text(source)
        + (code.isUnderstood() ? "\n" : " ")
        + "void main() { oxp_begin(); "
        + rewriter.starters().stream().map(starter -> starter + "; ").collect(joining())
        + "oxp_main(); oxp_end(); }\n";
  }

  private static String rename(String word, String varying, Set<String> declared) {
    return switch (word) {
      case "attribute" -> "in";
      case "varying" -> varying;
      case "main" -> PREFIX + word;
      default ->
          (word.startsWith("gl_") && !KEPT.matcher(word).matches())
                  || (TAKEN.contains(word) && declared.contains(word))
              ? PREFIX + word
              : word;
    };
  }
}
