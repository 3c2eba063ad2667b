package dev.oxp.ide.actions;

import com.google.common.collect.Streams;
import dev.oxp.dsl.model.Text;
import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.plist.Plist;
import dev.oxp.dsl.syntax.SyntaxToken;
import dev.oxp.dsl.text.Edit;
import dev.oxp.dsl.text.Source;
import dev.oxp.dsl.text.Span;
import dev.oxp.dsl.text.Wording;
import dev.oxp.ide.Change;
import dev.oxp.ide.FileView;
import dev.oxp.ide.Nodes;
import dev.oxp.ide.syntax.FileSyntax;
import dev.oxp.ide.syntax.Snippet;
import dev.oxp.validators.ReleaseChecks;
import dev.oxp.validators.rule.Diagnostic;
import dev.oxp.validators.settings.FindingFilter;
import dev.oxp.workspace.packs.PackFile;
import java.util.Optional;
import java.util.stream.Stream;

/** Writes the comments that hide a finding. */
record Suppressions(FileView view, Diagnostic diagnostic) {
  Stream<EditorAction> all() {
    PackFile file = view.file();
    boolean takesComments =
        !view.source().text().isEmpty()
            && (view.root().isPresent() || file.isScript() || file.isShader() || file.isModel());
    // Saving a file that the editor has read in the wrong encoding would spoil its letters.
    if (!takesComments
        || Reencoding.mends(diagnostic)
        || FindingFilter.isBinding(diagnostic)
        || ReleaseChecks.rejectsItsFile(view.workspace(), diagnostic)
        || diagnostic.rule().equals("unused-suppression")) {
      return Stream.empty();
    }
    Source source = view.source();
    boolean isXml = file.isPlist() && file.plist().format() == Plist.Format.XML;
    // Nothing may come before an XML declaration.
    int top = isXml && source.text().startsWith("<?") ? source.text().indexOf("?>") + 2 : 0;
    int line = source.lineStart(diagnostic.span().start());
    String inFile = comment("oxp-ignore-file", isXml);
    EditorAction forFile =
        action(
            "in this file",
            top,
            top > 0 ? source.lineBreak() + inFile : inFile + source.lineBreak());
    // A finding about the whole file is always on the first line, so no line comment can hide it.
    return diagnostic.span().equals(Span.START) || line < top || startsInsideAToken(line)
        ? Stream.of(forFile)
        : Stream.of(
            action(
                "on this line",
                line,
                Snippet.indentation(source, line)
                    + comment("oxp-ignore", isXml)
                    + source.lineBreak()),
            forFile);
  }

  /** A comment there would become part of a text, or end an XML comment early. */
  private boolean startsInsideAToken(int line) {
    Stream<Span> tokens =
        view.root().isEmpty()
            ? Stream.empty()
            : FileSyntax.of(view.file()).tokens(view.source().text()).stream()
                .map(SyntaxToken::span);
    return Streams.concat(
            tokens,
            Nodes.texts(view).map(Text::span),
            Nodes.inStory(view, line).map(Value::span).stream())
        .anyMatch(span -> span.start() < line && line < span.end());
  }

  private String comment(String word, boolean isXml) {
    return (isXml ? "<!-- %s %s -->" : "// %s %s").formatted(word, diagnostic.rule());
  }

  private EditorAction action(String where, int offset, String text) {
    return new EditorAction(
        "Hide " + Wording.code(diagnostic.rule()) + " " + where,
        Optional.of(diagnostic),
        false,
        new Change.Edits(view, Edit.insert(offset, text)));
  }
}
