package dev.oxp.validators.scripts;

import dev.oxp.dsl.text.Wording;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.validators.rule.ScriptCheck;
import dev.oxp.workspace.api.ApiClass;
import dev.oxp.workspace.api.ApiMember;
import dev.oxp.workspace.inference.InferredType;
import dev.oxp.workspace.inference.InferredType.Confidence;
import dev.oxp.workspace.scripts.Access;
import dev.oxp.workspace.scripts.Use;
import java.util.List;

@RulePage(
    summary = "A script assigns to a property that can only be read.",
    why =
        """
        Under `"use strict"` the game throws a TypeError; otherwise it ignores the assignment.
        """,
    wrong =
        """
        //- Config/script.js
        this.name = "Tug";
        this.startUp = function () { clock.seconds += 60; };
        """,
    right =
        """
        //- Config/script.js
        this.name = "Tug";
        this.startUp = function () { clock.addSeconds(60); };
        """)
public final class ReadOnlyProperty implements Rule {
  @Override
  public void checkScript(ScriptCheck check) {
    for (Access access : check.script().accesses()) {
      if (access.use() != Use.WRITE && access.use() != Use.UPDATE) {
        continue;
      }
      List<ApiMember> members = check.model().members(access);
      InferredType owner = check.type(access.target());
      boolean isGuess = owner.confidence() == Confidence.GUESS;
      if (!members.isEmpty()
          && !isGuess
          && members.stream().allMatch(member -> member.isReadOnly() && !member.isMethod())) {
        // What other ships allow and the player's does not is refused in code, strict or not.
        boolean isRefused =
            owner
                .apiClass()
                .flatMap(ApiClass::parent)
                .flatMap(type -> type.member(access.name()))
                .filter(member -> !member.isReadOnly())
                .isPresent();
        boolean isStrict = isRefused || check.script().isStrict(access.node());
        check.report(
            check.severity(access.node(), isStrict && owner.isSure(), false),
            access.label(),
            "%s is read-only here, so %s."
                .formatted(
                    Wording.code(access.name()),
                    isStrict ? "the script throws an error" : "the game ignores this"));
      }
    }
  }
}
