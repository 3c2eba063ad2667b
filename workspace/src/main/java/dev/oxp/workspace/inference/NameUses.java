package dev.oxp.workspace.inference;

import dev.oxp.workspace.api.Api;
import dev.oxp.workspace.api.ApiClass;
import dev.oxp.workspace.api.ApiMember;
import dev.oxp.workspace.api.ApiType;
import dev.oxp.workspace.api.BuiltIns;
import dev.oxp.workspace.api.NameKind;
import dev.oxp.workspace.inference.Alternative.Instance;
import dev.oxp.workspace.inference.Alternative.Literal;
import dev.oxp.workspace.inference.Alternative.Named;
import dev.oxp.workspace.inference.Alternative.Prefixed;
import dev.oxp.workspace.scripts.Access;
import dev.oxp.workspace.scripts.Ast;
import dev.oxp.workspace.scripts.Comparison;
import dev.oxp.workspace.scripts.Script;
import dev.oxp.workspace.scripts.Use;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mozilla.javascript.ast.AstNode;
import org.mozilla.javascript.ast.ElementGet;
import org.mozilla.javascript.ast.FunctionCall;

/** Finds each string that meets a value whose type says what it names. */
public final class NameUses {
  private static final Set<String> SEARCHES = Set.of("indexOf", "lastIndexOf");

  private static final ApiClass SHIP = Api.classNamed("Ship").orElseThrow();

  private final ScriptModel model;
  private final Map<Script, Set<NameUse>> found = new HashMap<>();

  private final Map<AstNode, List<NameUse>> byNode = new HashMap<>();

  /**
   * Whether a value of unknown type is taken for a ship, where it is used as only a ship can be.
   */
  private final boolean guessesShips;

  private NameUses(ScriptModel model, boolean guessesShips) {
    this.guessesShips = guessesShips;
    this.model = model;
    for (Script script : model.scripts().all()) {
      script.nodes(FunctionCall.class).forEach(this::inCall);
      script.comparisons().stream()
          .flatMap(Comparison::bothWays)
          .forEach(test -> meet(typeOf(test.left()), test.right()));
      script.accesses().forEach(this::inAccess);
      script
          .nodes(ElementGet.class)
          .filter(get -> Access.of(get).isEmpty())
          .forEach(this::inLookup);
    }
  }

  /** Those written in one script, wherever they are used. */
  public static List<NameUse> in(ScriptModel model, Script script) {
    return List.copyOf(
        model
            .derived(NameUses.class, model, () -> new NameUses(model, false))
            .found
            .getOrDefault(script, Set.of()));
  }

  /** For an editor: these also count {@code x.hasRole("...")} where {@code x} is unknown. */
  public static List<NameUse> withGuesses(ScriptModel model, Script script) {
    return List.copyOf(guessing(model).found.getOrDefault(script, Set.of()));
  }

  /** The same, of one string or label. */
  public static List<NameUse> at(ScriptModel model, AstNode node) {
    return guessing(model).byNode.getOrDefault(node, List.of());
  }

  private static NameUses guessing(ScriptModel model) {
    return model.derived(NameUses.class, "guessing", () -> new NameUses(model, true));
  }

  /** The member of a ship that an unknown value is asked for, unless a script has such a method. */
  private Optional<ApiMember> guess(AstNode expression) {
    if (!guessesShips) {
      return Optional.empty();
    }
    return Access.of(expression)
        .filter(access -> model.type(access.target()).has(Alternative.Basic.UNKNOWN))
        .flatMap(access -> SHIP.member(access.name()))
        .filter(member -> !member.isMethod() || !isAssigned(member.name()));
  }

  private boolean isAssigned(String name) {
    return model
        .scripts()
        .naming(name)
        .flatMap(script -> script.accesses(name).stream())
        .anyMatch(access -> access.use() == Use.WRITE);
  }

  private InferredType typeOf(AstNode expression) {
    return guess(expression)
        .filter(member -> !member.isMethod())
        .flatMap(member -> member.type().name())
        .map(name -> InferredType.of(new Named(name.kind(), null)))
        .orElseGet(() -> model.type(expression));
  }

  private void inCall(FunctionCall call) {
    ApiMember method = model.signature(call).or(() -> guess(call.getTarget())).orElse(null);
    List<AstNode> arguments = call.getArguments();
    if (method == null || arguments.isEmpty()) {
      return;
    } else if (BuiltIns.isBuiltIn(method)) {
      if (SEARCHES.contains(method.name())) {
        Access.of(call.getTarget())
            .ifPresent(search -> inSearch(search.target(), arguments.get(0)));
      }
      return;
    }
    for (int i = 0; i < arguments.size(); i++) {
      AstNode argument = arguments.get(i);
      method
          .parameter(i)
          .ifPresent(
              parameter ->
                  give(
                      argument,
                      parameter.type(),
                      method.fields().string("defines").equals(Optional.of(parameter.name())),
                      call));
    }
    if (method.name().equals("_setCommunications")) {
      // By role, then by personality, then by key.
      values(values(Stream.of(model.type(arguments.get(0)))))
          .forEach(lines -> keys(lines, NameKind.COMMUNICATION, true, null));
    }
  }

  private Stream<InferredType> values(Stream<InferredType> objects) {
    return objects
        .flatMap(type -> type.all(ObjectShape.class))
        .flatMap(shape -> shape.names().map(shape::member));
  }

  private void give(AstNode value, ApiType expected, boolean defines, @Nullable FunctionCall call) {
    InferredType type = model.type(value);
    expected
        .name()
        .ifPresent(
            name ->
                add(
                    name.kind(),
                    type,
                    value,
                    defines,
                    name.mustExist(),
                    name.kind().equals(NameKind.CHOICE) ? call : null));
    for (ObjectShape shape : type.all(ObjectShape.class).toList()) {
      for (ApiClass record : expected.classes().filter(ApiClass::isRecord).toList()) {
        for (String name : shape.names().toList()) {
          ApiMember field = record.member(name).orElse(null);
          if (field != null && field.fields().string("keys").isPresent()) {
            keys(shape.member(name), NameKind.of(field.fields().string("keys").get()), true, call);
          } else if (field != null && field.type().name().isPresent()) {
            shape
                .settings(name)
                .forEach(
                    setting ->
                        give(
                            setting.value(),
                            field.type(),
                            field.fields().flag("definesValue"),
                            call));
          }
        }
      }
    }
  }

  private void keys(
      InferredType objects, NameKind kind, boolean defines, @Nullable FunctionCall source) {
    for (ObjectShape shape :
        objects
            .all(ObjectShape.class)
            .filter(each -> !each.isScript() && !each.isArray())
            .toList()) {
      for (String name : shape.names().toList()) {
        shape
            .settings(name)
            .filter(setting -> Ast.isLabel(setting.label(), name))
            .forEach(
                setting ->
                    add(
                        new NameUse(
                            kind,
                            name,
                            setting.label(),
                            defines,
                            false,
                            false,
                            Optional.ofNullable(source))));
      }
    }
  }

  private void inSearch(AstNode list, AstNode sought) {
    for (ObjectShape shape :
        model.type(list).all(ObjectShape.class).filter(ObjectShape::isArray).toList()) {
      meet(shape.items(), sought);
      named(typeOf(sought))
          .ifPresent(named -> add(named.kind(), shape.items(), list, false, false, named.source()));
    }
  }

  private void meet(InferredType subject, AstNode other) {
    named(subject)
        .ifPresent(
            named -> add(named.kind(), model.type(other), other, false, false, named.source()));
  }

  /** The one kind of name that a value may be, beside any of the author's own strings. */
  private static Optional<Named> named(InferredType type) {
    List<Named> all = type.all(Named.class).toList();
    if (all.isEmpty() || all.stream().anyMatch(each -> !each.kind().equals(all.get(0).kind()))) {
      return Optional.empty();
    }
    return Optional.of(all.size() == 1 ? all.get(0) : new Named(all.get(0).kind(), null));
  }

  private void inAccess(Access access) {
    NameKind kind = keysOf(access.target()).orElse(null);
    if (kind != null && model.members(access).isEmpty()) {
      asKey(kind, access.name(), access.label(), access.use(), false);
    }
    AstNode value = Ast.assigned(access.node()).orElse(null);
    if (value != null) {
      List<ApiMember> members = model.members(access);
      ApiMember member = members.isEmpty() ? guess(access.node()).orElse(null) : members.get(0);
      if (member != null) {
        give(value, member.accepts(), member.fields().flag("definesValue"), null);
      }
    }
  }

  private void inLookup(ElementGet get) {
    InferredType key = model.type(get.getElement());
    keysOf(get.getTarget())
        .ifPresent(
            kind -> {
              for (Alternative each : key.present()) {
                if (each instanceof Literal word
                    && word.value() instanceof String name
                    && word.node() != null) {
                  asKey(kind, name, word.node(), Use.of(get), false);
                } else {
                  String start =
                      each instanceof Prefixed prefixed
                          ? prefixed.prefix()
                          : each instanceof Literal word ? word.value().toString() : "";
                  asKey(kind, start, get.getElement(), Use.of(get), true);
                }
              }
            });
    named(typeOf(get.getElement()))
        .filter(unused -> Use.of(get) != Use.WRITE)
        .ifPresent(named -> keys(model.type(get.getTarget()), named.kind(), false, named.source()));
  }

  private Optional<NameKind> keysOf(AstNode owner) {
    return model.type(owner).only(Instance.class).flatMap(instance -> instance.type().keys());
  }

  private void asKey(NameKind kind, String name, AstNode node, Use use, boolean isPrefix) {
    add(new NameUse(kind, name, node, use.changes(), isPrefix, false, Optional.empty()));
    if (use == Use.UPDATE) {
      add(new NameUse(kind, name, node, false, isPrefix, false, Optional.empty()));
    }
  }

  private void add(
      NameKind kind,
      InferredType value,
      AstNode place,
      boolean defines,
      boolean mustExist,
      @Nullable FunctionCall source) {
    for (Alternative each : value.present()) {
      if (each instanceof Literal word
          && word.value() instanceof String name
          && word.node() != null) {
        boolean isDirect = word.node().equals(model.definition(place));
        add(
            new NameUse(
                kind,
                name,
                word.node(),
                defines,
                false,
                mustExist && isDirect,
                Optional.ofNullable(source)));
      } else if (guessesShips
          && each instanceof Literal joined
          && joined.value() instanceof String whole) {
        add(new NameUse(kind, whole, place, defines, true, false, Optional.ofNullable(source)));
      } else if (each instanceof Prefixed prefixed) {
        add(
            new NameUse(
                kind, prefixed.prefix(), place, defines, true, false, Optional.ofNullable(source)));
      }
    }
  }

  private void add(NameUse use) {
    if (found.computeIfAbsent(model.scriptOf(use.node()), unused -> new LinkedHashSet<>()).add(use)
        && guessesShips) {
      byNode.computeIfAbsent(use.node(), unused -> new ArrayList<>(1)).add(use);
    }
  }
}
