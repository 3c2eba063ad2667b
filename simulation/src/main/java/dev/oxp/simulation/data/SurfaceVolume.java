package dev.oxp.simulation.data;

import dev.oxp.simulation.geometry.Vec;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * The volume from which the game works out a mass. It halves a cube around the model again and
 * again, and counts an eighth of each smallest cell that the surface passes through. So a model is
 * weighed as a hollow shell.
 */
final class SurfaceVolume {
  /** A cell whose half width is no more than this is not divided. */
  private static final double SMALLEST = 1;

  private SurfaceVolume() {}

  static double of(List<List<Vec>> faces, int depth) {
    List<List<Vec>> real = faces.stream().filter(face -> Set.copyOf(face).size() == 3).toList();
    double reach =
        real.stream()
            .flatMap(List::stream)
            .flatMap(point -> point.numbers().stream())
            .mapToDouble(Math::abs)
            .max()
            .orElse(0);
    return measure(real, new double[3], (float) reach + 0.5f, depth);
  }

  /** It sums in single precision and in the game's order, so that the last digit is the game's. */
  private static float measure(List<List<Vec>> faces, double[] centre, float half, int depth) {
    if (faces.isEmpty()) {
      return 0;
    } else if (half <= SMALLEST || depth == 0) {
      return half * half * half;
    }
    List<List<List<Vec>>> octants = List.of(faces);
    for (int axis = 0; axis < 3; axis++) {
      octants = halved(octants, axis, centre[axis]);
    }
    float volume = 0;
    for (int i = 0; i < 8; i++) {
      double[] moved = centre.clone();
      for (int axis = 0; axis < 3; axis++) {
        moved[axis] += (i & (4 >> axis)) == 0 ? -half / 2 : half / 2;
      }
      volume += measure(octants.get(i), moved, half / 2, depth - 1);
    }
    return volume;
  }

  /** The faces of each cell below a plane, and then those above it. */
  private static List<List<List<Vec>>> halved(List<List<List<Vec>>> cells, int axis, double plane) {
    List<List<List<Vec>>> halves = new ArrayList<>();
    for (List<List<Vec>> faces : cells) {
      for (int side : new int[] {-1, 1}) {
        List<List<Vec>> inside = new ArrayList<>();
        for (List<Vec> face : faces) {
          List<Vec> part = clipped(face, axis, plane, side);
          if (!part.isEmpty()) {
            inside.add(part);
          }
        }
        halves.add(inside);
      }
    }
    return halves;
  }

  /** The part of a polygon on one side of a plane. One that only touches the plane has none. */
  private static List<Vec> clipped(List<Vec> face, int axis, double plane, int side) {
    double[] heights = new double[face.size()];
    boolean above = false;
    boolean below = false;
    for (int i = 0; i < heights.length; i++) {
      Vec point = face.get(i);
      heights[i] = side * ((axis == 0 ? point.x() : axis == 1 ? point.y() : point.z()) - plane);
      above |= heights[i] > 0;
      below |= heights[i] < 0;
    }
    if (!above) {
      // A face that lies in the plane counts for both sides, except along x.
      return !below && (axis != 0 || side > 0) ? face : List.of();
    } else if (!below) {
      return face;
    }
    List<Vec> part = new ArrayList<>();
    for (int i = 0; i < heights.length; i++) {
      int next = (i + 1) % heights.length;
      if (heights[i] >= 0) {
        part.add(face.get(i));
      }
      if (heights[i] * heights[next] < 0) {
        part.add(face.get(i).towards(face.get(next), heights[i] / (heights[i] - heights[next])));
      }
    }
    return part;
  }
}
