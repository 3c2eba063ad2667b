package dev.oxp.ide.notation;

import dev.oxp.workspace.schema.Form;
import dev.oxp.workspace.schema.Key;
import dev.oxp.workspace.schema.Type;
import java.util.List;

/** An empty value of the right kind for a key, with the cursor in it. */
public final class Blank {
  private Blank() {}

  public static String of(Key key, Notation notation) {
    Type type = key.type().options().findFirst().orElseThrow();
    if (type instanceof Type.Shaped || type instanceof Type.MapOf) {
      return notation.dictionary(List.of("$1"));
    } else if (type instanceof Type.ListOf
        || type instanceof Type.Row
        || type == Form.LEGACY_SCRIPT
        || type == Form.LEGACY_CONDITIONS) {
      return notation.list("$1");
    } else if (type == Form.NUMBER
        || type == Form.INTEGER
        || type == Form.BOOLEAN
        || type == Form.CHANCE
        || type == Form.ANY) {
      return notation.word("$1");
    }
    return notation.string(
        type == Form.VECTOR
            ? "${1:0} ${2:0} ${3:0}"
            : type == Form.QUATERNION ? "${1:1} ${2:0} ${3:0} ${4:0}" : "$1");
  }
}
