package dev.oxp.simulation.saves;

import java.util.List;

/**
 * Where a saved game holds one kind of contract.
 *
 * @param reputation how its three keys in {@code reputation} begin
 */
record ContractKeys(String kind, String list, String deadlines, String reputation) {
  static final List<ContractKeys> ALL =
      List.of(
          new ContractKeys("cargo", "contracts", "contract_record", "contracts"),
          new ContractKeys("parcel", "parcels", "parcel_record", "parcels"),
          new ContractKeys("passenger", "passengers", "passenger_record", "passage"));
}
