package dev.oxp.gamelink.blame;

import dev.oxp.dsl.syntax.Fault;
import dev.oxp.dsl.text.Severity;
import dev.oxp.dsl.text.Source;
import dev.oxp.dsl.text.Span;
import dev.oxp.dsl.text.Wording;
import dev.oxp.gamelink.blame.PlistSearch.Part;
import dev.oxp.gamelink.log.LogFault;
import dev.oxp.gamelink.log.SearchStep;
import dev.oxp.workspace.game.Version;
import dev.oxp.workspace.packs.LoadPlan;
import dev.oxp.workspace.packs.Manifest;
import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.packs.PackFile;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Places the faults whose message names a pack, or a file that is not a script. */
record FileFaults(LogFault fault) {
  private static final Pattern LINE = Pattern.compile("at line (\\d{1,8})");

  Trace inFile(Pack pack, PackFile file) {
    if (fault.messageClass().equals("plist.parse.failed")) {
      return syntaxError(pack, file);
    }
    List<Part> parts =
        file.isPlist()
            ? PlistSearch.narrow(Part.whole(pack, file).toList(), fault.steps())
            : List.of();
    return Trace.of(parts.stream().map(Part::place).toList())
        .or(() -> Trace.of(List.of(Place.of(pack, file))));
  }

  Trace inPack(Pack pack) {
    Trace trace =
        refusedVersion(pack).or(() -> inManifest(pack)).or(() -> Trace.of(List.of(Place.of(pack))));
    List<String> required =
        Manifest.of(pack).relations("requires_oxps").stream()
            .map(relation -> relation.identifier().getValue())
            .toList();
    return fault.messageClass().equals("oxp.requirementMissing") && !required.isEmpty()
        ? trace.noting("It requires " + Wording.series(required, "and") + ".")
        : trace;
  }

  private Trace refusedVersion(Pack pack) {
    return Trace.of(
        fault.clue("game").stream()
            .map(
                game ->
                    LoadPlan.of(
                        List.of(pack),
                        List.of(pack.location()),
                        Version.of(game),
                        Optional.empty()))
            .flatMap(plan -> plan.leftOut().stream())
            .flatMap(left -> left.file().map(file -> Place.of(pack, file, left.span())).stream())
            .toList());
  }

  private Trace inManifest(Pack pack) {
    if (fault.steps().isEmpty()) {
      return Trace.NONE;
    }
    SearchStep step = fault.steps().get(0);
    if (!step.name().isEmpty()) {
      return Trace.of(
          Stream.of(step.name(), "Config/" + step.name())
              .flatMap(path -> pack.fileInAnyCase(path).stream())
              .map(file -> Place.of(pack, file))
              .limit(1)
              .toList());
    }
    List<Part> plists =
        Stream.of("manifest.plist", "requires.plist")
            .flatMap(pack::plists)
            .flatMap(file -> Part.whole(pack, file))
            .toList();
    return Trace.of(PlistSearch.find(plists, step).stream().map(Part::place).limit(1).toList());
  }

  /** Our parser knows where the mistake is; the game only knows where it gave up. */
  private Trace syntaxError(Pack pack, PackFile file) {
    Optional<Fault> first =
        file.plist().faults().stream()
            .filter(each -> each.severity() == Severity.ERROR)
            .findFirst();
    if (first.isPresent()) {
      return Trace.of(List.of(Place.of(pack, file, first.get().span())))
          .noting(first.get().message());
    }
    Optional<Span> logged =
        LINE.matcher(fault.text())
            .results()
            .findFirst()
            .map(line -> new Source.Position(Integer.parseInt(line.group(1)), 1))
            .map(position -> Span.at(file.source().offset(position)));
    return Trace.of(List.of(new Place(pack, Optional.of(file), logged)))
        .noting("This copy seems to have no such mistake.");
  }
}
