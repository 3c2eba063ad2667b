package dev.oxp.simulation.world;

import dev.oxp.simulation.Stage;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ShipDataTest {
  @TempDir Path folder;

  @Test
  void vectorsAndQuaternionsMayBeDictionaries() throws Exception {
    new Stage(
            folder,
            """
            //- Config/shipdata.plist
            {
              part = { roles = part; };
              tug = {
                roles = tug;
                rotational_velocity = { y = 1; };
                weapon_position_aft = { z = -9; };
                subentities = (
                  { subentity_key = part; position = {x=1; y=2; z=3;}; orientation = {w=0; z=1;}; },
                  { subentity_key = part; position = (1, 2, 3); },
                  "part 1 2 3 1 0 0 0");
              };
            }
            """)
        .passes(
            """
            var tug = system.addShips("tug", 1)[0];
            expect(tug.subEntities.map(function (part) { return part.position.toArray(); })).toEqual([[1, 2, 3], [1, 2, 3], [1, 2, 3]]);
            expect(tug.subEntities[0].orientation.toArray()).toEqual([0, 0, 0, 1]);
            expect(tug.subEntityRotation.toArray()).toEqual([0, 0, 1, 0]);
            expect(tug.weaponPositionAft[0].toArray()).toEqual([0, 0, -9]);
            """);
  }

  @Test
  void whatIsLeftOutHasTheSchemasDefault() throws Exception {
    new Stage(
            folder,
            """
            //- Config/shipdata.plist
            { tug = { roles = tug; max_flight_pitch = 3; beacon = T; escort_roles = ({ min = 1; max = 1; }); }; }
            """)
        .passes(
            """
            var tug = system.addShips("tug", 1)[0];
            expect([tug.name, tug.maxSpeed, tug.maxEnergy, tug.maxYaw, tug.beaconLabel, tug.isFrangible]).toEqual(["?", 160, 200, 3, "T", true]);
            expect(tug.escortGroup.count).toBe(2);
            """);
  }
}
