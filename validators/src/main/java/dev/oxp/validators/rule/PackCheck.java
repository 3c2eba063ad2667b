package dev.oxp.validators.rule;

import dev.oxp.dsl.text.Severity;
import dev.oxp.dsl.text.Span;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.packs.PackFile;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** The pack that one rule is checking, and what the rule has found. */
public final class PackCheck {
  private final Workspace workspace;
  private final Pack pack;
  private final List<Finding> findings = new ArrayList<>();

  public PackCheck(Workspace workspace, Pack pack) {
    this.workspace = workspace;
    this.pack = pack;
  }

  public Workspace workspace() {
    return workspace;
  }

  public Pack pack() {
    return pack;
  }

  /** Reports on a file, or on the pack as a whole. */
  public Finding report(Optional<PackFile> file, Severity severity, Span span, String message) {
    Finding finding = new Finding(file, severity, span, message);
    findings.add(finding);
    return finding;
  }

  public List<Finding> findings() {
    return findings.isEmpty() ? List.of() : Collections.unmodifiableList(findings);
  }
}
