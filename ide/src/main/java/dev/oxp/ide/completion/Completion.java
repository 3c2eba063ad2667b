package dev.oxp.ide.completion;

import dev.oxp.ide.FileView;
import dev.oxp.ide.NameMatcher;
import dev.oxp.workspace.packs.PackFile;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The proposals at an offset.
 *
 * @param isCut whether the list was cut short, so that the editor should ask again as typing goes
 *     on
 */
public record Completion(List<Proposal> proposals, boolean isCut) {
  private static final int MOST = 300;

  /** Enough for all the members of an entity. */
  private static final int MOST_IN_A_SCRIPT = 600;

  /** For a mark that the author has typed, without asking for proposals. */
  public static Completion afterMark(FileView view, int offset) {
    String text = view.file().text();
    boolean isWanted =
        view.file().isScript()
            ? !text.startsWith("[", offset - 1) || OpenMarks.at(text, offset).string().isPresent()
            : !text.startsWith(".", offset - 1);
    return isWanted ? at(view, offset) : new Completion(List.of(), false);
  }

  public static Completion at(FileView view, int offset) {
    PackFile file = view.file();
    Stream<Proposal> found =
        file.isScript()
            ? ScriptCompletion.at(view, offset)
            : file.isPlist() || file.isMission()
                ? StoryCompletion.at(view, offset)
                    .orElseGet(
                        () ->
                            CursorLocator.to(file, offset).stream()
                                .flatMap(cursor -> at(view, cursor)))
                : Stream.empty();
    Set<List<String>> seen = new HashSet<>();
    List<Proposal> all =
        found
            .filter(proposal -> seen.add(List.of(proposal.label(), proposal.snippet())))
            .sorted(Comparator.comparingInt(Proposal::rank).thenComparing(Proposal::label))
            .toList();
    int most = file.isScript() ? MOST_IN_A_SCRIPT : MOST;
    if (all.size() <= most) {
      return new Completion(all, false);
    }
    String typed =
        file.text().substring(all.get(0).span().start(), offset).replaceFirst("^<.*|^\\.", "");
    Stream<Proposal> starting =
        all.stream()
            .filter(proposal -> proposal.label().regionMatches(true, 0, typed, 0, typed.length()));
    return new Completion(
        Stream.concat(
                starting,
                all.stream().filter(proposal -> NameMatcher.matches(typed, proposal.label())))
            .distinct()
            .limit(most)
            .toList(),
        true);
  }

  private static Stream<Proposal> at(FileView view, Cursor cursor) {
    NameProposals names = new NameProposals(view.workspace());
    Stream<Proposal> template =
        Stream.concat(
            Templates.of(view.file(), cursor).stream(),
            Templates.story(view.file(), cursor).stream());
    if (cursor.containers().isEmpty()) {
      return template;
    }
    List<Proposal> proposals =
        Stream.concat(
                template,
                view.file().isAi()
                    ? new AiCompletion(cursor, names).proposals()
                    : new SchemaCompletion(view, cursor, names).proposals())
            .toList();
    return proposals.isEmpty() && !cursor.isKey()
        ? cursor.string().lookup().stream().flatMap(span -> names.lookups(cursor.string(), span))
        : proposals.stream();
  }
}
