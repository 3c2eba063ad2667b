package dev.oxp.cli.folder;

import com.google.common.collect.Lists;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import dev.oxp.cli.options.Exit;
import dev.oxp.cli.options.FormatOption;
import dev.oxp.cli.report.TextReport;
import dev.oxp.dsl.text.Wording;
import dev.oxp.workspace.merging.Claim;
import dev.oxp.workspace.merging.ContentKind;
import dev.oxp.workspace.merging.MergedValue;
import dev.oxp.workspace.merging.MergedValue.Step;
import dev.oxp.workspace.merging.MergedValues;
import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.ships.ShipRegistry;
import dev.oxp.workspace.symbols.Spelling;
import dev.oxp.workspace.systems.SystemKey;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code oxp show}. */
@Command(
    name = "show",
    description = "Print a value as the game merges it, with the files that made it.")
public final class ShowCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private FolderOptions options;
  @Mixin private FormatOption format;

  @Parameters(
      index = "1",
      paramLabel = "KIND",
      description =
          "ship, equipment, text, system, file, or another kind that `oxp conflicts` names.")
  private String kindName;

  @Parameters(
      index = "2",
      paramLabel = "NAME",
      description =
          "Its key. For a system, its name or its key in planetinfo.plist, such as \"0 7\".")
  private String name;

  @Parameters(index = "3", arity = "0..1", paramLabel = "KEY", description = "Only this key of it.")
  private @Nullable String key;

  @Override
  public Integer call() throws IOException {
    ContentKind kind = kind();
    PackFolderView folder = options.open(spec.commandLine().getErr());
    MergedValues merged = new MergedValues(folder.game());
    String found = kind == ContentKind.SYSTEM ? systemKey(merged) : name;
    List<MergedValue> all = merged.of(kind, found);
    if (!format.isJson()) {
      warnOfRejectedFiles(folder, kind, found);
    }
    if (all.isEmpty()) {
      throw new IOException(
          TextReport.printable(
              "No pack that loads has the "
                  + kind.label()
                  + " "
                  + Wording.code(name)
                  + "."
                  + suggestion(name, merged.names(kind))
                  + (folder.given.game().resources().isEmpty()
                      ? " To see the game's own, give --game."
                      : "")));
    }
    List<MergedValue> values =
        all.stream().filter(value -> key == null || value.key().equals(key)).toList();
    if (key != null && values.isEmpty()) {
      throw new IOException(
          TextReport.printable(
              "Nothing at hand sets "
                  + Wording.code(key)
                  + " for the "
                  + kind.label()
                  + " "
                  + Wording.code(name)
                  + "."
                  + suggestion(key, all.stream().map(MergedValue::key))));
    }
    if (format.isJson()) {
      FormatOption.print(json(folder, kind, found, values), spec.commandLine().getOut());
    } else {
      print(folder, kind, found, values);
    }
    return Exit.CLEAN;
  }

  private void warnOfRejectedFiles(PackFolderView folder, ContentKind kind, String found) {
    for (Pack pack : folder.given.plan().loaded()) {
      MergedValues.rejected(pack, kind, found)
          .forEach(
              file ->
                  PackFolderView.print(
                      spec.commandLine().getErr(),
                      "oxp: %s/%s has %s too, but the game rejects that file. `oxp check` says why."
                          .formatted(folder.name(pack), file.path(), Wording.code(found))));
    }
  }

  private ContentKind kind() {
    List<ContentKind> kinds = MergedValues.kinds();
    return kinds.stream()
        .filter(kind -> kind.label().equalsIgnoreCase(kindName))
        .findFirst()
        .orElseThrow(
            () ->
                new ParameterException(
                    spec.commandLine(),
                    "KIND must be "
                        + Wording.series(kinds.stream().map(ContentKind::label).toList(), "or")
                        + "."));
  }

  private String systemKey(MergedValues merged) throws IOException {
    List<String> keys = merged.systemsNamed(name).stream().map(SystemKey::toString).toList();
    if (keys.size() > 1) {
      throw new IOException(
          "Several systems have this name. Give the key of one: "
              + Wording.series(keys, "or")
              + ".");
    }
    return keys.isEmpty() ? name : keys.get(0);
  }

  private static String suggestion(String given, Stream<String> known) {
    return Spelling.nearest(given, known)
        .map(meant -> " Did you mean " + Wording.code(meant) + "?")
        .orElse("");
  }

  private void print(
      PackFolderView folder, ContentKind kind, String found, List<MergedValue> values) {
    PrintWriter out = spec.commandLine().getOut();
    PackFolderView.print(out, kind.label() + " " + Wording.code(found));
    for (MergedValue value : values) {
      value
          .value()
          .ifPresent(
              json ->
                  PackFolderView.print(
                      out,
                      "  "
                          + (value.key().isEmpty() ? "" : value.key() + " = ")
                          + json
                          + (value.isGames() ? "  (the game's)" : "")));
      for (Step step : Lists.reverse(value.chain())) {
        Claim claim = step.claim();
        PackFolderView.print(
            out,
            "      %-9s%s%s%s"
                .formatted(
                    step.counts() ? "from" : "replaces",
                    folder.place(claim),
                    claim.name().equals(found) || kind == ContentKind.FILE
                        ? ""
                        : ", in " + Wording.code(claim.name()),
                    claim
                        .json()
                        .filter(unused -> value.chain().size() > 1)
                        .map(json -> ": " + PackFolderView.brief(json))
                        .orElse("")));
      }
    }
    if (values.stream().anyMatch(MergedValue::dependsOnOrder)) {
      out.println(
          "Packs are taken in order of name, as on Windows. On another file system the winner may"
              + " differ.");
    }
    if (kind == ContentKind.SHIP
        && ShipRegistry.of(folder.game())
            .ship(found)
            .filter(ship -> !ship.isComplete())
            .isPresent()) {
      out.println("Its `like_ship` leads to no ship at hand, so the game drops it.");
    }
  }

  private static JsonObject json(
      PackFolderView folder, ContentKind kind, String found, List<MergedValue> values) {
    JsonArray list = new JsonArray();
    for (MergedValue value : values) {
      JsonObject item = new JsonObject();
      if (!value.key().isEmpty()) {
        item.addProperty("key", value.key());
      }
      value.value().ifPresent(json -> item.add("value", json));
      item.addProperty("dependsOnOrder", value.dependsOnOrder());
      JsonArray sources = new JsonArray();
      for (Step step : value.chain()) {
        JsonObject source = folder.json(step.claim());
        source.addProperty("entry", step.claim().name());
        source.addProperty("counts", step.counts());
        sources.add(source);
      }
      item.add("sources", sources);
      list.add(item);
    }
    JsonObject report = FormatOption.document();
    report.addProperty("kind", kind.label());
    report.addProperty("name", found);
    report.add("values", list);
    return report;
  }
}
