package dev.oxp.preview.ship.webgl;

import dev.oxp.dsl.glsl.ShaderCode;
import dev.oxp.dsl.glsl.ShaderCode.Cast;
import dev.oxp.dsl.glsl.ShaderCode.Conversion;
import dev.oxp.dsl.glsl.ShaderCode.Declaration;
import dev.oxp.dsl.glsl.ShaderCode.Initialiser;
import dev.oxp.dsl.text.Source;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;

/** Writes a shader again without the casts, conversions and initialisers that WebGL refuses. */
final class Rewriter {
  private final ShaderCode code;
  private final List<String> written = new ArrayList<>();
  private final List<String> starters = new ArrayList<>();

  /** The given uniforms are those that the material sets. */
  Rewriter(ShaderCode code, UnaryOperator<String> rename, Set<String> given) {
    this.code = code;
    code.tokens().forEach(token -> written.add(rename.apply(token.text())));
    code.straySemicolons().forEach(at -> written.set(at, ""));
    for (Cast cast : code.casts()) {
      written.set(cast.from(), "");
      written.set(cast.from() + 2, "(");
      close(cast.to());
    }
    for (Conversion conversion : code.conversions()) {
      written.set(conversion.from(), conversion.type() + "(" + written.get(conversion.from()));
      close(conversion.to());
    }
    code.declarations().forEach(declaration -> mend(declaration, given));
  }

  /** The functions that give global variables their first values, in order. */
  List<String> starters() {
    return starters;
  }

  /** Each word stays on its line, so that a compiler's complaint leads to the author's text. */
  String text(Source source) {
    StringBuilder out = new StringBuilder();
    int line = 1;
    for (int i = 0; i < written.size(); i++) {
      int down = Math.max(0, source.line(code.tokens().get(i).span().start()) - line);
      line += down;
      if (down > 0 || !written.get(i).isEmpty()) {
        out.append(down > 0 ? "\n".repeat(down) : " ").append(written.get(i));
      }
    }
    return out.toString();
  }

  private void mend(Declaration declaration, Set<String> given) {
    Map<String, Integer> qualifiers = new HashMap<>(declaration.qualifiers());
    StringBuilder deferred = new StringBuilder();
    for (Initialiser value : declaration.initialisers()) {
      if (qualifiers.containsKey("uniform")
          && given.contains(code.tokens().get(value.name()).text())) {
        cut(value);
        continue;
      }
      // A uniform that nothing sets keeps its default, as any variable does.
      drop(qualifiers, "uniform");
      if (!value.isConstant()) {
        drop(qualifiers, "const");
        if (declaration.isGlobal()) {
          deferred.append(written.get(value.name()) + " " + cut(value) + ";");
        }
      }
    }
    if (!deferred.isEmpty()) {
      String starter = Translator.PREFIX + "start" + starters.size() + "()";
      starters.add(starter);
      written.set(declaration.end(), "; void " + starter + " { " + deferred + " }");
    }
  }

  private void drop(Map<String, Integer> qualifiers, String qualifier) {
    Optional.ofNullable(qualifiers.remove(qualifier)).ifPresent(at -> written.set(at, ""));
  }

  private void close(int end) {
    written.set(end - 1, written.get(end - 1) + ")");
  }

  /** Takes a value and its equals sign out of the text, and returns them. */
  private String cut(Initialiser value) {
    List<String> part = written.subList(value.from() - 1, value.to());
    String text = String.join(" ", part);
    Collections.fill(part, "");
    return text;
  }
}
