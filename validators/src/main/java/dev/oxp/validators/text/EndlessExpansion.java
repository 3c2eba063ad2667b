package dev.oxp.validators.text;

import dev.oxp.dsl.model.Dictionary;
import dev.oxp.dsl.model.Entry;
import dev.oxp.dsl.text.Wording;
import dev.oxp.validators.rule.FileCheck;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.workspace.text.Descriptions;
import dev.oxp.workspace.text.ExpandedText;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

@RulePage(
    summary = "A description always leads back to itself.",
    why =
        """
        The game expands it a hundred levels deep and shows the result; if each level has two such keys,
        it never gets that far. A key may use itself where its list has a choice that ends. A pack's key
        replaces the game's of that name, and so cannot quote it.
        """,
    wrong =
        """
        //- Config/descriptions.plist
        { tug_boast = ("very [tug_boast]", "really [tug_boast]"); }
        """,
    right =
        """
        //- Config/descriptions.plist
        { tug_boast = ("very [tug_boast]", "strong"); }
        """)
public final class EndlessExpansion implements Rule {
  @Override
  public void checkFile(FileCheck file) {
    Dictionary top = file.as(ExpandedText.DESCRIPTIONS).orElse(null);
    if (top == null) {
      return;
    }
    Descriptions descriptions = Descriptions.of(file.workspace());
    Set<String> reported = new HashSet<>();
    for (Entry entry : top.byName().values()) {
      if (!descriptions.counts(entry) || reported.contains(entry.name())) {
        continue;
      }
      Set<String> loop = descriptions.loop(entry.name());
      if (reported.addAll(loop)) {
        List<String> others = loop.stream().filter(key -> !key.equals(entry.name())).toList();
        file.warning(
            entry.getKey().span(),
            "%s always leads back to itself%s, so the game repeats it until it gives up or hangs."
                .formatted(
                    Wording.code(entry.name()),
                    others.isEmpty() ? "" : " through " + Wording.series(others, "and")));
      }
    }
  }
}
