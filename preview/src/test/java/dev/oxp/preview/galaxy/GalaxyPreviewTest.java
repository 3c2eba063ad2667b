package dev.oxp.preview.galaxy;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import dev.oxp.galaxy.Galaxy;
import dev.oxp.galaxy.RuleSet;
import dev.oxp.galaxy.Seed;
import dev.oxp.ide.FileView;
import dev.oxp.preview.Previews;
import dev.oxp.preview.page.PreviewSubject;
import dev.oxp.preview.page.ViewRequest;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.packs.Game;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GalaxyPreviewTest {
  private static final ViewRequest LIVE =
      new ViewRequest(true, false, new JsonObject(), Set.of(), text -> text);

  @TempDir Path root;

  private FileView planetinfo(String text) throws IOException {
    Path pack = root.resolve("a.oxp");
    Path path =
        Files.writeString(
            Files.createDirectories(pack.resolve("Config")).resolve("planetinfo.plist"), text);
    return FileView.of(Workspace.open(pack, Game.BUILT_IN, List.of()), path).orElseThrow();
  }

  private static JsonObject data(FileView file, String key, ViewRequest ask) {
    List<PreviewSubject> all = GalaxyPreview.subjects(file);
    return Previews.view(file, all, Previews.named(file, all, key).orElseThrow(), ask)
        .data()
        .getAsJsonObject();
  }

  private static JsonObject plot(JsonObject data) {
    return data.getAsJsonArray("galaxies").get(0).getAsJsonObject().getAsJsonObject("plot");
  }

  @Test
  void eachSystemIsASubjectAndOnlyTheTopHasALens() throws IOException {
    FileView file =
        planetinfo("{ universal = { a = 1; }; \"3 9\" = {}; \"9 9\" = {}; \"0 129\" = 5; }");
    List<PreviewSubject> all = GalaxyPreview.subjects(file);
    assertEquals(List.of("galaxy", "3 9", "0 129"), all.stream().map(PreviewSubject::key).toList());
    assertEquals(1, all.stream().filter(subject -> subject.lens().isPresent()).count());
    assertEquals("4", data(file, "galaxy", LIVE).get("galaxy").getAsString());
    assertEquals(2, data(file, "galaxy", LIVE).getAsJsonArray("marks").size());
    assertEquals(129, data(file, "0 129", LIVE).get("selected").getAsInt());
  }

  @Test
  void aKeyCanNameAnySystemOrSeed() throws IOException {
    FileView file = planetinfo("{}");
    assertEquals("8", data(file, "7 255", LIVE).get("galaxy").getAsString());
    assertEquals(
        Galaxy.of(new Seed(0x0123456789abL).galaxyAfter(1), RuleSet.OOLITE).system(3).name(),
        plot(data(file, "seed:0123456789ab:2", LIVE))
            .getAsJsonArray("stars")
            .get(3)
            .getAsJsonObject()
            .get("name")
            .getAsString());
    assertEquals(
        9,
        data(file, "seed:0123456789ab", ViewRequest.forFile(false))
            .getAsJsonArray("galaxies")
            .size());
    assertEquals(Optional.empty(), Previews.named(file, GalaxyPreview.subjects(file), "seed:xyz"));
  }

  @Test
  void aJumpHasItsCostUnderEachWeightInTheMapsOrder() throws IOException {
    JsonObject data = data(planetinfo("{ \"0 55\" = { government = 1; }; }"), "galaxy", LIVE);
    assertEquals(
        "[\"hops\",\"fuel\",\"safety\",\"encounters\",\"trading\",\"time\"]",
        data.getAsJsonObject("mapData").get("weights").toString());
    String fromLave = plot(data).getAsJsonArray("stars").get(7).toString();
    assertTrue(fromLave.contains("[55,36,1,36,49,4,25,1296]"), fromLave);
  }

  @Test
  void systemsInOneHeapHaveNoJumps() throws IOException {
    JsonObject plot =
        plot(data(planetinfo("{ universal = { coordinates = \"9 9\"; }; }"), "galaxy", LIVE));
    assertTrue(plot.get("isCrowded").getAsBoolean());
    assertTrue(plot.toString().length() < 20_000);
  }
}
