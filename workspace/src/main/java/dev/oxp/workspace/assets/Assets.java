package dev.oxp.workspace.assets;

import dev.oxp.dsl.glsl.Shader;
import dev.oxp.dsl.mesh.Mesh;
import dev.oxp.dsl.mesh.MeshReader;
import dev.oxp.workspace.game.Namespace;
import dev.oxp.workspace.packs.Layout;
import dev.oxp.workspace.packs.PackFile;
import dev.oxp.workspace.packs.SoftCache;
import dev.oxp.workspace.symbols.Symbols;
import java.util.Optional;
import java.util.stream.Stream;

/** Models and shaders, each read once for each version of its file. */
public final class Assets {
  private record Compiled(Optional<Shader> shader) {}

  private static final SoftCache.Group MESHES = new SoftCache.Group(500);

  private record Read(SoftCache<Optional<Mesh>> mesh) {}

  private Assets() {}

  /**
   * One name can stand for both shaders, since the game tries the extensions of each stage.
   *
   * @param stage {@code vertex} or {@code fragment}
   */
  public static Optional<PackFile> shaderFile(Symbols symbols, String written, String stage) {
    return Stream.of(written, written + "." + stage, written + "." + stage.substring(0, 4))
        .flatMap(
            name ->
                symbols.file(Namespace.SHADER, name).stream()
                    .filter(found -> Layout.fold(found.path()).endsWith(Layout.fold(name))))
        .findFirst();
  }

  /** Nothing for a file that is empty or cannot be read. */
  public static Optional<Mesh> mesh(PackFile file) {
    return file.derived(
            Read.class,
            model ->
                new Read(
                    new SoftCache<>(
                        MESHES,
                        () ->
                            Optional.of(model.text())
                                .filter(text -> !text.isEmpty())
                                .map(MeshReader::read))))
        .mesh
        .get();
  }

  /** Nothing for a file that is empty, cannot be read or cannot be followed. */
  public static Optional<Shader> shader(PackFile file) {
    return file.text().isEmpty()
        ? Optional.empty()
        : file.derived(Compiled.class, source -> new Compiled(Shader.read(source.text()))).shader;
  }
}
