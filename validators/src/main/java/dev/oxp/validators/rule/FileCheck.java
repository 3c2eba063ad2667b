package dev.oxp.validators.rule;

import dev.oxp.dsl.model.Dictionary;
import dev.oxp.dsl.plist.Plist;
import dev.oxp.dsl.text.Severity;
import dev.oxp.dsl.text.Span;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.ai.AiMachine;
import dev.oxp.workspace.binding.NameIndex;
import dev.oxp.workspace.binding.References;
import dev.oxp.workspace.binding.SchemaBinding;
import dev.oxp.workspace.inference.ScriptModel;
import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.packs.PackFile;
import dev.oxp.workspace.scripts.RelatedPacks;
import dev.oxp.workspace.scripts.Scripts;
import dev.oxp.workspace.symbols.Reference;
import dev.oxp.workspace.symbols.Symbols;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** The plist or script that one rule is checking. */
public record FileCheck(PackCheck owner, PackFile file) {
  public Workspace workspace() {
    return owner.workspace();
  }

  public Pack pack() {
    return owner.pack();
  }

  public Plist plist() {
    return file.plist();
  }

  public SchemaBinding binding() {
    return SchemaBinding.of(workspace(), file);
  }

  public List<Reference> references() {
    return References.in(workspace(), file);
  }

  public AiMachine machine() {
    return AiMachine.of(file);
  }

  public Symbols symbols() {
    return Symbols.of(workspace());
  }

  /** The file's dictionary, if the file is the game's plist of this name. */
  public Optional<Dictionary> as(String knownName) {
    return file.is(knownName) ? plist().dictionary() : Optional.empty();
  }

  /** Whether a script holds the name, and so may do with it what we cannot see. */
  public boolean isInAScript(String name) {
    return mentions(name, PackFile::isScript);
  }

  /** Whether any of the chosen files holds a name, in this pack or one that is related to it. */
  public boolean mentions(String name, Predicate<PackFile> among) {
    return workspace().mentions(name, among.and(RelatedPacks.files(workspace(), pack())));
  }

  public ScriptModel model() {
    return ScriptModel.of(workspace(), pack());
  }

  /** The scripts of this pack, and of those that are related to it. */
  public Scripts scripts() {
    return Scripts.around(workspace(), pack());
  }

  public NameIndex names() {
    return NameIndex.of(workspace(), pack());
  }

  /** Whether a value stands in a part of a script that catches errors, or may never run. */
  public boolean isGuarded(Span value) {
    if (!file.isScript()) {
      return false;
    }
    ScriptCheck check = ScriptCheck.of(this);
    return check.script().at(value).filter(check::isGuarded).isPresent();
  }

  public Finding report(Severity severity, Span span, String message) {
    return owner.report(Optional.of(file), severity, span, message);
  }

  public Finding error(Span span, String message) {
    return report(Severity.ERROR, span, message);
  }

  public Finding warning(Span span, String message) {
    return report(Severity.WARNING, span, message);
  }

  public Finding info(Span span, String message) {
    return report(Severity.INFO, span, message);
  }
}
