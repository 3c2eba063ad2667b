package dev.oxp.ide.completion;

import dev.oxp.dsl.model.Text;
import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.text.Span;
import dev.oxp.ide.FileView;
import dev.oxp.ide.Nodes;
import dev.oxp.ide.names.Occurrences;
import dev.oxp.ide.systems.SystemPlaces;
import dev.oxp.workspace.missions.CallbackLink;
import dev.oxp.workspace.schema.Type;
import dev.oxp.workspace.scripts.Ast;
import dev.oxp.workspace.scripts.Script;
import dev.oxp.workspace.scripts.Scripts;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The pack's names in a script's strings, and systems where the API takes one. The editor does the
 * rest.
 */
record ScriptCompletion(FileView view, int offset) {
  private static final Pattern LINE_PART =
      Pattern.compile("\"(?:[^\"\\\\]|\\\\.)*+\"|'(?:[^'\\\\]|\\\\.)*+'|(.)");

  private static final Pattern BEFORE_A_VALUE = Pattern.compile("[=:(,]\\h*+\\w*+\\z");

  static Stream<Proposal> at(FileView view, int offset) {
    String text = view.file().text();
    String line = text.substring(text.lastIndexOf('\n', offset - 1) + 1, offset);
    String open = closersFor(line);
    if (!open.matches("[\"'].*") && !BEFORE_A_VALUE.matcher(line).find()) {
      return Stream.empty();
    }
    return mended(view, offset, open)
        .flatMap(whole -> new ScriptCompletion(whole, offset).proposals(text));
  }

  /** The quote and the brackets that would end what is open on a line. */
  private static String closersFor(String line) {
    String open = "";
    for (String mark :
        LINE_PART
            .matcher(line)
            .results()
            .map(part -> part.group(1))
            .filter(Objects::nonNull)
            .toList()) {
      int bracket = "([{)]}".indexOf(mark);
      if ("\"'".contains(mark)) {
        return mark + open;
      } else if (bracket >= 0) {
        open =
            bracket < 3 ? ")]}".charAt(bracket) + open : open.substring(Math.min(1, open.length()));
      }
    }
    return open;
  }

  /** A script with a syntax error has no tree, so what is open at the cursor is closed first. */
  private static Stream<FileView> mended(FileView view, int offset, String open) {
    if (Script.of(view.file()).isWhole()) {
      return Stream.of(view);
    }
    String text = view.file().text();
    boolean lacksValue =
        !open.matches("[\"'].*") && !text.substring(Math.max(0, offset - 1), offset).matches("\\w");
    String filler = lacksValue ? "0" : "";
    return Stream.of(filler + open.replaceAll("[^\"']", ""), filler + open, filler + open + ",")
        .distinct()
        .flatMap(
            closers ->
                view.edited(text.substring(0, offset) + closers + text.substring(offset)).stream())
        .filter(edited -> Script.of(edited.file()).isWhole())
        .limit(1);
  }

  /** The spans are for the text as it is typed. */
  private Stream<Proposal> proposals(String typed) {
    NameProposals names = new NameProposals(view.workspace());
    Text string =
        Nodes.texts(view)
            .filter(text -> text.span().start() < offset && offset < text.span().end())
            .findFirst()
            .orElse(null);
    boolean isMended = !typed.equals(view.file().text());
    if (string == null) {
      return SystemPlaces.inScript(view)
          .filter(place -> place.span().touches(offset))
          .limit(1)
          .flatMap(
              place ->
                  names
                      .systems(place.galaxy().orElse(0))
                      .map(
                          system ->
                              system.at(
                                  new Span(
                                      place.span().start(), isMended ? offset : place.span().end()),
                                  system.snippet())));
    }
    StringAtCursor typing =
        new StringAtCursor(
            typed, string.getOffset() + 1, offset, isMended ? offset : string.span().end() - 1);
    List<Candidate> offers = offers(string, names).toList();
    return offers.isEmpty()
        ? typing.lookup().stream().flatMap(span -> names.lookups(typing, span))
        : offers.stream().map(offer -> offer.at(typing.whole(), offer.snippet()));
  }

  private Stream<Candidate> offers(Text string, NameProposals names) {
    Script script = Script.of(view.file());
    Stream<Candidate> ofSlots =
        view.binding().slots().stream()
            .filter(slot -> slot.value().span().equals(string.span()))
            .flatMap(
                slot ->
                    slot.type() instanceof Type.Name name
                        ? names.of(name.namespace())
                        : Stream.empty());
    Stream<Candidate> ofProperties =
        script.accesses().stream()
            .flatMap(
                access -> {
                  if (access.span().equals(string.span())
                      && access.target().toSource().equals("worldScripts")) {
                    return names.worldScripts();
                  }
                  return Ast.comparedWith(access.node())
                      .filter(other -> Ast.span(other).equals(string.span()))
                      .flatMap(unused -> Occurrences.heldBy(access.name()))
                      .stream()
                      .flatMap(names::of);
                });
    Stream<Candidate> ofLinks =
        CallbackLink.in(view.workspace(), view.file()).stream()
            .flatMap(
                link -> {
                  if (link.owner().span().equals(string.span())) {
                    return names.worldScripts();
                  }
                  return link.functions().stream()
                              .anyMatch(function -> function.span().equals(string.span()))
                          || isCallbackBeside(link.owner(), string)
                      ? link.name().flatMap(Scripts.of(view.workspace())::worldScript).stream()
                          .flatMap(NameProposals::functions)
                      : Stream.empty();
                });
    return Stream.of(ofSlots, ofProperties, ofLinks).flatMap(offers -> offers);
  }

  /** A link leaves out a callback that is still empty. */
  private boolean isCallbackBeside(Value owner, Text string) {
    return view.binding().fields().stream()
        .anyMatch(
            field ->
                field.entry().getValue().span().equals(string.span())
                    && CallbackLink.namesFunction(field.block().shape(), field.key().name())
                    && field.block().dictionary().getEntries().stream()
                        .anyMatch(entry -> entry.getValue().equals(owner)));
  }
}
