package dev.oxp.workspace.inference;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Suppliers;
import com.google.common.collect.Maps;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.api.ApiMember;
import dev.oxp.workspace.inference.Alternative.Constructor;
import dev.oxp.workspace.inference.Alternative.Method;
import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.packs.PackFile;
import dev.oxp.workspace.packs.SoftCache;
import dev.oxp.workspace.scripts.Access;
import dev.oxp.workspace.scripts.Ast;
import dev.oxp.workspace.scripts.RelatedPacks;
import dev.oxp.workspace.scripts.Script;
import dev.oxp.workspace.scripts.Scripts;
import java.lang.ref.Reference;
import java.lang.ref.SoftReference;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.mozilla.javascript.ast.AstNode;
import org.mozilla.javascript.ast.FunctionCall;

/**
 * What the scripts of one pack and its {@link RelatedPacks} mean: the type, constant value and
 * definition of each expression, and the members at each place. Rules, the editor and previews all
 * ask here. docs/scripts.md says how it is worked out.
 */
public final class ScriptModel {

  /** A large folder has no room for every pack's model at once. */
  private static final SoftCache.Group MODELS = new SoftCache.Group(24);

  private static final SoftCache.Group LATEST = new SoftCache.Group(24);

  /**
   * Outlives its snapshot, since it reads no file. Whoever takes from it must see what has changed.
   */
  private static final class Latest {
    volatile Reference<ScriptModel> model = new SoftReference<>(null);

    static Latest of(Workspace workspace, Pack pack) {
      return workspace.derived(Latest.class, pack, (snapshot, same) -> new Latest());
    }
  }

  private final Optional<ScriptDraft> draft;
  private final Program program;
  private final Map<AstNode, Script> byRoot = new HashMap<>();
  private final Map<List<Object>, Supplier<?>> memo = new ConcurrentHashMap<>();

  private ScriptModel(Scripts scripts, Optional<ScriptDraft> draft) {
    this.draft = draft;
    scripts.all().forEach(script -> script.root().ifPresent(root -> byRoot.put(root, script)));
    program = new Program(scripts);
    draft.ifPresent(this::startFrom);
    program.solve();
  }

  private void startFrom(ScriptDraft draft) {
    Script later =
        scripts().all().stream()
            .filter(script -> !draft.earlier(script.file()).equals(script.file()))
            .findFirst()
            .orElseThrow();
    byRoot.put(draft.original.root().orElseThrow(), later);
    new ProgramCopy(draft, draft.earlier.program, program, later).run();
  }

  public static ScriptModel of(Workspace workspace, Pack pack) {
    return workspace.derived(ScriptModel.class, pack, ScriptModel::onDemand).get();
  }

  private static SoftCache<ScriptModel> onDemand(Workspace workspace, Pack pack) {
    Scripts scripts = Scripts.around(workspace, pack);
    Latest latest = Latest.of(workspace, pack);
    Optional<ScriptDraft> draft = ScriptDraft.in(workspace, scripts);
    return new SoftCache<>(
        MODELS,
        () -> {
          ScriptModel model = new ScriptModel(scripts, draft);
          if (draft.isEmpty() && model.program.isSolved()) {
            latest.model = LATEST.keep(model);
          }
          return model;
        });
  }

  /** That of the pack that holds a file. */
  public static ScriptModel of(Workspace workspace, PackFile file) {
    return of(workspace, workspace.layerOf(file));
  }

  /** The last whole model of a file's pack that any snapshot has worked out. */
  static Optional<ScriptModel> latest(Workspace workspace, PackFile file) {
    return Optional.ofNullable(Latest.of(workspace, workspace.layerOf(file)).model.get());
  }

  /** Present if only the functions around a cursor have been walked. */
  public Optional<ScriptDraft> draft() {
    return draft;
  }

  public Scripts scripts() {
    return program.scripts;
  }

  /** The script that a node is in. */
  public Script scriptOf(AstNode node) {
    return requireNonNull(byRoot.get(node.getAstRoot()));
  }

  /** Where the expression stands; at a place that is assigned to, the type of the new value. */
  public InferredType type(AstNode expression) {
    InferredType type = program.types.get(Ast.bare(expression));
    return type == null ? InferredType.UNKNOWN : type;
  }

  /** The expression that a variable, a member or a call always has its value from; else itself. */
  public AstNode definition(AstNode expression) {
    return type(expression).origin().orElse(Ast.bare(expression));
  }

  /** Whether some script changes a part of what an expression gave, or adds to it. */
  public boolean isChangedInPlace(AstNode definition) {
    return program.changedInPlace.contains(definition);
  }

  /** For values that take only literals and arithmetic to work out. */
  public Constants constants() {
    return new Constants(this, node -> Optional.empty());
  }

  /** The function whose text this is. */
  public Optional<ScriptFunction> function(AstNode node) {
    return program.findFunction(node);
  }

  /** The object that {@code this} is at a script's top level. */
  public Optional<ObjectShape> objectOf(Script script) {
    return script.root().flatMap(this::function).flatMap(top -> top.self().only(ObjectShape.class));
  }

  /** The one function or constructor of the tables that a call reaches. */
  public Optional<ApiMember> signature(FunctionCall call) {
    Alternative callee = type(call.getTarget()).only(Alternative.class).orElse(null);
    if (callee instanceof Constructor constructor) {
      return constructor.type().constructor();
    }
    return callee instanceof Method method ? Optional.of(method.member()) : Optional.empty();
  }

  /** The tables' members that an access may reach; none unless all that it may be of is known. */
  public List<ApiMember> members(Access access) {
    InferredType owner = type(access.target());
    List<ApiMember> found = List.of();
    for (int i = 0; i < owner.size(); i++) {
      Alternative each = owner.get(i);
      if (each == Alternative.Basic.UNKNOWN
          || (each instanceof ObjectShape shape && !shape.isArray())) {
        return List.of();
      }
      List<ApiMember> more = MemberLookup.tabled(each, access.name());
      if (found.isEmpty()) {
        found = more;
      } else if (!found.containsAll(more)) {
        found = Stream.concat(found.stream(), more.stream()).distinct().toList();
      }
    }
    return found;
  }

  /** Whether a call is of a method of one of the API's classes. */
  public boolean isCallOn(String className, FunctionCall call) {
    return Access.of(call.getTarget())
        .filter(method -> type(method.target()).isInstanceOf(className))
        .isPresent();
  }

  /** Every place that sets a member of the author's objects that a value may be. */
  public List<ObjectShape.Setting> settings(InferredType owner, String name) {
    return owner.all(ObjectShape.class).flatMap(shape -> shape.settings(name)).distinct().toList();
  }

  public boolean isObjectOf(AstNode expression, Script script) {
    return type(expression).script().equals(Optional.of(script));
  }

  /** Each expression of a script whose function is called without a {@code this}. */
  public Map<AstNode, LostReceiver> lostReceivers(Script script) {
    return Maps.filterKeys(program.lostReceivers, site -> scriptOf(site).equals(script));
  }

  /** Something worked out from the model alone, once for each subject. */
  public <T> T derived(Class<T> type, Object subject, Supplier<T> derive) {
    return type.cast(
        memo.computeIfAbsent(List.of(type, subject), unused -> Suppliers.memoize(derive::get))
            .get());
  }
}
