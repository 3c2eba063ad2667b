package dev.oxp.dsl.mission;

import dev.oxp.dsl.model.MissionFile;
import dev.oxp.dsl.model.PlistFactory;
import dev.oxp.dsl.plist.Plist;
import dev.oxp.dsl.syntax.Fault.Kind;
import dev.oxp.dsl.syntax.Faults;
import dev.oxp.dsl.text.DecodedText;
import dev.oxp.dsl.text.Source;
import dev.oxp.dsl.text.Span;
import dev.oxp.dsl.text.Wording;
import java.util.List;
import java.util.Optional;

/** Reads a .mission file. Reading never fails: it gives a {@link MissionFile} and faults. */
public final class MissionReader {
  private MissionReader() {}

  public static Plist read(byte[] bytes) {
    DecodedText decoded = DecodedText.of(bytes);
    Source source = new Source(decoded.text());
    Faults faults = new Faults();
    List<MissionToken> scanned = MissionScanner.scan(source, faults);
    warnOfCodePage(source, decoded.foreign(), faults);
    List<MissionToken> tokens = MissionSplitter.mend(source, scanned, faults);
    MissionFile file =
        tokens.isEmpty()
            ? PlistFactory.eINSTANCE.createMissionFile()
            : MissionGrammar.parse(tokens);
    new MissionValueConverter(source, tokens, faults).complete(file, "");
    return new Plist(Plist.Format.MISSION, source, Optional.of(file), faults.inOrder(), List.of());
  }

  /** The game never reads this file, so any encoding with a byte-order mark is fine too. */
  private static void warnOfCodePage(Source source, List<Integer> foreign, Faults faults) {
    if (!foreign.isEmpty()) {
      Span first = new Span(foreign.get(0), foreign.get(0) + 1);
      faults.warning(
          Kind.WRONG_ENCODING,
          first,
          "This file is not UTF-8, so this character was taken for %s, as in Windows-1252 (ANSI). Save it as UTF-8."
              .formatted(Wording.code(source.text(first))));
    }
  }
}
