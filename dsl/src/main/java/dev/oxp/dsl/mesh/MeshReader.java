package dev.oxp.dsl.mesh;

import dev.oxp.dsl.mesh.Mesh.Face;
import dev.oxp.dsl.mesh.Mesh.Flaw;
import dev.oxp.dsl.mesh.Mesh.Material;
import dev.oxp.dsl.mesh.Mesh.Skin;
import dev.oxp.dsl.mesh.Mesh.Texel;
import dev.oxp.dsl.mesh.Mesh.Vector;
import dev.oxp.dsl.text.Severity;
import dev.oxp.dsl.text.Span;
import dev.oxp.dsl.text.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reads a {@code .dat} model in the order of the game's OOMesh, up to its first fault. */
public final class MeshReader {
  private static final int MOST_MATERIALS = 8;
  private static final List<String> SECTIONS =
      List.of("VERTEX", "FACES", "TEXTURES", "NAMES", "NORMALS", "TANGENTS", "END");
  private static final String GIVES_UP = " The game logs an error and loses the rest of the model.";

  /** A number from the file's head, which says how many rows a section has. */
  private record Count(String keyword, int value, Span span) {}

  private static final class Stop extends Exception {
    private static final long serialVersionUID = 1;
  }

  private interface Row {
    void read() throws Stop;
  }

  private final MeshScanner in;
  private final List<Vector> vertices = new ArrayList<>();
  private final List<Vector> normals = new ArrayList<>();
  private final List<Face> faces = new ArrayList<>();
  private final List<Skin> skins = new ArrayList<>();
  private final List<Material> materials = new ArrayList<>();
  private Optional<Flaw> fault = Optional.empty();

  /**
   * The first line of this section that is not one whole row, after some that were. The game
   * ignores line breaks and so fails later, but this is where the mistake is.
   */
  private Optional<Span> oddLine = Optional.empty();

  private MeshReader(String text) {
    in = new MeshScanner(text);
  }

  public static Mesh read(String text) {
    return new MeshReader(text).mesh();
  }

  private Mesh mesh() {
    try {
      sections();
    } catch (Stop stopped) {
      normals.clear();
      if (skins.size() < faces.size()) {
        skins.clear();
      }
    }
    return new Mesh(
        List.copyOf(vertices),
        List.copyOf(normals),
        List.copyOf(faces),
        List.copyOf(skins),
        List.copyOf(materials),
        fault);
  }

  private void sections() throws Stop {
    Count vertexCount = count("NVERTS");
    Count faceCount = count("NFACES");
    expect("VERTEX");
    rows("VERTEX", vertexCount, () -> vertices.add(vector()));
    refuseMoreRows("VERTEX", vertexCount);
    expect("FACES");
    rows("FACES", faceCount, this::face);
    refuseMoreRows("FACES", faceCount);
    if (!in.sees("TEXTURES") && !in.hasAhead("TEXTURES")) {
      throw stop(
          Severity.INFO,
          in.word(),
          "This model has no `TEXTURES` section, so the game logs that and draws it in a"
              + " placeholder material.");
    }
    expect("TEXTURES");
    rows("TEXTURES", faceCount, this::skin);
    if (in.sees("NAMES")) {
      names(count("NAMES"));
    }
    if (in.take("NORMALS")) {
      rows("NORMALS", vertexCount, () -> normals.add(vector()));
      if (in.take("TANGENTS")) {
        rows("TANGENTS", vertexCount, this::vector);
      }
    } else if (in.hasAhead("NORMALS") || in.hasAhead("NAMES")) {
      skipped();
    }
  }

  private void skipped() throws Stop {
    if (!in.sees("END")) {
      throw stop(
          Severity.WARNING,
          oddLine.orElse(in.word()),
          "The game expects no more rows here and stops, so it never reads the `NAMES` or"
              + " `NORMALS` below.");
    }
  }

  private Count count(String keyword) throws Stop {
    expect(keyword);
    int start = in.next();
    int value = integer();
    if (value < 0) {
      throw error(in.since(start), "A count cannot be negative, so the game cannot load this.");
    }
    return new Count(keyword, value, in.since(start));
  }

  private void rows(String section, Count count, Row row) throws Stop {
    oddLine = Optional.empty();
    boolean byLines = true;
    for (int i = 0; i < count.value; i++) {
      int start = in.next();
      if (atSection()) {
        throw miscount(section, count, "only " + i);
      }
      Span line = in.line(start);
      try {
        row.read();
      } catch (Stop stopped) {
        if (oddLine.isEmpty() && i > 0 && byLines && !line.touches(fault.orElseThrow().span())) {
          oddLine = Optional.of(line);
        }
        throw oddLine.isPresent() ? oddRow(section) : stopped;
      }
      if (byLines && !(in.atLineEnd() && line.contains(in.since(start)))) {
        byLines = false;
        oddLine = i > 0 ? Optional.of(line) : Optional.empty();
      }
    }
  }

  private boolean atSection() {
    Span word = in.word();
    return in.atEnd()
        || (Character.isLetter(in.text(word).charAt(0))
            && SECTIONS.stream().anyMatch(in.text(word)::equalsIgnoreCase)
            && in.text(in.line(word.end())).strip().matches("\\d*"));
  }

  private void refuseMoreRows(String section, Count count) throws Stop {
    if (in.real().isPresent()) {
      throw miscount(section, count, "more");
    }
  }

  private Stop miscount(String section, Count count, String found) {
    if (oddLine.isPresent()) {
      return oddRow(section);
    }
    return error(
        count.span,
        "`%s` is %d, but `%s` has %s.%s"
            .formatted(count.keyword, count.value, section, found, GIVES_UP));
  }

  private Stop oddRow(String section) {
    return error(
        oddLine.orElseThrow(),
        "This line has too few or too many values for a row of `" + section + "`." + GIVES_UP);
  }

  private void face() throws Stop {
    // A colour, of which only the red is used, to name the smoothing group.
    int group = integer();
    integer();
    integer();
    Vector normal = vector();
    int start = in.next();
    int corners = integer();
    Span span = in.since(start);
    if (corners < 3) {
      throw error(span, "A face needs 3 vertices, and this has " + corners + "." + GIVES_UP);
    }
    faces.add(new Face(group, normal, index(), index(), index()));
    if (corners > 3 && !in.atLineEnd()) {
      throw error(
          span,
          "This face has %d vertices. The game reads 3 and takes the rest for what follows, so"
                  .formatted(corners)
              + " export the model as triangles.");
    }
  }

  private int index() throws Stop {
    int start = in.next();
    int index = integer();
    if (index < 0 || index >= vertices.size()) {
      throw error(
          in.since(start),
          "There is no vertex %d: the model has %d, counted from 0. The game does not check this,"
                  .formatted(index, vertices.size())
              + " and may crash.");
    }
    return index;
  }

  private void skin() throws Stop {
    Span span = in.word();
    String name = in.read(span);
    int material = 0;
    while (material < materials.size() && !materials.get(material).name().equals(name)) {
      material++;
    }
    if (material == MOST_MATERIALS) {
      throw error(
          span,
          "A model can have %d materials and %s is one more, so the game refuses the model."
              .formatted(MOST_MATERIALS, Wording.code(name)));
    }
    if (material == materials.size()) {
      materials.add(new Material(name, span));
    }
    float width = real();
    float height = real();
    skins.add(new Skin(material, texel(width, height), texel(width, height), texel(width, height)));
  }

  /** Each line names the material that TEXTURES calls by the line's number. */
  private void names(Count count) throws Stop {
    oddLine = Optional.empty();
    for (int i = 0; i < count.value; i++) {
      if (atSection()) {
        throw stop(
            Severity.WARNING,
            count.span,
            "`NAMES` is %d, but only %d follow. The game takes the next lines for names."
                .formatted(count.value, i));
      }
      Span line = in.line(in.next());
      Material named = new Material(in.read(line), line);
      String number = Integer.toString(i);
      materials.replaceAll(material -> material.name().equals(number) ? named : material);
    }
  }

  private Texel texel(float width, float height) throws Stop {
    return new Texel(real() / width, real() / height);
  }

  private Vector vector() throws Stop {
    return new Vector(real(), real(), real());
  }

  private float real() throws Stop {
    return (float) in.real().orElseThrow(() -> unexpected("a number"));
  }

  private int integer() throws Stop {
    return in.integer().orElseThrow(() -> unexpected("a whole number"));
  }

  private void expect(String keyword) throws Stop {
    if (!in.take(keyword)) {
      throw unexpected(Wording.code(keyword));
    }
  }

  private Stop unexpected(String wanted) {
    String found = in.atEnd() ? "the end of the file" : Wording.code(in.text(in.word()));
    return error(in.word(), "Expected " + wanted + ", but found " + found + "." + GIVES_UP);
  }

  private Stop error(Span span, String message) {
    return stop(Severity.ERROR, span, message);
  }

  private Stop stop(Severity severity, Span span, String message) {
    String cause =
        in.commentRunsOn() && in.atEnd()
            ? " A carriage return does not end a comment: save the file with line feeds."
            : "";
    fault = Optional.of(new Flaw(severity, span, message + cause));
    return new Stop();
  }
}
