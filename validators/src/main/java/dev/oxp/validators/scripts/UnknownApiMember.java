package dev.oxp.validators.scripts;

import dev.oxp.dsl.text.Severity;
import dev.oxp.dsl.text.Wording;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.validators.rule.ScriptCheck;
import dev.oxp.workspace.api.Api;
import dev.oxp.workspace.api.ApiClass;
import dev.oxp.workspace.api.ApiMember;
import dev.oxp.workspace.api.BuiltIns;
import dev.oxp.workspace.api.Library;
import dev.oxp.workspace.inference.Alternative.Constructor;
import dev.oxp.workspace.inference.Alternative.Instance;
import dev.oxp.workspace.inference.InferredType;
import dev.oxp.workspace.inference.InferredType.Confidence;
import dev.oxp.workspace.packs.PackFile;
import dev.oxp.workspace.scripts.Access;
import dev.oxp.workspace.scripts.Ast;
import dev.oxp.workspace.scripts.Use;
import dev.oxp.workspace.symbols.Spelling;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

@RulePage(
    summary = "One of the game's objects has no such member.",
    why =
        """
        Calling it throws a TypeError; reading it gives `undefined` without a word. Scripts may
        add members of their own, so one that any script at hand sets is left alone, and assigning
        is reported only for a near miss. So is any use of a library, which may be newer than its
        table.
        """,
    wrong =
        """
        //- Config/script.js
        this.name = "Tug";
        this.startUp = function () {
          player.consoleMesage("Hello");
        };
        """,
    right =
        """
        //- Config/script.js
        this.name = "Tug";
        this.startUp = function () {
          player.consoleMessage("Hello");
        };
        """)
public final class UnknownApiMember implements Rule {
  @Override
  public void checkScript(ScriptCheck check) {
    Set<List<Object>> reported = new HashSet<>();
    for (Access access : check.script().accesses()) {
      InferredType target = check.type(access.target());
      if (!target.isAlways(each -> each instanceof Instance || each instanceof Constructor)) {
        continue;
      }
      ApiClass owner =
          target
              .only(Constructor.class)
              .map(Constructor::type)
              .filter(type -> !BuiltIns.isBuiltIn(type))
              .orElse(null);
      boolean isTheClassName =
          owner != null && access.name().equals("name") && owner.member("name").isPresent();
      if (MemberChecks.OF_EVERY_OBJECT.contains(access.name())
          || access.use() == Use.DELETE
          || target.confidence() == Confidence.GUESS
          || (!isTheClassName && !check.model().members(access).isEmpty())) {
        continue;
      }
      if (owner != null) {
        checkStatic(check, access, owner, isTheClassName);
      } else {
        target
            .apiClass()
            .filter(type -> !BuiltIns.isBuiltIn(type))
            .filter(
                unused ->
                    reported.add(List.of(access.name(), access.use(), Ast.owner(access.node()))))
            .ifPresent(type -> checkInstance(check, access, type));
      }
    }
  }

  private static void checkStatic(
      ScriptCheck check, Access access, ApiClass type, boolean isTheClassName) {
    String name = access.name();
    if (access.use() == Use.WRITE
        ? type.member(name).filter(member -> !member.isMethod()).isEmpty()
        : !isTheClassName && type.member(name).isEmpty() && MemberChecks.isAdded(check, name)) {
      return;
    }
    Severity severity =
        check.severity(
            access.node(), MemberChecks.isNeeded(check.script(), access) && !isTheClassName);
    if (type.member(name).isPresent()) {
      Optional<String> instance =
          Api.GLOBALS.values().stream()
              .filter(global -> global.type().is(type.name()))
              .map(ApiMember::name)
              .findFirst();
      check
          .report(
              severity,
              access.target(),
              "%s belongs to each %s, not to the class %s."
                  .formatted(Wording.code(name), type.name(), check.code(access.target())))
          .suggest(check.text(access.target()), instance);
    } else {
      check
          .report(
              severity,
              access.label(),
              "The class `%s` has no member %s.".formatted(type.name(), Wording.code(name)))
          .suggest(
              check.text(access.label()), Spelling.nearest(name, type.statics().keySet().stream()));
    }
  }

  private static void checkInstance(ScriptCheck check, Access access, ApiClass type) {
    String name = access.name();
    boolean isLibrary = type.library().isPresent();
    boolean isWrite = access.use() == Use.WRITE;
    if (type.name().equals("Script") || (!isWrite && MemberChecks.isAdded(check, name))) {
      return;
    }
    // By custom, what a pack adds to one of the game's objects starts with $ or _.
    boolean isOwn = !isLibrary && (name.startsWith("$") || name.startsWith("_"));
    Optional<String> meant =
        isOwn ? Optional.empty() : Spelling.nearest(name, MemberChecks.names(type));
    boolean isStatic = type.statics().containsKey(name);
    boolean isNeeded = MemberChecks.isNeeded(check.script(), access);
    // Other packs hang prefixed names on entities, for anyone to read.
    boolean mayBeForeign =
        name.contains("_") && type.lineage().anyMatch(each -> each.name().equals("Entity"));
    boolean isSuspect =
        !type.isOpen()
            && !isWrite
            && (isNeeded || (!isOwn && !mayBeForeign && !check.script().tests(name)));
    boolean takesAnyName =
        type.isOpen()
            && !isLibrary
            && !access.use().needsAValue()
            && !type.name().equals("Manifest")
            && meant
                .filter(
                    other ->
                        other.equalsIgnoreCase(name)
                            && !type.isRecord()
                            && !check.file().mentions(name, PackFile::isPlist))
                .isEmpty();
    if (!isStatic
        && (takesAnyName
            || (meant.isEmpty() && !isSuspect)
            || (isWrite && isReadBack(check, name)))) {
      return;
    }
    String message =
        isStatic
            ? "%s belongs to the class, so write `%s.%s`."
                .formatted(Wording.code(name), type.name(), name)
            : "%s has no member %s, so %s."
                .formatted(
                    type.library().map(Library::title).orElse("`" + type.name() + "`"),
                    Wording.code(name),
                    MemberChecks.effect(access));
    check
        .report(
            check.severity(
                access.node(),
                isNeeded
                    && check.type(access.target()).isSure()
                    && !type.isOpen()
                    && !isOwn
                    && !mayBeForeign),
            access.label(),
            message)
        .suggest(check.text(access.label()), isStatic ? Optional.empty() : meant);
  }

  private static boolean isReadBack(ScriptCheck check, String name) {
    return check
        .scripts()
        .naming(name)
        .flatMap(script -> script.accesses(name).stream())
        .anyMatch(access -> access.use() != Use.WRITE);
  }
}
