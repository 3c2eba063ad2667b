package dev.oxp.cli.folder;

import com.google.common.base.Ascii;
import com.google.common.base.Suppliers;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.oxp.cli.check.CheckTarget;
import dev.oxp.cli.options.PathNames;
import dev.oxp.cli.report.TextReport;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.merging.Claim;
import dev.oxp.workspace.merging.ContentKind;
import dev.oxp.workspace.packs.Pack;
import java.io.PrintWriter;
import java.util.Optional;
import java.util.function.Supplier;

/** A folder of packs as the game loads it, with the names that reports give to its parts. */
final class PackFolderView {
  private static final int LONGEST_VALUE = 70;

  final Workspace given;
  private final String path;
  private final Supplier<Workspace> game;

  PackFolderView(Workspace given, String path) {
    this.given = given;
    this.path = path;
    this.game = Suppliers.memoize(given::asInGame);
  }

  Workspace game() {
    return game.get();
  }

  /** Its path in the folder; for any other pack, its whole path. */
  String name(Pack pack) {
    if (given.game().resources().filter(pack::equals).isPresent()) {
      return "Oolite";
    }
    return given.target().startsWith(pack.location())
        ? pack.name()
        : PathNames.shown(
            pack.location().startsWith(given.target())
                ? given.target().relativize(pack.location())
                : pack.location());
  }

  String place(Claim claim) {
    return name(claim.pack())
        + "/"
        + claim.file().path()
        + (claim.kind() == ContentKind.FILE ? "" : ":" + claim.line());
  }

  /** Its {@code file} is named as {@code check} names it. */
  JsonObject json(Claim claim) {
    JsonObject json = new JsonObject();
    json.addProperty("pack", name(claim.pack()));
    boolean isInside = claim.pack().location().startsWith(given.target());
    json.addProperty(
        "file",
        isInside
            ? new CheckTarget(path, given).nameOf(claim.pack(), Optional.of(claim.file()))
            : PathNames.shown(claim.pack().location())
                + (claim.pack().storage() == Pack.Storage.ARCHIVE ? "!/" : "/")
                + claim.file().path());
    json.addProperty("line", claim.line());
    claim.json().ifPresent(value -> json.add("value", value));
    return json;
  }

  /** A value on one line, cut short. */
  static String brief(JsonElement value) {
    return Ascii.truncate(value.toString(), LONGEST_VALUE, "...");
  }

  /** Prints a line that may hold a pack's text. */
  static void print(PrintWriter out, String line) {
    out.println(TextReport.printable(line));
  }
}
