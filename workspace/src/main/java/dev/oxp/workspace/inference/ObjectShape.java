package dev.oxp.workspace.inference;

import dev.oxp.workspace.api.ApiClass;
import dev.oxp.workspace.api.BuiltIns;
import dev.oxp.workspace.inference.Alternative.Basic;
import dev.oxp.workspace.inference.Alternative.Prototype;
import dev.oxp.workspace.scripts.Script;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mozilla.javascript.ast.AstNode;

/**
 * The objects that one place in a script makes: an object or list literal, a function, the objects
 * of one constructor, or the script itself.
 */
public final class ObjectShape implements Alternative {
  enum Kind {
    OBJECT,
    ARRAY,
    FUNCTION,
    SCRIPT
  }

  /**
   * A place that gives a member a value.
   *
   * @param label the node that spells the member's name
   */
  public record Setting(AstNode label, AstNode value) {}

  final Kind kind;
  final Map<String, Cell> members = new LinkedHashMap<>();
  final Map<String, Set<Setting>> settings = new LinkedHashMap<>();

  /** A list's items; of any other object, what is stored under a computed name. */
  final Cell items = new Cell();

  final Cell prototype = new Cell();

  /** It holds the unknown once the object has escaped, and its readers hear of each new member. */
  final Cell changes = new Cell();

  /** All members' values, from the first time that one is read by a computed name. */
  @Nullable Cell anyMember;

  @Nullable ScriptFunction function;
  private final AstNode site;
  private final Script script;

  ObjectShape(Kind kind, AstNode site, Script script) {
    this.kind = kind;
    this.site = site;
    this.script = script;
  }

  /** The expression that makes it. */
  public AstNode site() {
    return site;
  }

  public Script script() {
    return script;
  }

  public boolean isScript() {
    return kind == Kind.SCRIPT;
  }

  public boolean isArray() {
    return kind == Kind.ARRAY;
  }

  public InferredType items() {
    return items.type;
  }

  /** Whether it may have members that no script at hand sets by name. */
  public boolean isOpen() {
    return lineage()
        .anyMatch(
            shape ->
                !shape.changes.type.isEmpty()
                    || (!shape.isArray() && !shape.items.type.isEmpty())
                    || shape.prototype.type.has(Basic.UNKNOWN)
                    || shape.prototype.type.all(Prototype.class).findAny().isPresent());
  }

  /** The names of the members that scripts give it or its prototypes. */
  public Stream<String> names() {
    return lineage().flatMap(shape -> shape.settings.keySet().stream()).distinct();
  }

  public Stream<Setting> settings(String name) {
    return lineage().flatMap(shape -> shape.settings.getOrDefault(name, Set.of()).stream());
  }

  /** All that scripts put in a member. */
  public InferredType member(String name) {
    return lineage()
        .flatMap(shape -> Stream.ofNullable(shape.members.get(name)))
        .map(cell -> cell.type)
        .reduce(InferredType.NOTHING, InferredType::or);
  }

  /** Itself, and then what it inherits from. */
  Stream<ObjectShape> lineage() {
    if (prototype.type.isEmpty()) {
      return Stream.of(this);
    }
    List<ObjectShape> found = new ArrayList<>(List.of(this));
    for (int i = 0; i < found.size(); i++) {
      found
          .get(i)
          .prototype
          .type
          .all(ObjectShape.class)
          .filter(each -> !found.contains(each))
          .toList()
          .forEach(found::add);
    }
    return found.stream();
  }

  /** The language's class for it. */
  ApiClass builtIn() {
    return switch (kind) {
      case ARRAY -> BuiltIns.ARRAY;
      case FUNCTION -> BuiltIns.FUNCTION;
      default -> BuiltIns.OBJECT;
    };
  }
}
