package dev.oxp.workspace.binding;

import dev.oxp.dsl.model.Text;
import dev.oxp.dsl.model.TextOperations.Word;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.ai.AiMachine;
import dev.oxp.workspace.ai.AiStep;
import dev.oxp.workspace.binding.SchemaBinding.Slot;
import dev.oxp.workspace.game.Namespace;
import dev.oxp.workspace.legacy.LegacyCode;
import dev.oxp.workspace.legacy.LegacyCommand;
import dev.oxp.workspace.packs.PackFile;
import dev.oxp.workspace.schema.AiMethod;
import dev.oxp.workspace.schema.SimpleType;
import dev.oxp.workspace.schema.Type;
import dev.oxp.workspace.ships.SubentityLine;
import dev.oxp.workspace.stories.Stories;
import dev.oxp.workspace.symbols.Reference;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** All that one file names. */
public final class References {
  private static final Pattern AMOUNT = Pattern.compile("\\s*[+-]?\\d+[ \\t]*");

  private References() {}

  public static List<Reference> in(Workspace workspace, PackFile file) {
    Stream<Reference> inSlots =
        SchemaBinding.of(workspace, file).naming().stream()
            .flatMap(slot -> in(file, slot).stream());
    Stream<Reference> inActions =
        AiMachine.of(file).steps().stream().flatMap(step -> in(step).stream());
    Stream<Reference> inCommands =
        LegacyCode.of(workspace, file).commands().stream().flatMap(LegacyCommand::references);
    return Stream.of(inSlots, inActions, inCommands, Stories.references(file))
        .flatMap(references -> references)
        .filter(r -> !r.text().isGuessed())
        .toList();
  }

  private static Optional<Reference> in(PackFile file, Slot slot) {
    if (!(slot.value() instanceof Text text)) {
      return Optional.empty();
    }
    String via = slot.key().name();
    if (slot.type() instanceof Type.Name name) {
      boolean isCustomSound =
          name.namespace() == Namespace.SOUND
              && text.getValue().startsWith("[")
              && text.getValue().endsWith("]");
      return Optional.of(
          new Reference(
              isCustomSound ? Namespace.CUSTOM_SOUND : name.namespace(), text, text.whole(), via));
    }
    if (slot.type() == SimpleType.CARGO) {
      Matcher amount = AMOUNT.matcher(text.getValue());
      int start = amount.lookingAt() ? amount.end() : 0;
      Word commodity = new Word(text.getValue().substring(start), start);
      return Optional.of(new Reference(Namespace.COMMODITY, text, commodity, via));
    }
    if (slot.type() == SimpleType.SUBENTITY_LINE) {
      Namespace parts = file.is("effectdata.plist") ? Namespace.EFFECT : Namespace.SHIP;
      return SubentityLine.of(text).shipKey().map(key -> new Reference(parts, text, key, via));
    }
    return Optional.empty();
  }

  private static Optional<Reference> in(AiStep step) {
    return step.method()
        .flatMap(AiMethod::argument)
        .flatMap(AiMethod.Argument::namespace)
        .flatMap(
            namespace ->
                step.action()
                    .argument()
                    .map(word -> new Reference(namespace, step.action(), word, step.name())));
  }
}
