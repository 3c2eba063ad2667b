package dev.oxp.validators.syntax;

import dev.oxp.dsl.syntax.Fault;
import dev.oxp.validators.rule.FileCheck;
import dev.oxp.validators.rule.Finding;
import dev.oxp.validators.rule.Rule;

/** Reports the plist reader's faults of the kind that has the rule's name. */
public abstract class SyntaxRule implements Rule {
  private final String name = Rule.super.name();

  @Override
  public final String name() {
    return name;
  }

  @Override
  public final void checkFile(FileCheck file) {
    for (Fault fault : file.plist().faults()) {
      if (fault.kind().ruleName().equals(name)) {
        Finding finding = file.report(fault.severity(), fault.span(), fault.message());
        fault.fix().ifPresent(finding::fix);
      }
    }
  }
}
