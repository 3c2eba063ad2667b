package dev.oxp.validators.missions;

import dev.oxp.dsl.model.BooleanValue;
import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.model.Values;
import dev.oxp.dsl.text.Wording;
import dev.oxp.validators.rule.FileCheck;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.workspace.api.ApiMember;
import dev.oxp.workspace.binding.SchemaBinding.Block;
import dev.oxp.workspace.binding.SchemaBinding.Field;
import dev.oxp.workspace.schema.Key;
import dev.oxp.workspace.schema.MissionSchemas;
import dev.oxp.workspace.tables.JsonFields;
import java.util.List;
import java.util.Optional;
import java.util.Set;

@RulePage(
    summary = "A field has no effect, because of what another says or because another is left out.",
    why =
        """
        `arrivalReportText` needs a `completionType` that starts with `WHEN_DOCKED`, and
        `spinModel` needs a `model`. `IMMEDIATE` cancels `stopTimeAtComplete`, and the
        `markerShape` `NONE` cancels the colour and size. A status message can `return` to the
        `item` only when the mission is `initiated`. In BroadcastComms, `ship` needs the
        `transmissionType` `target`.
        """,
    wrong =
        """
        //- Missions/tug.mission
        mission tug_rescue {
          galaxy: first
          source: Lave
          destination: Leesti
          expiry: 2 days
          description: "Rescue a tug"
          worldScript: Tug
          arrivalReportText: "The tug is safe."
        }
        //- Config/script.js
        this.name = "Tug";
        """,
    right =
        """
        //- Missions/tug.mission
        mission tug_rescue {
          galaxy: first
          source: Lave
          destination: Leesti
          expiry: 2 days
          description: "Rescue a tug"
          worldScript: Tug
          arrivalReportText: "The tug is safe."
          completionType: WHEN_DOCKED_SOURCE
        }
        //- Config/script.js
        this.name = "Tug";
        """)
public final class IneffectiveField implements Rule {
  @Override
  public void checkFile(FileCheck file) {
    if (file.file().isPlist()) {
      return;
    }
    for (Field field : file.binding().fields()) {
      MissionSchemas.recordOf(field.block().shape())
          .flatMap(record -> record.member(field.key().name()))
          .map(ApiMember::fields)
          .filter(
              table ->
                  MissionChecks.isCertain(field.block()) && asksForSomething(file, field, table))
          .flatMap(table -> cancelled(field.block(), table).or(() -> unmet(field.block(), table)))
          .ifPresent(
              reason ->
                  file.warning(
                      field.entry().getKey().span(),
                      Wording.code(field.key().name()) + " has no effect " + reason + "."));
    }
  }

  /** Authors copy the whole list of fields from the manual, and leave most as they are. */
  private static boolean asksForSomething(FileCheck file, Field field, JsonFields table) {
    Value value = field.entry().getValue();
    String written = file.file().source().text(value.span());
    String said =
        value instanceof BooleanValue flag
            ? String.valueOf(flag.isValue())
            : Values.string(value).orElse(written);
    boolean isNothing = Set.of("", "null", "undefined").contains(said);
    return !isNothing
        && !field.key().byDefault().doc().equals(Optional.of(said))
        && table.string("when").map(said::equals).orElse(true);
  }

  private static Optional<String> cancelled(Block block, JsonFields table) {
    return table.object("cancelledBy").stream()
        .flatMap(others -> others.json().entrySet().stream())
        .filter(
            other ->
                block
                    .dictionary()
                    .string(other.getKey())
                    .equals(Optional.of(other.getValue().getAsString())))
        .map(
            other -> "while `%s` is `%s`".formatted(other.getKey(), other.getValue().getAsString()))
        .findFirst();
  }

  private static Optional<String> unmet(Block block, JsonFields table) {
    List<String> values = table.strings("needsValues");
    return table.strings("needs").stream()
        .flatMap(name -> block.shape().key(name).stream())
        .filter(other -> lacks(block, other, values))
        .map(
            other ->
                values.isEmpty()
                    ? "without " + Wording.code(other.name())
                    : "unless %s is %s"
                        .formatted(Wording.code(other.name()), Wording.series(values, "or")))
        .findFirst();
  }

  /** A value that is unknown, or is reported as wrong, may be the one that is needed. */
  private static boolean lacks(Block block, Key other, List<String> values) {
    Optional<Value> value = block.dictionary().value(other.name());
    if (value.isEmpty()) {
      return !other.required() && other.byDefault().doc().filter(values::contains).isEmpty();
    }
    return !values.isEmpty()
        && value
            .flatMap(Values::string)
            .filter(other.choices()::admits)
            .filter(word -> !values.contains(word))
            .isPresent();
  }
}
