package dev.oxp.simulation.coverage;

import dev.oxp.simulation.Session;
import dev.oxp.simulation.debugging.ExecutableLines;
import dev.oxp.simulation.journal.ScriptLine;
import dev.oxp.simulation.trace.ExecutionListener;
import dev.oxp.simulation.trace.Frame;
import dev.oxp.simulation.trace.Routine;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.missions.MissionFiles;
import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.packs.PackFile;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;

/** Counts how often each line and function runs, over any number of sessions. */
public final class Coverage implements ExecutionListener {
  // A run that was given up as endless may still be counting while these are read.
  private final Map<ScriptLine, Long> lines = new ConcurrentHashMap<>();
  private final Map<Routine, Long> calls = new ConcurrentHashMap<>();

  /** Before the session starts. */
  public void follow(Session session) {
    session.sandbox().execution().listen(this);
  }

  @Override
  public void entered(Frame frame) {
    frame.routine().ifPresent(routine -> calls.merge(routine, 1L, Long::sum));
  }

  @Override
  public void reached(Frame frame) {
    if (frame.isOnNewLine()) {
      lines.merge(frame.place(), 1L, Long::sum);
    }
  }

  /** Each file of the author's that the game could run, be it loaded or not. Tests are not. */
  public List<FileCoverage> files(Workspace workspace) throws InterruptedException {
    List<FileCoverage> files = new ArrayList<>();
    for (Pack pack : workspace.subjects()) {
      for (PackFile file : pack.files()) {
        if (file.isInReach() || MissionFiles.counts(file)) {
          files.add(of(workspace, file));
        }
      }
    }
    files.removeIf(file -> file.lines().isEmpty());
    return files;
  }

  private FileCoverage of(Workspace workspace, PackFile file) throws InterruptedException {
    SortedMap<Integer, Long> byLine = new TreeMap<>();
    for (int line : ExecutableLines.of(workspace, file)) {
      byLine.put(line, lines.getOrDefault(new ScriptLine(file, line), 0L));
    }
    Map<Routine, Long> byRoutine = new LinkedHashMap<>();
    for (Routine routine : ExecutableLines.routinesOf(workspace, file)) {
      byRoutine.put(routine, calls.getOrDefault(routine, 0L));
    }
    return new FileCoverage(file, byLine, byRoutine);
  }
}
