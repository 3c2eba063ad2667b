package dev.oxp.preview.page;

import static dev.oxp.preview.page.Tag.tag;

import dev.oxp.dsl.text.Severity;
import dev.oxp.dsl.text.Span;
import dev.oxp.dsl.text.Wording;
import dev.oxp.ide.FileView;
import dev.oxp.ide.Location;
import dev.oxp.validators.Analysis;
import dev.oxp.validators.rule.Diagnostic;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The errors and warnings of one file, as `oxp check` gives them. */
public record FileProblems(FileView file, List<Diagnostic> all) {
  public static FileProblems in(FileView file) {
    Stream<Diagnostic> found =
        file.workspace().subjects().contains(file.pack())
            ? Analysis.of(file.workspace(), file.pack()).stream()
            : Stream.empty();
    return new FileProblems(
        file,
        found
            .filter(
                one ->
                    one.file().equals(Optional.of(file.file())) && one.severity() != Severity.INFO)
            .toList());
  }

  /** Those in a part of the text. */
  public FileProblems only(Span span) {
    return new FileProblems(file, all.stream().filter(one -> span.contains(one.span())).toList());
  }

  /** An item of a list for each. */
  public Stream<Tag> items(ViewBuilder builder) {
    return all.stream().map(one -> item(one, builder));
  }

  public boolean isEmpty() {
    return all.isEmpty();
  }

  /** The CSS class of the worst problem in a part of the text. */
  public Optional<String> within(Span span) {
    List<Severity> found =
        all.stream().filter(one -> span.contains(one.span())).map(Diagnostic::severity).toList();
    return found.isEmpty()
        ? Optional.empty()
        : Optional.of(found.contains(Severity.ERROR) ? "error" : "warning");
  }

  public Optional<Tag> list(ViewBuilder builder) {
    return isEmpty()
        ? Optional.empty()
        : Optional.of(
            tag(
                "section",
                tag("h2", Wording.count(all.size(), "problem")),
                tag("ul.problems", items(builder)).set("id", "problems")));
  }

  private Tag item(Diagnostic one, ViewBuilder builder) {
    String grade = one.severity() == Severity.ERROR ? "error" : "warning";
    return tag(
        "li",
        builder.link(
            tag("span." + grade, "Line " + one.start().line() + ", " + grade),
            new Location(file, one.span())),
        ": ",
        ViewParts.prose(builder.worded(one.message())));
  }
}
