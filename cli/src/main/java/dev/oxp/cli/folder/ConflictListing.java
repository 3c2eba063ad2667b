package dev.oxp.cli.folder;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.oxp.dsl.text.Wording;
import dev.oxp.workspace.merging.Claim;
import dev.oxp.workspace.merging.Conflict;
import dev.oxp.workspace.merging.Conflict.Verdict;
import dev.oxp.workspace.packs.Pack;
import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Function;

/** The conflicts of a folder, as text and as JSON. */
record ConflictListing(PackFolderView folder, List<Conflict> conflicts) {
  /** Two translations clash in thousands of texts, and a few of them tell as much as all. */
  private static final int SHOWN_OF_A_KIND = 3;

  private record Parties(Verdict verdict, List<Pack> packs) {
    static Parties of(Conflict conflict) {
      return new Parties(conflict.verdict(), conflict.claims().stream().map(Claim::pack).toList());
    }
  }

  long harmful() {
    return conflicts.stream().filter(conflict -> !conflict.harms().isEmpty()).count();
  }

  /** Those between the same packs stand together. */
  void print(PrintWriter out, boolean all) {
    conflicts.stream()
        .flatMap(conflict -> conflict.harms().stream())
        .forEach(harm -> PackFolderView.print(out, "harm: " + harm.effect()));
    if (harmful() > 0) {
      out.println();
    }
    conflicts.stream()
        .filter(conflict -> all || conflict.verdict() == Verdict.ACCIDENT)
        .collect(groupingBy(Parties::of, LinkedHashMap::new, toList()))
        .forEach(
            (parties, own) -> {
              PackFolderView.print(
                  out,
                  parties.verdict.label()
                      + ": "
                      + parties.packs.stream().map(folder::name).collect(joining(", ")));
              own.stream()
                  .collect(groupingBy(conflict -> conflict.last().kind(), TreeMap::new, toList()))
                  .values()
                  .forEach(ofKind -> print(out, ofKind, all ? ofKind.size() : SHOWN_OF_A_KIND));
              out.println();
            });
    printSummary(out, all);
  }

  private void print(PrintWriter out, List<Conflict> ofKind, int most) {
    for (Conflict conflict : ofKind.subList(0, Math.min(most, ofKind.size()))) {
      Claim last = conflict.last();
      String outcome =
          conflict.winner().isEmpty()
              ? "shared"
              : folder.name(last.pack())
                  + " wins"
                  + (conflict.dependsOnOrder() ? "*" : "")
                  + last.json()
                      .filter(JsonElement::isJsonPrimitive)
                      .map(value -> " with " + PackFolderView.brief(value))
                      .orElse("");
      PackFolderView.print(
          out,
          "  %s %s%s: %s"
              .formatted(
                  last.kind().label(),
                  Wording.code(last.name()),
                  last.key().isEmpty() ? "" : " " + last.key(),
                  outcome));
    }
    if (ofKind.size() > most) {
      out.println("  ... and " + (ofKind.size() - most) + " more of this kind");
    }
  }

  private void printSummary(PrintWriter out, boolean all) {
    String packs = Wording.count(folder.game().packs().size(), "loaded pack");
    if (conflicts.isEmpty()) {
      out.println("No conflicts among " + packs + ".");
      return;
    }
    if (conflicts.stream().anyMatch(Conflict::dependsOnOrder)) {
      out.println(
          "* By order of name, as on Windows. On another file system the winner may differ.");
    }
    out.printf(
        "%s among %s: %d accidental (%d harmful), %d patched, %d declared, %d identical.%s%n",
        Wording.count(conflicts.size(), "conflict"),
        packs,
        count(Verdict.ACCIDENT),
        harmful(),
        count(Verdict.PATCH),
        count(Verdict.DECLARED),
        count(Verdict.IDENTICAL),
        all ? "" : " --all lists each.");
  }

  private long count(Verdict verdict) {
    return conflicts.stream().filter(conflict -> conflict.verdict() == verdict).count();
  }

  /** The last function chooses how much is said of a claim. */
  JsonArray json(Function<Claim, JsonObject> describe) {
    JsonArray list = new JsonArray();
    for (Conflict conflict : conflicts) {
      JsonObject item = new JsonObject();
      item.addProperty("kind", conflict.last().kind().label());
      item.addProperty("name", conflict.last().name());
      if (!conflict.last().key().isEmpty()) {
        item.addProperty("key", conflict.last().key());
      }
      item.addProperty("verdict", conflict.verdict().label());
      conflict.winner().ifPresent(winner -> item.addProperty("winner", folder.name(winner.pack())));
      item.addProperty("dependsOnOrder", conflict.dependsOnOrder());
      item.add(
          "harm",
          PackListing.strings(conflict.harms().stream().map(Conflict.Harm::effect).toList()));
      JsonArray sources = new JsonArray();
      conflict.claims().forEach(claim -> sources.add(describe.apply(claim)));
      item.add("sources", sources);
      list.add(item);
    }
    return list;
  }
}
