package dev.oxp.validators.packs;

import dev.oxp.dsl.text.Severity;
import dev.oxp.dsl.text.Span;
import dev.oxp.validators.rule.FileCheck;
import dev.oxp.validators.rule.PackCheck;
import dev.oxp.validators.rule.Page;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.ScriptCheck;
import java.util.Optional;

@Page(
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
    pack.pack().files().stream()
        .filter(file -> (file.isModel() || file.isShader()) && file.excess().isPresent())
        .forEach(
            file ->
                pack.report(
                    Optional.of(file),
                    Severity.WARNING,
                    Span.START,
                    "This file was not checked: " + file.excess().orElseThrow() + "."));
  }

  @Override
  public void checkScript(ScriptCheck check) {
    if (check.script().root().isEmpty() && check.script().problem().isEmpty()) {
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
