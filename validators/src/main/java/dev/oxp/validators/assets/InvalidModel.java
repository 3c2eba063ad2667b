package dev.oxp.validators.assets;

import dev.oxp.dsl.mesh.Mesh;
import dev.oxp.validators.rule.PackCheck;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.workspace.assets.Assets;
import dev.oxp.workspace.packs.PackFile;
import java.util.List;

@RulePage(
    summary = "A `.dat` model is not what the game can read.",
    why =
        """
        The game reads exactly as many rows as `NVERTS` and `NFACES` say. At the first value that
        does not fit, it logs `mesh.error` and draws what it has, without textures. It takes only
        triangles, refuses a ninth material, and does not check that a face's vertices exist. Only
        a model's first fault is reported, since all that follows is misread.
        """,
    wrong =
        """
        //- Models/sail.dat
        NVERTS 4
        NFACES 1
        VERTEX
        0 0 0
        9 0 0
        0 9 0
        FACES
        0 0 0  0 0 1  3  0 1 2
        TEXTURES
        sail.png  1 1  0 0  1 0  0 1
        END
        """,
    right =
        """
        //- Models/sail.dat
        NVERTS 3
        NFACES 1
        VERTEX
        0 0 0
        9 0 0
        0 9 0
        FACES
        0 0 0  0 0 1  3  0 1 2
        TEXTURES
        sail.png  1 1  0 0  1 0  0 1
        END
        """)
public final class InvalidModel implements Rule {
  @Override
  public void checkPack(PackCheck pack) {
    List<PackFile> models = pack.pack().files().stream().filter(PackFile::isModel).toList();
    models.parallelStream().forEach(Assets::mesh);
    for (PackFile model : models) {
      Assets.mesh(model)
          .flatMap(Mesh::fault)
          .ifPresent(
              flaw -> AssetUses.report(pack, model, flaw.severity(), flaw.span(), flaw.message()));
    }
  }
}
