package dev.oxp.simulation.api;

import static java.util.Objects.requireNonNull;

import dev.oxp.simulation.data.SimulationTables;
import dev.oxp.simulation.geometry.Quat;
import dev.oxp.simulation.geometry.Vec;
import dev.oxp.simulation.host.ApiBindings;
import dev.oxp.simulation.host.Js;
import dev.oxp.simulation.host.Peer;
import dev.oxp.simulation.world.World;
import dev.oxp.workspace.api.Api;
import dev.oxp.workspace.api.ApiMember;
import dev.oxp.workspace.schema.Colour;
import dev.oxp.workspace.schema.GameData;
import java.util.List;
import java.util.Optional;

/** The members that need no code of their own: see kept.tsv and presentation.tsv. */
final class TabledApi {
  private static final List<List<String>> KEPT = SimulationTables.rows("kept.tsv");
  private static final List<List<String>> PRESENTATION = SimulationTables.rows("presentation.tsv");

  /** What a colour that cannot be read comes back as. */
  private static final Colour WHITE = new Colour(1, 1, 1, 1);

  private TabledApi() {}

  static void bind(ApiBindings bindings, World world) {
    KEPT.forEach(
        row ->
            keep(bindings, row.get(0), member(row), row.get(2), row.size() > 3 ? row.get(3) : ""));
    for (List<String> row : PRESENTATION) {
      ApiMember member = member(row);
      long required =
          member.fields().flag("warnsOnly")
              ? 0
              : member.parameters().stream().filter(parameter -> !parameter.optional()).count();
      bindings
          .of(row.get(0))
          .bind(
              member.name(),
              ApiBindings.Depth.PRESENTATION,
              (self, args) -> {
                if (args.count() < required) {
                  throw args.refuse(args.count(), "given");
                } else if (row.get(0).equals("PlayerShip") && required > 0 && !args.has(0)) {
                  throw args.refuse(0, "a string");
                }
                return member.type().toString().equals("boolean") ? true : Js.UNDEFINED;
              });
    }
  }

  private static ApiMember member(List<String> row) {
    return row.get(0).equals(ApiBindings.GLOBAL)
        ? requireNonNull(Api.GLOBALS.get(row.get(1)), row.get(1))
        : Api.classNamed(row.get(0))
            .flatMap(type -> type.member(row.get(1)))
            .orElseThrow(() -> new IllegalStateException(row + " is not in the API"));
  }

  private static void keep(
      ApiBindings bindings, String owner, ApiMember member, String fallback, String key) {
    var binder = bindings.of(owner, Peer.class);
    String name = member.name();
    binder.bind(
        name,
        member.isReadOnly() && !key.isEmpty() ? ApiBindings.Depth.MODELLED : ApiBindings.Depth.KEPT,
        (peer, args) ->
            peer.kept
                .computeIfAbsent(
                    name,
                    unused ->
                        initial(
                            member.type().toString(),
                            peer.data().read(key, Optional::of).isPresent()
                                ? peer.data()
                                : GameData.with(key, fallback),
                            key))
                .filter(value -> !(value instanceof Peer other && other.isStale())));
    SetterRules rules = SetterRules.of(owner, name);
    binder.set(name, (peer, value) -> rules.assign(peer, name, member.type().toString(), value));
  }

  private static Optional<Object> initial(String type, GameData data, String key) {
    if (data.text(key).equals("null")) {
      return Optional.empty();
    }
    return switch (type) {
      case "number" -> Optional.of(data.number(key));
      case "boolean" -> Optional.of(data.flag(key));
      case "Vector3D" -> Optional.of(Vec.of(data, key));

      case "Quaternion" -> Optional.of(Quat.of(data.quaternion(key)).orElseThrow());
      case "number[]|null" -> Optional.of(data.read(key, Colour::of).orElse(WHITE).channels());
      case "string[]", "string[]|null" ->
          Optional.of(data.strings(key).stream().filter(item -> !item.isEmpty()).toList());
      case "any", "ShipScriptInfo" -> Optional.of(data.data(key));
      default -> data.read(key, GameData::toText).map(Object.class::cast);
    };
  }
}
