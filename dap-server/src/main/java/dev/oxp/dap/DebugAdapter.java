package dev.oxp.dap;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.oxp.simulation.debugging.Breakpoints;
import dev.oxp.simulation.debugging.Debugger.Motion;
import dev.oxp.simulation.debugging.DebuggerException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.eclipse.lsp4j.debug.Capabilities;
import org.eclipse.lsp4j.debug.ConfigurationDoneArguments;
import org.eclipse.lsp4j.debug.ContinueArguments;
import org.eclipse.lsp4j.debug.ContinueResponse;
import org.eclipse.lsp4j.debug.DataBreakpointInfoArguments;
import org.eclipse.lsp4j.debug.DataBreakpointInfoResponse;
import org.eclipse.lsp4j.debug.DisconnectArguments;
import org.eclipse.lsp4j.debug.EvaluateArguments;
import org.eclipse.lsp4j.debug.EvaluateResponse;
import org.eclipse.lsp4j.debug.ExceptionInfoArguments;
import org.eclipse.lsp4j.debug.ExceptionInfoResponse;
import org.eclipse.lsp4j.debug.InitializeRequestArguments;
import org.eclipse.lsp4j.debug.NextArguments;
import org.eclipse.lsp4j.debug.PauseArguments;
import org.eclipse.lsp4j.debug.ReverseContinueArguments;
import org.eclipse.lsp4j.debug.ScopesArguments;
import org.eclipse.lsp4j.debug.ScopesResponse;
import org.eclipse.lsp4j.debug.SetBreakpointsArguments;
import org.eclipse.lsp4j.debug.SetBreakpointsResponse;
import org.eclipse.lsp4j.debug.SetDataBreakpointsArguments;
import org.eclipse.lsp4j.debug.SetDataBreakpointsResponse;
import org.eclipse.lsp4j.debug.SetExceptionBreakpointsArguments;
import org.eclipse.lsp4j.debug.SetExceptionBreakpointsResponse;
import org.eclipse.lsp4j.debug.SetFunctionBreakpointsArguments;
import org.eclipse.lsp4j.debug.SetFunctionBreakpointsResponse;
import org.eclipse.lsp4j.debug.SetVariableArguments;
import org.eclipse.lsp4j.debug.SetVariableResponse;
import org.eclipse.lsp4j.debug.SourceArguments;
import org.eclipse.lsp4j.debug.SourceResponse;
import org.eclipse.lsp4j.debug.StackTraceArguments;
import org.eclipse.lsp4j.debug.StackTraceResponse;
import org.eclipse.lsp4j.debug.StepBackArguments;
import org.eclipse.lsp4j.debug.StepInArguments;
import org.eclipse.lsp4j.debug.StepOutArguments;
import org.eclipse.lsp4j.debug.TerminateArguments;
import org.eclipse.lsp4j.debug.ThreadsResponse;
import org.eclipse.lsp4j.debug.VariablesArguments;
import org.eclipse.lsp4j.debug.VariablesResponse;
import org.eclipse.lsp4j.debug.services.IDebugProtocolClient;
import org.eclipse.lsp4j.debug.services.IDebugProtocolServer;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.MessageConsumer;
import org.eclipse.lsp4j.jsonrpc.debug.DebugLauncher;
import org.eclipse.lsp4j.jsonrpc.messages.RequestMessage;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;

/**
 * The debug adapter. It answers each request in turn on the thread that reads them, and does what
 * the request sets going only once the answer is out, as the protocol wants events to follow it.
 */
public final class DebugAdapter implements IDebugProtocolServer {

  private final Breakpoints breakpoints = new Breakpoints();
  private final Sources sources = new Sources();
  private final BreakpointRequests breakpointRequests =
      new BreakpointRequests(breakpoints, sources);
  private final Deque<Runnable> afterAnswer = new ArrayDeque<>();
  private final CompletableFuture<Void> end = new CompletableFuture<>();
  private final Launch launch;
  private @Nullable ClientEvents events;

  private DebugAdapter(LaunchRequest.Opener opener, GameLaunch.Opener gameOpener) {
    launch = new Launch(opener, gameOpener, sources, breakpoints);
  }

  /** Serves one launch, until the client disconnects or goes away. */
  public static void serve(
      InputStream in, OutputStream out, LaunchRequest.Opener opener, GameLaunch.Opener gameOpener) {
    DebugAdapter adapter = new DebugAdapter(opener, gameOpener);
    ExecutorService threads = Executors.newCachedThreadPool();
    Launcher<IDebugProtocolClient> launcher =
        new DebugLauncher.Builder<IDebugProtocolClient>()
            .setLocalService(adapter)
            .setRemoteInterface(IDebugProtocolClient.class)
            .setInput(in)
            .setOutput(out)
            .setExecutorService(threads)
            .wrapMessages(adapter::followingUp)
            .setExceptionHandler(
                failure ->
                    new ResponseError(
                        ResponseErrorCode.RequestFailed, FailureText.of(failure), null))
            .create();
    adapter.events = new ClientEvents(launcher.getRemoteProxy());
    Future<Void> listening = launcher.startListening();
    threads.execute(() -> adapter.endAfter(listening));
    adapter.end.join();
    adapter.launch.close();
    threads.shutdownNow();
  }

  private void endAfter(Future<Void> listening) {
    try {
      listening.get();
    } catch (InterruptedException | ExecutionException broken) {
      // The client has gone either way.
    }
    end.complete(null);
  }

  private MessageConsumer followingUp(MessageConsumer handler) {
    return message -> {
      handler.consume(message);
      while (message instanceof RequestMessage && !afterAnswer.isEmpty()) {
        afterAnswer.remove().run();
      }
    };
  }

  private static <T> CompletableFuture<T> answer(Callable<T> work) {
    try {
      return CompletableFuture.completedFuture(work.call());
    } catch (Exception failure) {
      return CompletableFuture.failedFuture(failure);
    }
  }

  private CompletableFuture<Void> answerAndThen(Runnable action) {
    afterAnswer.add(action);
    return CompletableFuture.completedFuture(null);
  }

  private ClientEvents events() {
    return requireNonNull(events);
  }

  private InspectionRequests stop() {
    return launch
        .session()
        .stop()
        .orElseThrow(() -> new DebuggerException("The run is not stopped."));
  }

  @Override
  public CompletableFuture<Capabilities> initialize(InitializeRequestArguments client) {
    Optional.ofNullable(client).ifPresent(sources::suit);
    Capabilities can = new Capabilities();
    can.setSupportsConfigurationDoneRequest(true);
    can.setSupportsConditionalBreakpoints(true);
    can.setSupportsLogPoints(true);
    can.setSupportsFunctionBreakpoints(true);
    can.setSupportsDataBreakpoints(true);
    can.setExceptionBreakpointFilters(BreakpointRequests.exceptionFilters());
    can.setSupportsExceptionInfoRequest(true);
    can.setSupportsStepBack(true);
    can.setSupportsEvaluateForHovers(true);
    can.setSupportsSetVariable(true);
    can.setSupportsTerminateRequest(true);
    afterAnswer.add(events()::initialized);
    return CompletableFuture.completedFuture(can);
  }

  @Override
  public CompletableFuture<Void> launch(Map<String, Object> fields) {
    try {
      launch.open(LaunchRequest.of(requireNonNullElse(fields, Map.of())), events());
      if (launch.game().isEmpty()) {
        breakpointRequests.launched().forEach(events()::changed);
      }
      return answerAndThen(launch::startIfReady);
    } catch (IOException | InterruptedException failure) {
      return CompletableFuture.failedFuture(failure);
    }
  }

  @Override
  public CompletableFuture<Void> configurationDone(ConfigurationDoneArguments unused) {
    return answerAndThen(launch::configured);
  }

  @Override
  public CompletableFuture<Void> terminate(TerminateArguments unused) {
    launch.close();
    return answerAndThen(events()::terminated);
  }

  @Override
  public CompletableFuture<Void> disconnect(DisconnectArguments unused) {
    return answerAndThen(() -> end.complete(null));
  }

  @Override
  public CompletableFuture<SetBreakpointsResponse> setBreakpoints(SetBreakpointsArguments request) {
    return answer(() -> breakpointRequests.setLines(request));
  }

  @Override
  public CompletableFuture<SetFunctionBreakpointsResponse> setFunctionBreakpoints(
      SetFunctionBreakpointsArguments request) {
    return answer(() -> breakpointRequests.setNames(request));
  }

  @Override
  public CompletableFuture<SetExceptionBreakpointsResponse> setExceptionBreakpoints(
      SetExceptionBreakpointsArguments request) {
    return answer(() -> breakpointRequests.setExceptions(request));
  }

  @Override
  public CompletableFuture<DataBreakpointInfoResponse> dataBreakpointInfo(
      DataBreakpointInfoArguments request) {
    return answer(
        () ->
            launch
                .stop()
                .map(stop -> stop.dataBreakpointInfo(request))
                .orElseGet(
                    () -> BreakpointRequests.variableInfo(request.getName(), Optional.empty())));
  }

  @Override
  public CompletableFuture<SetDataBreakpointsResponse> setDataBreakpoints(
      SetDataBreakpointsArguments request) {
    return answer(() -> breakpointRequests.setVariables(request));
  }

  private CompletableFuture<Void> move(Motion motion) {
    stop();
    return answerAndThen(() -> launch.session().move(motion));
  }

  @Override
  public CompletableFuture<ContinueResponse> continue_(ContinueArguments unused) {
    return move(Motion.CONTINUE).thenApply(done -> new ContinueResponse());
  }

  @Override
  public CompletableFuture<Void> next(NextArguments unused) {
    return move(Motion.STEP_OVER);
  }

  @Override
  public CompletableFuture<Void> stepIn(StepInArguments unused) {
    return move(Motion.STEP_IN);
  }

  @Override
  public CompletableFuture<Void> stepOut(StepOutArguments unused) {
    return move(Motion.STEP_OUT);
  }

  @Override
  public CompletableFuture<Void> stepBack(StepBackArguments unused) {
    return move(Motion.STEP_BACK);
  }

  @Override
  public CompletableFuture<Void> reverseContinue(ReverseContinueArguments unused) {
    return move(Motion.CONTINUE_BACK);
  }

  @Override
  public CompletableFuture<Void> pause(PauseArguments unused) {
    return answerAndThen(launch.session()::pause);
  }

  @Override
  public CompletableFuture<ThreadsResponse> threads() {
    var thread = new org.eclipse.lsp4j.debug.Thread();
    thread.setId(ClientEvents.THREAD);
    thread.setName("Game");
    ThreadsResponse response = new ThreadsResponse();
    response.setThreads(new org.eclipse.lsp4j.debug.Thread[] {thread});
    return CompletableFuture.completedFuture(response);
  }

  @Override
  public CompletableFuture<StackTraceResponse> stackTrace(StackTraceArguments request) {
    return answer(() -> stop().stackTrace(request));
  }

  @Override
  public CompletableFuture<ScopesResponse> scopes(ScopesArguments request) {
    return answer(() -> stop().scopes(request));
  }

  @Override
  public CompletableFuture<VariablesResponse> variables(VariablesArguments request) {
    return answer(() -> stop().variables(request));
  }

  @Override
  public CompletableFuture<SetVariableResponse> setVariable(SetVariableArguments request) {
    return answer(() -> stop().setVariable(request));
  }

  @Override
  public CompletableFuture<EvaluateResponse> evaluate(EvaluateArguments request) {
    return launch
        .game()
        .map(game -> game.evaluate(request))
        .orElseGet(() -> answer(() -> stop().evaluate(request)));
  }

  @Override
  public CompletableFuture<ExceptionInfoResponse> exceptionInfo(ExceptionInfoArguments unused) {
    return answer(() -> stop().exceptionInfo());
  }

  @Override
  public CompletableFuture<SourceResponse> source(SourceArguments request) {
    SourceResponse response = new SourceResponse();
    response.setContent(
        sources
            .fileOf(request.getSourceReference())
            .or(() -> Optional.ofNullable(request.getSource()).flatMap(sources::fileOf))
            .orElseThrow(() -> new DebuggerException("This file is in no pack of this run."))
            .text());
    return CompletableFuture.completedFuture(response);
  }
}
