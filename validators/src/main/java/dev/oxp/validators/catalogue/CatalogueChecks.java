package dev.oxp.validators.catalogue;

import dev.oxp.dsl.model.Dictionary;
import dev.oxp.dsl.model.Entry;
import dev.oxp.dsl.model.Text;
import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.model.Values;
import dev.oxp.dsl.plist.Plist;
import dev.oxp.dsl.text.DecodedText;
import dev.oxp.dsl.text.Severity;
import dev.oxp.dsl.text.Span;
import dev.oxp.dsl.text.Wording;
import dev.oxp.validators.rule.Diagnostic;
import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.packs.PackFile;
import dev.oxp.workspace.release.Release;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * What the expansion catalogue asks of a pack beyond what the game does. The rules are those of its
 * scanner, OoliteProject/OoliteAddonScanner.
 */
public final class CatalogueChecks {
  private static final String RULE = "catalogue";
  private static final List<String> RELATIONS =
      List.of("requires_oxps", "optional_oxps", "conflict_oxps");
  private static final Set<String> RELATION_KEYS =
      Set.of("identifier", "version", "maximum_version", "description");
  private static final Set<String> OTHER_KEYS =
      Set.of(
          "identifier",
          "title",
          "version",
          "author",
          "category",
          "description",
          "download_url",
          "file_size",
          "information_url",
          "license",
          "required_oolite_version",
          "maximum_oolite_version",
          "tags");
  private static final Set<String> NOT_AS_XML =
      Set.of("manifest.plist", "Config/equipment.plist", "Config/world-scripts.plist");
  private static final List<String> YES_OR_NO = List.of("yes", "no", "true", "false");

  private final Pack pack;
  private final PackFile file;
  private final List<Diagnostic> found = new ArrayList<>();

  private CatalogueChecks(Pack pack, PackFile file) {
    this.pack = pack;
    this.file = file;
  }

  /** Of the files that a pack's release has. */
  public static List<Diagnostic> of(Pack pack, Release release) {
    return pack.files().stream()
        .filter(file -> file.isPlist() && release.files().containsKey(file.path()))
        .flatMap(file -> new CatalogueChecks(pack, file).run().stream())
        .toList();
  }

  private List<Diagnostic> run() {
    checkSyntax();
    Plist plist = file.plist();
    plist.root().ifPresent(this::checkKeys);
    if (file.is("manifest.plist")) {
      plist.dictionary().ifPresent(this::checkManifest);
    } else if (file.is("shipdata.plist")) {
      plist.entries().forEach(ship -> checkFlag(ship.getValue(), "is_template", List.of("1", "0")));
    } else if (file.is("equipment.plist")) {
      plist.root().stream()
          .flatMap(root -> Values.items(root).stream())
          .flatMap(item -> Values.items(item).stream())
          .forEach(field -> checkFlag(field, "visible", List.of()));
    }
    return found;
  }

  private void checkSyntax() {
    // Without its manifest, the catalogue cannot list a pack at all.
    Severity severity = file.is("manifest.plist") ? Severity.ERROR : Severity.WARNING;
    Plist.Format format = file.plist().format();
    if (format == Plist.Format.OPENSTEP && file.encoding() != DecodedText.Encoding.PLAIN) {
      report(
          severity,
          Span.START,
          "The catalogue cannot read a plist in this encoding. Save it as UTF-8 without a byte"
              + " order mark (BOM).");
    } else if (format == Plist.Format.OPENSTEP) {
      CatalogueSyntax.firstIn(file.source().text())
          .ifPresent(
              refusal ->
                  report(severity, refusal.span(), "The catalogue cannot read " + refusal.why()));
    } else if (format == Plist.Format.BINARY) {
      report(
          severity,
          Span.START,
          "The catalogue cannot read a binary plist. `oxp convert --to openstep` prints it as"
              + " text.");
    } else if (NOT_AS_XML.contains(file.path())) {
      report(
          Severity.WARNING,
          Span.START,
          "The catalogue warns of this file being XML. `oxp convert --to openstep` prints it in the"
              + " usual form.");
    }
  }

  private void checkKeys(Value value) {
    Values.items(value).forEach(this::checkKeys);
    for (Entry entry :
        Values.dictionary(value).<List<Entry>>map(Dictionary::getEntries).orElse(List.of())) {
      if (!entry.name().equals(entry.name().strip())) {
        report(
            Severity.WARNING,
            entry.getKey().span(),
            "The catalogue warns of a key that starts or ends with a space.");
      }
      checkKeys(entry.getValue());
    }
  }

  private void checkManifest(Dictionary manifest) {
    if (manifest.string("license").orElse("").isBlank()) {
      report(
          Severity.ERROR,
          manifest.value("license").map(Value::span).orElse(Span.START),
          "The catalogue wants a licence. Name yours, as in `license = \"CC BY-NC-SA 4.0\";`.");
    }
    manifest
        .byName()
        .forEach(
            (key, entry) -> {
              if (RELATIONS.contains(key)) {
                Values.items(entry.getValue()).forEach(this::checkRelation);
              } else if (!OTHER_KEYS.contains(key)) {
                reportUnknown(entry);
              }
            });
  }

  private void checkRelation(Value value) {
    if (!(value instanceof Dictionary relation)) {
      report(
          Severity.ERROR,
          value.span(),
          "The catalogue wants a dictionary here, with an identifier and a version.");
      return;
    }
    if (relation.string("version").isEmpty()) {
      report(
          Severity.ERROR,
          relation.value("identifier").orElse(relation).span(),
          "The catalogue wants a version for each pack that is named. For any version, write"
              + " `version = \"0\";`.");
    }
    relation.getEntries().stream()
        .filter(entry -> !RELATION_KEYS.contains(entry.name()))
        .forEach(this::reportUnknown);
  }

  private void checkFlag(Value owner, String key, List<String> alsoKnown) {
    if (Values.dictionary(owner).flatMap(body -> body.value(key)).orElse(null) instanceof Text flag
        && !YES_OR_NO.contains(flag.getValue())
        && !alsoKnown.contains(flag.getValue())) {
      report(
          Severity.WARNING,
          flag.span(),
          "The catalogue warns of this spelling. Write `yes` or `no`.");
    }
  }

  private void reportUnknown(Entry entry) {
    report(
        Severity.WARNING,
        entry.getKey().span(),
        "The catalogue warns of the key "
            + Wording.code(entry.name())
            + ", which it does not know here.");
  }

  private void report(Severity severity, Span span, String message) {
    found.add(
        new Diagnostic(RULE, severity, message, pack, Optional.of(file), span, Optional.empty()));
  }
}
