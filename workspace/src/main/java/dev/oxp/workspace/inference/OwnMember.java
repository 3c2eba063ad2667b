package dev.oxp.workspace.inference;

import dev.oxp.workspace.api.Api;
import dev.oxp.workspace.api.ScriptKind;
import dev.oxp.workspace.scripts.Access;
import dev.oxp.workspace.scripts.Ast;
import dev.oxp.workspace.scripts.Script;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.mozilla.javascript.ast.AstNode;
import org.mozilla.javascript.ast.Name;
import org.mozilla.javascript.ast.ObjectLiteral;
import org.mozilla.javascript.ast.ObjectProperty;

/**
 * A member of the author's objects, with every place that spells its name. Where one place may
 * reach several objects, they share the member, since its name can only change for all at once.
 */
public final class OwnMember {
  private static final Comparator<ObjectShape> SCRIPTS_FIRST =
      Comparator.<ObjectShape, Boolean>comparing(shape -> !shape.isScript())
          .thenComparing(shape -> shape.script().file().path())
          .thenComparingInt(shape -> shape.site().getAbsolutePosition());

  private final String name;
  private final List<ObjectShape> owners = new ArrayList<>(1);
  private final List<AstNode> labels = new ArrayList<>();

  private OwnMember(String name) {
    this.name = name;
  }

  /** The member that a name or a string stands for: after a dot, as a key, or bare. */
  public static Optional<OwnMember> at(ScriptModel model, AstNode label) {
    return Optional.ofNullable(index(model).byLabel.get(label));
  }

  public static Optional<OwnMember> of(ScriptModel model, ObjectShape owner, String name) {
    return Optional.ofNullable(index(model).bySlot.get(new Slot(owner, name)));
  }

  public static Stream<OwnMember> named(ScriptModel model, String name) {
    return index(model).bySlot.values().stream().filter(each -> each.name.equals(name)).distinct();
  }

  private static Index index(ScriptModel model) {
    return model.derived(Index.class, model, () -> new Index(model));
  }

  public String name() {
    return name;
  }

  /** The objects that have it. The first is the same however the scripts are walked. */
  public List<ObjectShape> owners() {
    return List.copyOf(owners);
  }

  public List<AstNode> labels() {
    return List.copyOf(labels);
  }

  /** All that is put in it. */
  public InferredType type() {
    return owners.stream()
        .map(owner -> owner.member(name))
        .reduce(InferredType.NOTHING, InferredType::or);
  }

  private record Slot(ObjectShape owner, String name) {}

  private static final class Index {
    final Map<Slot, OwnMember> bySlot = new HashMap<>();
    final Map<AstNode, OwnMember> byLabel = new HashMap<>();

    Index(ScriptModel model) {
      for (Script script : model.scripts().all()) {
        for (Access access : script.accesses()) {
          add(access.label(), access.name(), owners(model, access));
        }
        script
            .nodes(ObjectProperty.class)
            .filter(field -> field.getParent() instanceof ObjectLiteral)
            .forEach(
                field ->
                    add(
                        field.getKey(),
                        Ast.keyOf(field),
                        model.type(field.getParent()).all(ObjectShape.class).toList()));
        model.objectOf(script).ifPresent(object -> addBareNames(script, object));
      }
      bySlot.values().stream()
          .distinct()
          .forEach(
              member -> {
                member.owners.sort(SCRIPTS_FIRST);
                member.labels.forEach(label -> byLabel.put(label, member));
              });
    }

    /**
     * Any ship may have any script, so {@code ship.script} is one only if no other has the name.
     */
    private static List<ObjectShape> owners(ScriptModel model, Access access) {
      InferredType target = model.type(access.target());
      if (!target.isInstanceOf("Script")
          || !model.members(access).isEmpty()
          || Api.isHandler(access.name())) {
        return target.all(ObjectShape.class).toList();
      }
      List<ObjectShape> having =
          model
              .scripts()
              .naming(access.name())
              .filter(script -> !model.scripts().kinds(script).contains(ScriptKind.WORLD))
              .flatMap(script -> model.objectOf(script).stream())
              .filter(object -> object.settings.containsKey(access.name()))
              .toList();
      return having.size() == 1 ? having : List.of();
    }

    private void addBareNames(Script script, ObjectShape object) {
      for (Name bare : script.scopes().free()) {
        String name = bare.getIdentifier();
        if (object.settings.containsKey(name) && !Api.GLOBALS.containsKey(name)) {
          add(bare, name, List.of(object));
        }
      }
    }

    private void add(AstNode label, String name, List<ObjectShape> reached) {
      OwnMember member = null;
      for (ObjectShape owner : reached.stream().flatMap(shape -> holders(shape, name)).toList()) {
        OwnMember known = bySlot.get(new Slot(owner, name));
        if (known == null) {
          known = new OwnMember(name);
          known.owners.add(owner);
          bySlot.put(new Slot(owner, name), known);
        }
        member = member == null ? known : merge(member, known);
      }
      if (member != null) {
        member.labels.add(label);
      }
    }

    /** The object, and those that it inherits the name from; none if only the language gives it. */
    private static Stream<ObjectShape> holders(ObjectShape shape, String name) {
      return shape.settings(name).findAny().isEmpty() && !MemberLookup.tabled(shape, name).isEmpty()
          ? Stream.empty()
          : shape.lineage().filter(each -> each.equals(shape) || each.settings.containsKey(name));
    }

    private OwnMember merge(OwnMember kept, OwnMember other) {
      if (!kept.equals(other)) {
        kept.owners.addAll(other.owners);
        kept.labels.addAll(other.labels);
        other.owners.forEach(owner -> bySlot.put(new Slot(owner, kept.name), kept));
      }
      return kept;
    }
  }
}
