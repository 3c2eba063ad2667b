package dev.oxp.simulation.host;

import dev.oxp.dsl.text.Wording;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A world script of ours that takes the place of a library, by its table in the script API. */
public final class LibraryStandIn {
  private final ScriptHost host;
  public final ScriptObject script;

  public LibraryStandIn(ScriptHost host, String name) {
    this.host = host;
    script = host.standIn(name);
    script.onMissing(
        member -> {
          if (member.startsWith("$") || member.startsWith("_")) {
            host.faults()
                .guessed(
                    Wording.code(name + "." + member)
                        + ", which the library's manual does not describe");
          }
          return Optional.empty();
        });
  }

  public void function(String name, Function<Args, @Nullable Object> body) {
    script.put(
        name,
        script,
        host.function(
            name,
            args -> {
              host.countCall();
              return body.apply(args);
            }));
  }

  public void action(String name, Consumer<Args> body) {
    function(
        name,
        args -> {
          body.accept(args);
          return Js.UNDEFINED;
        });
  }

  /** An event handler, which is no call of the API. */
  public void on(String event, Consumer<Args> body) {
    script.put(
        event,
        script,
        host.function(
            event,
            args -> {
              body.accept(args);
              return Js.UNDEFINED;
            }));
  }
}
