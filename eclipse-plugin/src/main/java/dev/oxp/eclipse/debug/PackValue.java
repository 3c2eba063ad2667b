package dev.oxp.eclipse.debug;

import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.debug.core.DebugException;
import org.eclipse.debug.core.model.IValue;
import org.eclipse.debug.core.model.IVariable;
import org.eclipse.lsp4j.debug.VariablesArguments;
import org.jspecify.annotations.Nullable;

/** A value as the adapter has written it, whose parts are fetched when they are opened. */
final class PackValue extends PackElement implements IValue {
  static final int NO_PARTS = 0;

  private final String text;
  private final String type;
  private final int reference;
  private IVariable @Nullable [] parts;

  PackValue(PackTarget target, String text, @Nullable String type, @Nullable Integer reference) {
    super(target);
    this.text = text;
    this.type = Objects.requireNonNullElse(type, "");
    this.reference = Objects.requireNonNullElse(reference, NO_PARTS);
  }

  @Override
  public String getValueString() {
    return text;
  }

  @Override
  public String getReferenceTypeName() {
    return type;
  }

  @Override
  public boolean isAllocated() {
    return true;
  }

  @Override
  public boolean hasVariables() {
    return reference != NO_PARTS;
  }

  @Override
  public synchronized IVariable[] getVariables() throws DebugException {
    if (parts == null && hasVariables() && isSuspended()) {
      VariablesArguments arguments = new VariablesArguments();
      arguments.setVariablesReference(reference);
      parts =
          Stream.of(target().adapter().await(server -> server.variables(arguments)).getVariables())
              .map(
                  part ->
                      new PackVariable(
                          part.getName(),
                          new PackValue(
                              target(),
                              part.getValue(),
                              part.getType(),
                              part.getVariablesReference()),
                          reference))
              .toArray(IVariable[]::new);
    }
    return parts == null ? new IVariable[0] : parts;
  }
}
