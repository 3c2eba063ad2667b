package dev.oxp.workspace.legacy;

import com.google.common.base.Splitter;
import dev.oxp.workspace.ai.AiMethod;
import dev.oxp.workspace.ai.AiVocabulary;
import dev.oxp.workspace.data.Resources;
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
public record Signature(List<Parameter> parameters, boolean open) {
  private static final String MORE = "...";
  private static final Map<String, Signature> TABLE = new HashMap<>();

  static {
    Resources.rows("legacy/commands.tsv").forEach(row -> TABLE.put(row.get(0), parse(row.get(1))));
  }

  /** That of a permitted command or AI method. */
  static Signature of(String method) {
    if (!method.endsWith(":")) {
      return new Signature(List.of(), false);
    }
    return Optional.ofNullable(TABLE.get(method)).orElseGet(() -> ofAiMethod(method));
  }

  private static Signature ofAiMethod(String method) {
    boolean isNumeric =
        AiVocabulary.method(method)
            .flatMap(AiMethod::argument)
            .filter(argument -> Set.of("number", "integer").contains(argument.type()))
            .isPresent();
    return new Signature(List.of(isNumeric ? Parameter.NUMBER : Parameter.TEXT), true);
  }

  private static Signature parse(String kinds) {
    List<Parameter> parameters =
        Splitter.on(' ')
            .splitToStream(kinds.replace(MORE, "").toUpperCase(Locale.ROOT))
            .map(Parameter::valueOf)
            .toList();
    return new Signature(parameters, parameters.size() == 1 || kinds.endsWith(MORE));
  }
}
