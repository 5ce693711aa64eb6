package org.trophos.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Verdicts, and the page. The model blows up at t = 1/(k x) = 0.7142857. */
class ReportTest {
  private static final String MODEL = "population x = 1;parameter k = 1.4;x' = k*x^2";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          blowUp.time | printed: 0.7                                | agrees
          blowUp.time | printed: 0.7143                             | agrees
          blowUp.time | printed: 0.7142                             | agrees
          blowUp.time | printed: 0.7141                             | differs
          blowUp.time | printed: 0.700                              | differs
          blowUp.time | printed: 1                                  | differs
          blowUp.time | printed: 0.72, absolute: 0.01               | agrees
          blowUp.time | printed: 1/(k*x(0))                         | agrees
          blowUp.time | printed: '< 0.7'                            | differs
          blowUp.time | printed: ≥ 0.7                              | agrees
          blowUp.time | printed: soon                               | under-specified
          blowUp.time | printed: soon, verdict: agrees              | agrees
          blowUp.time | printed: 3, verdict: agrees, value: 3       | differs
          '= k^2'     | printed: 1.96                               | agrees
          outcome     | printed: a Blow-up                          | agrees
          outcome     | printed: no blow-up                         | differs
          blowUp.variables | printed: [x]                           | agrees
          extinctions | printed: [x]                                | differs
          growth.x    | printed: 2                                  | differs
          """)
  void aVerdictFollowsFromTheComparison(String path, String claim, String verdict)
      throws IOException {
    Trial trial = Trial.of(folder, MODEL, "until: 1, expect: {" + path + ": {" + claim + "}}");
    assertEquals(verdict, trial.entry().get("expectations").items().get(0).get("verdict").text());
  }

  private Path project(String steps) throws IOException {
    Path project = Files.createDirectories(folder.resolve("project"));
    Files.writeString(
        project.resolve("<b>&.model"), "# </pre><script>\n" + MODEL.replace(';', '\n'));
    Files.writeString(
        project.resolve("README.md"), "# <script>title\n\nA <img src=x> paragraph.\n");
    Files.writeString(
        project.resolve("e.experiment"),
        "title: '\"><script>'\nmodel: '<b>&.model'\nsteps:\n" + steps);
    return project;
  }

  @Test
  void thePageIsSelfContainedAndUsersTextStaysText() throws IOException {
    Path project =
        project(
            "  a: {analysis: simulate, until: 1, expect: {time: {printed: 0.5, source: <script>,"
                + " remark: <!--}}}");
    for (int run = 0; run < 2; run++) {
      Invocation report = Invocation.of("report", project);
      assertEquals(0, report.status(), report.err());
      assertTrue(
          report.out().contains("Published claims: 1 differs, 0 under-specified, 0 agree."),
          report.out());
    }
    List<Path> pages = Corpus.list(project.resolve("results"), "report\\.html");
    assertEquals(2, pages.size());
    String page = Files.readString(pages.get(0));
    assertFalse(
        Pattern.compile("<script|<!--|<b>|<img src=x|(src|href)=\"(?!data:image/|#)")
            .matcher(page)
            .find());
    for (String part :
        List.of(
            "&lt;script&gt;title",
            "<td>0.714285714</td>",
            "alt=\"\\frac{dx}{dt}",
            "data:image/svg+xml",
            "SHA-256",
            "&lt;b&gt;&amp;.model")) {
      assertTrue(page.contains(part), part);
    }
  }

  @Test
  void aFailedStepIsOnThePageAndNoPageIsOverwritten() throws IOException {
    Path project =
        project(
            "  a: {analysis: threshold, vary: {k: [2, 3]}, run: {analysis: simulate, until: 1},"
                + " expect: {value: {printed: 2.5}}}");
    Path page = folder.resolve("page.html");
    assertEquals(1, Invocation.of("report", project, "--out", page).status());
    assertTrue(Files.readString(page).contains("1 not computed"));
    assertEquals(2, Invocation.of("report", project, "--out", page).status());
    assertEquals(List.of(), Corpus.list(folder, "result.json"));
    assertEquals(
        2, Invocation.of("report", Files.createDirectory(folder.resolve("empty"))).status());
  }
}
