package dev.oxp.simulation.saves;

import dev.oxp.dsl.format.PlistWriter;
import dev.oxp.dsl.model.Array;
import dev.oxp.dsl.model.BooleanValue;
import dev.oxp.dsl.model.Dictionary;
import dev.oxp.dsl.model.Entry;
import dev.oxp.dsl.model.IntegerValue;
import dev.oxp.dsl.model.PlistFactory;
import dev.oxp.dsl.model.RealValue;
import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.model.Values;
import dev.oxp.dsl.plist.Plist;
import dev.oxp.dsl.text.Source;
import dev.oxp.simulation.geometry.Quat;
import dev.oxp.simulation.geometry.Vec;
import dev.oxp.workspace.schema.GameData;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Writes the world's plain values as a plist. What no plist can hold, such as a ship, is dropped.
 */
final class PlainPlist {
  private static final PlistFactory FACTORY = PlistFactory.eINSTANCE;

  private PlainPlist() {}

  static String toXml(Map<String, Object> values) {
    Plist plist = new Plist(Plist.Format.OPENSTEP, Source.EMPTY, of(values), List.of(), List.of());
    return PlistWriter.write(plist, Plist.Format.XML)
        .orElseThrow(() -> new IllegalStateException("The saved game does not read back the same"));
  }

  private static Optional<Value> of(Object plain) {
    if (plain instanceof GameData data) {
      return of(data.values());
    } else if (plain instanceof Vec vector) {
      return of(List.of(vector.x(), vector.y(), vector.z()));
    } else if (plain instanceof Quat turn) {
      return of(List.of(turn.w(), turn.x(), turn.y(), turn.z()));
    } else if (plain instanceof Map<?, ?> map) {
      Dictionary dictionary = FACTORY.createDictionary();
      map.forEach(
          (key, item) ->
              of(item)
                  .ifPresent(value -> dictionary.getEntries().add(entry(key.toString(), value))));
      return Optional.of(dictionary);
    } else if (plain instanceof List<?> list) {
      Array array = FACTORY.createArray();
      list.forEach(item -> of(item).ifPresent(array.getItems()::add));
      return Optional.of(array);
    } else if (plain instanceof Boolean flag) {
      BooleanValue value = FACTORY.createBooleanValue();
      value.setValue(flag);
      return Optional.of(value);
    } else if (plain instanceof Integer whole) {
      IntegerValue value = FACTORY.createIntegerValue();
      value.setValue(whole);
      return Optional.of(value);
    } else if (plain instanceof Number number && Double.isFinite(number.doubleValue())) {
      RealValue value = FACTORY.createRealValue();
      value.setValue(number.doubleValue());
      return Optional.of(value);
    }
    return GameData.toText(plain).map(Values::text);
  }

  private static Entry entry(String key, Value value) {
    Entry entry = FACTORY.createEntry();
    entry.setKey(Values.text(key));
    entry.setValue(value);
    return entry;
  }
}
