package dev.oxp.cli.galaxy.map;

import dev.oxp.galaxy.StarSystem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A map in characters. A label that would touch another moves to the nearest free place. */
public final class TextMap {
  /** A line of the key. */
  public record Entry(String label, StarSystem system, boolean drawn) {}

  private static final String LETTERS = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";
  private static final int[][] NUDGES = {
    {0, 0}, {1, 0}, {-1, 0}, {0, 1}, {0, -1}, {2, 0}, {-2, 0}, {1, 1}, {-1, 1}, {1, -1}, {-1, -1},
    {2, 1}, {-2, -1}
  };

  private final MapContent content;
  private final double columnsPerTenth;
  private final double rowsPerTenth;
  private final int columns;
  private final char[][] cells;
  private final List<Entry> key = new ArrayList<>();

  /** The width and height include the frame. */
  public TextMap(MapContent content, int width, int height, double aspect) {
    this.content = content;
    double fitting =
        Math.min((width - 3.0) / content.width(), (height - 3.0) * aspect / content.height());
    columnsPerTenth = Math.min(1, fitting);
    rowsPerTenth = columnsPerTenth / aspect;
    columns = (int) Math.round(content.width() * columnsPerTenth) + 1;
    cells = new char[(int) Math.round(content.height() * rowsPerTenth) + 1][columns];
  }

  /** The map's lines. Systems that are not marked get letters if wanted, and otherwise dots. */
  public List<String> draw(boolean lettered) {
    key.clear();
    Stream.of(cells).forEach(row -> Arrays.fill(row, ' '));
    List<StarSystem> waypoints = content.waypoints();
    int steps = 0;
    int others = 0;
    for (StarSystem system : content.byImportance()) {
      if (waypoints.contains(system)) {
        label(system, waypoints.size() == 1 ? "*" : "*" + waypoints.indexOf(system));
      } else if (content.route().contains(system)) {
        label(system, "+" + steps++);
      } else if (lettered) {
        label(system, letters(others++));
      } else if (cells[row(system)][column(system)] == ' ') {
        cells[row(system)][column(system)] = '.';
      }
    }
    key.sort(
        Comparator.comparingInt(
            entry -> Math.floorMod(content.route().indexOf(entry.system), Integer.MAX_VALUE)));
    List<String> lines = new ArrayList<>();
    String edge = "+" + "-".repeat(columns) + "+";
    lines.add(edge);
    Stream.of(cells).forEach(row -> lines.add("|" + new String(row) + "|"));
    lines.add(edge);
    return lines;
  }

  /** The labels of the last drawing, those on the route first and in its order. */
  public List<Entry> key() {
    return List.copyOf(key);
  }

  private static String letters(int number) {
    int base = LETTERS.length();
    return (number < base ? "" : letters(number / base - 1)) + LETTERS.charAt(number % base);
  }

  private void label(StarSystem system, String label) {
    for (int[] nudge : NUDGES) {
      int column = Math.min(column(system), columns - label.length()) + nudge[0];
      int row = row(system) + nudge[1];
      if (isFree(row, column, label.length())) {
        label.getChars(0, label.length(), cells[row], column);
        key.add(new Entry(label, system, true));
        return;
      }
    }
    key.add(new Entry(label, system, false));
  }

  private boolean isFree(int row, int column, int length) {
    return row >= 0
        && row < cells.length
        && column >= 0
        && column + length <= columns
        && IntStream.range(Math.max(0, column - 1), Math.min(columns, column + length + 1))
            .allMatch(cell -> cells[row][cell] == ' ');
  }

  private int column(StarSystem system) {
    return (int) Math.round((system.position().xTenths() - content.left()) * columnsPerTenth);
  }

  private int row(StarSystem system) {
    return (int) Math.round((system.position().yTenths() - content.top()) * rowsPerTenth);
  }
}
