package dev.oxp.cli.game;

import static dev.oxp.cli.report.TextReport.printable;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import dev.oxp.cli.options.FormatOption;
import dev.oxp.cli.options.PathNames;
import dev.oxp.cli.report.JsonReport;
import dev.oxp.cli.report.Problem;
import dev.oxp.cli.report.TextReport;
import dev.oxp.dsl.text.Source;
import dev.oxp.dsl.text.Span;
import dev.oxp.dsl.text.Wording;
import dev.oxp.gamelink.blame.Diagnosis;
import dev.oxp.gamelink.blame.FaultLocator;
import dev.oxp.gamelink.blame.Place;
import dev.oxp.gamelink.log.LoadedGame;
import dev.oxp.gamelink.log.LogFault;
import dev.oxp.gamelink.log.LogReader;
import dev.oxp.workspace.packs.Pack;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Prints a log's faults. One that has no place in a pack is shown at its line of the log.
 *
 * @param given the paths of packs as the user wrote them, from which their files are named
 */
public record LogReport(String logName, List<Path> given) {

  /** The gravest come last, where a terminal leaves them in sight. */
  void print(LogReader log, FaultLocator locator, List<Diagnosis> found, PrintWriter out) {
    printLoaded(log.game(), locator, out);
    found.stream()
        .sorted(Comparator.comparing((Diagnosis each) -> each.fault().severity()).reversed())
        .forEach(each -> print(each, out));
    out.println("Read " + printable(logName) + ": " + counts(found) + ".");
    if (log.omitted() > 0) {
      out.println(
          "It has too many different faults, so this leaves out "
              + Wording.count(log.omitted(), "later message")
              + ".");
    }
    if (given.isEmpty() && found.stream().anyMatch(each -> each.candidates().isEmpty())) {
      out.println("To see the faults at their lines, name the packs with --with.");
    }
  }

  public void print(Diagnosis diagnosis, PrintWriter out) {
    LogFault fault = diagnosis.fault();
    List<String> notes = new ArrayList<>(diagnosis.notes());
    notes.add(
        diagnosis.pack().map(pack -> "pack: " + pack + "; ").orElse("")
            + (diagnosis.count() == 1
                ? "logged once, at"
                : "logged " + diagnosis.count() + " times, first at")
            + " line "
            + fault.line());
    notes.add("fix: " + diagnosis.advice());
    new TextReport(out).print(problem(diagnosis, fault.text()), notes);
  }

  public String counts(List<Diagnosis> found) {
    return TextReport.counts(found.stream().map(this::problem).toList());
  }

  private static void printLoaded(LoadedGame game, FaultLocator locator, PrintWriter out) {
    game.version()
        .map(version -> "Oolite " + version + game.system().map(os -> " on " + os).orElse(""))
        .ifPresent(line -> out.println(printable(line)));
    out.println(
        game.listsPacks()
            ? "Loaded "
                + Wording.count(game.packs().size(), "pack")
                + (game.packs().isEmpty() ? "." : ":")
            : "This part of the log does not say which packs were loaded.");
    for (String pack : game.packs()) {
      out.println(printable("  " + pack + locator.versionOf(pack).map(v -> "  " + v).orElse("")));
    }
    if (!game.scripts().isEmpty()) {
      out.println(printable("World scripts: " + String.join(", ", game.scripts())));
    }
    out.println();
  }

  JsonObject json(LogReader log, FaultLocator locator, List<Diagnosis> found) {
    JsonObject report = FormatOption.document();
    log.game().version().ifPresent(version -> report.addProperty("game", version));
    JsonArray packs = new JsonArray();
    for (String name : log.game().packs()) {
      JsonObject pack = new JsonObject();
      pack.addProperty("name", name);
      locator.versionOf(name).ifPresent(version -> pack.addProperty("version", version));
      packs.add(pack);
    }
    report.add("packs", packs);
    JsonArray scripts = new JsonArray();
    log.game().scripts().forEach(scripts::add);
    report.add("scripts", scripts);
    report.addProperty("omitted", log.omitted());
    JsonArray diagnostics = new JsonArray();
    found.forEach(each -> diagnostics.add(json(each)));
    report.add("diagnostics", diagnostics);
    return report;
  }

  public JsonObject json(Diagnosis diagnosis) {
    LogFault fault = diagnosis.fault();
    JsonObject json = JsonReport.json(problem(diagnosis));
    if (diagnosis.place().isEmpty()) {
      json.addProperty("line", fault.line());
      json.addProperty("endLine", fault.line());
    }
    json.addProperty("suggestion", diagnosis.advice());
    json.addProperty("count", diagnosis.count());
    json.addProperty("logLine", fault.line());
    diagnosis.pack().ifPresent(pack -> json.addProperty("pack", pack));
    fault.clue("script").ifPresent(script -> json.addProperty("script", script));
    if (diagnosis.candidates().size() > 1) {
      JsonArray candidates = new JsonArray();
      for (Place place : diagnosis.candidates()) {
        JsonObject candidate = new JsonObject();
        candidate.addProperty("file", nameOf(place));
        candidate.addProperty("line", place.start().line());
        candidate.addProperty("column", place.start().column());
        candidates.add(candidate);
      }
      json.add("candidates", candidates);
    }
    return json;
  }

  private Problem problem(Diagnosis diagnosis) {
    return problem(diagnosis, diagnosis.message());
  }

  private Problem problem(Diagnosis diagnosis, String message) {
    Optional<Place> place = diagnosis.place();
    return new Problem(
        diagnosis.fault().messageClass(),
        diagnosis.fault().severity(),
        message,
        place.map(this::nameOf).orElse(logName),
        place.filter(at -> at.span().isPresent()).map(Place::source).orElse(Source.EMPTY),
        place.flatMap(Place::span).orElse(Span.START),
        Optional.empty());
  }

  private String nameOf(Place place) {
    Pack pack = place.pack();
    Path onDisk = place.file().flatMap(pack::onDisk).orElse(pack.location());
    Path shown =
        given.stream()
            .filter(path -> onDisk.startsWith(path.toAbsolutePath().normalize()))
            .findFirst()
            .map(path -> path.resolve(path.toAbsolutePath().normalize().relativize(onDisk)))
            .orElse(onDisk);
    return PathNames.shown(shown)
        + place
            .file()
            .filter(unused -> pack.storage() == Pack.Storage.ARCHIVE)
            .map(file -> "!/" + pack.wrapper() + file.path())
            .orElse("");
  }
}
