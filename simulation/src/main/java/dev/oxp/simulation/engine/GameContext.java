package dev.oxp.simulation.engine;

import static java.util.Objects.requireNonNullElse;

import dev.oxp.dsl.text.Source;
import dev.oxp.workspace.scripts.Dialect;
import java.util.Locale;
import java.util.Optional;
import java.util.TimeZone;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mozilla.classfile.ClassFileWriter.ClassFileFormatException;
import org.mozilla.javascript.CompilerEnvirons;
import org.mozilla.javascript.Context;
import org.mozilla.javascript.ContextFactory;
import org.mozilla.javascript.ErrorReporter;
import org.mozilla.javascript.Evaluator;
import org.mozilla.javascript.Interpreter;
import org.mozilla.javascript.JSScript;
import org.mozilla.javascript.RhinoException;
import org.mozilla.javascript.Script;
import org.mozilla.javascript.ScriptRuntime;
import org.mozilla.javascript.Scriptable;
import org.mozilla.javascript.StackStyle;
import org.mozilla.javascript.ast.AstRoot;
import org.mozilla.javascript.ast.ScriptNode;
import org.mozilla.javascript.optimizer.Codegen;

/** Rhino, set up to compile and run code as the game's SpiderMonkey 1.8.5 does. */
public final class GameContext extends Context {
  static {
    RhinoException.setStackStyle(StackStyle.MOZILLA);
  }

  private final Dialect dialect;

  public GameContext(ContextFactory factory, Dialect dialect) {
    super(factory);
    this.dialect = dialect;
    setLanguageVersion(VERSION_1_8);
    setInterpretedMode(true);
    setLocale(Locale.ROOT);
    setTimeZone(TimeZone.getTimeZone("UTC"));
    ScriptRuntime.setRegExpProxy(this, new GameRegExps());
  }

  /** Says whether the code that runs next is under "use strict". */
  public static void setStrict(Context cx, boolean isStrict) {
    RhinoInternals.setStrict(cx, isStrict);
  }

  /** Sets the count of instructions that have not been reported yet, and gives the old one. */
  public static int swapInstructionCount(Context cx, int count) {
    return RhinoInternals.swapInstructionCount(cx, count);
  }

  /** The running call, for {@link #scopeOf}. */
  public static Object interpreterFrame(Context cx) {
    return RhinoInternals.interpreterFrame(cx);
  }

  /** The innermost scope of a call, which Rhino's debugger interface leaves out. */
  public static Scriptable scopeOf(Object interpreterFrame) {
    return RhinoInternals.scopeOf(interpreterFrame);
  }

  /** Compiles a script that has been parsed and found to be in the game's dialect. */
  public Script compile(String text, String name, Optional<AstRoot> parsed) {
    return (Script)
        build(new GameSource(text, name, 1, parsed), null, settings(), getErrorReporter());
  }

  /**
   * Gives the functions of a compiled script Java bytecode, which takes a while to make and runs
   * several times faster. A debugger sees nothing of them afterwards.
   */
  public void speedUp(Script script, String text, String name, Optional<AstRoot> parsed) {
    CompilerEnvirons settings = settings();
    settings.setInterpretedMode(false);
    settings.setGenerateObserverCount(true);
    Codegen compiler = new Codegen();
    try {
      ScriptNode tree = new GameSource(text, name, 1, parsed).tree(settings, getErrorReporter());
      Script fast =
          compiler.createScriptObject(compiler.compile(settings, tree, text, false), null);
      RhinoInternals.replaceFunctions(
          ((JSScript) script).getDescriptor(), ((JSScript) fast).getDescriptor());
    } catch (ClassFileFormatException tooLarge) {
      // A function that does not fit a Java method stays with the interpreter, and so do the rest.
    }
  }

  /** What {@code eval} and {@code Function} come to. */
  @Override
  protected Object compileImpl(
      @Nullable Scriptable scope,
      String text,
      @Nullable String name,
      int line,
      @Nullable Object securityDomain,
      boolean isFunction,
      @Nullable Evaluator compiler,
      @Nullable ErrorReporter reporter,
      @Nullable Consumer<CompilerEnvirons> adjust) {
    CompilerEnvirons settings = settings();
    if (adjust != null) {
      adjust.accept(settings);
    }
    ErrorReporter errors = requireNonNullElse(reporter, getErrorReporter());
    String title = requireNonNullElse(name, "");
    Dialect.Reading reading = dialect.read(new Source(text));
    reading.problem().ifPresent(problem -> errors.error(problem.message(), title, line, null, 0));
    return build(new GameSource(text, title, line, reading.root()), scope, settings, errors);
  }

  private CompilerEnvirons settings() {
    CompilerEnvirons settings = new CompilerEnvirons();
    settings.initFromContext(this);
    return settings;
  }

  /** With a scope, the source is one function, and that is the result. */
  private Object build(
      GameSource source,
      @Nullable Scriptable scope,
      CompilerEnvirons settings,
      ErrorReporter errors) {
    Interpreter interpreter = new Interpreter();
    Object code =
        interpreter.compile(settings, source.tree(settings, errors), source.text(), scope != null);
    return scope == null
        ? interpreter.createScriptObject(code, null)
        : interpreter.createFunctionObject(this, scope, code, null);
  }
}
