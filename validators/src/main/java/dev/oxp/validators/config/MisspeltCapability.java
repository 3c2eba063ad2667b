package dev.oxp.validators.config;

import static java.util.stream.Collectors.toSet;

import dev.oxp.dsl.model.Text;
import dev.oxp.dsl.text.Wording;
import dev.oxp.validators.rule.FileCheck;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.binding.SchemaBinding;
import dev.oxp.workspace.game.Namespace;
import dev.oxp.workspace.schema.SimpleType;
import dev.oxp.workspace.symbols.Spelling;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

@RulePage(
    summary = "Equipment provides, or a HUD requires, a near miss of a real key.",
    why =
        """
        `provides` lets equipment answer to another key when the game, a HUD's `equipment_required` or
        a script asks for it. Any name is allowed, so a misspelt one silently does nothing. A name is
        left alone if something else in the packs uses it, or if it resembles no other.
        """,
    wrong =
        """
        //- Config/equipment.plist
        ((3, 500, "Net", "EQ_NET", "Catches cargo.", { provides = ("EQ_CARGO_SCOOP"); }))
        """,
    right =
        """
        //- Config/equipment.plist
        ((3, 500, "Net", "EQ_NET", "Catches cargo.", { provides = ("EQ_CARGO_SCOOPS"); }))
        """)
public final class MisspeltCapability implements Rule {
  private static final String PROVIDES = "provides";
  private static final String REQUIRES = "equipment_required";

  /** Capabilities that the game asks for, though no equipment has them as its key. */
  private static final Set<String> ABSTRACT = Set.of("EQ_CARGO_SCOOPS");

  @Override
  public void checkFile(FileCheck file) {
    check(file, PROVIDES, REQUIRES, "Nothing asks for %s, so providing it has no effect.");
    check(file, REQUIRES, PROVIDES, "No equipment is or provides %s, so this is never shown.");
  }

  private record Listed(String key) {}

  private static Set<String> listed(Workspace workspace, String key) {
    return workspace.packs().stream()
        .flatMap(pack -> pack.files().stream())
        .filter(other -> other.isPlist() && other.text().contains(key))
        .flatMap(other -> under(SchemaBinding.of(workspace, other), key))
        .map(Text::getValue)
        .collect(toSet());
  }

  private static void check(FileCheck file, String key, String counterpart, String message) {
    List<Text> written = under(file.binding(), key).toList();
    if (written.isEmpty()) {
      return;
    }
    Set<String> known = new HashSet<>(ABSTRACT);
    file.symbols().names(Namespace.EQUIPMENT).forEach(known::add);
    known.addAll(
        file.workspace()
            .derived(new Listed(counterpart), workspace -> listed(workspace, counterpart)));
    for (Text text : written) {
      String name = text.getValue();
      if (known.contains(name) || name.endsWith("_DAMAGED")) {
        continue;
      }
      Optional<String> meant =
          Spelling.nearest(name, known.stream())
              .or(() -> Optional.of("EQ_" + name).filter(known::contains))
              .filter(near -> !Spelling.areOfASeries(name, near));
      if (meant.isPresent() && !file.isInAScript(name)) {
        file.warning(text.span(), message.formatted(Wording.code(name))).suggest(text, meant);
      }
    }
  }

  private static Stream<Text> under(SchemaBinding binding, String key) {
    return binding.slots(SimpleType.STRING).stream()
        .filter(slot -> slot.key().name().equals(key))
        .map(SchemaBinding.Slot::value)
        .filter(Text.class::isInstance)
        .map(Text.class::cast);
  }
}
