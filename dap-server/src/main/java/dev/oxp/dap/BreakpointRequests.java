package dev.oxp.dap;

import static java.util.Objects.requireNonNullElse;

import dev.oxp.simulation.debugging.BreakpointLines;
import dev.oxp.simulation.debugging.Breakpoints;
import dev.oxp.simulation.debugging.DebuggerException;
import dev.oxp.simulation.debugging.ValuePath;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.packs.PackFile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.lsp4j.debug.Breakpoint;
import org.eclipse.lsp4j.debug.BreakpointEventArguments;
import org.eclipse.lsp4j.debug.BreakpointEventArgumentsReason;
import org.eclipse.lsp4j.debug.DataBreakpoint;
import org.eclipse.lsp4j.debug.DataBreakpointAccessType;
import org.eclipse.lsp4j.debug.DataBreakpointInfoResponse;
import org.eclipse.lsp4j.debug.ExceptionBreakpointsFilter;
import org.eclipse.lsp4j.debug.FunctionBreakpoint;
import org.eclipse.lsp4j.debug.SetBreakpointsArguments;
import org.eclipse.lsp4j.debug.SetBreakpointsResponse;
import org.eclipse.lsp4j.debug.SetDataBreakpointsArguments;
import org.eclipse.lsp4j.debug.SetDataBreakpointsResponse;
import org.eclipse.lsp4j.debug.SetExceptionBreakpointsArguments;
import org.eclipse.lsp4j.debug.SetExceptionBreakpointsResponse;
import org.eclipse.lsp4j.debug.SetFunctionBreakpointsArguments;
import org.eclipse.lsp4j.debug.SetFunctionBreakpointsResponse;
import org.eclipse.lsp4j.debug.Source;
import org.eclipse.lsp4j.debug.SourceBreakpoint;
import org.jspecify.annotations.Nullable;

/** The requests that say where to stop. They may come before the launch. */
final class BreakpointRequests {
  private static final String ALL = "all";
  private static final String UNCAUGHT = "uncaught";

  /** One file's breakpoints, and the ID of the first. */
  private record OfFile(Source source, List<SourceBreakpoint> wanted, int firstId) {}

  private final Breakpoints breakpoints;
  private final Sources sources;
  private final Map<String, OfFile> beforeLaunch = new LinkedHashMap<>();
  private int nextId = 1;

  BreakpointRequests(Breakpoints breakpoints, Sources sources) {
    this.breakpoints = breakpoints;
    this.sources = sources;
  }

  static ExceptionBreakpointsFilter[] exceptionFilters() {
    return new ExceptionBreakpointsFilter[] {
      filter(UNCAUGHT, "Uncaught exceptions and failed expectations", true),
      filter(ALL, "All exceptions", false)
    };
  }

  private static ExceptionBreakpointsFilter filter(String id, String label, boolean isOn) {
    ExceptionBreakpointsFilter filter = new ExceptionBreakpointsFilter();
    filter.setFilter(id);
    filter.setLabel(label);
    filter.setDefault_(isOn);
    return filter;
  }

  SetExceptionBreakpointsResponse setExceptions(SetExceptionBreakpointsArguments request) {
    List<String> filters = listOf(request.getFilters());
    breakpoints.setExceptions(filters.contains(ALL), filters.contains(UNCAUGHT));
    return new SetExceptionBreakpointsResponse();
  }

  SetBreakpointsResponse setLines(SetBreakpointsArguments request) throws InterruptedException {
    OfFile file = new OfFile(request.getSource(), listOf(request.getBreakpoints()), nextId);
    nextId += file.wanted.size();
    if (sources.workspace().isEmpty()) {
      beforeLaunch.put(String.valueOf(file.source.getPath()), file);
    }
    SetBreakpointsResponse response = new SetBreakpointsResponse();
    response.setBreakpoints(place(file).toArray(Breakpoint[]::new));
    return response;
  }

  /** Places those that came before the launch, and says what has become of each. */
  List<BreakpointEventArguments> launched() throws InterruptedException {
    List<BreakpointEventArguments> events = new ArrayList<>();
    for (OfFile file : beforeLaunch.values()) {
      for (Breakpoint placed : place(file)) {
        BreakpointEventArguments event = new BreakpointEventArguments();
        event.setReason(BreakpointEventArgumentsReason.CHANGED);
        event.setBreakpoint(placed);
        events.add(event);
      }
    }
    return events;
  }

  private List<Breakpoint> place(OfFile request) throws InterruptedException {
    Optional<Workspace> workspace = sources.workspace();
    Optional<PackFile> file = workspace.flatMap(any -> sources.fileOf(request.source));
    BreakpointLines lines =
        file.isEmpty() ? null : new BreakpointLines(workspace.orElseThrow(), file.get());
    Map<Integer, List<Breakpoints.Breakpoint>> byLine = new HashMap<>();
    List<Breakpoint> answers = new ArrayList<>();
    for (SourceBreakpoint wanted : request.wanted) {
      Breakpoint answer = new Breakpoint();
      answer.setId(request.firstId + answers.size());
      answer.setSource(request.source);
      answer.setLine(wanted.getLine());
      answers.add(
          verified(
              answer,
              () -> {
                if (lines == null) {
                  throw new DebuggerException(
                      workspace.isEmpty()
                          ? "The run has not started yet."
                          : "This file is in no pack of this run.");
                }
                int line = lines.place(sources.lineOfClient(wanted.getLine()));
                add(byLine, line, answer, wanted.getCondition(), wanted.getLogMessage());
                answer.setLine(sources.lineForClient(line));
              }));
    }
    file.ifPresent(found -> breakpoints.setLines(found, byLine));
    return answers;
  }

  SetFunctionBreakpointsResponse setNames(SetFunctionBreakpointsArguments request) {
    SetFunctionBreakpointsResponse response = new SetFunctionBreakpointsResponse();
    response.setBreakpoints(
        setByName(
            listOf(request.getBreakpoints()),
            wanted -> wanted.getName().strip().replaceFirst("^this\\.", ""),
            FunctionBreakpoint::getCondition,
            breakpoints::setNames));
    return response;
  }

  SetDataBreakpointsResponse setVariables(SetDataBreakpointsArguments request) {
    SetDataBreakpointsResponse response = new SetDataBreakpointsResponse();
    response.setBreakpoints(
        setByName(
            listOf(request.getBreakpoints()),
            wanted -> Breakpoints.variableSpelt(wanted.getDataId()).orElse(wanted.getDataId()),
            DataBreakpoint::getCondition,
            breakpoints::setVariables));
    return response;
  }

  private <T> Breakpoint[] setByName(
      List<T> all,
      Function<T, String> name,
      Function<T, @Nullable String> condition,
      Consumer<Map<String, List<Breakpoints.Breakpoint>>> set) {
    Map<String, List<Breakpoints.Breakpoint>> byName = new HashMap<>();
    List<Breakpoint> answers = new ArrayList<>();
    for (T wanted : all) {
      Breakpoint answer = new Breakpoint();
      answer.setId(nextId++);
      answers.add(
          verified(
              answer,
              () -> add(byName, name.apply(wanted), answer, condition.apply(wanted), null)));
    }
    set.accept(byName);
    return answers.toArray(Breakpoint[]::new);
  }

  /** The holder is the value that the name is a part of, if any. */
  static DataBreakpointInfoResponse variableInfo(String name, Optional<ValuePath> holder) {
    Optional<String> variable =
        holder
            .filter(ValuePath::isMissionVariables)
            .map(any -> name)
            .or(() -> Breakpoints.variableSpelt(name));
    DataBreakpointInfoResponse response = new DataBreakpointInfoResponse();
    Optional<String> id = variable.map(bare -> "missionVariables." + bare);
    response.setDataId(id.orElse(null));
    response.setDescription(id.orElse("Only a mission variable can be watched for changes."));
    response.setAccessTypes(new DataBreakpointAccessType[] {DataBreakpointAccessType.WRITE});
    response.setCanPersist(true);
    return response;
  }

  private static <K> void add(
      Map<K, List<Breakpoints.Breakpoint>> to,
      K key,
      Breakpoint answer,
      @Nullable String condition,
      @Nullable String message) {
    Breakpoints.Breakpoint made =
        new Breakpoints.Breakpoint(
            answer.getId(), requireNonNullElse(condition, ""), requireNonNullElse(message, ""));
    to.computeIfAbsent(key, unused -> new ArrayList<>()).add(made);
  }

  private static Breakpoint verified(Breakpoint answer, Runnable setting) {
    try {
      setting.run();
      answer.setVerified(true);
    } catch (DebuggerException refused) {
      answer.setMessage(refused.getMessage());
    }
    return answer;
  }

  private static <T> List<T> listOf(T @Nullable [] items) {
    return items == null ? List.of() : List.of(items);
  }
}
