package dev.oxp.simulation.board;

import dev.oxp.simulation.host.Js;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mozilla.javascript.Context;
import org.mozilla.javascript.Scriptable;

/**
 * One mission on the board. Its state is the object that scripts get from $getItem, and may change.
 */
record PostedMission(Scriptable item) {
  /** A destination that is no system. */
  static final int ANYWHERE = 256;

  int id() {
    return (int) number("ID");
  }

  String text(String field) {
    return Js.string(Js.get(item, field)).orElse("");
  }

  double number(String field) {
    double number = Context.toNumber(Js.get(item, field));
    return Double.isNaN(number) ? 0 : number;
  }

  boolean flag(String field) {
    return Context.toBoolean(Js.get(item, field));
  }

  List<PostedMission> list(String field) {
    return Js.items(Js.get(item, field)).stream()
        .filter(Scriptable.class::isInstance)
        .map(each -> new PostedMission((Scriptable) each))
        .toList();
  }

  void set(String field, @Nullable Object value) {
    item.put(field, item, value);
  }

  boolean isAccepted() {
    return flag("accepted");
  }

  double done() {
    return Math.max(0, Math.min(1, number("percentComplete")));
  }

  String completionType() {
    return text("completionType");
  }

  boolean isLate(double now) {
    return number("expiry") > 0
        && now > number("expiry")
        && !(done() == 1 && flag("stopTimeAtComplete") && flag("doneInTime"));
  }

  double worth() {
    return terms().worth(done());
  }

  double forfeit() {
    return terms().forfeit(done());
  }

  private MissionPayment terms() {
    return new MissionPayment(number("payment"), number("deposit"), number("penalty"));
  }
}
