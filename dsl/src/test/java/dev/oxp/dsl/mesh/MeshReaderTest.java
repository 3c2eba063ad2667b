package dev.oxp.dsl.mesh;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.oxp.dsl.text.Severity;
import dev.oxp.dsl.text.Source;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MeshReaderTest {
  private static final String SAIL =
      """
      // A square, as two triangles.
      NVERTS 4
      NFACES 2
      VERTEX
      0, 0, 0
      9 0 0  # right
      9.5 9 -1e-1
      .0 +9 0
      FACES
      7 0 0  0 0 1  3  0 1 2
      7 0 0  0 0 1  3  0 2 3
      TEXTURES
      0  2 4  0 0  2 0  2 1
      1  1 1  0 0  1 1  0 1
      NAMES 2
      Main sail
      jib.png
      NORMALS
      0 0 1
      0 0 1
      0 0 1
      0 0 -1
      END
      """;

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n"})
  void readsAllThatItTakesToDrawAModel(String lineEnd) {
    Mesh mesh = MeshReader.read(SAIL.replace("\n", lineEnd).replace("VERTEX", "vertex"));

    assertEquals(Optional.empty(), mesh.fault());
    assertEquals(new Mesh.Vector(9.5f, 9, -0.1f), mesh.vertices().get(2));
    assertEquals(new Mesh.Face(7, new Mesh.Vector(0, 0, 1), 0, 2, 3), mesh.faces().get(1));
    assertEquals(new Mesh.Texel(1, 0.25f), mesh.skins().get(0).c());
    assertEquals(new Mesh.Vector(0, 0, -1), mesh.normals().get(3));
    assertEquals(
        List.of("Main sail", "jib.png"),
        mesh.materials().stream().map(Mesh.Material::name).toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          NVERTS 4    | NVERTS 5          | ERROR   | 2  | has only 4
          NVERTS 4    | NVERTS 3          | ERROR   | 2  | has more
          NVERTS 4    | NVERTS 9999999999 | ERROR   | 2  | has only 4
          NVERTS 4    | NVERTS -4         | ERROR   | 2  | negative
          NFACES 2    | NFACES 1          | ERROR   | 3  | has more
          NFACES 2    | FACETS 2          | ERROR   | 3  | Expected `NFACES`
          9 0 0       | 9 0               | ERROR   | 6  | too few or too many
          9 0 0       | 9 0 0 1           | ERROR   | 6  | too few or too many
          .0 +9 0     | 0 9               | ERROR   | 8  | too few or too many
          9.5         | nan               | ERROR   | 7  | found `nan`
          3  0 2 3    | 3  0 2 4          | ERROR   | 11 | no vertex 4
          3  0 2 3    | 4  0 2 3 1        | ERROR   | 11 | triangles
          3  0 2 3    | 2  0 2            | ERROR   | 11 | needs 3
          1  1 1      | a b.png 1 1       | ERROR   | 14 | found `b.png`
          NAMES 2     | NAMES 3           | WARNING | 15 | only 2
          NAMES 2     | NAMES 1           | WARNING | 17 | never reads
          TEXTURES    | END               | INFO    | 12 | placeholder
          """)
  void pointsAtTheMistake(String right, String wrong, Severity severity, int line, String said) {
    String text = SAIL.replace(right, wrong);
    Mesh.Flaw flaw = MeshReader.read(text).fault().orElseThrow();

    assertTrue(flaw.message().contains(said), flaw.message());
    assertEquals(severity, flaw.severity());
    assertEquals(line, new Source(text).position(flaw.span().start()).line());
  }

  @Test
  void explainsACommentThatSwallowsTheFile() {
    Mesh.Flaw flaw = MeshReader.read(SAIL.replace('\n', '\r')).fault().orElseThrow();

    assertTrue(flaw.message().contains("carriage return"), flaw.message());
  }

  @Test
  void refusesANinthMaterial() {
    String text =
        "NVERTS 1 NFACES 9 VERTEX 0 0 0 FACES\n"
            + "0 0 0 0 0 1 3 0 0 0\n".repeat(9)
            + "TEXTURES\n"
            + IntStream.range(0, 9).mapToObj(i -> i + " 1 1 0 0 0 0 0 0\n").collect(joining());

    assertTrue(MeshReader.read(text).fault().orElseThrow().message().contains("8 materials"));
  }

  @Test
  void aModelCutShortAnywhereStillHoldsTogether() {
    for (int end = 0; end < SAIL.length(); end++) {
      Mesh mesh = MeshReader.read(SAIL.substring(0, end));
      assertTrue(mesh.skins().isEmpty() || mesh.skins().size() == mesh.faces().size());
      assertTrue(mesh.fault().isPresent() || end > SAIL.indexOf("NAMES") - 2);
    }
  }
}
