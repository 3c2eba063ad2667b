package dev.oxp.dsl.mission;

import static dev.oxp.dsl.syntax.Fault.Kind.MISSION_SYNTAX;

import dev.oxp.dsl.mission.MissionToken.Type;
import dev.oxp.dsl.model.Array;
import dev.oxp.dsl.model.Computed;
import dev.oxp.dsl.model.Deadline;
import dev.oxp.dsl.model.Dictionary;
import dev.oxp.dsl.model.Entry;
import dev.oxp.dsl.model.IntegerValue;
import dev.oxp.dsl.model.Mission;
import dev.oxp.dsl.model.PlistFactory;
import dev.oxp.dsl.model.SystemName;
import dev.oxp.dsl.model.Text;
import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.syntax.Faults;
import dev.oxp.dsl.syntax.Literals;
import dev.oxp.dsl.text.Source;
import dev.oxp.dsl.text.Wording;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * Gives a parsed file the values that a script's literal would have, and reports repeated names.
 */
final class MissionValueConverter {
  private static final PlistFactory FACTORY = PlistFactory.eINSTANCE;
  private static final Map<String, Boolean> TRUTHS =
      Map.of("true", true, "yes", true, "false", false, "no", false);

  /** The board's special numbers, by field and word. */
  private static final Map<String, Integer> SPECIALS =
      Map.of("expiry never", -1, "destination interstellar", -1, "destination anywhere", 256);

  private final Source source;
  private final Faults faults;
  private final Iterator<MissionToken> scalars;

  MissionValueConverter(Source source, List<MissionToken> tokens, Faults faults) {
    this.source = source;
    this.faults = faults;
    scalars = tokens.stream().filter(MissionToken::isScalar).iterator();
  }

  /**
   * Completes a value and its parts, which come in the order of their tokens.
   *
   * @param field the mission's field that this is the value of; empty for any other value
   */
  void complete(Value value, String field) {
    if (value instanceof Dictionary dictionary) {
      completeEntries(dictionary);
    } else if (value instanceof Array array) {
      for (int i = 0; i < array.getItems().size(); i++) {
        Value item = array.getItems().get(i);
        if (item instanceof Dictionary || item instanceof Array) {
          complete(item, "");
        } else {
          array.getItems().set(i, scalar(item, ""));
        }
      }
    } else {
      EcoreUtil.replace(value, scalar(value, field));
    }
  }

  private void completeEntries(Dictionary dictionary) {
    Map<String, Entry> seen = new HashMap<>();
    for (Entry entry : dictionary.getEntries()) {
      located(entry.getKey(), scalars.next());
      complete(entry.getValue(), dictionary instanceof Mission ? entry.name() : "");
      Entry earlier = entry.getKey().isGuessed() ? null : seen.put(entry.name(), entry);
      if (earlier != null) {
        faults.error(
            MISSION_SYNTAX,
            entry.getKey().span(),
            "%s is already on line %d. Remove or rename one of them."
                .formatted(Wording.code(entry.name()), source.line(earlier.getOffset())));
      }
    }
    if (dictionary instanceof Mission mission) {
      MissionFields.systems(mission).forEach(MissionValueConverter::nameSystem);
      mission
          .value("galaxy")
          .filter(galaxy -> !galaxy.isGuessed() && MissionFields.galaxy(mission).isEmpty())
          .ifPresent(this::rejectGalaxy);
    }
  }

  private Value scalar(Value parsed, String field) {
    MissionToken token = scalars.next();
    String word = token.is(Type.WORD) ? token.value().toLowerCase(Locale.ROOT) : "";
    Boolean truth = TRUTHS.get(word);
    Integer special = SPECIALS.get(field + " " + word);
    Value value = parsed;
    if (truth != null) {
      value = Literals.bool(truth);
    } else if (special != null) {
      value = Literals.integer(special);
    } else if (token.is(Type.NUMBER)) {
      double number = Double.parseDouble(token.value());
      value = number == Math.rint(number) ? Literals.integer((long) number) : Literals.real(number);
    } else if (field.equals("expiry") && parsed instanceof Text) {
      value =
          reject(
              parsed,
              "Write a length of time without quotes, such as `2 days 6 hours`, or `never`.");
    } else if (parsed instanceof Deadline deadline) {
      deadline.setSeconds(Durations.seconds(token.value()));
      value =
          field.equals("expiry")
              ? deadline
              : reject(
                  parsed,
                  "Only `expiry` takes a length of time. If this is text, put it in quotes.");
    }
    return located(value, token);
  }

  private Value located(Value value, MissionToken token) {
    value.place(token.span());
    value.setGuessed(value instanceof Computed);
    int inside = token.span().start() + (token.is(Type.STRING) ? 1 : 0);
    if (value instanceof Text text && source.text().startsWith(text.getValue(), inside)) {
      text.setValueOffset(inside);
    }
    return value;
  }

  private static void nameSystem(Value value) {
    if (value instanceof Text text) {
      SystemName name = FACTORY.createSystemName();
      name.setValue(text.getValue());
      name.setValueOffset(text.getValueOffset());
      name.place(text.span());
      EcoreUtil.replace(text, name);
    }
  }

  private void rejectGalaxy(Value galaxy) {
    String message = "A galaxy is " + Wording.series(MissionFields.GALAXIES, "or") + ".";
    if (galaxy instanceof IntegerValue) {
      message += " A number would be unclear: players count from 1, and scripts from 0.";
    }
    EcoreUtil.replace(galaxy, reject(galaxy, message + " Lave is in the first."));
  }

  private Value reject(Value value, String message) {
    faults.error(MISSION_SYNTAX, value.span(), message);
    Value unknown = FACTORY.createComputed();
    unknown.setGuessed(true);
    unknown.place(value.span());
    return unknown;
  }
}
