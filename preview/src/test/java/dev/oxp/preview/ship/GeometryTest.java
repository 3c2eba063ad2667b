package dev.oxp.preview.ship;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.oxp.dsl.mesh.MeshReader;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import org.junit.jupiter.api.Test;

class GeometryTest {
  /**
   * Two faces of one size meet at the edge from vertex 0 to 1. The first is wound the wrong way.
   */
  private static final String ROOF =
      """
      NVERTS 4 NFACES 2
      VERTEX 0 0 0  1 0 0  0 1 0  0 0 1
      FACES
      0 0 0  0 0 1  3 0 1 2
      %d 0 0  0 1 0  3 0 1 3
      TEXTURES
      a 2 2  0 0  2 0  0 2
      b 2 2  0 0  2 0  0 2
      %s
      END
      """;

  @Test
  void aFaceIsWoundByItsNormalWithItsTexture() {
    Geometry roof = roof(0, "", false);
    assertEquals(List.of(3, 3), roof.counts());
    assertCorner(roof, 0, 0, 1, 0, 0, 0, 1, 0, 1, 1, 0, 0);
    assertCorner(roof, 3, 0, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0);
  }

  @Test
  void smoothingStopsAtTheEdgeOfAGroup() {
    assertCorner(roof(0, "", true), 3, 0, 0, 0, 0, 0.707f, 0.707f, 0, 0, 1, 0, 0);
    assertCorner(roof(1, "", true), 3, 0, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0);
  }

  @Test
  void writtenNormalsLeaveTheWindingAlone() {
    assertCorner(
        roof(0, "NORMALS 0 0 -2  0 0 1  0 0 1  0 0 1", true), 0, 0, 0, 0, 0, 0, -1, 0, 0, 1, 0, 0);
  }

  private static Geometry roof(int group, String more, boolean isSmooth) {
    return new Geometry(
        MeshReader.read(ROOF.replace("%d", "" + group).replace("%s", more)), isSmooth);
  }

  private static void assertCorner(Geometry geometry, int index, float... expected) {
    float[] corner = new float[Geometry.FLOATS_PER_CORNER];
    ByteBuffer.wrap(geometry.bytes())
        .order(ByteOrder.LITTLE_ENDIAN)
        .asFloatBuffer()
        .get(index * corner.length, corner);
    assertArrayEquals(expected, corner, 0.001f);
  }
}
