package dev.oxp.migration.plists;

import dev.oxp.dsl.model.Values;
import dev.oxp.dsl.text.Span;
import dev.oxp.dsl.text.Wording;
import dev.oxp.migration.kind.Draft;
import dev.oxp.migration.kind.Migration;
import dev.oxp.migration.kind.PlistEdits;
import dev.oxp.migration.kind.ProposedRewrites;
import dev.oxp.validators.keys.DeprecatedKey;
import dev.oxp.validators.rule.Diagnostic;
import dev.oxp.validators.rule.Rule;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.binding.SchemaBinding;
import dev.oxp.workspace.binding.SchemaBinding.Field;
import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.packs.PackFile;
import dev.oxp.workspace.schema.Key;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Gives renamed keys their new names, and removes those that the game ignores. */
public final class KeyMigration implements Migration {
  private static final List<Rule> RENAMED = List.of(new DeprecatedKey());

  @Override
  public String name() {
    return "keys";
  }

  @Override
  public boolean isOfferedAt(PackFile file, Span lines) {
    return file.isPlist() && !file.isAi();
  }

  @Override
  public void propose(Workspace workspace, Pack pack, ProposedRewrites proposal) {
    Map<Object, Diagnostic> renamings = new HashMap<>();
    new Draft(workspace, pack)
        .findings(RENAMED)
        .forEach(found -> renamings.put(List.of(found.file(), found.span()), found));
    for (PackFile file : pack.files().stream().filter(PackFile::isPlist).toList()) {
      for (Field field : SchemaBinding.of(workspace, file).fields()) {
        Span span = field.entry().getKey().span();
        String name = Wording.code(field.key().name());
        Optional<String> uselessness = whyUseless(field);
        if (uselessness.isEmpty() && field.key().replacement().isEmpty()) {
          continue;
        }
        if (isReadByAScript(workspace, field)) {
          proposal.leave(
              file, span, name + " is outdated, but a script may read it from the ship's data.");
        } else if (uselessness.isPresent()) {
          proposal.edit(
              file,
              span,
              "Remove " + name + ", " + uselessness.get(),
              PlistEdits.of(file).remove(field.entry()));
        } else {
          Optional.ofNullable(renamings.get(List.of(Optional.of(file), span)))
              .ifPresent(proposal::fixOrLeave);
        }
      }
    }
  }

  /** A station's {@code market} says what its market was meant to be, so that kind has it. */
  private static Optional<String> whyUseless(Field field) {
    Key key = field.key();
    if (key.ignored().isPresent()) {
      return Optional.of("which the game ignores").filter(unused -> !key.name().equals("market"));
    }
    return key.replacement()
        .flatMap(field.block().dictionary()::entry)
        .filter(
            successor ->
                !key.name().equals("escape_pod_model")
                    || Values.string(successor.getValue())
                        .equals(Values.string(field.entry().getValue())))
        .map(successor -> "which " + Wording.code(successor.name()) + " hides");
  }

  private static boolean isReadByAScript(Workspace workspace, Field field) {
    return field.block().shape().name().equals("ship")
        && workspace.mentions(
            field.key().name(),
            file ->
                file.isScript()
                    && workspace.isSubject(file)
                    && file.text().contains("shipDataForKey"));
  }
}
