package dev.oxp.validators.scripts;

import dev.oxp.dsl.model.TextOperations.Word;
import dev.oxp.dsl.story.Story;
import dev.oxp.dsl.text.Wording;
import dev.oxp.validators.rule.AbsentPacks;
import dev.oxp.validators.rule.FileCheck;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.workspace.api.NameKind;
import dev.oxp.workspace.binding.NameIndex;
import dev.oxp.workspace.binding.NameSite;
import dev.oxp.workspace.binding.ScreenChoices;
import dev.oxp.workspace.game.Namespace;
import dev.oxp.workspace.inference.NameUse;
import dev.oxp.workspace.missions.MissionFiles;
import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.packs.PackFile;
import dev.oxp.workspace.scripts.RelatedPacks;
import dev.oxp.workspace.scripts.Use;
import dev.oxp.workspace.settings.Settings;
import dev.oxp.workspace.stories.Stories;
import dev.oxp.workspace.symbols.Resolution;
import dev.oxp.workspace.symbols.Slips;
import dev.oxp.workspace.symbols.Symbols;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

@RulePage(
    summary =
        "A name is asked for and never given, or given and never asked for, beside one that is"
            + " nearly the same.",
    why =
        """
        The game says nothing: the comparison is never true, the value is null, or the setting has no effect.
        This covers mission variables, `script_info` keys, choices, screen IDs, the priority AI's parameters and
        communications, AI states and messages, and the roles, ships, equipment and commodities that a script only
        asks about. Any other name may be another pack's, and is left alone, unless it is a mission variable that
        starts as the pack's own do. A choice is checked against those of its own screen.
        """,
    wrong =
        """
        //- Config/script.js
        "use strict";
        this.name = "Tug";
        this.shipLaunchedFromStation = function () { missionVariables.tug_stage = "OUT"; };
        this.shipDockedWithStation = function () { log(this.name, missionVariables.tug_stgae); };
        """,
    right =
        """
        //- Config/script.js
        "use strict";
        this.name = "Tug";
        this.shipLaunchedFromStation = function () { missionVariables.tug_stage = "OUT"; };
        this.shipDockedWithStation = function () { log(this.name, missionVariables.tug_stage); };
        """)
public final class UnmatchedName implements Rule {
  private static final Set<NameKind> PAIRED =
      Set.of(
          NameKind.MISSION_VARIABLE,
          NameKind.SCRIPT_INFO,
          NameKind.SCREEN_ID,
          NameKind.AI_PARAMETER,
          NameKind.COMMUNICATION,
          NameKind.AI_STATE,
          NameKind.AI_MESSAGE);

  @Override
  public void checkFile(FileCheck file) {
    Set<List<Object>> judged = new HashSet<>();
    Settings settings = file.workspace().settings(file.pack());
    for (NameSite site : file.names().in(file.file())) {
      if (site.isPrefix()
          || site.name().isEmpty()
          || file.file().isMission()
          || settings.external().match(site.name())
          || !judged.add(
              List.of(
                  site.kind(), site.name(), site.defines(), site.use().flatMap(NameUse::source)))) {
        continue;
      }
      if (site.kind().namespace().isPresent()) {
        checkDefined(file, site, site.kind().namespace().get());
      } else if (site.kind().equals(NameKind.CHOICE) && !site.defines()) {
        checkChoice(file, site);
      } else if (PAIRED.contains(site.kind())
          && !NameIndex.isGames(site.kind(), site.name())
          && !file.names().has(site.kind(), !site.defines(), site.name())
          && !isForAnotherRule(site)
          && !isOfALostMission(file, site)) {
        checkPaired(file, site);
      }
    }
  }

  private static boolean isOfALostMission(FileCheck file, NameSite site) {
    String mission = site.name().replaceFirst("_(" + String.join("|", Story.STATE) + ")$", "");
    return (!mission.equals(site.name()) && MissionFiles.mayHaveLost(file.workspace(), mission))
        || Stories.declared(file.workspace())
            .map(Stories.Declared::story)
            .anyMatch(story -> !story.isSound() && site.name().startsWith(story.name() + "_"));
  }

  /** Texts have {@code undefined-text-key}, and an AI's own states and handlers have theirs. */
  private static boolean isForAnotherRule(NameSite site) {
    boolean isInBrackets =
        site.text().getValue().startsWith("[mission_", site.word().index() - "[mission_".length());
    return isInBrackets
        || (site.use().isEmpty()
            && site.file().isAi()
            && !site.kind().equals(NameKind.MISSION_VARIABLE));
  }

  private static void checkDefined(FileCheck file, NameSite site, Namespace namespace) {
    String name = site.name().replaceFirst("_DAMAGED$", "");
    List<Pack> related = RelatedPacks.of(file.workspace(), file.pack());
    Predicate<String> isAtHand =
        other ->
            file.symbols().resolve(namespace, other) instanceof Resolution.Found found
                && (Symbols.isGames(namespace, other)
                    || found
                        .definition()
                        .filter(
                            where -> related.stream().anyMatch(pack -> pack.holds(where.file())))
                        .isPresent());
    if (site.defines()
        || site.use().filter(NameUse::mustExist).isPresent()
        || (isAtHand.test(name)
            && !(namespace == Namespace.COMMODITY
                && name.matches("[A-Z].*")
                && Symbols.isGames(namespace, name)))
        || file.names().has(site.kind(), true, name)
        || file.symbols().resolve(namespace, name) instanceof Resolution.WrongCase) {
      return;
    }
    // A commodity's display name counts in shipdata, but a script must use its key.
    Stream<String> defined =
        file.symbols()
            .names(namespace)
            .filter(other -> Slips.isSlip(name, other))
            .filter(isAtHand)
            .filter(other -> namespace != Namespace.COMMODITY || !other.matches("[A-Z].*"));
    Slips.meant(name, Stream.concat(defined, file.names().names(site.kind(), true).stream()))
        .or(
            () ->
                Optional.of("EQ_" + name)
                    .filter(key -> namespace == Namespace.EQUIPMENT && isAtHand.test(key)))
        .filter(unused -> !file.mentions(name, PackFile::isPlist))
        .ifPresent(
            meant ->
                file.warning(
                        site.span(),
                        "There is no %s %s here.".formatted(namespace.noun(), Wording.code(name)))
                    .suggest(site.text(), new Word(name, 0), Optional.of(meant)));
  }

  private static void checkChoice(FileCheck file, NameSite site) {
    Optional<Set<String>> offered =
        site.use()
            .flatMap(NameUse::source)
            .flatMap(call -> ScreenChoices.of(file.workspace(), file.model(), call));
    Set<String> keys = offered.orElseGet(() -> file.names().names(NameKind.CHOICE, true));
    if (keys.contains(site.name())) {
      return;
    }
    Optional<String> meant = Slips.meant(site.name(), keys.stream());
    boolean isNowhere = !file.names().has(NameKind.CHOICE, true, site.name());
    if (offered.isPresent()
        ? isNowhere || meant.isPresent()
        : meant.isPresent() && KnownWords.of(file).count(site.name()) <= 1) {
      file.warning(
              site.span(),
              offered.isPresent() && meant.isEmpty()
                  ? "This screen has no choice %s; its choices are %s."
                      .formatted(
                          Wording.code(site.name()), Wording.series(List.copyOf(keys), "and"))
                  : "No screen here has a choice " + Wording.code(site.name()) + ".")
          .suggest(site.text(), site.word(), meant);
    }
  }

  private static void checkPaired(FileCheck file, NameSite site) {
    NameIndex names = file.names();
    NameKind kind = site.kind();
    String name = site.name();
    int places = names.sites(kind, site.defines(), name).size();
    if (!kind.equals(NameKind.MISSION_VARIABLE) && KnownWords.of(file).count(name) > places) {
      // It stands somewhere else too, in a way that we do not follow.
      return;
    }
    // Where neither name is matched, the one that is asked for gets the message.
    Optional<String> meant =
        Slips.meant(
                name,
                Stream.concat(
                    NameIndex.games(kind),
                    names.names(kind, !site.defines()).stream()
                        .filter(
                            other ->
                                !site.defines()
                                    || kind.equals(NameKind.AI_MESSAGE)
                                    || names.has(kind, true, other))))
            .filter(
                other ->
                    !site.defines()
                        || Slips.isSureSlip(name, other)
                        || NameIndex.isGames(kind, other))
            .or(
                () ->
                    names.names(kind, site.defines()).stream()
                        .filter(
                            other ->
                                places == 1
                                    && Slips.isMistyped(name, other)
                                    && (names.sites(kind, site.defines(), other).size() > 1
                                        || name.compareTo(other) > 0))
                        .findFirst());
    if (kind.equals(NameKind.MISSION_VARIABLE) && name.startsWith("mission_")) {
      // Only texts and legacy scripts write that before the name.
      meant =
          meant.or(
              () ->
                  Optional.of(name.substring("mission_".length()))
                      .filter(bare -> names.has(kind, !site.defines(), bare)));
    }
    String what = " the " + kind.noun() + " " + Wording.code(name);
    if (meant.isPresent() && !(kind.equals(NameKind.MISSION_VARIABLE) && isInAString(file, site))) {
      String message =
          site.defines()
              ? (kind.equals(NameKind.AI_MESSAGE) ? "No AI handles" : "Nothing reads")
                  + what
                  + ", so this has no effect."
              : "Nothing "
                  + (kind.equals(NameKind.MISSION_VARIABLE)
                      ? "sets" + what + ", so it is always null."
                      : "defines" + what + ".");
      file.warning(site.span(), message).suggest(site.text(), site.word(), meant);
    } else if (!site.defines()
        && kind.equals(NameKind.MISSION_VARIABLE)
        && !names.hasUnknown(kind, true)
        && !isInAString(file, site)
        && isOwn(file, site)) {
      file.warning(site.span(), "Nothing sets" + what + ", so it is always null.");
    }
  }

  private static boolean isInAString(FileCheck file, NameSite site) {
    return file.scripts()
        .naming(site.name())
        .anyMatch(
            script ->
                script.strings().contains(site.name()) || script.lostWords().contains(site.name()));
  }

  /**
   * It starts as the pack's own variables do, is not being cleared away, and no absent pack may set
   * it.
   */
  private static boolean isOwn(FileCheck file, NameSite site) {
    String prefix = site.name().substring(0, site.name().indexOf('_') + 1);
    return prefix.length() > 1
        && !AbsentPacks.mayHold(file.owner(), site.name())
        && file.scripts()
            .naming(site.name())
            .flatMap(script -> script.accesses(site.name()).stream())
            .noneMatch(access -> access.use() == Use.DELETE)
        && file.names().names(site.kind(), true).stream()
            .anyMatch(other -> other.startsWith(prefix));
  }
}
