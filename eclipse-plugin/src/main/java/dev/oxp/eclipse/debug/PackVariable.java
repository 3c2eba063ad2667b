package dev.oxp.eclipse.debug;

import org.eclipse.debug.core.DebugEvent;
import org.eclipse.debug.core.DebugException;
import org.eclipse.debug.core.model.IValue;
import org.eclipse.debug.core.model.IVariable;
import org.eclipse.lsp4j.debug.SetVariableArguments;

/** A row of the Variables view. */
final class PackVariable extends PackElement implements IVariable {
  private final String name;

  /** The adapter's number for the value that this is a part of. A scope is a part of none. */
  private final int owner;

  private volatile PackValue value;

  PackVariable(String name, PackValue value, int owner) {
    super(value.target());
    this.name = name;
    this.value = value;
    this.owner = owner;
  }

  @Override
  public String getName() {
    return name;
  }

  @Override
  public IValue getValue() {
    return value;
  }

  @Override
  public String getReferenceTypeName() {
    return value.getReferenceTypeName();
  }

  @Override
  public boolean hasValueChanged() {
    return false;
  }

  @Override
  public boolean supportsValueModification() {
    return owner != PackValue.NO_PARTS && isSuspended();
  }

  @Override
  public boolean verifyValue(String expression) {
    return !expression.isBlank();
  }

  @Override
  public boolean verifyValue(IValue other) {
    return false;
  }

  @Override
  public void setValue(String expression) throws DebugException {
    SetVariableArguments arguments = new SetVariableArguments();
    arguments.setVariablesReference(owner);
    arguments.setName(name);
    arguments.setValue(expression);
    var now = target().adapter().await(server -> server.setVariable(arguments));
    value = new PackValue(target(), now.getValue(), now.getType(), now.getVariablesReference());
    fireChangeEvent(DebugEvent.CONTENT);
  }

  @Override
  public void setValue(IValue other) throws DebugException {
    notSupported("Type the new value as an expression.", null);
  }
}
