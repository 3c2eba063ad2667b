package dev.oxp.migration.plists;

import dev.oxp.dsl.format.PlistWriter;
import dev.oxp.dsl.model.DataValue;
import dev.oxp.dsl.model.Text;
import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.model.Values;
import dev.oxp.dsl.plist.Plist;
import dev.oxp.dsl.syntax.Fault;
import dev.oxp.dsl.text.Span;
import dev.oxp.migration.kind.Draft;
import dev.oxp.migration.kind.FileChange;
import dev.oxp.migration.kind.Migration;
import dev.oxp.migration.kind.ProposedRewrites;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.binding.PlainValues;
import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.packs.PackFile;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** XML and binary plists to OpenStep, with their comments. */
public final class OpenStepMigration implements Migration {
  @Override
  public String name() {
    return "openstep";
  }

  @Override
  public boolean isOnRequest() {
    return true;
  }

  @Override
  public boolean isOfferedAt(PackFile file, Span lines) {
    return file.isPlist() && lines.start() == 0 && file.plist().format() == Plist.Format.XML;
  }

  @Override
  public void propose(Workspace workspace, Pack pack, ProposedRewrites proposal) {
    for (PackFile file : pack.files()) {
      if (file.isPlist()
          && file.isInReach()
          && file.plist().format() != Plist.Format.OPENSTEP
          && file.plist().root().isPresent()) {
        convert(new Draft(workspace, pack), file, proposal);
      }
    }
  }

  private static void convert(Draft draft, PackFile file, ProposedRewrites proposal) {
    Plist plist = file.plist();
    Optional<Fault> obstacle = PlistWriter.obstacles(plist).stream().findFirst();
    if (obstacle.isPresent()) {
      proposal.leave(
          file,
          obstacle.get().span(),
          "This file keeps its notation until this is mended: " + obstacle.get().message());
      return;
    }
    Map<Value, String> plain = PlainValues.in(draft.workspace(), file);
    Optional<Value> typed =
        Values.scalars(plist.root().orElseThrow())
            .filter(
                value ->
                    !(value instanceof Text
                        || value instanceof DataValue
                        || plain.containsKey(value)))
            .findFirst();
    Optional<String> text = PlistWriter.writePlain(plist, plain);
    if (typed.isPresent()) {
      proposal.leave(
          file,
          typed.get().span(),
          "This file keeps its notation. As plain text this value would be a string to a script,"
              + " and written with its type it would not load on macOS. If a string will do, make"
              + " it one.");
    } else if (text.isEmpty()) {
      proposal.leave(file, Span.START, "This file would not mean the same in OpenStep.");
    } else {
      String ended = text.get().replaceAll("\r?\n", plist.source().lineBreak());
      proposal.rewrite(
          file,
          Span.START,
          "Write the file in OpenStep",
          List.of(new FileChange.Replaced(file.path(), ended)));
    }
  }
}
