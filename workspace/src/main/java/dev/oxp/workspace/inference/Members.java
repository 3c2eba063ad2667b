package dev.oxp.workspace.inference;

import dev.oxp.workspace.api.Api;
import dev.oxp.workspace.api.ApiClass;
import dev.oxp.workspace.api.ApiMember;
import dev.oxp.workspace.api.BuiltIns;
import dev.oxp.workspace.api.NameKind;
import dev.oxp.workspace.api.ScriptKind;
import dev.oxp.workspace.inference.Alternative.Basic;
import dev.oxp.workspace.inference.Alternative.Bound;
import dev.oxp.workspace.inference.Alternative.Constructor;
import dev.oxp.workspace.inference.Alternative.Instance;
import dev.oxp.workspace.inference.Alternative.Literal;
import dev.oxp.workspace.inference.Alternative.Prototype;
import dev.oxp.workspace.inference.InferredType.Confidence;
import dev.oxp.workspace.scripts.Script;
import dev.oxp.workspace.scripts.Use;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Reads and writes the members of values, for the walkers. */
final class Members {
  /** Properties whose names say what they are, whatever they are properties of. */
  private static final Map<String, String> TELLING_NAMES =
      Map.of("orientation", "Quaternion", "position", "Vector3D");

  private static final ApiClass SCRIPT = Api.classNamed("Script").orElseThrow();

  /** The types of the API's members, but for lists, of which each place has its own. */
  private static final Map<ApiClass, Map<String, InferredType>> FIXED = new ConcurrentHashMap<>();

  /** That a member of this name is set on something that may be any script. */
  private record SetBlindly(String name) {}

  private record MissionVariable(String name) {}

  private final Program program;
  private final Heap heap;
  private final Map<String, InferredType> globals = new HashMap<>();
  private final Set<String> takenBlindly = new HashSet<>();
  private final Set<String> calledBlindly = new HashSet<>();

  Members(Program program) {
    this.program = program;
    heap = program.heap;
  }

  InferredType read(InferredType owner, String name, Use use, ApiValues.Site site) {
    InferredType all = InferredType.NOTHING;
    for (int i = 0; i < owner.size(); i++) {
      Alternative each = owner.get(i);
      if (!each.isAbsent()) {
        all = all.or(read(each, name, use, site));
      }
    }
    String telling =
        owner.only(Basic.class).orElse(null) == Basic.UNKNOWN ? TELLING_NAMES.get(name) : null;
    if (telling != null) {
      return InferredType.of(new Instance(Api.classNamed(telling).orElseThrow()))
          .atMost(Confidence.GUESS);
    }
    // What hangs from a guess is too unsure to be of use.
    return owner.confidence() == Confidence.GUESS
        ? InferredType.UNKNOWN
        : all.atMost(owner.confidence());
  }

  private InferredType read(Alternative owner, String name, Use use, ApiValues.Site site) {
    if (owner instanceof ObjectShape shape) {
      return shape.isScript() ? ofScript(shape, name, site) : ofObject(shape, name, site);
    } else if (owner instanceof Instance instance) {
      return ofInstance(instance.type(), name, use, site);
    } else if (owner instanceof Constructor constructor && name.equals("prototype")) {
      return InferredType.of(new Prototype(constructor.type()));
    } else if (owner == Basic.UNKNOWN) {
      takeBlindly(name, use, false);
    }
    return tabled(MemberLookup.tabled(owner, name), site);
  }

  private InferredType tabled(List<ApiMember> members, ApiValues.Site site) {
    InferredType all = members.isEmpty() ? InferredType.UNKNOWN : InferredType.NOTHING;
    for (ApiMember member : members) {
      all = all.or(program.api.of(member, site));
    }
    return all;
  }

  private InferredType ofObject(ObjectShape shape, String name, ApiValues.Site site) {
    if (shape.function != null && name.equals("prototype")) {
      return InferredType.of(shape.function.instances());
    }
    InferredType all = InferredType.NOTHING;
    heap.read(shape.prototype);
    for (ObjectShape holder :
        shape.prototype.type.isEmpty() ? List.of(shape) : shape.lineage().toList()) {
      all = all.or(heap.read(heap.member(holder, name)));
      boolean inheritsTheUnknown =
          !heap.read(holder.prototype).isEmpty()
              && holder.prototype.type.present().stream()
                  .anyMatch(each -> !(each instanceof ObjectShape));
      if (inheritsTheUnknown) {
        all = all.or(InferredType.UNKNOWN);
      }
      if (!holder.isArray()) {
        all = all.or(heap.read(holder.items));
      }
    }
    List<ApiMember> builtIn = MemberLookup.tabled(shape, name);
    return builtIn.isEmpty() || (!shape.isArray() && !all.isEmpty())
        ? all.or(heap.read(shape.changes))
        : all.or(tabled(builtIn, site));
  }

  private InferredType ofScript(ObjectShape shape, String name, ApiValues.Site site) {
    Script script = shape.script();
    InferredType own = heap.read(heap.member(shape, name));
    Optional<ApiMember> given = MemberLookup.givenToScript(program.scripts, script, name);
    if (given.isPresent() && (given.get().isReadOnly() || !script.definedNames().contains(name))) {
      boolean isStation = name.equals("ship") && program.scripts.isOfStations(script);
      return isStation
          ? InferredType.of(new Instance(Api.classNamed("Station").orElseThrow()))
          : program.api.of(given.get(), site);
    }
    if (!script.definedNames().contains(name)) {
      own = own.or(heap.read(shape.items));
    }
    if (script.mayDefineIndirectly(name)) {
      return own.or(InferredType.UNKNOWN);
    }
    InferredType blind =
        SCRIPT.members().containsKey(name)
            ? InferredType.NOTHING
            : heap.read(program.shared(new SetBlindly(name)));
    return own.or(blind);
  }

  private InferredType ofInstance(ApiClass type, String name, Use use, ApiValues.Site site) {
    Map<String, InferredType> known =
        FIXED.computeIfAbsent(type, unused -> new ConcurrentHashMap<>());
    InferredType value = known.get(name);
    if (value == null) {
      value = lookUp(type, name, use, site);
      if (!type.reachable(name).isEmpty() && value.all(ObjectShape.class).findAny().isEmpty()) {
        known.put(name, value);
      }
    }
    return value;
  }

  private InferredType lookUp(ApiClass type, String name, Use use, ApiValues.Site site) {
    NameKind keys = type.keys().orElse(null);
    if (NameKind.WORLD_SCRIPT.equals(keys)) {
      return worldScript(name, site);
    } else if (type.name().equals("Global")) {
      return global(name, site);
    }
    List<ApiMember> members = MemberLookup.tabled(new Instance(type), name);
    if (members.isEmpty() && type.entries().isPresent()) {
      InferredType entry = program.api.of(type.entries().get(), site);
      return NameKind.MISSION_VARIABLE.equals(keys)
          ? entry.or(heap.read(program.shared(new MissionVariable(name))))
          : entry;
    } else if (members.isEmpty() && type.isKindOf(SCRIPT)) {
      takeBlindly(name, use, true);
    }
    InferredType value = tabled(members, site);
    for (ApiClass owner = type; owner != null; owner = owner.parent().orElse(null)) {
      value = ApiValues.withHazards(value, owner.name(), name);
    }
    return value;
  }

  /**
   * A library's table is used even beside its real text: the table knows what the arguments mean.
   */
  private InferredType worldScript(String name, ApiValues.Site site) {
    ApiMember tabled = Api.WORLD_SCRIPTS.get(name);
    Optional<Script> script = program.scripts.worldScript(name);
    if (tabled != null && (script.isEmpty() || !tabled.type().is("Script"))) {
      return program.api.of(tabled, site);
    }
    return script
        .map(found -> InferredType.of(program.objectOf(found)))
        .orElse(InferredType.UNKNOWN);
  }

  /** A member of the global object: a script's, the game's or the language's. */
  InferredType global(String name, ApiValues.Site site) {
    InferredType given = globals.get(name);
    if (given == null) {
      given = given(name, site);
      globals.put(name, given);
    }
    if (!program.scripts.isGlobal(name)) {
      return given.isEmpty() ? InferredType.UNKNOWN : given;
    }
    return heap.orUnknown(given.or(heap.read(program.shared(name))));
  }

  private InferredType given(String name, ApiValues.Site site) {
    ApiMember member = Api.GLOBALS.getOrDefault(name, BuiltIns.GLOBALS.get(name));
    ApiClass type =
        Api.classNamed(name).filter(ApiClass::isGlobal).orElse(BuiltIns.CLASSES.get(name));
    return member != null
        ? program.api.of(member, site)
        : type != null ? InferredType.of(new Constructor(type)) : InferredType.NOTHING;
  }

  /** A member is taken from an object that may be any script, or any that is not a world script. */
  private void takeBlindly(String name, Use use, boolean isOfAnEntity) {
    if (use == Use.TEST
        || use == Use.DELETE
        || !program.scripts.defines(name)
        || !takenBlindly.add((use == Use.CALL ? "(" : ".") + (isOfAnEntity ? "e" : "s") + name)) {
      return;
    }
    for (Script script : program.scripts.naming(name).toList()) {
      if (!isOfAnEntity || !program.scripts.kinds(script).equals(Set.of(ScriptKind.WORLD))) {
        ObjectShape object = program.objectOf(script);
        Cell member = heap.member(object, name);
        if (use != Use.CALL) {
          heap.escape(member);
        } else if (calledBlindly.add(script.file().version() + name)) {
          callByName(member.type, object);
        }
      }
    }
  }

  private void callByName(InferredType member, ObjectShape object) {
    for (int i = 0; i < member.size(); i++) {
      Alternative each = member.get(i);
      ScriptFunction function = each.asFunction();
      if (function != null) {
        heap.callFromOutside(function);
        if (!(each instanceof Bound)) {
          heap.write(function.self, InferredType.of(object));
        }
      }
    }
  }

  /** What is under a name or an index that is worked out as the script runs. */
  InferredType readComputed(InferredType owner, InferredType key, ApiValues.Site site) {
    InferredType all = InferredType.NOTHING;
    for (Alternative each : owner.present()) {
      if (each instanceof ObjectShape shape && !shape.isScript()) {
        all = all.or(heap.read(shape.items)).or(heap.read(shape.changes));
        if (!shape.isArray() || key.is("string")) {
          all = all.or(heap.anyMember(shape));
        }
        if (!heap.read(shape.prototype).isEmpty()) {
          all = all.or(InferredType.UNKNOWN);
        }
      } else if (each instanceof Instance instance && instance.type().entries().isPresent()) {
        all = all.or(program.api.of(instance.type().entries().get(), site));
      } else {
        all =
            all.or(
                each.category().equals("string") && key.is("number")
                    ? Basic.STRING
                    : Basic.UNKNOWN);
      }
    }
    return all.withoutOrigin().atMost(owner.confidence());
  }

  void write(InferredType owner, String name, InferredType value, ObjectShape.Setting setting) {
    owner.origin().ifPresent(program.changedInPlace::add);
    for (Alternative each : owner.present()) {
      if (each instanceof ObjectShape shape) {
        define(shape, name, value, setting);
      } else if (each instanceof Instance instance) {
        writeToApi(instance.type(), name, value);
      } else if (each instanceof Prototype prototype) {
        for (Alternative member : value.alternatives()) {
          ScriptFunction function = member.asFunction();
          if (function != null) {
            heap.callFromOutside(function);
            heap.write(
                function.self,
                InferredType.of(
                    BuiltIns.isBuiltIn(prototype.type())
                        ? Basic.UNKNOWN
                        : new Instance(prototype.type())));
          }
        }
      } else {
        writeBlindly(name, value);
      }
    }
  }

  void define(ObjectShape shape, String name, InferredType value, ObjectShape.Setting setting) {
    if (name.equals("__proto__") || (shape.function != null && name.equals("prototype"))) {
      ObjectShape heir =
          shape.function != null && name.equals("prototype") ? shape.function.instances() : shape;
      heap.write(heir.prototype, value);
      return;
    } else if (name.equals("__noSuchMethod__")) {
      heap.write(shape.items, InferredType.UNKNOWN);
    }
    if (shape.settings.computeIfAbsent(name, unused -> new LinkedHashSet<>(2)).add(setting)) {
      heap.notifyReaders(shape.changes);
    }
    heap.write(heap.member(shape, name), value);
    if (shape.anyMember != null) {
      heap.write(shape.anyMember, value);
    }
    for (int i = 0; i < value.size(); i++) {
      Alternative each = value.get(i);
      ScriptFunction function = each.asFunction();
      if (function != null && !(each instanceof Bound)) {
        function.homes = function.homes.or(shape);
      }
      if (function != null && shape.isScript()) {
        attach(InferredType.of(each), function, name, shape);
      }
    }
  }

  /** The game calls a script's handlers, and libraries call the functions whose names they get. */
  private void attach(
      InferredType value, ScriptFunction function, String name, ObjectShape object) {
    Set<ScriptKind> kinds = program.scripts.kinds(object.script());
    if (Api.isHandler(name)) {
      program.api.sendEvent(function, name, kinds);
      if (value.only(Bound.class).isEmpty()) {
        heap.write(function.self, InferredType.of(object));
      }
    } else if (calledBlindly.contains(object.script().file().version() + name)
        || program
            .scripts
            .naming(name)
            .anyMatch(
                script -> script.strings().contains(name) || script.lostWords().contains(name))) {
      callByName(value, object);
    }
  }

  private void writeToApi(ApiClass type, String name, InferredType value) {
    if (type.keys().equals(Optional.of(NameKind.MISSION_VARIABLE))) {
      heap.write(
          program.shared(new MissionVariable(name)),
          value
              .filter(each -> each instanceof Literal word && word.value() instanceof String)
              .withoutOrigin());
    } else if (type.name().equals("Global")) {
      heap.write(program.shared(name), value);
    } else if (type.equals(SCRIPT) && Api.isHandler(name) && value.function().isPresent()) {
      ScriptFunction handler = value.function().get();
      program.api.sendEvent(handler, name, Set.of(ScriptKind.SHIP));
      if (value.only(Bound.class).isEmpty()) {
        heap.write(handler.self, InferredType.of(new Instance(SCRIPT)));
      }
      heap.write(program.shared(new SetBlindly(name)), InferredType.UNKNOWN);
    } else if (type.isKindOf(SCRIPT)) {
      writeBlindly(name, value);
    } else if (type.reachable(name).isEmpty()) {
      heap.escape(value);
    }
  }

  private void writeBlindly(String name, InferredType value) {
    heap.write(program.shared(new SetBlindly(name)), InferredType.UNKNOWN);
    heap.escape(value);
  }

  void writeComputed(InferredType owner, InferredType value) {
    owner.origin().ifPresent(program.changedInPlace::add);
    for (Alternative each : owner.present()) {
      if (each instanceof ObjectShape shape) {
        heap.write(shape.items, value.withoutOrigin());
      }
      if (!(each instanceof ObjectShape shape) || shape.isScript()) {
        heap.escape(value);
      }
    }
  }
}
