package dev.oxp.validators.text;

import com.google.common.base.CharMatcher;
import dev.oxp.dsl.model.Dictionary;
import dev.oxp.dsl.model.Entry;
import dev.oxp.dsl.text.Wording;
import dev.oxp.validators.rule.FileCheck;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.workspace.text.ExpandedText;
import java.util.Optional;

@RulePage(
    summary = "A key of descriptions.plist has square brackets in its own name.",
    why =
        """
        Brackets belong where a key is used. For `[tug_hail]` the game looks up `tug_hail`, and does not
        find a key that is written with them.
        """,
    wrong =
        """
        //- Config/descriptions.plist
        { "[tug_hail]" = "Ahoy!"; tug_greeting = "[tug_hail] Need a tow?"; }
        """,
    right =
        """
        //- Config/descriptions.plist
        { "tug_hail" = "Ahoy!"; tug_greeting = "[tug_hail] Need a tow?"; }
        """)
public final class BracketsInKey implements Rule {
  private static final CharMatcher BRACKETS = CharMatcher.anyOf("[]");

  @Override
  public void checkFile(FileCheck file) {
    file.as(ExpandedText.DESCRIPTIONS)
        .ifPresent(top -> top.byName().values().forEach(entry -> check(file, top, entry)));
  }

  private static void check(FileCheck file, Dictionary top, Entry entry) {
    String bare = BRACKETS.trimFrom(entry.name());
    if (!bare.equals(entry.name()) && !bare.isEmpty() && BRACKETS.matchesNoneOf(bare)) {
      file.warning(
              entry.getKey().span(),
              "The brackets are part of this key's name, so "
                  + Wording.code("[" + bare + "]")
                  + " in a text does not find it.")
          .suggest(entry.getKey(), Optional.of(bare).filter(name -> top.entry(name).isEmpty()));
    }
  }
}
