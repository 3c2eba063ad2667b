package dev.oxp.cli.folder;

import com.google.common.base.CaseFormat;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import dev.oxp.dsl.text.Wording;
import dev.oxp.workspace.merging.PackLinks;
import dev.oxp.workspace.merging.PackLinks.Link;
import dev.oxp.workspace.packs.LeftOut;
import dev.oxp.workspace.packs.LoadPlan;
import dev.oxp.workspace.packs.Manifest;
import dev.oxp.workspace.packs.Pack;
import java.io.PrintWriter;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Each pack that was given, whether it loads, and what it needs. */
final class PackListing {
  /** A required pack that is absent keeps one from loading only in a complete folder. */
  private record Row(Pack pack, Optional<String> refusal, List<String> absent, List<Link> links) {}

  private final PackFolderView folder;
  private final LoadPlan plan;
  private final List<Row> rows;

  PackListing(PackFolderView folder) {
    this.folder = folder;
    this.plan = folder.given.plan();
    PackLinks links = new PackLinks(folder.game());
    rows =
        folder.given.given().parallelStream()
            .map(
                pack ->
                    new Row(
                        pack,
                        plan.refusal(pack).map(LeftOut::why),
                        plan.loads(pack) ? folder.game().absentDependencies(pack) : List.of(),
                        links.of(pack)))
            .toList();
  }

  /**
   * Whether the game refuses a subject that is not switched off, or a variant for another release.
   */
  boolean hasFaults() {
    return plan.leftOut().stream()
        .anyMatch(
            out ->
                !out.reason().isSilent()
                    && !plan.isSpareVariant(out.pack())
                    && folder.given.subjects().contains(out.pack()));
  }

  void print(PrintWriter out) {
    section(
        out,
        "Loaded by Oolite " + folder.given.game().version(),
        row -> row.refusal.isEmpty() && row.absent.isEmpty());
    section(
        out,
        "Loaded only if the absent packs are installed elsewhere (--complete says that they are"
            + " not)",
        row -> !row.absent.isEmpty());
    section(out, "Not loaded", row -> row.refusal.isPresent());
    out.println(
        plan.loaded().size()
            + " of "
            + Wording.count(rows.size(), "pack")
            + " loaded, in order of name as on Windows. Another file system may give another"
            + " order.");
  }

  private void section(PrintWriter out, String title, Predicate<Row> isIn) {
    if (rows.stream().noneMatch(isIn)) {
      return;
    }
    out.println(title + ":");
    for (Row row : rows.stream().filter(isIn).toList()) {
      Manifest manifest = Manifest.of(row.pack);
      PackFolderView.print(
          out,
          "  "
              + folder.name(row.pack)
              + manifest
                  .identifier()
                  .map(id -> "  (" + id + manifest.version().map(it -> " " + it).orElse("") + ")")
                  .orElse(""));
      row.refusal.ifPresent(why -> PackFolderView.print(out, "      because " + why));
      row.links.stream()
          .filter(
              link ->
                  link.kind() == PackLinks.Kind.REQUIRES
                      || link.to().filter(other -> !other.equals(row.pack)).isPresent())
          .forEach(link -> PackFolderView.print(out, "      " + describe(link)));
    }
    out.println();
  }

  private String describe(Link link) {
    String other =
        link.to()
            .map(pack -> folder.name(pack) + (plan.loads(pack) ? "" : " (not loaded)"))
            .orElse(link.identifier() + " (absent)");
    return switch (link.kind()) {
      case REQUIRES -> "requires " + other;
      case OPTIONAL -> "can use " + other;
      case CONFLICTS -> "conflicts with " + other;
      case UNDECLARED ->
          "uses "
              + other
              + " without declaring it: "
              + link.uses().get(0)
              + (link.uses().size() > 1 ? ", and " + (link.uses().size() - 1) + " more" : "");
    };
  }

  JsonArray json() {
    JsonArray list = new JsonArray();
    for (Row row : rows) {
      JsonObject item = new JsonObject();
      item.addProperty("pack", folder.name(row.pack));
      Manifest.of(row.pack).identifier().ifPresent(id -> item.addProperty("identifier", id));
      Manifest.of(row.pack).version().ifPresent(it -> item.addProperty("version", it.toString()));
      item.addProperty("loaded", row.refusal.isEmpty());
      plan.refusal(row.pack)
          .ifPresent(
              out -> {
                item.addProperty("reason", label(out.reason()));
                item.addProperty("why", out.why());
              });
      item.add("absent", strings(row.absent));
      JsonArray links = new JsonArray();
      row.links.forEach(link -> links.add(json(link)));
      item.add("links", links);
      list.add(item);
    }
    return list;
  }

  private JsonObject json(Link link) {
    JsonObject item = new JsonObject();
    item.addProperty("kind", link.kind().label());
    item.addProperty("identifier", link.identifier());
    link.to().ifPresent(pack -> item.addProperty("pack", folder.name(pack)));
    item.add("uses", strings(link.uses()));
    return item;
  }

  static String label(LeftOut.Reason reason) {
    return CaseFormat.UPPER_UNDERSCORE.to(CaseFormat.LOWER_HYPHEN, reason.name());
  }

  static JsonArray strings(List<String> texts) {
    JsonArray list = new JsonArray();
    texts.forEach(list::add);
    return list;
  }
}
