package dev.oxp.preview.places;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.common.collect.Iterables;
import dev.oxp.preview.Previews;
import dev.oxp.preview.world.Shown;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlacePreviewTest {
  /** The planet is 500 km along z and 50 km in radius, and the sun 1,200 km from it along x. */
  private static final String SYSTEM =
      """
      //- Config/planetinfo.plist
      { "0 7" = { radius = 5000; planet_distance = 500000; sun_distance = 1200000; sun_radius = 100000;
                  sun_vector = "-1 0 0"; station_vector = "0 0 1"; }; }
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          system.addShips('a', 1) | within 25.6 km | The witchpoint 0 m
          system.addShips('a', 1, [0, 3000, 4000], 200) | within 200 m | plane 3 km
          system.addGroup('a', 1, new Vector3D(0, 0, 1e5)) | up to 1 km | The station 300 km
          system.addShips('a', 1, Vector3D(0, 0, 3).fromCoordinateSystem('pwp')) | planet radii (50 km) | The witchpoint 350 km
          system.addShips('a', 1, Vector3D(0, 0, 0.5).fromCoordinateSystem('WSU')) | The witchpoint 650 km | sun's surface 550 km
          system.addShips('a', 1, Vector3D(0, 0, 2).fromCoordinateSystem('sps')) | sun's surface 100 km | planet's surface 950 km
          system.addShips('a', 1, Vector3D(1, 2, 3).fromCoordinateSystem('wwm')) | not a coordinate scheme | The witchpoint 0 m
          var p = system.mainPlanet; system.addShips('a', 1, p.position.add([0, 0, p.radius * 2])) | planet's surface 50 km | The witchpoint 600 km
          system.addShips('a', 1, system.sun.position) | inside the sun | The witchpoint 1,300 km
          system.addShips('a', 1, player.ship.position, 9) | only at run time | `player.ship.position`
          var v = Vector3D(0, 0, 1); v.z += 5; system.addShips('a', 1, v) | only at run time | `v`
          var v = v.add(v); system.addShips('a', 1, v) | only at run time | `v`
          system.addShips('a', 1, [0, 0, 1], r) | radius is known only at run time | The witchpoint 1 m
          system.addShips('a', 1, 0, 0, 1) | not a vector | refuses
          system.addShips('a', 1, [1e300, 0, 0]) | too far away | draw
          system.addShips('a') | wrong number | adds nothing
          system.addShipsToRoute('a', 1, 0, 'pw') | from the planet to the witchpoint | planet's surface 28.2 km
          system.addGroupToRoute('a', 1) | Anywhere on the way from the witchpoint to the station | within 2.6 km
          system.addShipsToRoute('a', 1, 2, 'wp') | from 0 to 1 | refuses
          system.addShipsToRoute('a', 1, 0, 'st') | no route `st` | refuses
          system.legacy_addSystemShips('a', 1, 0.25) | 25% | The witchpoint 100 km
          system.legacy_addShipsAt('a', 1, 'wpu', [0, 0, 0.2]) | up to 25.6 km | The witchpoint 100 km
          system.legacy_addShipsWithinRadius('a', 1, 'pwm', [0, 0, 6e4], 5) | up to 1 km | planet's surface 10 km
          system.setPopulator('a', {location: 'PLANET_ORBIT', callback: f}) | region `PLANET_ORBIT` | surface 50 km to 1
          system.setPopulator('a', {location: 'LANE', callback: f}) | no region `LANE` | `WITCHPOINT`
          system.setPopulator('a', {coordinates: [0, 0, 7000], callback: function (p) { system.addShips('a', 1, p, 0); }}) | exactly there | The witchpoint 7 km
          """)
  void aCall(String call, String first, String second) throws IOException {
    Shown shown = Shown.of(folder, SYSTEM + "//- Config/script.js\n" + call);
    shown.says(Iterables.getLast(shown.keys("places")), first, second);
  }

  @Test
  void legacyCommands() throws IOException {
    Shown shown =
        Shown.of(
            folder,
            SYSTEM
                + """
                //- Config/script.plist
                { a = ("addShipsAtPrecisely: a 1 pwu 0 0 0.5", "addShipsAt: a 1 pwu 0 0 [mission_z]", "addShips: a",
                       "addShipsWithinRadius: a 1 abs 0 0 9000 3000", "addSystemShips: a 1 0.5", "addFuel: 1"); }
                """);
    assertEquals(5, shown.keys("places").size());
    shown.says("addShipsAtPrecisely", "The witchpoint 250 km", "exactly there");
    shown.says("addShipsAt", "only at run time");
    shown.says("addShips", "wrong number");
    shown.says("addShipsWithinRadius", "The witchpoint 9 km", "up to 3 km");
    shown.says("addSystemShips", "The witchpoint 200 km");
  }

  @Test
  void aSpawnAndTheCallThatUsesIt() throws IOException {
    String ships =
        SYSTEM
            + """
            //- Config/shipdata.plist
            { a = { like_ship = "cobra3-trader"; roles = a; spawn = { position = "psp 0 0 2"; facing_position = "spu 0 0 0"; }; };
              b = { spawn = { position = "0 0 9000"; }; }; }
            """;
    Shown shown = Shown.of(folder, ships);
    shown.says("spawn:a", "planet's surface 50 km", "`psp` starts at the planet");
    shown.says("spawn:b", "not a scheme and three numbers");
    assertEquals(
        "spawn:a",
        Previews.at(shown.subjects(), shown.file().source().text().indexOf("psp"))
            .orElseThrow()
            .key());
    Shown.of(folder, ships + "//- Config/script.js\nsystem.legacy_spawnShip('a');")
        .says("legacy_spawnShip", "planet's surface 50 km");
  }

  @Test
  void otherCallsAreNoSubjects() throws IOException {
    assertEquals(
        List.of(),
        Shown.of(
                folder,
                "//- Config/script.js\nthis.addShips('a', 1); system.setPopulator('a', null);")
            .keys("places"));
  }
}
