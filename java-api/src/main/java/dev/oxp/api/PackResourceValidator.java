package dev.oxp.api;

import java.util.List;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.diagnostics.Severity;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.CheckType;
import org.eclipse.xtext.validation.IResourceValidator;
import org.eclipse.xtext.validation.Issue;

/** Gives a resource's findings as Xtext's issues, each with its rule's name as its code. */
final class PackResourceValidator implements IResourceValidator {
  @Override
  public List<Issue> validate(Resource resource, CheckMode mode, CancelIndicator cancelled) {
    if (!(resource instanceof PackResource file)) {
      throw new IllegalArgumentException(resource.getURI() + " is no plist or mission file.");
    }
    return file.findings().stream().map(PackResourceValidator::issue).toList();
  }

  private static Issue issue(ResourceFinding finding) {
    Issue.IssueImpl issue = new Issue.IssueImpl();
    issue.setCode(finding.rule());
    issue.setSeverity(Severity.valueOf(finding.severity().name()));
    issue.setMessage(finding.message());
    issue.setType(CheckType.FAST);
    issue.setUriToProblem(finding.uri().appendFragment("/"));
    issue.setOffset(finding.getOffset());
    issue.setLength(finding.getLength());
    issue.setLineNumber(finding.getLine());
    issue.setColumn(finding.getColumn());
    issue.setLineNumberEnd(finding.getLineEnd());
    issue.setColumnEnd(finding.getColumnEnd());
    return issue;
  }
}
