package dev.oxp.dsl.binary;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.dd.plist.BinaryPropertyListParser;
import com.dd.plist.NSArray;
import com.dd.plist.NSData;
import com.dd.plist.NSDate;
import com.dd.plist.NSDictionary;
import com.dd.plist.NSNumber;
import com.dd.plist.NSObject;
import com.dd.plist.NSString;
import com.dd.plist.PropertyListFormatException;
import dev.oxp.dsl.model.Array;
import dev.oxp.dsl.model.Dictionary;
import dev.oxp.dsl.model.Entry;
import dev.oxp.dsl.model.PlistFactory;
import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.model.Values;
import dev.oxp.dsl.syntax.Fault.Kind;
import dev.oxp.dsl.syntax.Faults;
import dev.oxp.dsl.syntax.Literals;
import dev.oxp.dsl.text.Span;
import java.io.IOException;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;

/** Reads a binary plist. It has no lines, so every node is placed at the file's start. */
public final class BinaryReader {
  private static final byte[] MAGIC = "bplist00".getBytes(UTF_8);

  /** Objects can be shared, so a small file can expand to a huge value. */
  private static final int MOST_VALUES = 1_000_000;

  private int values;

  private BinaryReader() {}

  public static boolean recognises(byte[] bytes) {
    return bytes.length >= MAGIC.length
        && Arrays.equals(bytes, 0, MAGIC.length, MAGIC, 0, MAGIC.length);
  }

  public static Optional<Value> read(byte[] bytes, Faults faults) {
    try {
      return Optional.of(new BinaryReader().convert(BinaryPropertyListParser.parse(bytes), 0));
    } catch (TooLarge | StackOverflowError tooDeep) {
      faults.tooDeep(Span.START);
    } catch (IOException | PropertyListFormatException | RuntimeException | OutOfMemoryError bad) {
      faults.error(
          Kind.DAMAGED_BINARY_PLIST,
          Span.START,
          "This binary plist is damaged or cut short, so the game cannot read it.");
    }
    return Optional.empty();
  }

  private Value convert(NSObject object, int depth) throws TooLarge {
    if (depth > Faults.DEEPEST || ++values > MOST_VALUES) {
      throw new TooLarge();
    }
    if (object instanceof NSDictionary source) {
      Dictionary dictionary = PlistFactory.eINSTANCE.createDictionary();
      for (Map.Entry<String, NSObject> pair : source.entrySet()) {
        Entry entry = PlistFactory.eINSTANCE.createEntry();
        entry.setKey(Values.text(pair.getKey()));
        entry.setValue(convert(pair.getValue(), depth + 1));
        dictionary.getEntries().add(entry);
      }
      return dictionary;
    } else if (object instanceof NSArray source) {
      Array array = PlistFactory.eINSTANCE.createArray();
      for (NSObject item : source.getArray()) {
        array.getItems().add(convert(item, depth + 1));
      }
      return array;
    } else if (object instanceof NSNumber number) {
      if (number.isBoolean()) {
        return Literals.bool(number.boolValue());
      }
      return number.isInteger()
          ? Literals.integer(number.longValue())
          : Literals.real(number.doubleValue());
    } else if (object instanceof NSData data) {
      return Literals.data(data.bytes());
    } else if (object instanceof NSDate date) {
      return Literals.date(date.getDate().toInstant());
    }
    return Values.text(((NSString) object).getContent());
  }

  private static final class TooLarge extends Exception {}
}
