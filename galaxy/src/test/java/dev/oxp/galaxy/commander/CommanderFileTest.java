package dev.oxp.galaxy.commander;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.oxp.galaxy.market.Commodity;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommanderFileTest {
  /** The default commander and its checksums, from the BBC Micro cassette game. */
  private static final byte[] JAMESON =
      HexFormat.of()
          .parseHex(
              "0014ad4a5a480253b7000003e84600000f000000000016000000000000000000000000000000"
                  + "000000000000000000000000000300100f1100031c0e00000a00113a0709080000000080aa03");

  @Test
  void jamesonIsTheGamesOwn() throws IOException {
    assertEquals(3, Commander.jameson().checksum());
    assertArrayEquals(Arrays.copyOf(JAMESON, 256), CommanderFile.encode(Commander.jameson()));
    assertEquals(Commander.jameson(), CommanderFile.decode(JAMESON, false));
  }

  @Test
  void killsAreStoredLowByteFirst() {
    byte[] file = CommanderFile.encode(Commander.jameson().with(Field.KILLS, 0x1234));
    assertArrayEquals(new byte[] {0x34, 0x12}, Arrays.copyOfRange(file, 71, 73));
  }

  @Property(tries = 300, seed = "1")
  void commandersRoundTrip(@ForAll @Size(76) byte[] bytes, @ForAll Field field, @ForAll long number)
      throws IOException {
    Commander before = CommanderFile.decode(bytes, true);
    assertArrayEquals(Arrays.copyOf(bytes, 74), Arrays.copyOf(CommanderFile.encode(before), 74));
    long value = number & field.max();
    Commander after = CommanderFile.decode(CommanderFile.encode(before.with(field, value)), false);
    for (Field other : Field.values()) {
      assertEquals(other == field ? value : before.get(other), after.get(other));
    }
    assertEquals(before, after.with(field, before.get(field)));
  }

  @ParameterizedTest
  @CsvSource({"12, checksum", "74, checksum", "75, checksum", "200, byte 200"})
  void damageIsRefusedUnlessForced(int place, String reason) throws IOException {
    byte[] file = CommanderFile.encode(Commander.jameson());
    file[place] ^= 1;
    String message =
        assertThrows(DamagedCommanderException.class, () -> CommanderFile.decode(file, false))
            .getMessage();
    assertTrue(message.contains(reason), message);
    assertEquals(70, CommanderFile.decode(file, true).get(Field.FUEL));
  }

  @Test
  void refusesWhatCannotFit() {
    assertFalse(
        assertThrows(
                DamagedCommanderException.class, () -> CommanderFile.decode(new byte[75], true))
            .isForceable());
    assertThrows(IllegalArgumentException.class, () -> Commander.jameson().with(Field.FUEL, 256));
    assertThrows(
        IllegalArgumentException.class, () -> Commander.jameson().withHold(Commodity.GOLD, -1));
  }

  @Test
  void writingReplacesTheFileAndLeavesNothingElse(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("SAVE");
    Commander rich = Commander.jameson().withHold(Commodity.GOLD, 9);
    CommanderFile.write(file, Commander.jameson());
    CommanderFile.write(file, rich);
    assertEquals(rich, CommanderFile.read(file, false));
    assertArrayEquals(new String[] {"SAVE"}, folder.toFile().list());
  }
}
