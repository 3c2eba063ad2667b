package dev.oxp.dsl.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.oxp.dsl.mission.MissionFormatter;
import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.plist.Plist;
import dev.oxp.dsl.plist.PlistJson;
import dev.oxp.dsl.plist.PlistReader;
import dev.oxp.dsl.syntax.Fault;
import dev.oxp.dsl.syntax.PlistKind;
import dev.oxp.dsl.text.Severity;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Writes a plist anew, in either text notation, with its value, order and comments kept. */
public final class PlistWriter {
  /** Faults with which the parsed value lacks some of the text, so that a rewrite would lose it. */
  private static final Set<Fault.Kind> LOSSY =
      Set.of(
          Fault.Kind.EMPTY_VALUE,
          Fault.Kind.EXTRA_SEPARATOR,
          Fault.Kind.IGNORED_XML_CONTENT,
          Fault.Kind.STRAY_TEXT);

  private PlistWriter() {}

  /** The faults that must be mended before the file can be rewritten. */
  public static List<Fault> obstacles(Plist plist) {
    List<Fault> faults =
        plist.faults().stream()
            .filter(fault -> fault.severity() == Severity.ERROR || LOSSY.contains(fault.kind()))
            .toList();
    return faults.isEmpty() && plist.format() == Plist.Format.XML
        ? SkippedXml.in(plist.source().text())
        : faults;
  }

  /**
   * The text of a plist without obstacles. It is read back before it is handed over, and is empty
   * if the notation cannot hold the value, such as a key in XML that is no string.
   */
  public static Optional<String> write(Plist plist, Plist.Format format) {
    List<Comment> comments = Comment.in(plist);
    String text =
        format == Plist.Format.XML
            ? XmlWriter.write(plist, comments)
            : OpenStepWriter.write(plist, comments, Map.of());
    Plist again = PlistReader.read(text.getBytes(UTF_8), PlistKind.PLAIN);
    boolean isSame =
        !again.isRejected()
            && valueOf(again).equals(valueOf(plist))
            && Comment.in(again).size() == comments.size();
    return isSame ? Optional.of(text) : Optional.empty();
  }

  /** The same in OpenStep, with some typed values in a plain spelling that means as much. */
  public static Optional<String> writePlain(Plist plist, Map<Value, String> plain) {
    return write(plist, Plist.Format.OPENSTEP)
        .map(typed -> OpenStepWriter.write(plist, Comment.in(plist), plain));
  }

  /**
   * Formats a plist or a mission file in the notation that it has. It is also empty if an {@code
   * oxp-ignore} comment would then cover something else.
   */
  public static Optional<String> format(Plist plist) {
    return plist.format() == Plist.Format.MISSION
        ? MissionFormatter.format(plist.source())
        : write(plist, plist.format()).filter(text -> SuppressedValues.areSame(plist, text));
  }

  private static Optional<String> valueOf(Plist plist) {
    return plist.root().map(root -> PlistJson.of(root).toString());
  }
}
