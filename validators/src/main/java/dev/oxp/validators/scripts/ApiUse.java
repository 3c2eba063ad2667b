package dev.oxp.validators.scripts;

import dev.oxp.validators.rule.ScriptCheck;
import dev.oxp.workspace.api.Api;
import dev.oxp.workspace.api.ApiMember;
import dev.oxp.workspace.game.Facts;
import dev.oxp.workspace.inference.InferredType.Confidence;
import dev.oxp.workspace.scripts.Access;
import dev.oxp.workspace.scripts.Script;
import dev.oxp.workspace.scripts.Use;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.mozilla.javascript.ast.AstNode;
import org.mozilla.javascript.ast.Name;

/** Each place where a script names a member or a global that the tables know. */
record ApiUse(ApiMember member, AstNode label, Use use, boolean isGuarded) {
  private static final Comparator<ApiMember> MOST_AVAILABLE_FIRST =
      Comparator.comparing((ApiMember member) -> !MemberChecks.isCurrent(member))
          .thenComparing(member -> member.since().orElse(Facts.OLDEST));

  private record All(List<ApiUse> uses) {}

  static List<ApiUse> in(ScriptCheck check) {
    return check.model().derived(All.class, check.script(), () -> new All(find(check))).uses;
  }

  /** The global of this name, if the game that is checked against may have it. */
  static Optional<ApiMember> global(ScriptCheck check, String name) {
    ApiMember global = Api.GLOBALS.get(name);
    return global == null || global.isUnreleasedFor(check.file().workspace().game().version())
        ? Optional.empty()
        : Optional.of(global);
  }

  private static List<ApiUse> find(ScriptCheck check) {
    Script script = check.script();
    List<ApiUse> uses = new ArrayList<>();
    for (Access access : script.accesses()) {
      List<ApiMember> members = check.model().members(access);
      if (!members.isEmpty() && check.type(access.target()).confidence() != Confidence.GUESS) {
        ApiMember member = Collections.min(members, MOST_AVAILABLE_FIRST);
        uses.add(new ApiUse(member, access.label(), access.use(), script.tests(access.name())));
      }
    }
    for (Name name : script.scopes().free()) {
      String id = name.getIdentifier();
      ApiMember global = global(check, id).orElse(null);
      if (global != null && !check.scripts().isGlobal(id) && !script.definedNames().contains(id)) {
        boolean isGuarded = script.tests(id) || script.scopes().isProbed(id);
        uses.add(new ApiUse(global, name, Use.of(name), isGuarded));
      }
    }
    return uses;
  }
}
