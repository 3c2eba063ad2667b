package dev.oxp.validators.assets;

import static dev.oxp.validators.Fixture.assertFindings;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class AssetRulesTest {
  private static final String PNG_HEAD =
      "89504e470d0a1a0a0000000d4948445200000001000000010806000000";

  @Test
  void aMaterialStandsInForATextureOnlyOnTheShipsThatHaveIt() {
    assertFindings(
        """
        //- Config/shipdata.plist
        {
          base = { like_ship = "adder"; is_template = yes; model = "kite.dat"; };
          kite = { like_ship = "base"; materials = { Sail = {}; "tail.png" = { diffuse_map = "a.png"; }; }; };
        }
        //- Config/effectdata.plist
        {
          flag = { is_template = yes; materials = { Sail = {}; }; };
          pennant = { like_effect = flag; model = "kite.dat"; };
        }
        //- Models/kite.dat
        NVERTS 1 NFACES 3 VERTEX 0 0 0
        FACES 0 0 0 0 0 1 3 0 0 0  0 0 0 0 0 1 3 0 0 0  0 0 0 0 0 1 3 0 0 0
        TEXTURES
        Sail 1 1 0 0 0 0 0 0
        tail.png 1 1 0 0 0 0 0 0
        ^^^^^^^^ warning missing-model-texture: `pennant`
        A.png 1 1 0 0 0 0 0 0
        ^^^^^ warning missing-model-texture: letter case
        //- Textures/a.png
        """);
  }

  @Test
  void aShipWithoutMaterialsGivesOneMessage() {
    assertFindings(
        """
        //- Config/effectdata.plist
        { pennant = { model = "kite.dat"; }; }
        //- Models/kite.dat
        NVERTS 1 NFACES 2 VERTEX 0 0 0 FACES 0 0 0 0 0 1 3 0 0 0  0 0 0 0 0 1 3 0 0 0
        TEXTURES
        Sail 1 1 0 0 0 0 0 0
        ^^^^ warning missing-model-texture: `Sail` and `Spar`
        Spar 1 1 0 0 0 0 0 0
        """);
  }

  @Test
  void aFaultIsAnErrorOnlyInAFileThatIsUsed() {
    assertFindings(
        """
        //- Config/shipdata.plist
        { kite = { like_ship = "adder"; model = "kite.dat"; }; }
        //- Models/kite.dat
        mtllib kite.mtl
        ^^^^^^ error invalid-model: Expected `NVERTS`
        //- Models/spare.dat
        mtllib kite.mtl
        ^^^^^^ warning invalid-model: Nothing names
        //- Notes/figures.dat
        1 2 3
        """);
  }

  @Test
  void readsHeadersInAnArchive() {
    assertFindings(
        """
        //- a.oxz/manifest.plist
        { identifier = "test.a"; title = A; version = 1; required_oolite_version = 1.92; }
        //- a.oxz/Models/kite.dat
        NVERTS 1 NFACES 1 VERTEX 0 0 0 FACES 0 0 0 0 0 1 3 0 0 0 TEXTURES kite.png 1 1 0 0 0 0 0 0
        //- a.oxz/Config/shipdata.plist
        { kite = { like_ship = "adder"; model = "kite.dat"; }; }
        //- a.oxz/Textures/kite.png
        GIF89a
        ^file error unloadable-media: is a GIF, not a PNG
        //- a.oxz/Sounds/flap.ogg
        RIFF0000WAVEfmt
        ^file info unused-file
        ^file warning unloadable-media: is a WAV, not Ogg Vorbis
        """);
  }

  @Test
  void checksAPngsHeaderAgainstItsSum() {
    assertEquals(
        Optional.empty(), MediaHeaders.faultAsPng(HexFormat.of().parseHex(PNG_HEAD + "1f15c489")));
    assertTrue(MediaHeaders.faultAsPng(HexFormat.of().parseHex(PNG_HEAD + "1f15c488")).isPresent());
    assertTrue(MediaHeaders.faultAsPng(HexFormat.of().parseHex(PNG_HEAD)).isPresent());
  }

  @Test
  void tellsVorbisFromOpus() {
    String page = "OggS" + "\0".repeat(24);
    assertEquals(Optional.empty(), sound(page + "\1vorbis"));
    assertEquals(Optional.empty(), sound("ID3"));
    assertEquals(Optional.of("is Opus, not Ogg Vorbis"), sound(page + "OpusHead"));
  }

  private static Optional<String> sound(String start) {
    return MediaHeaders.faultAsVorbis(
        Arrays.copyOf(start.getBytes(ISO_8859_1), MediaHeaders.LENGTH));
  }
}
