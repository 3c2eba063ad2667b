package dev.oxp.workspace.systems;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.oxp.galaxy.Galaxy;
import dev.oxp.galaxy.Position;
import dev.oxp.galaxy.RuleSet;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.packs.Game;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GalaxiesTest {
  @TempDir Path root;

  private Galaxies layered(String... planetinfos) throws IOException {
    for (int i = 0; i < planetinfos.length; i++) {
      Files.writeString(
          Files.createDirectories(root.resolve(i + ".oxp/Config")).resolve("planetinfo.plist"),
          planetinfos[i]);
    }
    return Galaxies.of(Workspace.open(root, Game.BUILT_IN, List.of()));
  }

  @Test
  void aHigherLayerBeatsALaterPackAndUniversalBeatsOnlyTheCore() throws IOException {
    Galaxy galaxy =
        layered(
                "{ \"0 7\" = { layer = 3; name = Tugholm; }; \"0 129\" = { layer = 0; economy = 1;"
                    + " radius = 99; }; }",
                "{ \"0 7\" = { name = Later; economy = 2; techlevel = 0; }; universal = { economy ="
                    + " 6; }; }")
            .galaxy(0);

    assertEquals("Tugholm", galaxy.system(7).name());
    assertEquals(2, galaxy.system(7).economy().number());
    assertEquals(1, galaxy.system(7).techLevel());
    assertEquals(6, galaxy.system(129).economy().number());
    assertEquals(99, galaxy.system(129).radius());
  }

  @Test
  void aSystemCanBeMovedInItsOwnGalaxyAlone() throws IOException {
    Galaxies galaxies = layered("{ \"1 7\" = { coordinates = \"3 4\"; government = 99; }; }");

    assertEquals(new Position(3, 4), galaxies.galaxy(1).system(7).position());
    assertEquals(Galaxy.standard(0, RuleSet.OOLITE).systems(), galaxies.galaxy(0).systems());
  }
}
