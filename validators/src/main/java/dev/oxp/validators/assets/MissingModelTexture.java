package dev.oxp.validators.assets;

import dev.oxp.dsl.mesh.Mesh;
import dev.oxp.dsl.text.Severity;
import dev.oxp.dsl.text.Wording;
import dev.oxp.validators.rule.AbsentPacks;
import dev.oxp.validators.rule.PackCheck;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.workspace.assets.Assets;
import dev.oxp.workspace.game.Namespace;
import dev.oxp.workspace.packs.Layout;
import dev.oxp.workspace.packs.PackFile;
import dev.oxp.workspace.symbols.Resolution;
import dev.oxp.workspace.symbols.Spelling;
import dev.oxp.workspace.symbols.Symbols;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

@RulePage(
    summary = "A model names a texture that does not exist, and its ship has no such material.",
    why =
        """
        The game looks each name in a model up in the `shaders` and `materials` of the ship or
        effect, and failing that as a PNG file in `Textures`. If it finds neither, it draws those
        faces in a placeholder material.
        """,
    wrong =
        """
        //- Config/shipdata.plist
        { kite = { like_ship = "adder"; model = "sail.dat"; }; }
        //- Models/sail.dat
        NVERTS 3 NFACES 1
        VERTEX 0 0 0  9 0 0  0 9 0
        FACES 0 0 0  0 0 1  3  0 1 2
        TEXTURES canvass.png  1 1  0 0  1 0  0 1
        //- Textures/canvas.png
        """,
    right =
        """
        //- Config/shipdata.plist
        { kite = { like_ship = "adder"; model = "sail.dat"; }; }
        //- Models/sail.dat
        NVERTS 3 NFACES 1
        VERTEX 0 0 0  9 0 0  0 9 0
        FACES 0 0 0  0 0 1  3  0 1 2
        TEXTURES canvas.png  1 1  0 0  1 0  0 1
        //- Textures/canvas.png
        """)
public final class MissingModelTexture implements Rule {
  @Override
  public void checkPack(PackCheck pack) {
    Symbols symbols = Symbols.of(pack.workspace());
    Map<PackFile, List<MaterialOwner>> byModel = new LinkedHashMap<>();
    for (MaterialOwner owner : MaterialOwner.in(pack)) {
      owner
          .model()
          .flatMap(name -> symbols.file(Namespace.MODEL, name))
          .filter(model -> model.isModel() && pack.pack().holds(model))
          .ifPresent(model -> byModel.computeIfAbsent(model, m -> new ArrayList<>()).add(owner));
    }
    byModel.forEach(
        (model, owners) ->
            Assets.mesh(model)
                .filter(mesh -> mesh.fault().isEmpty())
                .ifPresent(mesh -> check(pack, model, mesh, owners)));
  }

  private static void check(PackCheck pack, PackFile model, Mesh mesh, List<MaterialOwner> owners) {
    Map<String, List<Mesh.Material>> undefined = new LinkedHashMap<>();
    for (Mesh.Material material : mesh.materials()) {
      String name = material.name();
      Resolution texture = Symbols.of(pack.workspace()).resolve(Namespace.TEXTURE, name);
      MaterialOwner bare =
          owners.stream().filter(w -> w.needsTexture(name)).findFirst().orElse(null);
      if (bare == null
          || name.equals("_oo_placeholder_material")
          || (texture instanceof Resolution.Found && Layout.hasExtension(name, ".png"))
          || pack.workspace().mentions(name, PackFile::isScript)) {
        continue;
      }
      if (!name.contains(".") && bare.materialNames().findAny().isEmpty()) {
        undefined.computeIfAbsent(bare.key(), key -> new ArrayList<>()).add(material);
      } else {
        report(pack, model, material, texture, bare);
      }
    }
    undefined.forEach(
        (key, materials) ->
            pack.report(
                Optional.of(model),
                Severity.WARNING,
                materials.get(0).span(),
                "%s has no `materials` to define %s, so the game draws a placeholder material."
                    .formatted(
                        Wording.code(key),
                        Wording.series(
                            materials.stream().map(Mesh.Material::name).toList(), "and"))));
  }

  private static void report(
      PackCheck pack,
      PackFile model,
      Mesh.Material material,
      Resolution texture,
      MaterialOwner bare) {
    String name = material.name();
    Symbols symbols = Symbols.of(pack.workspace());
    Severity severity = Severity.WARNING;
    Optional<String> meant = Optional.empty();
    String message;
    if (texture instanceof Resolution.Found) {
      message =
          Wording.code(name) + " is not a `.png` file, so the game cannot use it as a texture.";
    } else if (texture instanceof Resolution.WrongCase wrong) {
      meant = Optional.of(wrong.actual());
      message =
          "The letter case of %s is not the file's, so the game misses it in an OXZ and on Linux."
              .formatted(Wording.code(name));
    } else {
      meant =
          Spelling.nearest(
              name, Stream.concat(bare.materialNames(), symbols.names(Namespace.TEXTURE)));
      // Another pack can supply a file, but not this ship's material.
      List<String> absent = name.contains(".") ? AbsentPacks.thatMayHold(pack, name) : List.of();
      severity = absent.isEmpty() ? Severity.WARNING : Severity.INFO;
      message =
          "There is no texture %s in Textures, and no material of %s gives another."
                  .formatted(Wording.code(name), Wording.code(bare.key()))
              + (absent.isEmpty()
                  ? " The game draws these faces without it."
                  : " It may come from " + Wording.series(absent, "or") + ".");
    }
    // No fix: a model without NAMES repeats the name for each face.
    String hint = meant.map(other -> " Did you mean " + Wording.code(other) + "?").orElse("");
    pack.report(Optional.of(model), severity, material.span(), message + hint);
  }
}
