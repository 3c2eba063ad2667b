package dev.oxp.eclipse.debug;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.debug.core.DebugException;
import org.eclipse.debug.core.model.IRegisterGroup;
import org.eclipse.debug.core.model.IStackFrame;
import org.eclipse.debug.core.model.IThread;
import org.eclipse.debug.core.model.IVariable;
import org.eclipse.lsp4j.debug.Scope;
import org.eclipse.lsp4j.debug.ScopesArguments;
import org.eclipse.lsp4j.debug.Source;
import org.eclipse.lsp4j.debug.StackFrame;
import org.jspecify.annotations.Nullable;

/** A call, an AI's handler, or the event that began them. */
final class PackFrame extends PackElement implements IStackFrame {
  private final StackFrame frame;
  private IVariable @Nullable [] variables;

  PackFrame(PackTarget target, StackFrame frame) {
    super(target);
    this.frame = frame;
  }

  int id() {
    return frame.getId();
  }

  /** An event has none, nor has a script in an archive. */
  Optional<Path> file() {
    return Optional.ofNullable(frame.getSource())
        .map(Source::getPath)
        .map(File::new)
        .filter(File::isFile)
        .map(File::toPath);
  }

  @Override
  public String getName() {
    return frame.getName()
        + (frame.getSource() == null
            ? ""
            : "  " + frame.getSource().getName() + ":" + frame.getLine());
  }

  /**
   * The first scope has the locals, which stand alone, as in Java's debugger. Each other scope is a
   * row.
   */
  @Override
  public synchronized IVariable[] getVariables() throws DebugException {
    if (!List.of(getThread().getStackFrames()).contains(this)) {
      return new IVariable[0];
    }
    if (variables == null) {
      ScopesArguments arguments = new ScopesArguments();
      arguments.setFrameId(id());
      List<IVariable> all = new ArrayList<>();
      Scope[] scopes = target().adapter().await(server -> server.scopes(arguments)).getScopes();
      for (Scope scope : scopes) {
        PackValue value = new PackValue(target(), "", null, scope.getVariablesReference());
        if (scope.equals(scopes[0])) {
          all.addAll(List.of(value.getVariables()));
        } else {
          all.add(new PackVariable(scope.getName(), value, PackValue.NO_PARTS));
        }
      }
      variables = all.toArray(IVariable[]::new);
    }
    return variables;
  }

  @Override
  public boolean hasVariables() throws DebugException {
    return getVariables().length > 0;
  }

  @Override
  public IThread getThread() {
    return target().thread();
  }

  @Override
  public int getLineNumber() {
    return frame.getLine();
  }

  @Override
  public int getCharStart() {
    return -1;
  }

  @Override
  public int getCharEnd() {
    return -1;
  }

  @Override
  public IRegisterGroup[] getRegisterGroups() {
    return new IRegisterGroup[0];
  }

  @Override
  public boolean hasRegisterGroups() {
    return false;
  }
}
