package dev.oxp.validators.shaders;

import dev.oxp.dsl.text.Severity;
import dev.oxp.dsl.text.Source;
import dev.oxp.dsl.text.Span;
import dev.oxp.validators.assets.AssetUses;
import dev.oxp.validators.rule.PackCheck;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.workspace.assets.Assets;
import dev.oxp.workspace.game.Facts;
import dev.oxp.workspace.packs.Layout;
import dev.oxp.workspace.packs.PackFile;
import java.util.List;
import java.util.Optional;

@RulePage(
    summary = "The reference compiler of GLSL refuses a shader.",
    why =
        """
        This is checked only where `glslangValidator` is on the `PATH`. Each shader that something
        names is compiled as GLSL 1.20, after the game's macros, and its first error is reported.
        Some drivers forgive more. Where one does not, the game falls back on a plain material.
        """)
public final class ShaderCompileError implements Rule {
  @Override
  public void checkPack(PackCheck pack) {
    List<PackFile> shaders =
        pack.pack().files().stream().filter(file -> isCompiled(pack, file)).toList();
    List<Optional<Glslang.Complaint>> complaints =
        shaders.parallelStream().map(file -> Glslang.complaint(file, stage(file))).toList();
    for (int i = 0; i < shaders.size(); i++) {
      PackFile file = shaders.get(i);
      complaints
          .get(i)
          .filter(complaint -> !isWriteToInput(file, complaint))
          .ifPresent(
              complaint ->
                  pack.report(
                      Optional.of(file),
                      Severity.WARNING,
                      line(file.source(), complaint.line()),
                      "A strict driver refuses this shader. glslangValidator says: "
                          + complaint.text()));
    }
  }

  /** Skips a replacement for one of the game's shaders, which may be compiled with other macros. */
  private static boolean isCompiled(PackCheck pack, PackFile file) {
    return file.isShader()
        && Glslang.PROGRAM.isPresent()
        && !file.text().isEmpty()
        && !stage(file).isEmpty()
        && Facts.find(Facts.Table.FILES, file.path(), pack.workspace().game().release()).isEmpty()
        && AssetUses.isUsed(pack, file);
  }

  private static String stage(PackFile file) {
    boolean places = file.text().contains("gl_Position");
    boolean colours = file.text().contains("gl_FragColor") || file.text().contains("gl_FragData");
    if (places != colours) {
      return places ? "vert" : "frag";
    }
    String name = Layout.fold(file.name());
    return name.matches(".*\\.v\\w+") ? "vert" : name.matches(".*\\.f\\w+") ? "frag" : "";
  }

  /** A write to an input is reported by another rule. */
  private static boolean isWriteToInput(PackFile file, Glslang.Complaint complaint) {
    Span line = line(file.source(), complaint.line());
    return complaint.text().contains("l-value")
        && Assets.shader(file).stream()
            .flatMap(shader -> shader.ports().values().stream())
            .flatMap(port -> port.writes().stream())
            .anyMatch(line::contains);
  }

  private static Span line(Source source, int number) {
    int start = source.lineStart(source.offset(new Source.Position(number, 1)));
    return new Span(start, source.lineEnd(start));
  }
}
