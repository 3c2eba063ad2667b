package dev.oxp.workspace.binding;

import dev.oxp.dsl.model.BooleanValue;
import dev.oxp.dsl.model.Dictionary;
import dev.oxp.dsl.model.Entry;
import dev.oxp.dsl.model.IntegerValue;
import dev.oxp.dsl.model.Text;
import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.model.Values;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.binding.SchemaBinding.Slot;
import dev.oxp.workspace.packs.Layout;
import dev.oxp.workspace.packs.PackFile;
import dev.oxp.workspace.schema.SimpleType;
import dev.oxp.workspace.schema.Type;
import dev.oxp.workspace.schema.TypeMatcher;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The typed numbers and truth values of a plist that the game reads just as it would plain text.
 * Elsewhere, as in {@code script_info}, a script would get a string in place of a number.
 */
public final class PlainValues {
  private static final Set<Type> TRUTHS = Set.of(SimpleType.BOOLEAN, SimpleType.CHANCE);

  private PlainValues() {}

  /** The plain spelling of each. */
  public static Map<Value, String> in(Workspace workspace, PackFile file) {
    Map<Value, String> plain = new HashMap<>();
    for (Slot slot : SchemaBinding.of(workspace, file).slots()) {
      Value value = slot.value();
      if (isMadeOfNumbers(slot.type())) {
        parts(value).forEach(part -> number(part).ifPresent(text -> plain.put(part, text)));
      } else if (value instanceof BooleanValue truth && TRUTHS.contains(slot.type())) {
        // A script sees a system's values too, and would take the string "no" for true.
        String words = file.is("planetinfo.plist") ? "0 1" : "no yes";
        plain.put(value, words.split(" ")[truth.isValue() ? 1 : 0]);
      } else if (isReadAsNumber(slot.type()) || value instanceof IntegerValue) {
        number(value).ifPresent(text -> plain.put(value, text));
      }
    }
    if (holdsOnlyTexts(file.known().map(Layout.KnownFile::name).orElse(""))) {
      file.plist().root().stream()
          .flatMap(Values::scalars)
          .filter(IntegerValue.class::isInstance)
          .forEach(value -> plain.put(value, Values.string(value).orElseThrow()));
    }
    return plain;
  }

  /** Whether the game spells out every number in the plist of this name. */
  public static boolean holdsOnlyTexts(String plist) {
    return plist.equals("descriptions.plist") || plist.equals("missiontext.plist");
  }

  public static boolean isMadeOfNumbers(Type type) {
    return type == SimpleType.VECTOR || type == SimpleType.QUATERNION || type == SimpleType.COLOR;
  }

  private static boolean isReadAsNumber(Type type) {
    return type == SimpleType.NUMBER || type == SimpleType.INTEGER || TRUTHS.contains(type);
  }

  private static Stream<Value> parts(Value value) {
    return value instanceof Dictionary dictionary
        ? dictionary.getEntries().stream().map(Entry::getValue)
        : Values.items(value).stream();
  }

  private static Optional<String> number(Value value) {
    return value instanceof Text || !TypeMatcher.isOneNumber(value)
        ? Optional.empty()
        : Values.string(value);
  }
}
