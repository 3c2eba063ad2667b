package dev.oxp.preview.places;

import dev.oxp.simulation.geometry.CoordinateScheme;
import dev.oxp.simulation.geometry.Landmarks;
import dev.oxp.simulation.geometry.Vec;
import dev.oxp.workspace.inference.Constants;
import dev.oxp.workspace.inference.ScriptModel;
import dev.oxp.workspace.scripts.Ast;
import dev.oxp.workspace.scripts.Script;
import dev.oxp.workspace.scripts.Use;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.mozilla.javascript.ast.ArrayLiteral;
import org.mozilla.javascript.ast.AstNode;
import org.mozilla.javascript.ast.FunctionCall;
import org.mozilla.javascript.ast.PropertyGet;

/**
 * The positions that a script's text makes plain: vectors, the system's bodies, and sums of them.
 */
final class Vectors {
  private final ScriptModel model;
  private final Script script;
  private final SpawnLocator locator;
  private final Landmarks marks;
  private final Constants constants;

  Vectors(ScriptModel model, Script script, SpawnLocator locator) {
    this.model = model;
    this.script = script;
    this.locator = locator;
    marks = locator.marks();
    constants = new Constants(model, this::evaluate);
  }

  Argument argument(AstNode node) {
    return new Argument(constants.value(node), constants.written(node));
  }

  /** Where a call of setPopulator has its callback called. */
  Argument location(FunctionCall call) {
    AstNode settings = call.getArguments().get(1);
    Optional<Map<String, AstNode>> fields = constants.fields(settings);
    if (fields.isEmpty()) {
      return new Argument(Optional.empty(), constants.written(settings));
    }
    return Optional.ofNullable(fields.get().get("location"))
        .map(this::argument)
        .filter(code -> !code.shown().equals("COORDINATES"))
        .map(code -> new Argument(code.string().map(Argument.Region::new), code.written()))
        .or(() -> Optional.ofNullable(fields.get().get("coordinates")).map(this::argument))
        .orElse(new Argument(Optional.of(Vec.ZERO), "[0, 0, 0]"));
  }

  private Optional<?> evaluate(AstNode node) {
    if (node instanceof ArrayLiteral list) {
      return numbers(list.getElements());
    } else if (node instanceof PropertyGet get) {
      return property(get);
    } else if (node instanceof FunctionCall call) {
      return call(call);
    }
    return script
        .scopes()
        .variable(node)
        .filter(
            variable ->
                variable.parameterIndex() == 0
                    && variable.values().isEmpty()
                    && variable.uses().stream()
                        .noneMatch(
                            use ->
                                Use.of(use) == Use.DEREFERENCE
                                    && Use.of(use.getParent()).changes()))
        .flatMap(variable -> populatorOf(variable.owner()))
        .flatMap(call -> location(call).value());
  }

  private Optional<FunctionCall> populatorOf(AstNode function) {
    List<FunctionCall> calls =
        script
            .nodes(FunctionCall.class)
            .filter(
                call -> Ast.callee(call).equals("setPopulator") && call.getArguments().size() > 1)
            .filter(
                call ->
                    constants
                        .fields(call.getArguments().get(1))
                        .map(fields -> fields.get("callback"))
                        .flatMap(callback -> model.type(callback).function())
                        .filter(callback -> callback.node().equals(function))
                        .isPresent())
            .toList();
    return calls.size() == 1 ? Optional.of(calls.get(0)) : Optional.empty();
  }

  private Optional<Vec> numbers(List<AstNode> parts) {
    return parts.size() == 3
        ? Vec.of(parts.stream().flatMap(part -> constants.number(part).stream()).toList())
        : Optional.empty();
  }

  private Optional<Vec> vector(AstNode node) {
    return constants.value(node, Vec.class);
  }

  /** The game takes an entity for its position. */
  private Optional<?> property(PropertyGet get) {
    String name = get.getProperty().getIdentifier();
    Optional<String> body = body(get.getTarget());
    return switch (name) {
      case "mainPlanet" -> body(get).map(unused -> marks.planet());
      case "sun" -> body(get).map(unused -> marks.sun());
      case "mainStation" -> body(get).map(unused -> marks.station());
      case "position" -> body.flatMap(unused -> vector(get.getTarget()));
      case "radius", "collisionRadius" ->
          body.map(Map.of("mainPlanet", marks.planetRadius(), "sun", marks.sunRadius())::get);
      case "x", "y", "z" ->
          vector(get.getTarget()).map(point -> point.numbers().get("xyz".indexOf(name)));
      default -> Optional.empty();
    };
  }

  private Optional<String> body(AstNode node) {
    return constants.origin(node) instanceof PropertyGet get
            && model.type(get.getTarget()).isInstanceOf("System")
        ? Optional.of(get.getProperty().getIdentifier())
        : Optional.empty();
  }

  private Optional<?> call(FunctionCall call) {
    String name = Ast.callee(call);
    List<AstNode> given = call.getArguments();
    if (name.equals("Vector3D")) {
      return given.isEmpty()
          ? Optional.of(Vec.ZERO)
          : given.size() == 1 ? vector(given.get(0)) : numbers(given);
    } else if (name.equals("interpolate")
        && model.signature(call).isPresent()
        && given.size() == 3) {
      return vector(given.get(0))
          .flatMap(
              from ->
                  vector(given.get(1))
                      .flatMap(
                          to ->
                              constants
                                  .number(given.get(2))
                                  .map(share -> from.towards(to, share))));
    } else if (name.equals("locationFromCode")
        && model.isCallOn("System", call)
        && given.size() == 1) {
      return constants.string(given.get(0)).map(Argument.Region::new);
    }
    return call.getTarget() instanceof PropertyGet get && given.size() <= 1
        ? vector(get.getTarget())
            .flatMap(
                self ->
                    given.isEmpty()
                        ? method(self, name)
                        : method(self, name, argument(given.get(0))))
        : Optional.empty();
  }

  private static Optional<?> method(Vec self, String name) {
    return switch (name) {
      case "direction" -> Optional.of(self.direction());
      case "magnitude" -> Optional.of(self.length());
      case "toArray" -> Optional.of(self);
      default -> Optional.empty();
    };
  }

  private Optional<?> method(Vec self, String name, Argument given) {
    return switch (name) {
      case "add" -> given.vector().map(self::plus);
      case "subtract" -> given.vector().map(self::minus);
      case "cross" -> given.vector().map(self::cross);
      case "distanceTo" -> given.vector().map(self::distanceTo);
      case "multiply" -> given.number().map(self::times);
      case "fromCoordinateSystem" -> given.string().map(scheme -> locator.fromScheme(scheme, self));
      case "toCoordinateSystem" ->
          given
              .string()
              .map(
                  scheme ->
                      CoordinateScheme.of(scheme, marks)
                          .map(frame -> frame.toLocal(self))
                          .orElse(Vec.ZERO));
      default -> Optional.empty();
    };
  }
}
