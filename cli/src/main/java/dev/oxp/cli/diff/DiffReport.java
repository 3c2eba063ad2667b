package dev.oxp.cli.diff;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Ascii;
import com.google.common.base.Strings;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import dev.oxp.cli.check.CheckTarget;
import dev.oxp.cli.report.JsonReport;
import dev.oxp.cli.report.Problem;
import dev.oxp.cli.report.TextReport;
import dev.oxp.dsl.text.Wording;
import dev.oxp.workspace.diff.Item;
import dev.oxp.workspace.diff.ItemChange;
import dev.oxp.workspace.diff.PackDiff;
import dev.oxp.workspace.game.Version;
import dev.oxp.workspace.merging.ContentKind;
import dev.oxp.workspace.packs.Manifest;
import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.packs.PackFile;
import java.io.PrintWriter;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A comparison, for people and for programs. docs/diff.md describes the fields. */
record DiffReport(PackDiff diff, CheckTarget before, CheckTarget after) {
  private static final int MOST_DIFFERENCES = 12;
  private static final int LONGEST_VALUE = 60;

  List<Problem> problems() {
    return diff.harms().stream()
        .map(
            harm ->
                new Problem(
                    harm.rule(),
                    harm.severity(),
                    harm.message(),
                    nameOf(harm.pack(), harm.file()),
                    harm.file().source(),
                    harm.span(),
                    Optional.empty()))
        .toList();
  }

  private String nameOf(Pack pack, PackFile file) {
    return (after.workspace().subjects().contains(pack) ? after : before)
        .nameOf(pack, Optional.of(file));
  }

  void print(PrintWriter out) {
    for (PackDiff.Update update : diff.updates()) {
      String versions =
          Stream.of(update.before(), update.after())
              .flatMap(pack -> version(pack).stream())
              .collect(joining(" -> "));
      out.println(
          TextReport.printable(
              (update.pack().name() + " " + versions).strip()
                  + ": "
                  + ItemChange.verb(update.before(), update.after())));
      update.changes().forEach(change -> print(change, out));
      out.println();
    }
    List<Problem> problems = problems();
    new TextReport(out).printEach(problems);
    long changes =
        diff.updates().stream().mapToLong(update -> Math.max(1, update.changes().size())).sum();
    out.println(
        (changes == 0 ? "No changes" : Wording.count(changes, "change"))
            + (problems.isEmpty() ? "; no harm found." : "; " + TextReport.counts(problems) + "."));
  }

  private static void print(ItemChange change, PrintWriter out) {
    Item.Key key = change.item().key();
    out.printf(
        "  %-7s %s %s%n", change.verb(), key.kind().noun(), TextReport.printable(key.name()));
    List<ItemChange.Difference> differences = change.differences();
    differences.stream()
        .limit(MOST_DIFFERENCES)
        .forEach(each -> out.println("            " + TextReport.printable(describe(each))));
    if (differences.size() > MOST_DIFFERENCES) {
      out.println(
          "            and "
              + (differences.size() - MOST_DIFFERENCES)
              + " more, which --format json lists");
    }
  }

  private static String describe(ItemChange.Difference difference) {
    String verb = ItemChange.verb(difference.before(), difference.after());
    Optional<String> was = difference.before().flatMap(Item.Detail::shown);
    Optional<String> is = difference.after().flatMap(Item.Detail::shown);
    if (was.isPresent() && is.isPresent()) {
      // Of a long text, shows the part where the two begin to differ.
      int same = Strings.commonPrefix(was.get(), is.get()).length();
      int from =
          same > LONGEST_VALUE / 2 ? was.get().lastIndexOf(' ', same - LONGEST_VALUE / 4) + 1 : 0;
      return difference.name() + ": " + excerpt(was.get(), from) + " -> " + excerpt(is.get(), from);
    }
    return difference.name()
        + ": "
        + verb
        + is.or(() -> was).map(value -> " (" + excerpt(value, 0) + ")").orElse("");
  }

  private static String excerpt(String value, int from) {
    return value.isEmpty()
        ? "\"\""
        : (from > 0 ? "..." : "")
            + Ascii.truncate(value.substring(from).replace("\n", "\\n"), LONGEST_VALUE, "...");
  }

  private static Optional<String> version(Optional<Pack> pack) {
    return pack.flatMap(each -> Manifest.of(each).version()).map(Version::toString);
  }

  JsonObject json() {
    JsonArray packs = new JsonArray();
    for (PackDiff.Update update : diff.updates()) {
      JsonObject pack = new JsonObject();
      pack.addProperty("name", update.pack().name());
      Manifest.of(update.pack()).identifier().ifPresent(id -> pack.addProperty("identifier", id));
      pack.addProperty("change", ItemChange.verb(update.before(), update.after()));
      version(update.before()).ifPresent(version -> pack.addProperty("oldVersion", version));
      version(update.after()).ifPresent(version -> pack.addProperty("newVersion", version));
      JsonArray changes = new JsonArray();
      update.changes().forEach(change -> changes.add(json(change)));
      pack.add("changes", changes);
      packs.add(pack);
    }
    JsonObject document = JsonReport.of(problems());
    document.add("packs", packs);
    return document;
  }

  private JsonObject json(ItemChange change) {
    Item item = change.item();
    JsonObject json = new JsonObject();
    json.addProperty("change", change.verb());
    json.addProperty("kind", label(item.key().kind()));
    json.addProperty("name", item.key().name());
    json.addProperty("file", nameOf(item.pack(), item.file()));
    JsonArray details = new JsonArray();
    for (ItemChange.Difference difference : change.differences()) {
      JsonObject detail = new JsonObject();
      detail.addProperty("change", ItemChange.verb(difference.before(), difference.after()));
      detail.addProperty("name", difference.name());
      difference
          .before()
          .flatMap(Item.Detail::shown)
          .ifPresent(value -> detail.addProperty("old", value));
      difference
          .after()
          .flatMap(Item.Detail::shown)
          .ifPresent(value -> detail.addProperty("new", value));
      details.add(detail);
    }
    json.add("details", details);
    return json;
  }

  /** A kind in JSON, where it is spelt as {@code oxp conflicts} spells it. */
  static String label(Item.Kind kind) {
    return switch (kind) {
      case SHIPYARD_ENTRY -> ContentKind.SHIPYARD.label();
      case DESCRIPTION -> ContentKind.TEXT.label();
      default -> Ascii.toLowerCase(kind.noun()).replace(' ', '-');
    };
  }
}
