package dev.oxp.validators.packs;

import dev.oxp.dsl.text.Severity;
import dev.oxp.dsl.text.Span;
import dev.oxp.dsl.text.Wording;
import dev.oxp.validators.rule.FileCheck;
import dev.oxp.validators.rule.PackCheck;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.validators.rule.ScriptCheck;
import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.packs.PackFile;
import java.util.List;
import java.util.Optional;

@RulePage(
    summary = "A file or archive cannot be read.",
    why =
        """
        A damaged or cut-short OXZ is an error, since the game cannot open it either. For a single
        file it is a warning that the file was not checked: it may be locked, past a size limit,
        or a link that leads outside the pack.
        """)
public final class UnreadableFile implements Rule {
  @Override
  public void checkPack(PackCheck pack) {
    pack.pack()
        .failure()
        .ifPresent(
            reason ->
                pack.report(
                    Optional.empty(),
                    pack.pack().isTooLarge() ? Severity.WARNING : Severity.ERROR,
                    Span.START,
                    "This pack cannot be read: " + reason + "."));
    List<String> outsiders = pack.pack().outsiders();
    if (!outsiders.isEmpty()) {
      pack.report(
          Optional.empty(),
          Severity.WARNING,
          Span.START,
          "This OXZ has %s outside the pack, such as %s, which the game does not find. Zip the contents of the pack's folder again."
              .formatted(Wording.count(outsiders.size(), "path"), Wording.code(outsiders.get(0))));
    }
    // An archive's entry is not opened, since that is slow and shows no fault until its end.
    boolean isZipped = pack.pack().storage() == Pack.Storage.ARCHIVE;
    for (PackFile file : pack.pack().files()) {
      if (file.isModel() || file.isShader() || (!isZipped && !file.isCode() && file.isInReach())) {
        file.failure()
            .ifPresent(
                reason ->
                    pack.report(
                        Optional.of(file),
                        Severity.WARNING,
                        Span.START,
                        "This file was not checked: " + reason + "."));
      }
    }
  }

  @Override
  public void checkScript(ScriptCheck check) {
    if (check.script().root().isEmpty()
        && check.script().problem().isEmpty()
        && check.script().file().failure().isEmpty()) {
      check
          .file()
          .warning(
              Span.START, "This script was not checked: its expressions nest too deep to follow.");
    }
  }

  @Override
  public void checkFile(FileCheck file) {
    file.file()
        .failure()
        .ifPresent(
            reason -> file.warning(Span.START, "This file was not checked: " + reason + "."));
  }
}
