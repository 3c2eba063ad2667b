package dev.oxp.cli.check;

import java.io.PrintWriter;
import java.util.List;
import java.util.stream.IntStream;

/** What {@code --watch} does. It polls, since file events are unreliable on shared drives. */
public final class Watch {
  private static final long MILLISECONDS = 400;

  /** What is done again after each change. */
  public interface Job {
    void run(List<CheckTarget> subjects) throws InterruptedException;
  }

  private Watch() {}

  /** Returns only when nothing reads the output any more. */
  public static void repeat(List<CheckTarget> first, Job job, PrintWriter out, PrintWriter err)
      throws InterruptedException {
    List<CheckTarget> subjects = first;
    while (!out.checkError()) {
      job.run(subjects);
      out.flush();
      err.println("Watching for changes. Ctrl+C ends.\n");
      err.flush();
      subjects = afterAChange(subjects);
    }
  }

  private static List<CheckTarget> afterAChange(List<CheckTarget> before)
      throws InterruptedException {
    while (true) {
      Thread.sleep(MILLISECONDS);
      List<CheckTarget> now = before.stream().map(CheckTarget::refreshed).toList();
      if (IntStream.range(0, now.size())
          .anyMatch(i -> !now.get(i).workspace().isSameAs(before.get(i).workspace()))) {
        return now;
      }
    }
  }
}
