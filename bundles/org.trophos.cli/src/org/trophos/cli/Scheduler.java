package org.trophos.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Slurm's commands. They are given their arguments one by one, with no shell. */
record Scheduler(Path workingFolder) {
  /** Slurm could not be asked, or said no. */
  static final class Refusal extends Exception {
    private static final long serialVersionUID = 1L;

    Refusal(String message) {
      super(message);
    }
  }

  /** Submits some tasks of a script, and gives the job's number. */
  String submit(Path script, List<Integer> tasks) throws Refusal {
    String answer =
        call(
            "sbatch", "--parsable", "--array=" + ranges(tasks), script.toAbsolutePath().toString());
    Matcher number = Pattern.compile("(?m)^([0-9]+)(;.*)?$").matcher(answer);
    if (!number.find()) {
      throw new Refusal("sbatch gave no job number: " + answer);
    }
    return number.group(1);
  }

  private static String ranges(List<Integer> tasks) {
    List<String> parts = new ArrayList<>();
    for (int from = 0, to = 0; from < tasks.size(); from = ++to) {
      while (to + 1 < tasks.size() && tasks.get(to + 1) == tasks.get(to) + 1) {
        to++;
      }
      parts.add(tasks.get(from) + (to > from ? "-" + tasks.get(to) : ""));
    }
    return String.join(",", parts);
  }

  /** The states of a job's tasks that are still in the queue. */
  List<String> queued(String job) throws Refusal {
    try {
      return call("squeue", "--noheader", "--array", "--format=%T", "--jobs=" + job)
          .lines()
          .filter(line -> line.matches("[A-Z_]+"))
          .toList();
    } catch (Refusal e) {
      if (String.valueOf(e.getMessage()).contains("Invalid job id")) {
        return List.of();
      }
      throw e;
    }
  }

  private String call(String... command) throws Refusal {
    try {
      ProcessBuilder builder =
          new ProcessBuilder(command).directory(workingFolder.toFile()).redirectErrorStream(true);
      // These would hide tasks from the list.
      builder.environment().keySet().removeIf(name -> name.startsWith("SQUEUE_"));
      Process process = builder.start();
      process.getOutputStream().close();
      String answer =
          new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
      if (process.waitFor() != 0) {
        throw new Refusal(answer.isEmpty() ? command[0] + " failed" : answer);
      }
      return answer;
    } catch (IOException e) {
      throw new Refusal(
          "'"
              + command[0]
              + "' cannot be started here. Use this command on a cluster's login node, or add"
              + " --script-only");
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new Refusal("interrupted");
    }
  }
}
