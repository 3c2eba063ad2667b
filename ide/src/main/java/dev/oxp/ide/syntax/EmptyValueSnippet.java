package dev.oxp.ide.syntax;

import dev.oxp.workspace.schema.Key;
import dev.oxp.workspace.schema.SimpleType;
import dev.oxp.workspace.schema.Type;
import java.util.List;

/** An empty value of the right kind for a key, with the cursor in it. */
public final class EmptyValueSnippet {
  private EmptyValueSnippet() {}

  public static String of(Key key, FileSyntax syntax) {
    Type type = key.type().options().findFirst().orElseThrow();
    if (type instanceof Type.Shaped || type instanceof Type.MapOf) {
      return syntax.dictionary(List.of("$1"));
    } else if (type instanceof Type.ListOf
        || type instanceof Type.Row
        || type == SimpleType.LEGACY_SCRIPT
        || type == SimpleType.LEGACY_CONDITIONS) {
      return syntax.list("$1");
    } else if (type == SimpleType.NUMBER
        || type == SimpleType.INTEGER
        || type == SimpleType.BOOLEAN
        || type == SimpleType.CHANCE
        || type == SimpleType.ANY) {
      return syntax.word("$1");
    }
    return syntax.string(
        type == SimpleType.VECTOR
            ? "${1:0} ${2:0} ${3:0}"
            : type == SimpleType.QUATERNION ? "${1:1} ${2:0} ${3:0} ${4:0}" : "$1");
  }
}
