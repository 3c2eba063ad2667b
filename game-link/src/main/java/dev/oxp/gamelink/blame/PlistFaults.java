package dev.oxp.gamelink.blame;

import dev.oxp.dsl.model.Dictionary;
import dev.oxp.dsl.syntax.Fault;
import dev.oxp.dsl.text.Source;
import dev.oxp.dsl.text.Span;
import dev.oxp.gamelink.blame.PlistSearch.Part;
import dev.oxp.workspace.binding.SchemaBinding;

/** Finds a plist that the game complains of without naming it, by the mistake itself. */
record PlistFaults(Suspects suspects) {

  Trace ofAnotherTypeThan(String expected) {
    return Trace.of(
        suspects.plists(file -> file.known().isPresent() || file.isAi()).stream()
            .filter(whole -> (whole.node() instanceof Dictionary) != expected.contains("Dict"))
            .filter(whole -> whole.file().isAi() ? expected.contains("Dict") : isMisfit(whole))
            .map(whole -> whole.place().at(Span.at(whole.node().getOffset())))
            .toList());
  }

  /** The game gives the line of the closing brace. */
  Trace lackingASemicolonAt(String line) {
    return Trace.of(
        suspects.plists(file -> true).stream()
            .flatMap(
                whole ->
                    whole.file().plist().faults().stream()
                        .filter(fault -> fault.kind() == Fault.Kind.MISSING_LAST_SEMICOLON)
                        .filter(fault -> line.equals(lineOfBrace(whole.file().source(), fault)))
                        .map(fault -> whole.place().at(fault.span())))
            .toList());
  }

  private boolean isMisfit(Part whole) {
    return SchemaBinding.of(suspects.workspace(), whole.file()).misfits().stream()
        .anyMatch(slot -> slot.value().equals(whole.node()));
  }

  private static String lineOfBrace(Source source, Fault fault) {
    return String.valueOf(source.line(Math.max(0, source.text().indexOf('}', fault.span().end()))));
  }
}
