package dev.oxp.preview.ship;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.Gson;
import dev.oxp.ide.FileView;
import dev.oxp.preview.Previews;
import dev.oxp.preview.page.PreviewSubject;
import dev.oxp.preview.page.View;
import dev.oxp.preview.page.ViewRequest;
import dev.oxp.preview.ship.ShipScene.Pass;
import dev.oxp.preview.ship.ShipScene.Setting;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.packs.Game;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShipPreviewTest {
  private static final String SAIL =
      """
      NVERTS 3 NFACES 1
      VERTEX 0 0 0  9 0 0  0 9 0
      FACES 0 0 0  0 0 1  3 0 1 2
      TEXTURES
      sail.png 1 1  0 0  1 0  0 1
      """;

  @TempDir private Path folder;

  @BeforeEach
  void pack() throws IOException {
    write("Models/sail.dat", SAIL);
    write("Textures/sail.png", "a picture");
    write("Shaders/a.vertex", "void main() {}");
    write("Shaders/a.fragment", "void main() {}");
  }

  @Test
  void bothNotationsAreScaledWithTheShip() throws IOException {
    ShipScene scene =
        scene(
            ship(
                """
                model = sail.dat; model_scale_factor = 2; exhaust = ("1 2 3 4 5 9");
                weapon_mount_mode = split; weapon_position_aft = ("1 0 0", (2, 0, 0));
                subentities = ("b 1 2 3 0 1 0 0", "*FLASHER* 0 0 1 120 3 0.5 4",
                  { subentity_key = b; position = { y = 1; }; orientation = "0 0 1 0"; },
                  { type = flasher; initially_on = no; });
                }; b = { model = sail.dat; model_scale_factor = 5;
                """));
    assertEquals(
        List.of(
            "[0.0, 0.0, 0.0] [1.0, 0.0, 0.0, 0.0] 2.0",
            "[2.0, 4.0, 6.0] [0.0, 1.0, 0.0, 0.0] 2.0",
            "[0.0, 2.0, 0.0] [0.0, 0.0, 1.0, 0.0] 2.0"),
        scene.bodies().stream()
            .map(body -> body.place().position() + " " + body.orientation() + " " + body.scale())
            .toList());
    assertEquals(
        List.of(
            new ShipScene.Flasher(
                new ShipScene.Place(0, List.of(0.0, 0.0, 2.0)),
                List.of(List.of(0.25, 1.0, 0.25)),
                8,
                3,
                0.5,
                0.5)),
        scene.flashers());
    assertEquals(List.of(8.0, 10.0, 1.0), scene.exhausts().get(0).size());
    assertEquals(
        List.of(2.0, 4.0),
        scene.marks().stream()
            .filter(mark -> mark.group().equals("weapons"))
            .map(mark -> mark.place().position().get(0))
            .toList());
  }

  @Test
  void shadersHideMaterialsAndKeepAPlainOneBehindThem() throws IOException {
    View view =
        ship(
            """
            model = sail.dat; max_energy = 300;
            materials = { sail.png = { diffuse_map = lost.png; }; };
            shaders = { sail.png = { vertex_shader = a; fragment_shader = a; uniforms = {
              f = 2; v = { type = vector; value = "1 2 3"; }; e = energy; t = universalTime;
              q = { type = quaternion; value = (1, 2, 3, 4); asMatrix = no; }; nothing = noSuchBinding;
            }; }; };
            """);
    assertEquals(List.of(), view.notes());
    List<Pass> passes = scene(view).materials().get(0).passes();
    Map<String, Setting> given = new TreeMap<>(passes.get(0).uniforms());
    given.keySet().removeIf(name -> name.startsWith("gl_") || name.startsWith("uG"));
    assertEquals(
        Map.of(
            "f", Setting.of(2),
            "v", Setting.of("vec4", List.of(1.0, 2.0, 3.0, 1.0)),
            "q", Setting.of("vec4", List.of(2.0, 3.0, 4.0, 1.0)),
            "e", new Setting("float", List.of(300.0), "energy", false),
            "t", new Setting("float", List.of(0.0), "clock", false)),
        given);
    assertEquals("sail.png", passes.get(1).textures().get(0).name());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      textBlock =
          """
          model = gone.dat;  → There is no model `gone.dat` in Models.
          like_ship = adder; → The game has `oolite_adder.dat`. To see it, name
          like_ship = a;     → `a` is like `a`, which closes a circle.
          like_ship = far;   → `a` is like `far`, which no pack at hand has.
          name = Bare;       → `a` has no `model`.
          model = sail.dat; materials = { sail.png = { normal_map = n.png; }; }; → There is no texture `n.png` in Textures.
          model = sail.dat; shaders = { sail.png = { fragment_shader = a; }; };  → `a` has no vertex shader
          model = sail.dat; subentities = ("a 0 0 0 1 0 0 0");                   → `a` is a subentity of itself.
          model = sail.dat; subentities = ("z 1e999 0 0 1 0 0 0");               → There is no `z`
          """)
  void whatIsMissingIsNamed(String keys, String note) throws IOException {
    List<String> notes = ship(keys).notes();
    assertTrue(notes.size() == 1 && notes.get(0).startsWith(note), notes.toString());
  }

  @Test
  void partsOfPartsAreBounded() throws IOException {
    StringBuilder keys = new StringBuilder();
    for (int level = 0; level < 12; level++) {
      keys.append(
          "model = sail.dat; subentities = ("
              + String.join(",", Collections.nCopies(9, "\"p" + level + " 0 0 0 1 0 0 0\""))
              + "); }; p"
              + level
              + " = {");
    }
    View view = ship(keys.toString());
    assertEquals(List.of("Only 1000 parts are shown."), view.notes());
    assertEquals(ShipAssembler.MOST_PARTS + 1, scene(view).bodies().size());
  }

  @Test
  void figuresLeadToWhereTheyAreWritten() throws IOException {
    write(
        "Config/shipdata.plist",
        "{ a = { like_ship = b; }; b = { like_ship = adder; max_energy = 9000; }; }");
    View view = view("Config/shipdata-overrides.plist", "{ a = { thrust = 1; }; }");
    List<String> places =
        view.sources().stream()
            .map(
                at ->
                    at.view().file().name()
                        + " "
                        + at.view().source().text(at.span()).replace(";", ""))
            .toList();
    assertTrue(
        places.containsAll(
            List.of(
                "shipdata-overrides.plist thrust = 1",
                "shipdata.plist max_energy = 9000",
                "shipdata.plist b")),
        places.toString());
    String text = view.html().replaceAll("<svg.*?</svg>", "").replaceAll("(<[^>]*>)+", " ");
    assertTrue(
        text.contains("Energy 9000 beats all") && text.contains("Thrust 1 beats none"), text);
    assertTrue(text.matches(".*From +oolite_template_adder .*max_flight_speed 240.*"), text);
  }

  @Test
  void aLaterPacksEntryIsShownInPlaceOfThisOne() throws IOException {
    write("Config/shipdata.plist", "{ a = { name = Mine; model = sail.dat; max_energy = 100; }; }");
    write(
        "../z.oxp/Config/shipdata.plist",
        "{ a = { name = Theirs; model = sail.dat; max_energy = 250; }; }");
    View view = amongPacks("test.oxp/Config/shipdata.plist");
    assertEquals("Theirs (a)", view.title());
    assertTrue(
        view.notes().get(0).contains("`z.oxp/Config/shipdata.plist` later"),
        view.notes().toString());
    says(view, "Energy 250", "max_energy 250 Replaces 100 , from the entry in test.oxp");
    assertEquals(
        List.of(
            "This entry replaces that of `test.oxp`, as long as the game loads this pack later."),
        amongPacks("z.oxp/Config/shipdata.plist").notes());
  }

  @Test
  void theOverrideThatWinsIsShownAndNamed() throws IOException {
    write("Config/shipdata.plist", "{ a = { name = Mine; thrust = 1; missiles = 2; }; }");
    write("Config/shipdata-overrides.plist", "{ a = { thrust = 2; script_info = { x = 1; }; }; }");
    write(
        "../z.oxp/Config/shipdata-overrides.plist",
        "{ a = { name = Theirs; thrust = 3; script_info = { y = 2; }; }; }");
    for (String file : List.of("shipdata.plist", "shipdata-overrides.plist")) {
      View view = amongPacks("test.oxp/Config/" + file);
      assertEquals("Theirs (a)", view.title());
      says(
          view,
          "From the overrides of z.oxp thrust 3 Replaces 1 , from the entry in test.oxp"
              + " Replaces 2 , from the overrides of test.oxp Its own missiles 2",
          "From the overrides of test.oxp and z.oxp script_info x 1 y 2");
    }
  }

  @Test
  void listsAndDictionariesShowWhatTheyHold() throws IOException {
    says(
        ship(
            "materials = { sail.png = { gloss = 0.5; diffuse_color = (1, 0, 0); }; };"
                + " script_info = { crew = ({ name = Jo; }, {}); }; many = ("
                + "x,".repeat(204)
                + "x);"),
        "materials sail.png gloss 0.5 diffuse_color (1, 0, 0)",
        "script_info crew name Jo { }",
        "x x and 5 more in the file");
  }

  @Test
  void theClassIsExplainedBesideTheGamesShips() throws IOException {
    says(
        ship("like_ship = adder;"),
        "counts those with a lower figure",
        "class 1 on a scale from 1, the weakest, to 9",
        "ships are all in class 1");
  }

  private static void says(View view, String... parts) {
    String text = view.html().replaceAll("<svg.*?</svg>", "").replaceAll("(<[^>]*>| )+", " ");
    for (String part : parts) {
      assertTrue(text.contains(part), () -> part + " is not in " + text);
    }
  }

  private View amongPacks(String name) throws IOException {
    Path root = folder.toRealPath();
    return first(
        FileView.of(Workspace.open(root, Game.BUILT_IN, List.of()), root.resolve(name))
            .orElseThrow());
  }

  @Test
  void anEffectInheritsAndAModelStandsAlone() throws IOException {
    View effect =
        view("Config/effectdata.plist", "{ a = { like_effect = b; }; b = { model = sail.dat; }; }");
    assertEquals(List.of(new ShipScene.Run(0, 3, 0)), scene(effect).bodies().get(0).runs());
    View model = view("Models/sail.dat", SAIL.replace("NFACES 1", "NFACES 2"));
    assertTrue(
        model.notes().get(0).startsWith("`sail.dat`, line 1: `NFACES` is 2"),
        model.notes().toString());
    assertEquals(List.of(new ShipScene.Run(0, 3, 0)), scene(model).bodies().get(0).runs());
    assertTrue(model.html().contains("As the model of"), model.html());
  }

  private View ship(String keys) throws IOException {
    return view("Config/shipdata.plist", "{ a = { " + keys + " }; }");
  }

  private View view(String name, String text) throws IOException {
    Path path = write(name, text);
    return first(FileView.of(Workspace.open(path, Game.BUILT_IN, List.of()), path).orElseThrow());
  }

  private static View first(FileView file) {
    List<PreviewSubject> all = Previews.subjects(file);
    return Previews.view(file, all, all.get(0), ViewRequest.forFile(false));
  }

  private Path write(String name, String text) throws IOException {
    Path path = folder.toRealPath().resolve("test.oxp").resolve(name);
    Files.createDirectories(path.getParent());
    return Files.writeString(path, text);
  }

  private static ShipScene scene(View view) {
    return new Gson().fromJson(view.data(), ShipScene.class);
  }
}
