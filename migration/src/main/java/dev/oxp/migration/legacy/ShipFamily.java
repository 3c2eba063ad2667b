package dev.oxp.migration.legacy;

import com.google.common.collect.Lists;
import dev.oxp.dsl.model.Entry;
import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.text.Edit;
import dev.oxp.dsl.text.Wording;
import dev.oxp.migration.kind.FileChange;
import dev.oxp.migration.kind.ProposedRewrites;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.packs.PackFile;
import dev.oxp.workspace.ships.ResolvedShip;
import dev.oxp.workspace.ships.ShipRegistry;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A pack's ships that have legacy code and are related by {@code like_ship}. They are converted
 * together, since a script that one is given would be inherited by the others, and hide their code.
 */
final class ShipFamily {
  /** A ship that has some of the keys itself. */
  record Member(String key, List<KeyedCode> own) {}

  private final Workspace workspace;
  private final List<String> keys;
  private final List<Member> members;
  private final Map<Value, KeyedCode> byValue;

  private ShipFamily(
      Workspace workspace, List<String> keys, List<Member> members, Map<Value, KeyedCode> byValue) {
    this.workspace = workspace;
    this.keys = keys;
    this.members = members;
    this.byValue = byValue;
  }

  static List<ShipFamily> in(Workspace workspace, Pack pack, List<String> keys) {
    Map<String, List<KeyedCode>> owners = new LinkedHashMap<>();
    Map<Value, KeyedCode> byValue = new HashMap<>();
    for (String plist : List.of("shipdata.plist", "shipdata-overrides.plist")) {
      for (PackFile file : KeyedCode.files(pack, plist).toList()) {
        for (Entry ship : file.plist().entries().toList()) {
          keys.stream()
              .flatMap(key -> KeyedCode.of(file, ship.getValue(), key).stream())
              .forEach(
                  code -> {
                    owners.computeIfAbsent(ship.name(), unused -> new ArrayList<>()).add(code);
                    byValue.put(code.entry().getValue(), code);
                  });
        }
      }
    }
    Map<String, List<Member>> byEldest = new LinkedHashMap<>();
    owners.forEach(
        (key, own) -> {
          List<String> lineage =
              ShipRegistry.of(workspace).ship(key).map(ResolvedShip::lineage).orElse(List.of(key));
          String eldest =
              Lists.reverse(lineage).stream().filter(owners::containsKey).findFirst().orElseThrow();
          byEldest.computeIfAbsent(eldest, unused -> new ArrayList<>()).add(new Member(key, own));
        });
    return byEldest.values().stream()
        .map(it -> new ShipFamily(workspace, keys, it, byValue))
        .toList();
  }

  List<Member> members() {
    return members;
  }

  ResolvedShip ship(Member member) {
    return ShipRegistry.of(workspace).ship(member.key).orElseThrow();
  }

  /** A member, and the ships that inherit from it. */
  Stream<ResolvedShip> withHeirs(Member member) {
    return Stream.concat(
        Stream.of(ship(member)),
        ShipRegistry.of(workspace).heirs(member.key, any -> true).stream());
  }

  /** The code that a member has under a key, be it its own or inherited. */
  Optional<KeyedCode> code(Member member, String key) {
    return ship(member).value(key).map(byValue::get);
  }

  /** Why it cannot be known what each ship runs, or why that is not this pack's to change. */
  Optional<String> obstacle() {
    for (Member member : members) {
      if (ShipRegistry.of(workspace).ship(member.key).filter(ResolvedShip::isComplete).isEmpty()) {
        return Optional.of(
            Wording.code(member.key)
                + " builds on a ship that is not at hand. Give that ship's pack with `--with`");
      }
      boolean isMixed =
          withHeirs(member)
                  .flatMap(ship -> keys.stream().flatMap(key -> ship.value(key).stream()))
                  .anyMatch(value -> !byValue.containsKey(value))
              || member.own.stream()
                  .anyMatch(own -> !code(member, own.entry().name()).equals(Optional.of(own)));
      if (isMixed) {
        return Optional.of(
            Wording.code(member.key) + " or a ship like it also has such code from another file");
      }
    }
    return members.stream()
        .flatMap(member -> member.own.stream())
        .flatMap(code -> code.obstacle().stream())
        .findFirst();
  }

  void leave(ProposedRewrites proposal, String reason) {
    members.forEach(member -> member.own.forEach(code -> code.leave(proposal, reason)));
  }

  /** Proposes all the edits, by file, and the new files as one rewrite. */
  void propose(
      ProposedRewrites proposal,
      String title,
      Map<PackFile, List<Edit>> edits,
      List<FileChange> created,
      List<NewScript> scripts) {
    List<FileChange> changes = new ArrayList<>(created);
    edits.forEach((file, ofFile) -> changes.add(FileChange.edit(file, ofFile)));
    KeyedCode first = members.get(0).own.get(0);
    proposal.add(NewScript.rewrite(first.file(), first.span(), title, changes, scripts));
  }
}
