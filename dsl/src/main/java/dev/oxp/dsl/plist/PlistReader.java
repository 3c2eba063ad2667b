package dev.oxp.dsl.plist;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.oxp.dsl.binary.BinaryReader;
import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.openstep.OpenStepReader;
import dev.oxp.dsl.openstep.OpenStepReader.Changed;
import dev.oxp.dsl.openstep.ParsedBlocks;
import dev.oxp.dsl.plist.Plist.Format;
import dev.oxp.dsl.syntax.Fault.Kind;
import dev.oxp.dsl.syntax.Faults;
import dev.oxp.dsl.syntax.PlistKind;
import dev.oxp.dsl.text.DecodedText;
import dev.oxp.dsl.text.DecodedText.Encoding;
import dev.oxp.dsl.text.Edit;
import dev.oxp.dsl.text.Fix;
import dev.oxp.dsl.text.Source;
import dev.oxp.dsl.text.Span;
import dev.oxp.dsl.xml.XmlReader;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a plist in any of its three forms. Reading never fails: it gives a model and faults. */
public final class PlistReader {
  private static final Pattern XML =
      Pattern.compile("\\s*+<(\\?|plist|!DOCTYPE|!--.*?-->\\s*+<|dict>|array>)", Pattern.DOTALL);
  private static final Pattern DECLARED_ENCODING =
      Pattern.compile("<\\?xml[^>]*?encoding\\s*=\\s*[\"']([\\w-]+)");

  /** A plist, and what the reading of its next version can use again. */
  public record Parsed(Plist plist, ParsedBlocks blocks) {}

  private PlistReader() {}

  /** Loads the grammar on another thread, for a caller that has other things to do first. */
  public static void prepare() {
    Thread loader = new Thread(() -> read("{ a = (b); }", PlistKind.PLAIN), "plist-grammar");
    loader.setDaemon(true);
    loader.start();
  }

  public static boolean isXml(String text) {
    return XML.matcher(text).lookingAt();
  }

  public static Plist read(String text, PlistKind kind) {
    return read(text.getBytes(UTF_8), kind);
  }

  public static Plist read(byte[] bytes, PlistKind kind) {
    return read(bytes, kind, ParsedBlocks.NONE).plist;
  }

  /** Gives the same plist whatever the earlier blocks are, but sooner if it still has them. */
  public static Parsed read(byte[] bytes, PlistKind kind, ParsedBlocks earlier) {
    Faults faults = new Faults();
    if (BinaryReader.recognises(bytes)) {
      Optional<Value> root =
          BinaryReader.read(bytes, faults).map(v -> TypedModelBuilder.apply(kind, v));
      return new Parsed(
          finish(Format.BINARY, Source.EMPTY, root, Set.of(), faults), ParsedBlocks.NONE);
    }
    DecodedText decoded = DecodedText.of(bytes);
    Matcher xml = XML.matcher(decoded.text());
    Format format = xml.lookingAt() ? Format.XML : Format.OPENSTEP;
    Source source;
    Optional<Value> root;
    Map<Value, Set<Object>> copies = Map.of();
    boolean marked = decoded.encoding() != Encoding.PLAIN;
    if (format == Format.XML) {
      source = new Source(xmlText(bytes, decoded, faults));
      root = XmlReader.read(source, faults).map(value -> TypedModelBuilder.apply(kind, value));
      if (!xml.group(1).equals("?") && !source.text().contains("<?xml")) {
        faults.error(
            Kind.MALFORMED_XML,
            Span.START,
            "An XML plist must start with `<?xml`, or the game rejects the whole file.",
            new Fix(
                "Add the declaration",
                Edit.insert(0, "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n")));
      }
    } else {
      source = new Source(decoded.text());
      List<Integer> foreign = marked ? List.of() : decoded.foreign();
      Optional<Changed> changed =
          foreign.isEmpty()
              ? OpenStepReader.readChanges(source, kind, earlier, faults)
              : Optional.empty();
      if (changed.isPresent()) {
        root = Optional.of(changed.get().root());
        copies = changed.get().copies();
      } else {
        faults = new Faults();
        root = OpenStepReader.read(source, foreign, kind, faults);
      }
    }
    if (marked) {
      faults.error(
          Kind.WRONG_ENCODING,
          Span.START,
          "This file is saved as %s, so the game rejects it. Save it as UTF-8 without BOM."
              .formatted(decoded.encoding().label()));
    }
    Plist plist = finish(format, source, root, copies.keySet(), faults);
    return new Parsed(
        plist,
        format == Format.OPENSTEP && root.isPresent()
            ? ParsedBlocks.of(source, kind, root.get(), copies, faults)
            : ParsedBlocks.NONE);
  }

  /** XML may declare an encoding of its own. */
  private static String xmlText(byte[] bytes, DecodedText decoded, Faults faults) {
    String text = decoded.text();
    if (decoded.foreign().isEmpty() || decoded.encoding() != Encoding.PLAIN) {
      return text;
    }
    Matcher declared = DECLARED_ENCODING.matcher(text);
    String name = declared.lookingAt() ? declared.group(1) : "UTF-8";
    if (Character.isLetter(name.charAt(0))
        && Charset.isSupported(name)
        && !Charset.forName(name).equals(UTF_8)) {
      return new String(bytes, Charset.forName(name));
    }
    decoded.foreign().stream()
        .filter(offset -> text.lastIndexOf("<!--", offset) <= text.lastIndexOf("-->", offset))
        .findFirst()
        .ifPresent(
            offset ->
                faults.warning(
                    Kind.WRONG_ENCODING,
                    new Span(offset, offset + 1),
                    "This character is saved as Windows-1252 (ANSI). Some builds of the game read"
                        + " it, and others reject the whole file. Save it as UTF-8 without BOM."));
    return text;
  }

  private static Plist finish(
      Format format, Source source, Optional<Value> root, Set<Value> checked, Faults faults) {
    List<Span> guesses = new ArrayList<>();
    root.ifPresent(value -> new ModelChecks(source, faults, guesses, checked).visit(value));
    return new Plist(format, source, root, faults.inOrder(), List.copyOf(guesses));
  }
}
