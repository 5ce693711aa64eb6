package org.trophos.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trophos.core.internal.experiment.ExperimentReader;
import org.trophos.core.internal.registry.Catalog;
import org.trophos.core.internal.registry.Extensions;
import org.trophos.core.internal.results.ResultFolder;
import org.trophos.core.internal.run.FigureWriter;
import org.trophos.core.internal.run.Runner;

/** Somebody else's project writes only into its result folder, and its words stay words. */
class StrangerTest {
  private static final String MODEL = "population x = 1\nparameter k = 1\nx' = -k*x\n";

  @TempDir Path project;
  @TempDir Path elsewhere;

  private Path experiment(String text) throws IOException {
    Files.writeString(project.resolve("m.model"), MODEL);
    return Files.writeString(project.resolve("e.experiment"), "model: m.model\n" + text);
  }

  @Test
  void aLinkInThePlaceOfTheResultsIsNotFollowed() throws IOException {
    Path experiment = experiment("steps: {a: {analysis: simulate, until: 1}}");
    Files.createSymbolicLink(project.resolve("results"), elsewhere);
    for (Invocation use :
        List.of(Invocation.of("run", experiment), Invocation.of("report", project))) {
      assertEquals(2, use.status());
      assertTrue(use.err().contains("results: this is a link"), use.err());
    }
    assertEquals(0, elsewhere.toFile().list().length);
  }

  @ParameterizedTest
  @ValueSource(strings = {"a", "a/trajectory.csv", "result.json.part"})
  void aPlantedRunIsNotResumedThroughItsLinks(String link) throws Exception {
    Path file = experiment("steps: {a: {analysis: simulate, until: 1}}");
    Catalog catalog = Extensions.installed();
    Path run = project.resolve("run");
    new Runner(catalog, Extensions.version(), FigureWriter.NONE, 1)
        .begin(
            ExperimentReader.readAll(List.of(file), List.of(), catalog).get(0),
            ResultFolder.claim(run));
    Path victim = Files.writeString(elsewhere.resolve("trajectory.csv"), "mine");
    Files.createDirectories(run.resolve(link).getParent());
    Files.createSymbolicLink(run.resolve(link), link.equals("a") ? elsewhere : victim);

    Invocation resume = Invocation.of("resume", run);
    assertEquals(2, resume.status());
    assertTrue(resume.err().contains("this is a link"), resume.err());
    assertEquals("mine", Files.readString(victim));
  }

  @Test
  void aTagMakesNoObject() throws IOException {
    Path made = elsewhere.resolve("made");
    Path experiment =
        experiment(
            "title: !!java.io.FileOutputStream [" + made + "]\nsteps: {a: {analysis: equilibria}}");
    assertEquals(2, Invocation.of("run", experiment).status());
    assertFalse(Files.exists(made));
  }

  @Test
  void aHeadingOfDataStaysTextInFiguresAndTables() throws Exception {
    String heading = "=x<script>&</text>";
    Files.writeString(
        project.resolve("d.csv"), "@time<b>," + heading + "\n0,1\n1,0.5\n2,0.26\n3,0.12\n");
    Path out = project.resolve("out");
    Path experiment =
        experiment(
            "steps: {a: {analysis: fit, data: d.csv, estimate: [k], time: '@time<b>', series: {x: '"
                + heading
                + "'}}}");
    Invocation run = Invocation.of("run", experiment, "--out", out);
    assertEquals(0, run.status(), run.err());

    List<Path> figures = Corpus.list(out, ".*\\.svg");
    assertFalse(figures.isEmpty());
    DocumentBuilderFactory xml = DocumentBuilderFactory.newInstance();
    xml.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
    for (Path figure : figures) {
      assertEquals(
          0,
          xml.newDocumentBuilder()
              .parse(figure.toFile())
              .getElementsByTagName("script")
              .getLength());
    }
    for (Path table : Corpus.list(out.resolve("a"), ".*\\.csv")) {
      assertFalse(
          Pattern.compile("(?m)(^|,)\"?[=@]").matcher(Files.readString(table)).find(),
          table.toString());
    }
  }

  @Test
  void aNameOfAnotherToolCarriesNoCommandIntoLatex() throws IOException {
    Path model =
        Files.writeString(
            project.resolve("m.xml"),
            """
            <sbml xmlns="http://www.sbml.org/sbml/level3/version2/core" level="3" version="2"><model>
            <listOfParameters><parameter id="x\\input{secret}%$" value="1" constant="false"/></listOfParameters>
            <listOfRules><rateRule variable="x\\input{secret}%$">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>1</cn></math>
            </rateRule></listOfRules></model></sbml>
            """);
    Path latex = project.resolve("m.tex");
    Invocation convert = Invocation.of("convert", model, latex);
    assertEquals(2, convert.status(), Files.exists(latex) ? Files.readString(latex) : "");
    assertTrue(convert.err().contains("m.xml:2:"), convert.err());
  }
}
