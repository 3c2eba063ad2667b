package dev.oxp.validators.shaders;

import dev.oxp.dsl.glsl.ShaderCode;
import dev.oxp.dsl.glsl.ShaderToken;
import dev.oxp.dsl.text.Edit;
import dev.oxp.dsl.text.Fix;
import dev.oxp.dsl.text.Severity;
import dev.oxp.dsl.text.Span;
import dev.oxp.dsl.text.Wording;
import dev.oxp.validators.assets.AssetUses;
import dev.oxp.validators.rule.Finding;
import dev.oxp.validators.rule.PackCheck;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.workspace.assets.Assets;
import dev.oxp.workspace.game.Facts;
import dev.oxp.workspace.packs.PackFile;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

@RulePage(
    summary = "A shader has an int where it needs a float.",
    why =
        """
        The game gives its shaders no `#version`, so they are GLSL 1.10, which never makes a float
        of an int. Some drivers do it anyway, so the pack may work for its author. The others refuse
        the shader, and the game falls back on a plain material. Write `1.0` for `1`, and
        `float(n)` for `n`. Adding `#version 120` is no cure: it must come first, and the game puts
        its own lines before it.
        """,
    wrong =
        """
        //- Config/effectdata.plist
        { glow = { shaders = { Hull = { vertex_shader = "glow.vertex"; fragment_shader = "glow.fragment"; }; }; }; }
        //- Shaders/glow.vertex
        void main() { gl_Position = ftransform(); }
        //- Shaders/glow.fragment
        void main() { gl_FragColor = vec4(1 - gl_FragCoord.z); }
        """,
    right =
        """
        //- Config/effectdata.plist
        { glow = { shaders = { Hull = { vertex_shader = "glow.vertex"; fragment_shader = "glow.fragment"; }; }; }; }
        //- Shaders/glow.vertex
        void main() { gl_Position = ftransform(); }
        //- Shaders/glow.fragment
        void main() { gl_FragColor = vec4(1.0 - gl_FragCoord.z); }
        """)
public final class IntForFloat implements Rule {
  private static final Pattern DECIMAL = Pattern.compile("-?(0|[1-9]\\d*)");

  private static final Pattern OTHER_LANGUAGE =
      Pattern.compile("(?m)^[ \\t]*#[ \\t]*(version[ \\t]+(?!110)\\d|extension\\b)");

  private record Places(List<Place> all) {}

  /** An int, and what to write for it unless a macro hides a part of it. */
  private record Place(Span span, Optional<String> mended) {}

  @Override
  public void checkPack(PackCheck pack) {
    for (PackFile file : pack.pack().files()) {
      // A replacement for one of the game's shaders may be compiled with other macros.
      if (file.isShader() && Facts.about(Facts.Table.FILES, file.path()).isEmpty()) {
        List<Place> places = file.derived(Places.class, IntForFloat::find).all;
        if (!places.isEmpty() && AssetUses.isUsed(pack, file)) {
          places.forEach(place -> report(pack, file, place));
        }
      }
    }
  }

  private static void report(PackCheck pack, PackFile file, Place place) {
    Finding finding =
        pack.report(
            Optional.of(file),
            Severity.WARNING,
            place.span,
            "This is an int where a float is needed. GLSL 1.10 does not convert it, so many drivers"
                + " refuse the shader.");
    place.mended.ifPresent(
        text -> finding.fix(new Fix("Write " + Wording.code(text), new Edit(place.span, text))));
  }

  private static Places find(PackFile file) {
    // Either directive may bring the conversions, and functions that take ints.
    boolean isPlain =
        Assets.shader(file).isPresent() && !OTHER_LANGUAGE.matcher(file.text()).find();
    Optional<ShaderCode> code = isPlain ? ShaderCode.read(file.text()) : Optional.empty();
    return new Places(
        code.filter(ShaderCode::isUnderstood).stream()
            .flatMap(read -> read.conversions().stream().map(each -> place(file, read, each)))
            .distinct()
            .toList());
  }

  private static Place place(PackFile file, ShaderCode code, ShaderCode.Conversion conversion) {
    List<ShaderToken> tokens = code.tokens().subList(conversion.from(), conversion.to());
    Span span =
        new Span(
            tokens.stream().mapToInt(token -> token.span().start()).min().orElseThrow(),
            tokens.stream().mapToInt(token -> token.span().end()).max().orElseThrow());
    String written = file.text().substring(span.start(), span.end());
    String compiled = tokens.stream().map(ShaderToken::text).collect(Collectors.joining());
    return new Place(
        span,
        Optional.of(
                DECIMAL.matcher(written).matches()
                    ? written + ".0"
                    : conversion.type() + "(" + written + ")")
            .filter(unused -> written.replaceAll("\\s", "").equals(compiled)));
  }
}
