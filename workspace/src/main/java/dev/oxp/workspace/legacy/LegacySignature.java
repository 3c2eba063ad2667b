package dev.oxp.workspace.legacy;

import com.google.common.base.Splitter;
import dev.oxp.workspace.schema.AiMethod;
import dev.oxp.workspace.schema.AiVocabulary;
import dev.oxp.workspace.tables.TableFiles;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The argument that a legacy command takes.
 *
 * @param open whether more words may follow those of the parameters
 */
public record LegacySignature(List<LegacyParameter> parameters, boolean open) {
  private static final String MORE = "...";
  private static final Map<String, LegacySignature> TABLE = new HashMap<>();

  static {
    TableFiles.rows("legacy/commands.tsv").forEach(row -> TABLE.put(row.get(0), parse(row.get(1))));
  }

  /** That of a permitted command or AI method. */
  static LegacySignature of(String method) {
    if (!method.endsWith(":")) {
      return new LegacySignature(List.of(), false);
    }
    return Optional.ofNullable(TABLE.get(method)).orElseGet(() -> ofAiMethod(method));
  }

  private static LegacySignature ofAiMethod(String method) {
    boolean isNumeric =
        AiVocabulary.method(method)
            .flatMap(AiMethod::argument)
            .filter(argument -> Set.of("number", "integer").contains(argument.type()))
            .isPresent();
    return new LegacySignature(
        List.of(isNumeric ? LegacyParameter.NUMBER : LegacyParameter.TEXT), true);
  }

  private static LegacySignature parse(String kinds) {
    List<LegacyParameter> parameters =
        Splitter.on(' ')
            .splitToStream(kinds.replace(MORE, "").toUpperCase(Locale.ROOT))
            .map(LegacyParameter::valueOf)
            .toList();
    return new LegacySignature(parameters, parameters.size() == 1 || kinds.endsWith(MORE));
  }
}
