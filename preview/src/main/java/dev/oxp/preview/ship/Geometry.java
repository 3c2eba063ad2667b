package dev.oxp.preview.ship;

import com.google.common.hash.Hashing;
import dev.oxp.dsl.mesh.Mesh;
import dev.oxp.dsl.mesh.Mesh.Texel;
import dev.oxp.simulation.geometry.Vec;
import dev.oxp.workspace.packs.PackFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A model's triangles as the game's OOMesh gives them to OpenGL, sorted by material. */
final class Geometry {
  /** A position, a normal, a place on the texture and a tangent. */
  static final int FLOATS_PER_CORNER = 11;

  private static final Texel NOWHERE = new Texel(0, 0);

  /** Both ways of shading one file, each made when it is first needed. */
  private record Cache(Map<Boolean, Geometry> bySmoothness) {}

  private record Corner(int vertex, Texel texel) {}

  private record Triangle(
      List<Corner> corners, int material, int group, Vec normal, Vec tangent, double area) {}

  /** The faces that share a vertex and a smoothing group share its normal. */
  private record Joint(int vertex, int group) {}

  private final Mesh mesh;
  private final Map<Joint, Vec> normals = new HashMap<>();
  private final Map<Joint, Vec> tangents = new HashMap<>();
  private final int[] counts;
  private final byte[] bytes;
  private final String id;

  Geometry(Mesh mesh, boolean isSmooth) {
    this.mesh = mesh;
    List<Triangle> triangles =
        IntStream.range(0, mesh.faces().size())
            .mapToObj(this::triangle)
            .sorted(Comparator.comparingInt(Triangle::material))
            .toList();
    if (isSmooth || hasNormals()) {
      triangles.forEach(this::share);
    }
    counts = new int[Math.max(1, mesh.materials().size())];
    ByteBuffer out =
        ByteBuffer.allocate(triangles.size() * 3 * FLOATS_PER_CORNER * Float.BYTES)
            .order(ByteOrder.LITTLE_ENDIAN);
    for (Triangle triangle : triangles) {
      counts[triangle.material] += 3;
      triangle.corners.forEach(corner -> write(triangle, corner, out));
    }
    bytes = out.array();
    id = Hashing.farmHashFingerprint64().hashBytes(bytes).toString();
  }

  static Geometry of(PackFile file, Mesh mesh, boolean isSmooth) {
    return file.derived(Cache.class, unused -> new Cache(new ConcurrentHashMap<>()))
        .bySmoothness
        .computeIfAbsent(isSmooth, unused -> new Geometry(mesh, isSmooth));
  }

  String id() {
    return id;
  }

  /** Little-endian floats. */
  byte[] bytes() {
    return bytes;
  }

  /** How many corners each material has. */
  List<Integer> counts() {
    return Arrays.stream(counts).boxed().toList();
  }

  private boolean hasNormals() {
    return !mesh.normals().isEmpty();
  }

  private Triangle triangle(int index) {
    Mesh.Face face = mesh.faces().get(index);
    Mesh.Skin skin =
        mesh.skins().isEmpty()
            ? new Mesh.Skin(0, NOWHERE, NOWHERE, NOWHERE)
            : mesh.skins().get(index);
    Corner a = new Corner(face.a(), skin.a());
    Corner b = new Corner(face.b(), skin.b());
    Corner c = new Corner(face.c(), skin.c());
    // The game's space is left-handed, so this points out of the side that it draws.
    Vec front = point(c).minus(point(a)).cross(point(b).minus(point(a)));
    Vec normal = vec(face.normal()).direction();
    boolean isTurned = false;
    if (!hasNormals()) {
      normal = normal.directionOr(front.direction().times(-1));
      // One axis that disagrees is enough for the game, which leaves a hole if the rest agree.
      isTurned =
          normal.x() * front.x() < 0 || normal.y() * front.y() < 0 || normal.z() * front.z() < 0;
    }
    return new Triangle(
        isTurned ? List.of(c, b, a) : List.of(a, b, c),
        skin.material(),
        face.smoothGroup(),
        normal,
        tangent(a, b, c, normal),
        front.length());
  }

  /** The way in which the texture's s grows. */
  private Vec tangent(Corner a, Corner b, Corner c, Vec normal) {
    double sb = b.texel.s() - a.texel.s();
    double sc = c.texel.s() - a.texel.s();
    double tb = b.texel.t() - a.texel.t();
    double tc = c.texel.t() - a.texel.t();
    Vec along = point(b).minus(point(a)).times(tc).minus(point(c).minus(point(a)).times(tb));
    return across(along, normal).times(sc * tb > sb * tc ? -1 : 1).direction();
  }

  private void share(Triangle triangle) {
    for (Corner corner : triangle.corners) {
      normals.merge(joint(triangle, corner), triangle.normal.times(triangle.area), Vec::plus);
      tangents.merge(joint(triangle, corner), triangle.tangent.times(triangle.area), Vec::plus);
    }
  }

  private Joint joint(Triangle triangle, Corner corner) {
    return new Joint(corner.vertex, hasNormals() ? 0 : triangle.group);
  }

  /** The game reads a file's TANGENTS, and then works them out anew. */
  private void write(Triangle triangle, Corner corner, ByteBuffer out) {
    Joint joint = joint(triangle, corner);
    Vec normal =
        (hasNormals()
                ? vec(mesh.normals().get(corner.vertex))
                : normals.getOrDefault(joint, triangle.normal))
            .directionOr(Vec.Z);
    Vec tangent =
        across(tangents.getOrDefault(joint, triangle.tangent), normal)
            .directionOr(normal.cross(Vec.Y).directionOr(Vec.X));
    Stream.of(
            point(corner).numbers(),
            normal.numbers(),
            List.of((double) corner.texel.s(), (double) corner.texel.t()),
            tangent.numbers())
        .flatMap(List::stream)
        .forEach(number -> out.putFloat((float) Readings.finite(number)));
  }

  private static Vec across(Vec vector, Vec normal) {
    return vector.minus(normal.times(normal.dot(vector)));
  }

  private Vec point(Corner corner) {
    return vec(mesh.vertices().get(corner.vertex));
  }

  private static Vec vec(Mesh.Vector vector) {
    return new Vec(vector.x(), vector.y(), vector.z());
  }
}
