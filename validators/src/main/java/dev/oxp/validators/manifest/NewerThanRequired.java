package dev.oxp.validators.manifest;

import dev.oxp.dsl.text.Span;
import dev.oxp.dsl.text.Wording;
import dev.oxp.validators.rule.FileCheck;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.workspace.binding.SchemaBinding.Field;
import dev.oxp.workspace.game.Facts;
import dev.oxp.workspace.game.Version;
import dev.oxp.workspace.packs.Manifest;
import dev.oxp.workspace.symbols.Reference;
import dev.oxp.workspace.symbols.Resolution;
import java.util.HashSet;
import java.util.Set;

@RulePage(
    summary = "A pack uses something that is newer than the release that it asks for.",
    why =
        """
        Players with an older game can install the pack, and it will not work for them. Raise
        `required_oolite_version`. OXP Workbench knows the releases from 1.82, and takes whatever
        1.82 has as old enough.
        """,
    wrong =
        """
        //- manifest.plist
        { identifier = "org.example.tug"; title = "Tug"; version = "1.0"; required_oolite_version = "1.82"; }
        //- Config/shipdata.plist
        { tug = { like_ship = "adder"; weapon_mount_mode = "single"; }; }
        """,
    right =
        """
        //- manifest.plist
        { identifier = "org.example.tug"; title = "Tug"; version = "1.0"; required_oolite_version = "1.84"; }
        //- Config/shipdata.plist
        { tug = { like_ship = "adder"; weapon_mount_mode = "single"; }; }
        """)
public final class NewerThanRequired implements Rule {
  @Override
  public void checkFile(FileCheck file) {
    Version required = Manifest.of(file.pack()).oldestGame().orElse(null);
    if (required == null) {
      return;
    }
    Version floor = Facts.releaseAt(required);
    Set<String> reported = new HashSet<>();
    for (Field field : file.binding().fields()) {
      field
          .key()
          .since()
          .filter(since -> since.isAfter(floor) && reported.add(field.key().name()))
          .ifPresent(
              since ->
                  report(file, field.entry().getKey().span(), field.key().name(), since, required));
    }
    for (Reference reference : file.references()) {
      if (file.symbols().resolve(reference) instanceof Resolution.Found found) {
        found
            .since()
            .filter(since -> since.isAfter(floor) && reported.add(reference.name()))
            .ifPresent(since -> report(file, reference.span(), reference.name(), since, required));
      }
    }
  }

  public static void report(
      FileCheck file, Span span, String name, Version since, Version required) {
    file.warning(
        span,
        "%s came with Oolite %s, but this pack says that it works from %s. Set `required_oolite_version` to %2$s."
            .formatted(Wording.code(name), since, required));
  }
}
