package dev.oxp.simulation.api;

import dev.oxp.simulation.host.ApiBindings;
import dev.oxp.simulation.world.World;

/** Binds the whole script API to a world. */
public final class GameApi {
  private GameApi() {}

  public static ApiBindings bind(World world) {
    ApiBindings bindings = new ApiBindings();
    TabledApi.bind(bindings, world);
    GeometryApi.bind(bindings, world);
    GlobalApi.bind(bindings, world);
    GuiApi.bind(bindings, world);
    OoliteApi.bind(bindings, world);
    TimeApi.bind(bindings, world);
    SoundApi.bind(bindings, world);
    MissionApi.bind(bindings, world);
    PlayerApi.bind(bindings, world);
    PlayerShipApi.bind(bindings, world);
    CargoApi.bind(bindings, world);
    SystemApi.bind(bindings, world);
    SpawnApi.bind(bindings, world);
    SystemInfoApi.bind(bindings, world);
    EntityApi.bind(bindings, world);
    ShipApi.bind(bindings, world);
    GroupApi.bind(bindings, world);
    TacticsApi.bind(bindings, world);
    EquipmentApi.bind(bindings, world);
    StationApi.bind(bindings, world);
    FlightApi.bind(bindings, world);
    return bindings;
  }
}
