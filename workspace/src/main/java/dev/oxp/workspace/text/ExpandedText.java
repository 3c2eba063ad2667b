package dev.oxp.workspace.text;

import dev.oxp.dsl.model.Dictionary;
import dev.oxp.dsl.model.Text;
import dev.oxp.dsl.model.TextOperations.Word;
import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.model.Values;
import dev.oxp.dsl.text.Span;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.ai.AiMachine;
import dev.oxp.workspace.ai.AiStep;
import dev.oxp.workspace.legacy.LegacyCode;
import dev.oxp.workspace.legacy.LegacyCommand;
import dev.oxp.workspace.packs.PackFile;
import dev.oxp.workspace.scripts.Ast;
import dev.oxp.workspace.scripts.Script;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.mozilla.javascript.ast.FunctionCall;
import org.mozilla.javascript.ast.StringLiteral;

/**
 * A string that the game expands before it shows or uses it.
 *
 * @param key its key in descriptions.plist or missiontext.plist, if that is where it stands
 */
public record ExpandedText(PackFile file, Text text, Optional<String> key) {
  public static final String DESCRIPTIONS = "descriptions.plist";
  public static final String MISSIONTEXT = "missiontext.plist";

  private static final Set<String> SPEAKING_METHODS =
      Set.of("commsMessage:", "commsMessageByUnpiloted:", "sendTargetCommsMessage:");

  /** Those of the two text files, of {@code expandDescription}, of AIs and of legacy commands. */
  public static List<ExpandedText> in(Workspace workspace, PackFile file) {
    if (file.is(DESCRIPTIONS) || file.is(MISSIONTEXT)) {
      return file.plist()
          .entries()
          .flatMap(
              entry ->
                  strings(entry.getValue())
                      .map(text -> new ExpandedText(file, text, Optional.of(entry.name()))))
          .toList();
    }
    Stream<Text> texts = file.isScript() ? expandedBy(Script.of(file)) : spokenBy(workspace, file);
    return texts.map(text -> new ExpandedText(file, text, Optional.empty())).toList();
  }

  /** The strings in a value, at any depth. */
  public static Stream<Text> strings(Value value) {
    List<Text> found = new ArrayList<>();
    addStrings(value, found);
    return found.stream();
  }

  private static void addStrings(Value value, List<Text> found) {
    if (value instanceof Text text && !text.isGuessed()) {
      found.add(text);
    } else if (value instanceof Dictionary choices) {
      choices.byName().values().forEach(choice -> addStrings(choice.getValue(), found));
    } else {
      Values.items(value).forEach(item -> addStrings(item, found));
    }
  }

  public String value() {
    return text.getValue();
  }

  /** Where a part stands in the file, even among escapes; empty if an escape spells it. */
  public Optional<Span> find(Word word) {
    String written = file.source().text().isEmpty() ? "" : file.source().text(text.span());
    List<Integer> inValue = occurrences(value(), word.text());
    List<Integer> inFile = occurrences(written, word.text());
    if (inValue.isEmpty() || inValue.size() != inFile.size()) {
      return Optional.empty();
    }
    int start = text.getOffset() + inFile.get(inValue.indexOf(word.index()));
    return Optional.of(new Span(start, start + word.text().length()));
  }

  public Span span(Word word) {
    return find(word).orElse(text.span());
  }

  private static List<Integer> occurrences(String text, String part) {
    List<Integer> found = new ArrayList<>();
    for (int at = text.indexOf(part); at >= 0 && !part.isEmpty(); at = text.indexOf(part, at + 1)) {
      found.add(at);
    }
    return found;
  }

  /** A call whose result is compared asks whether a key exists, and is left out. */
  private static Stream<Text> expandedBy(Script script) {
    return script
        .nodes(FunctionCall.class)
        .filter(
            call ->
                call.getTarget() instanceof org.mozilla.javascript.ast.Name name
                    && name.getIdentifier().equals("expandDescription")
                    && Ast.comparedWith(call).isEmpty())
        .flatMap(call -> call.getArguments().stream().limit(1))
        .filter(StringLiteral.class::isInstance)
        .map(literal -> Ast.text((StringLiteral) literal, script.source()));
  }

  private static Stream<Text> spokenBy(Workspace workspace, PackFile file) {
    return Stream.concat(
        AiMachine.of(file).steps().stream()
            .filter(step -> SPEAKING_METHODS.contains(step.name()))
            .map(AiStep::action),
        LegacyCode.of(workspace, file).commands().stream()
            .filter(LegacyCommand::takesProse)
            .map(LegacyCommand::text));
  }
}
