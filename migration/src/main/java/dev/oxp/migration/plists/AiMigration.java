package dev.oxp.migration.plists;

import static java.util.stream.Collectors.toSet;

import dev.oxp.dsl.model.Array;
import dev.oxp.dsl.text.Edit;
import dev.oxp.dsl.text.Severity;
import dev.oxp.dsl.text.Span;
import dev.oxp.dsl.text.Wording;
import dev.oxp.migration.kind.Draft;
import dev.oxp.migration.kind.Migration;
import dev.oxp.migration.kind.PlistEdits;
import dev.oxp.migration.kind.ProposedRewrites;
import dev.oxp.migration.kind.Todo;
import dev.oxp.validators.ai.OldAiMethod;
import dev.oxp.validators.ai.UndefinedState;
import dev.oxp.validators.rule.Rule;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.ai.AiMachine;
import dev.oxp.workspace.ai.AiStep;
import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.packs.PackFile;
import dev.oxp.workspace.schema.AiVocabulary;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** Gives an AI's old methods their new names, and takes out the actions that do nothing. */
public final class AiMigration implements Migration {
  private static final String NOTHING = "doNothing";
  private static final List<Rule> RENAMED = List.of(new OldAiMethod());
  private static final List<Rule> STATES = List.of(new UndefinedState());

  @Override
  public String name() {
    return "ai";
  }

  @Override
  public boolean isOfferedAt(PackFile file, Span lines) {
    return file.isAi();
  }

  @Override
  public void propose(Workspace workspace, Pack pack, ProposedRewrites proposal) {
    Draft draft = new Draft(workspace, pack);
    draft.findings(RENAMED).stream()
        .filter(found -> found.fix().isPresent())
        .forEach(proposal::fixOrLeave);
    // Where a state seems to be misspelt, the author must say so.
    Set<Object> toNoState =
        draft.findings(STATES).stream()
            .filter(found -> found.severity() == Severity.ERROR && found.fix().isEmpty())
            .map(found -> List.of(found.file(), found.span()))
            .collect(toSet());
    for (PackFile file : pack.files().stream().filter(PackFile::isAi).toList()) {
      AiMachine machine = AiMachine.of(file);
      Predicate<AiStep> isDead =
          step -> isRetired(step) || toNoState.contains(List.of(Optional.of(file), step.span()));
      for (AiStep step : machine.steps().stream().filter(isDead).toList()) {
        List<AiStep> handler = machine.steps(step.state().name(), step.handler().name());
        remove(
            file, step, handler.stream().allMatch(isDead) && handler.indexOf(step) == 0, proposal);
      }
    }
  }

  private static boolean isRetired(AiStep step) {
    return AiVocabulary.alias(step.name()).equals(Optional.of(NOTHING));
  }

  /** The game passes a message on to the ship if its handler is empty, so one action must stay. */
  private static void remove(
      PackFile file, AiStep step, boolean mustStay, ProposedRewrites proposal) {
    String action = Wording.code(step.action().getValue());
    String note =
        isRetired(step)
            ? ""
            : Todo.text(
                action
                    + " was taken out: there is no such state, so it did nothing. Was another"
                    + " meant?");
    PlistEdits plist = PlistEdits.of(file);
    List<Edit> edits = new ArrayList<>();
    if (mustStay || !(step.action().eContainer() instanceof Array)) {
      edits.add(plist.replace(step.action(), NOTHING));
      if (!note.isEmpty()) {
        edits.add(plist.annotate(step.action(), note));
      }
    } else {
      edits.addAll(plist.removeItems(List.of(step.action()), note));
    }
    proposal.edit(file, step.action().span(), "Remove " + action + ", which does nothing", edits);
  }
}
