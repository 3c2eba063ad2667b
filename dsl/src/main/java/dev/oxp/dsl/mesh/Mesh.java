package dev.oxp.dsl.mesh;

import dev.oxp.dsl.text.Severity;
import dev.oxp.dsl.text.Span;
import java.util.List;
import java.util.Optional;

/**
 * What a {@code .dat} file holds, as far as it could be read. Every index in it is valid.
 *
 * @param normals one for each vertex, or none where the game works them out
 * @param skins one for each face, or none where the file has no TEXTURES section
 * @param fault the first thing that goes wrong; what follows it means nothing to the game
 */
public record Mesh(
    List<Vector> vertices,
    List<Vector> normals,
    List<Face> faces,
    List<Skin> skins,
    List<Material> materials,
    Optional<Flaw> fault) {

  /** A point or a direction; a point is in metres. */
  public record Vector(float x, float y, float z) {}

  /** A triangle, by the indices of its vertices. */
  public record Face(int smoothGroup, Vector normal, int a, int b, int c) {}

  /** A place on a texture, whose sides run from 0 to 1. */
  public record Texel(float s, float t) {}

  /** A face's material, by its index, and where the face's corners lie on the texture. */
  public record Skin(int material, Texel a, Texel b, Texel c) {}

  /** The name of a ship's material, or else of a texture, and where the file first gives it. */
  public record Material(String name, Span span) {}

  /** A fault, with a message that says what the game will do. */
  public record Flaw(Severity severity, Span span, String message) {}
}
