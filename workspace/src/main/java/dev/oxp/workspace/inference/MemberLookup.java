package dev.oxp.workspace.inference;

import dev.oxp.workspace.api.Api;
import dev.oxp.workspace.api.ApiClass;
import dev.oxp.workspace.api.ApiMember;
import dev.oxp.workspace.api.BuiltIns;
import dev.oxp.workspace.api.ScriptKind;
import dev.oxp.workspace.game.Facts;
import dev.oxp.workspace.inference.Alternative.Basic;
import dev.oxp.workspace.inference.Alternative.Constructor;
import dev.oxp.workspace.inference.Alternative.Instance;
import dev.oxp.workspace.inference.Alternative.Prototype;
import dev.oxp.workspace.scripts.Script;
import dev.oxp.workspace.scripts.Scripts;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Which members a value has, by the tables and by what scripts give it. */
public final class MemberLookup {
  private static final ApiClass SCRIPT = Api.classNamed("Script").orElseThrow();

  private MemberLookup() {}

  /** The class whose table lists an alternative's members. */
  public static Optional<ApiClass> classOf(Alternative owner) {
    if (owner instanceof Instance instance) {
      return Optional.of(instance.type());
    } else if (owner instanceof Prototype prototype) {
      return Optional.of(prototype.type());
    } else if (owner instanceof ObjectShape shape) {
      return Optional.of(shape.builtIn());
    }
    return Optional.ofNullable(
        switch (owner.category()) {
          case "string" -> BuiltIns.STRING;
          case "number" -> BuiltIns.NUMBER;
          case "boolean" -> BuiltIns.BOOLEAN;
          case "function" -> BuiltIns.FUNCTION;
          default -> null;
        });
  }

  /** The tables' members of a name that an alternative may have, its subclasses' included. */
  public static List<ApiMember> tabled(Alternative owner, String name) {
    if (owner == Basic.UNKNOWN || owner.isAbsent()) {
      return List.of();
    }
    ApiMember isStatic = owner instanceof Constructor of ? of.type().statics().get(name) : null;
    if (isStatic != null) {
      return List.of(isStatic);
    }
    List<ApiMember> own = classOf(owner).orElse(BuiltIns.OBJECT).reachable(name);
    return own.isEmpty() ? BuiltIns.OBJECT.reachable(name) : own;
  }

  /** Every member that the tables give an alternative, but for those that all objects have. */
  public static Stream<ApiMember> tabled(Alternative owner) {
    Stream<ApiMember> members =
        owner instanceof Constructor constructor
            ? constructor.type().statics().values().stream()
            : classOf(owner).filter(type -> !type.equals(BuiltIns.OBJECT)).stream()
                .flatMap(type -> type.reachable().values().stream())
                .map(sameName -> sameName.get(0));
    return members.filter(member -> member.removedIn(Facts.NEWEST).isEmpty());
  }

  /** The events that a script gets; those of every kind, if nothing plainly loads it. */
  public static Stream<ApiMember> handlers(Scripts scripts, Script script) {
    Set<ScriptKind> kinds = scripts.kinds(script);
    return (kinds.isEmpty() ? Arrays.stream(ScriptKind.values()) : kinds.stream())
        .flatMap(kind -> Api.handlers(kind).values().stream());
  }

  /** What the game puts on the object of a script, as it is loaded. */
  public static Stream<ApiMember> givenToScript(Scripts scripts, Script script) {
    Set<ScriptKind> kinds = scripts.kinds(script);
    Stream<ApiMember> ofAll =
        SCRIPT.members().values().stream()
            .filter(
                member ->
                    kinds.isEmpty()
                        || Arrays.stream(ScriptKind.values())
                            .noneMatch(kind -> Api.scriptMembers(kind).containsKey(member.name())));
    return Stream.concat(
        kinds.stream().flatMap(kind -> Api.scriptMembers(kind).values().stream()), ofAll);
  }

  public static Optional<ApiMember> givenToScript(Scripts scripts, Script script, String name) {
    if (!SCRIPT.members().containsKey(name) && !name.startsWith("oolite_")) {
      return BuiltIns.OBJECT.member(name);
    }
    return givenToScript(scripts, script).filter(member -> member.name().equals(name)).findFirst();
  }

  /** Whether an alternative may have a member, as far as its class and its known uses tell. */
  public static boolean mayHave(Alternative owner, String name) {
    return owner == Basic.UNKNOWN
        || !tabled(owner, name).isEmpty()
        || (owner instanceof ObjectShape shape
            && (shape.isScript() || shape.isOpen() || shape.settings(name).findAny().isPresent()))
        || (owner instanceof Instance instance && instance.type().isOpen());
  }
}
