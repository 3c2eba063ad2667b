package dev.oxp.simulation.data;

import com.google.common.base.Suppliers;
import dev.oxp.dsl.mesh.Mesh;
import dev.oxp.dsl.mesh.MeshReader;
import dev.oxp.simulation.geometry.Vec;
import dev.oxp.workspace.assets.Assets;
import dev.oxp.workspace.packs.PackFile;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;

/** The size of a model, as the game measures it, in metres. */
public final class ModelShape {
  /** Below this size a model's volume is measured more coarsely. */
  private static final double SMALL = 20;

  private final List<Vec> points;
  private final double radius;
  private final Supplier<Double> volume;

  private ModelShape(List<Vec> points, double radius, Supplier<Double> volume) {
    this.points = points;
    this.radius = radius;
    this.volume = Suppliers.memoize(volume::get);
  }

  /** Empty if the file has no vertices. Its faces, which are most of it, wait for a volume. */
  public static Optional<ModelShape> of(PackFile model, double scale) {
    String text = model.text();
    int faces = text.indexOf("\nFACES");
    List<Vec> points = points(MeshReader.read(faces < 0 ? text : text.substring(0, faces)), scale);
    return points.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new ModelShape(
                points,
                points.stream().mapToDouble(Vec::length).max().orElseThrow(),
                () -> Assets.mesh(model).map(mesh -> measure(mesh, scale)).orElse(0.0)));
  }

  private static List<Vec> points(Mesh mesh, double scale) {
    return mesh.vertices().stream()
        .map(at -> new Vec(at.x(), at.y(), at.z()).times(scale))
        .toList();
  }

  private static double measure(Mesh mesh, double scale) {
    List<Vec> points = points(mesh, scale);
    return SurfaceVolume.of(
        mesh.faces().stream()
            .map(face -> List.of(points.get(face.a()), points.get(face.b()), points.get(face.c())))
            .toList(),
        isSmall(extent(points)) ? 4 : 5);
  }

  /** For a model that is known only by its figures. */
  static ModelShape ofBox(Vec size, double radius, double volume) {
    return new ModelShape(List.of(size.times(0.5), size.times(-0.5)), radius, () -> volume);
  }

  private static boolean isSmall(Vec size) {
    double shortest = Math.min(size.x(), Math.min(size.y(), size.z()));
    return (size.x() + size.y() + size.z() - shortest) / 2 < SMALL;
  }

  /** The sides of the box around some points. */
  public static Vec extent(List<Vec> points) {
    return new Vec(range(points, Vec::x), range(points, Vec::y), range(points, Vec::z));
  }

  private static double range(List<Vec> points, ToDoubleFunction<Vec> axis) {
    var range = points.stream().mapToDouble(axis).summaryStatistics();
    return points.isEmpty() ? 0 : range.getMax() - range.getMin();
  }

  public List<Vec> points() {
    return points;
  }

  /** From its origin to its farthest point. */
  public double radius() {
    return radius;
  }

  /** What the game takes for its volume: see {@link SurfaceVolume}. */
  public double volume() {
    return volume.get();
  }
}
