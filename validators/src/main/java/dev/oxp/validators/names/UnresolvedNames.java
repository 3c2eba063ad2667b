package dev.oxp.validators.names;

import com.google.common.base.CharMatcher;
import dev.oxp.dsl.model.Ship;
import dev.oxp.dsl.story.Form;
import dev.oxp.dsl.story.Phrase;
import dev.oxp.dsl.text.Severity;
import dev.oxp.dsl.text.Wording;
import dev.oxp.validators.rule.AbsentPacks;
import dev.oxp.validators.rule.FileCheck;
import dev.oxp.validators.usage.ValueUsage;
import dev.oxp.workspace.game.Namespace;
import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.scripts.Ast;
import dev.oxp.workspace.scripts.Script;
import dev.oxp.workspace.scripts.Scripts;
import dev.oxp.workspace.scripts.Use;
import dev.oxp.workspace.stories.Stories;
import dev.oxp.workspace.stories.StoryCommodities;
import dev.oxp.workspace.symbols.Reference;
import dev.oxp.workspace.symbols.Resolution;
import dev.oxp.workspace.symbols.Slips;
import dev.oxp.workspace.symbols.Spelling;
import dev.oxp.workspace.symbols.Symbols;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.mozilla.javascript.ast.InfixExpression;
import org.mozilla.javascript.ast.StringLiteral;

/** What the rules for missing names share: how sure we can be, and what was probably meant. */
public final class UnresolvedNames {
  private UnresolvedNames() {}

  public static List<Reference> in(FileCheck file, Predicate<Namespace> namespaces) {
    return file.references().stream()
        .filter(reference -> namespaces.test(reference.namespace()) && !meansNone(reference))
        .filter(reference -> file.symbols().resolve(reference) instanceof Resolution.Missing)
        .filter(
            reference -> !file.workspace().settings(file.pack()).external().match(reference.name()))
        .filter(reference -> !MissingNameEffect.isExcused(file, reference))
        .toList();
  }

  /** Most keys can be switched off with an empty name, and a weapon or music with "none". */
  private static boolean meansNone(Reference reference) {
    String name = reference.name();
    return switch (reference.namespace()) {
      case WEAPON, MUSIC -> name.isEmpty() || name.equalsIgnoreCase("none");

      default ->
          name.isEmpty()
              && !Set.of("like_ship", "subentity_key", "ai_type").contains(reference.via());
    };
  }

  /** Whether a name is close to one that the pack defines itself. */
  static boolean resemblesOwn(FileCheck file, Reference reference) {
    return meant(file, reference)
        .map(name -> file.symbols().resolve(reference.namespace(), name))
        .filter(
            found ->
                found instanceof Resolution.Found known
                    && known.definition().filter(d -> file.pack().holds(d.file())).isPresent())
        .isPresent();
  }

  /**
   * A material is loaded only if the model names it, a HUD only for the player, a picture or sound
   * only when it is due, and a script's line may never run.
   */
  public static boolean isAlwaysLoaded(FileCheck file, Reference reference) {
    return Stories.needs(reference)
        || (file.file().isPlist()
            && !Set.of(
                    Namespace.TEXTURE,
                    Namespace.SHADER,
                    Namespace.CONFIG,
                    Namespace.IMAGE,
                    Namespace.SOUND,
                    Namespace.MUSIC)
                .contains(reference.namespace())
            && ValueUsage.of(file, reference.text()) == ValueUsage.IN_USE);
  }

  public static Optional<String> meant(FileCheck file, Reference reference) {
    Namespace namespace = reference.namespace();
    String own = ValueUsage.owner(reference.text()).map(Ship::name).orElse("");
    List<String> names =
        (namespace == Namespace.COMMODITY && Stories.phrase(reference).isPresent()
                ? StoryCommodities.of(file.workspace()).keySet().stream()
                : file.symbols().names(namespace))
            .filter(name -> namespace != Namespace.SHIP || !name.equals(own))
            .toList();
    String written = reference.name();
    return names.stream()
        .filter(
            name -> namespace.isFile() && stem(name).equals(stem(written)) && !name.equals(written))
        .findFirst()
        .or(() -> Spelling.nearest(written, names.stream()))
        .or(
            () ->
                namespace == Namespace.WEAPON
                        || (namespace == Namespace.EQUIPMENT && file.file().isMission())
                    ? Optional.of("EQ_" + written)
                        .filter(names::contains)
                        .or(() -> Spelling.nearest("EQ_" + written, names.stream()))
                    : Optional.empty())
        .or(() -> namespace == Namespace.ROLE ? meantShip(file, reference) : Optional.empty());
  }

  /**
   * Reports a missing name, with a lower severity where the fault is not certain.
   *
   * @param effect what the game does, to follow "so"
   */
  public static void report(FileCheck file, Reference reference, Severity gravest, String effect) {
    String what =
        "There is no " + reference.namespace().noun() + " " + Wording.code(reference.name());
    if (reference.namespace().isFile()) {
      what += " in " + reference.namespace().folder();
    }
    if (file.symbols().resolve(reference) instanceof Resolution.Missing missing
        && missing.until().isPresent()) {
      what += " (Oolite had it until " + missing.until().get() + ")";
    }
    Optional<String> meant = meant(file, reference);
    Optional<String> doubt = doubt(file, reference);
    Severity severity =
        gravest == Severity.ERROR && !isAlwaysLoaded(file, reference) ? Severity.WARNING : gravest;
    Optional<Namespace> actual = MissingNameEffect.actualKind(file, reference);
    String fault =
        actual
            .map(
                kind ->
                    "%s is %s, not %s"
                        .formatted(
                            Wording.code(reference.name()),
                            kind.withArticle(),
                            reference.namespace().withArticle()))
            .orElse(what);
    String message =
        fault + ", so " + MissingNameEffect.effect(file, reference).orElse(effect) + ".";
    if (doubt.isPresent()) {
      severity =
          gravest != Severity.INFO && resemblesOwn(file, reference)
              ? Severity.WARNING
              : Severity.INFO;
      message = what + " here. " + doubt.get();
    } else if (meant.isEmpty() && actual.isEmpty() && !reference.namespace().isFile()) {
      message += " If another pack has it, supply that with `--with`.";
    }
    file.report(severity, reference.span(), message)
        .suggest(reference.text(), reference.word(), meant);
  }

  /** In a story, a ship's key or its name is often written where its role belongs. */
  private static Optional<String> meantShip(FileCheck file, Reference role) {
    Optional<Phrase> phrase = Stories.phrase(role);
    if (phrase.isEmpty() && !role.name().matches("\\[.+]")) {
      return Optional.empty();
    }
    String key = CharMatcher.anyOf("[]").trimFrom(role.name());
    Stream<String> own =
        phrase
            .flatMap(Phrase::parent)
            .filter(line -> line.is(Form.SCREEN_MODEL))
            .flatMap(line -> Stories.at(file.file(), line.span().start()))
            .stream()
            .flatMap(story -> story.ships().stream())
            .map(Phrase::name);
    return Spelling.nearest(key, own)
        .or(
            () ->
                Spelling.nearest(key, file.symbols().names(Namespace.SHIP))
                    .or(
                        () ->
                            file.symbols()
                                .names(Namespace.SHIP)
                                .filter(ship -> key.toLowerCase(Locale.ROOT).startsWith(ship + " "))
                                .findFirst())
                    .map(ship -> "[" + ship + "]"));
  }

  private static boolean isASlip(FileCheck file, Reference reference) {
    String name = reference.name();
    return meant(file, reference)
        .filter(
            meant ->
                resemblesOwn(file, reference)
                    ? Slips.isSlip(name, meant)
                    : Symbols.isGames(reference.namespace(), meant)
                        && reference.namespace().spellings(name).stream()
                            .anyMatch(spelling -> Slips.isMistyped(spelling, meant)))
        .isPresent();
  }

  private static Optional<String> doubt(FileCheck file, Reference reference) {
    List<String> absent = AbsentPacks.thatMayHold(file.owner(), reference.name());
    // Another pack will hardly have what is one slip away from a name of this pack or the game.
    if (!absent.isEmpty() && !isASlip(file, reference)) {
      return Optional.of(
          "It may come from "
              + Wording.series(absent, "or")
              + ", which you can supply with `--with`.");
    }
    if (file.file().isScript()
        && meant(file, reference).isEmpty()
        && worksWithOthers(file, reference)) {
      return Optional.of("It may come from another pack that this script works with.");
    }
    if (!reference.namespace().isFile()
        && file.pack().files().stream()
            .anyMatch(other -> other.known().isPresent() && other.failure().isPresent())) {
      return Optional.of("It may be in a file that could not be read.");
    }
    if (file.pack().storage() == Pack.Storage.LONE_FILE) {
      return Optional.of("It may be in the pack that this file is meant for.");
    }
    return ValueUsage.of(file, reference.text()) == ValueUsage.ABSENT_SHIP
        ? Optional.of(
            "It may come with the pack that this "
                + (ValueUsage.owner(reference.text()).isPresent() ? "ship" : "entry")
                + " depends on.")
        : Optional.empty();
  }

  /** Whether the script names an absent world script, or tests elsewhere for this name. */
  private static boolean worksWithOthers(FileCheck file, Reference reference) {
    Script script = Script.of(file.file());
    Scripts scripts = file.scripts();
    boolean isProbed =
        script
            .nodes(StringLiteral.class)
            .filter(literal -> literal.getValue().equals(reference.name()))
            .anyMatch(
                literal ->
                    Ast.callWith(literal)
                        .filter(
                            call ->
                                Use.of(call) == Use.TEST
                                    || call.getParent() instanceof InfixExpression)
                        .isPresent());
    return isProbed
        || script.accesses().stream()
            .anyMatch(
                a -> Ast.spells(a.target(), "worldScripts") && !scripts.isWorldScript(a.name()));
  }

  private static String stem(String path) {
    int start = path.lastIndexOf('/') + 1;
    int dot = path.lastIndexOf('.');
    return path.substring(start, dot < start ? path.length() : dot);
  }
}
