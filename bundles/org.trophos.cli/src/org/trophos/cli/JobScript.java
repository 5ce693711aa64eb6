package org.trophos.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.trophos.model.InputException;
import org.trophos.model.Place;

/**
 * The script of a job array. Paths are quoted, and options are checked, so that nothing that a user
 * has named is ever read as a command.
 *
 * @param launcher the script that starts Trophos
 * @param options for sbatch, such as {@code --time=2:00:00}
 */
record JobScript(Path launcher, Path folder, int tasks, List<String> options) {
  private static final Pattern OPTION =
      Pattern.compile("--[a-z][a-z-]*(=[A-Za-z0-9_:.,/@%+=&|*\\[\\]-]+)?");

  /** These would undo what the script itself asks for. */
  private static final Pattern RESERVED = Pattern.compile("--(arr|wrap|wait$|test-only).*");

  /** The option as sbatch spells it. Its dashes may have been left out. */
  static String option(String written) throws InputException {
    String option = written.startsWith("--") ? written : "--" + written;
    if (!OPTION.matcher(option).matches() || RESERVED.matcher(option).matches()) {
      throw new InputException(
          Place.of("--option " + written),
          "expected a long option of sbatch with a plain value, as in --option time=2:00:00. The"
              + " array itself is set by --tasks.");
    }
    return option;
  }

  /** Refuses a path that no script can hold. */
  static void check(Path path) throws InputException {
    if (path.toAbsolutePath().toString().chars().anyMatch(Character::isISOControl)) {
      throw new InputException(
          Place.of("--out"),
          "the folder's path has a line break or another control character. Choose a plainer one.");
    }
  }

  private static String quoted(Path path) {
    return "'" + path.toAbsolutePath().normalize().toString().replace("'", "'\\''") + "'";
  }

  String text() {
    // Slurm reads % and \ in the path of a log, including that of the working folder, as patterns.
    boolean isPlain =
        folder.toAbsolutePath().toString().chars().noneMatch(c -> c == '%' || c == '\\');
    return """
    #!/bin/sh
    # Each task computes one share of the sweeps. Afterwards `trophos resume FOLDER` merges them.
    #SBATCH --job-name=trophos
    #SBATCH --array=1-TASKS
    """
            .replace("TASKS", Integer.toString(tasks))
        + "#SBATCH --output="
        + (isPlain ? "trophos-%A_%a.log" : "/dev/null")
        + "\n"
        + options.stream().map(option -> "#SBATCH " + option + "\n").collect(Collectors.joining())
        + "trophos="
        + quoted(launcher)
        + "\n"
        + "folder="
        + quoted(folder)
        + "\n"
        + (isPlain
            ? ""
            : "exec >\"$folder/"
                + ShareRecord.FOLDER
                + "/trophos-${SLURM_ARRAY_JOB_ID}_$SLURM_ARRAY_TASK_ID.log\" 2>&1\n")
        + "exec \"$trophos\" resume --share \"$SLURM_ARRAY_TASK_ID/"
        + tasks
        + "\" --threads \"${SLURM_CPUS_PER_TASK:-1}\" -- \"$folder\"\n";
  }
}
