package dev.oxp.simulation.api;

import static java.util.stream.Collectors.joining;

import dev.oxp.simulation.geometry.Quat;
import dev.oxp.simulation.geometry.Vec;
import dev.oxp.simulation.host.ApiBindings;
import dev.oxp.simulation.host.Args;
import dev.oxp.simulation.host.Peer;
import dev.oxp.simulation.text.Formats;
import dev.oxp.simulation.world.World;
import java.util.List;
import java.util.stream.IntStream;
import org.mozilla.javascript.Context;

/** Vector3D and Quaternion. */
final class GeometryApi {
  private GeometryApi() {}

  static void bind(ApiBindings bindings, World world) {
    vectors(bindings, world);
    vectorStatics(bindings.statics("Vector3D"), world);
    quaternions(bindings, world);
  }

  @SuppressWarnings("unchecked") // The class of the API decides what a cell holds.
  private static <T> ApiBindings.Binder<Peer.Cell<T>> cells(ApiBindings bindings, String apiClass) {
    return bindings.of(apiClass, (Class<Peer.Cell<T>>) (Class<?>) Peer.Cell.class);
  }

  private static void vectors(ApiBindings bindings, World world) {
    ApiBindings.Binder<Peer.Cell<Vec>> vector = cells(bindings, "Vector3D");
    vector.get("x", v -> v.value.x());
    vector.get("y", v -> v.value.y());
    vector.get("z", v -> v.value.z());
    vector.set("x", (v, to) -> v.value = new Vec(to.number(0), v.value.y(), v.value.z()));
    vector.set("y", (v, to) -> v.value = new Vec(v.value.x(), to.number(0), v.value.z()));
    vector.set("z", (v, to) -> v.value = new Vec(v.value.x(), v.value.y(), to.number(0)));
    vector.method("add", (v, args) -> v.value.plus(args.vector(0)));
    vector.method("subtract", (v, args) -> v.value.minus(args.vector(0)));
    vector.method("multiply", (v, args) -> v.value.times(scalar(world, args)));
    vector.method("dot", (v, args) -> v.value.dot(args.vector(0)));
    vector.method("cross", (v, args) -> v.value.cross(args.vector(0)));
    vector.method("tripleProduct", (v, args) -> v.value.dot(args.vector(0).cross(args.vector(1))));
    vector.method(
        "angleTo",
        (v, args) ->
            Math.acos(
                Math.max(-1, Math.min(1, v.value.direction().dot(args.vector(0).direction())))));
    vector.method("distanceTo", (v, args) -> v.value.distanceTo(args.vector(0)));
    vector.method("squaredDistanceTo", (v, args) -> squared(v.value.minus(args.vector(0))));
    vector.get("direction", v -> v.value.direction());
    vector.get("magnitude", v -> v.value.length());
    vector.get("squaredMagnitude", v -> squared(v.value));
    vector.method("rotateBy", (v, args) -> args.quaternion(0).rotate(v.value));
    vector.method(
        "rotationTo",
        (v, args) ->
            args.count() > 1
                ? Quat.between(v.value, args.vector(0), args.real(1))
                : Quat.between(v.value, args.vector(0)));
    vector.method(
        "toCoordinateSystem",
        (v, args) ->
            world
                .space
                .frame(args.string(0))
                .map(frame -> frame.toLocal(v.value))
                .orElse(Vec.ZERO));
    vector.method(
        "fromCoordinateSystem",
        (v, args) ->
            world
                .space
                .frame(args.string(0))
                .map(frame -> frame.toAbsolute(toSixPlaces(v.value)))
                .orElse(Vec.ZERO));
    vector.get("toArray", v -> v.value.numbers());
    vector.get("toString", v -> listed(v.value.numbers()));
    vector.get("toSource", v -> "Vector3D" + listed(v.value.numbers()));
  }

  private static void vectorStatics(ApiBindings.Binder<Object> statics, World world) {
    statics.method(
        "new",
        args ->
            args.count() == 0
                ? Vec.ZERO
                : args.optionalVector(0)
                    .orElseGet(
                        () ->
                            args.count() < 3
                                ? args.vector(0)
                                : new Vec(args.real(0), args.real(1), args.real(2))));
    statics.method("interpolate", args -> args.vector(0).towards(args.vector(1), args.real(2)));
    statics.method("random", args -> Vec.randomWithin(world.random(), length(args)));
    statics.method(
        "randomDirection", args -> Vec.randomDirection(world.random()).times(length(args)));
    statics.method(
        "randomDirectionAndLength",
        args ->
            Vec.randomDirection(world.random()).times(length(args) * world.random().nextDouble()));
  }

  private static void quaternions(ApiBindings bindings, World world) {
    ApiBindings.Binder<Peer.Cell<Quat>> quaternion = cells(bindings, "Quaternion");
    for (int i = 0; i < 4; i++) {
      int index = i;
      String name = "wxyz".substring(i, i + 1);
      quaternion.get(name, q -> q.value.numbers().get(index));
      quaternion.set(
          name,
          (q, to) ->
              q.value =
                  Quat.of(
                          IntStream.range(0, 4)
                              .mapToObj(
                                  part ->
                                      part == index
                                          ? to.number(0)
                                          : q.value.numbers().get(part).doubleValue())
                              .toList())
                      .orElseThrow());
    }
    quaternion.method("multiply", (q, args) -> q.value.times(args.quaternion(0)));
    quaternion.method("dot", (q, args) -> q.value.dot(args.quaternion(0)));
    quaternion.method(
        "rotate",
        (q, args) -> q.value.rotated(args.vector(0), args.count() > 1 ? args.real(1) : 0));
    quaternion.method("rotateX", (q, args) -> q.value.rotated(Vec.X, scalar(world, args)));
    quaternion.method("rotateY", (q, args) -> q.value.rotated(Vec.Y, scalar(world, args)));
    quaternion.method("rotateZ", (q, args) -> q.value.rotated(Vec.Z, scalar(world, args)));
    quaternion.get("normalize", q -> q.value.normalized());
    quaternion.get("conjugate", q -> q.value.conjugate());
    quaternion.get("vectorForward", q -> q.value.forward());
    quaternion.get("vectorUp", q -> q.value.up());
    quaternion.get("vectorRight", q -> q.value.right());
    quaternion.get("toArray", q -> q.value.numbers());
    quaternion.get("toSource", q -> "Quaternion" + listed(q.value.numbers()));
    quaternion.get(
        "toString",
        q ->
            "("
                + Formats.general(q.value.w())
                + term(q.value.x())
                + "i"
                + term(q.value.y())
                + "j"
                + term(q.value.z())
                + "k)");
    var statics = bindings.statics("Quaternion");
    statics.method(
        "new",
        args ->
            args.count() == 0
                ? Quat.IDENTITY
                : args.optionalQuaternion(0)
                    .orElseGet(
                        () ->
                            args.count() < 4
                                ? args.quaternion(0)
                                : Quat.of(args.real(0), args.real(1), args.real(2), args.real(3))));
    statics.get("random", () -> Quat.random(world.random()));
  }

  /** The game does not notice that it is missing, and reads whatever lies in its place. */
  private static double scalar(World world, Args args) {
    if (args.count() == 0) {
      world
          .faults()
          .guessed("a method of a vector or quaternion that is called without its number");
      return 1;
    }
    return args.real(0);
  }

  /** The game passes the vector on as text. */
  private static Vec toSixPlaces(Vec vector) {
    return Vec.of(vector.numbers().stream().map(part -> Math.rint(part * 1e6) / 1e6).toList())
        .orElseThrow();
  }

  private static double squared(Vec vector) {
    return vector.dot(vector);
  }

  private static double length(Args args) {
    double length = Context.toNumber(args.raw(0));
    return Double.isNaN(length) ? 1 : length;
  }

  private static String listed(List<? extends Number> numbers) {
    return numbers.stream()
        .map(number -> Formats.general(number.doubleValue()))
        .collect(joining(", ", "(", ")"));
  }

  private static String term(double part) {
    return (part >= 0 ? " + " : " - ") + Formats.general(Math.abs(part));
  }
}
