package org.trophos.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trophos.biocontrol.templates.FoodChain;
import org.trophos.biocontrol.templates.GrowthLaw;
import org.trophos.biocontrol.templates.Response;
import org.trophos.core.internal.editing.Completions;
import org.trophos.core.internal.editing.Mentions;
import org.trophos.core.internal.editing.Proposal;
import org.trophos.core.internal.editing.QuickFixes;
import org.trophos.core.internal.editing.YamlEdits;
import org.trophos.core.internal.registry.Catalog;
import org.trophos.core.internal.registry.Extensions;
import org.trophos.figures.Palette;
import org.trophos.figures.Typesetter;
import org.trophos.model.Expression;
import org.trophos.model.InputException;
import org.trophos.model.Model;
import org.trophos.model.Problem;
import org.trophos.model.Values;
import org.trophos.model.language.Edit;
import org.trophos.model.language.ModelLanguage;
import org.trophos.model.language.Outline;
import org.trophos.model.print.Typeset;

/** What the editors do to text, without a workbench. */
class EditingTest {
  private static final String EXPERIMENT =
      """
      # Keep me
      title: K and count   # and me
      model: m.model
      set: {K: 2,   count: 3}
      steps:
        map:
          analysis: sweep   # why
          vary:
            count: {from: K, to: 2*K, count: 5}
          run: {analysis: simulate, until: count}

          # What it should find
          expect:
            count: 5
            settings.count: {value: count, remark: count}
      """;

  private final Catalog catalog = Extensions.installed();

  private static String set(String text, String path, String value) {
    return Edit.apply(
        text,
        List.of(
            YamlEdits.of(text)
                .orElseThrow()
                .setting(List.of(path.split("/")), value)
                .orElseThrow()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          set/K               | max(1, 2)   | K: 2,                | K: 'max(1, 2)',
          set/r               | 1           | count: 3}            | count: 3, r: 1}
          set/K               | ""          | "K: 2,   "           | ""
          title               | a: b        | K and count          | 'a: b'
          steps/map/run/until | 7           | until: count         | until: 7
          steps/map/run/set/K | 1           | until: count}        | until: count, set: {K: 1}}
          steps/map/seed      | 4           | until: count}        | until: count}~    seed: 4
          steps/map/analysis  | threshold   | analysis: sweep      | analysis: threshold
          steps/map/vary/K    | [1,  2]     | count: 5}            | count: 5}~      K: [1,  2]
          """)
  void aFormChangesOneValueAndNothingElse(String path, String value, String before, String after) {
    for (String lineBreak : List.of("\n", "\r\n")) {
      assertEquals(
          EXPERIMENT.replace(before, after.replace('~', '\n')).replace("\n", lineBreak),
          set(EXPERIMENT.replace("\n", lineBreak), path, value));
    }
  }

  @Test
  void aRemovedValueLeavesItsCommentAndABrokenOneIsNotWritten() {
    assertEquals(EXPERIMENT.replace("title: K and count   ", ""), set(EXPERIMENT, "title", ""));
    assertTrue(
        YamlEdits.of(EXPERIMENT).orElseThrow().setting(List.of("set", "K"), "[1, 2").isEmpty());
  }

  @Test
  void aStepIsAddedAtTheEnd() {
    assertEquals(
        EXPERIMENT + "  next:\n    analysis: cycles\n",
        Edit.apply(
            EXPERIMENT,
            List.of(YamlEdits.of(EXPERIMENT).orElseThrow().addingStep("next", "cycles"))));
  }

  @Test
  void aNameIsToldFromKeysAndProseThatAreSpelledAlike() {
    String renamed =
        Edit.apply(
            EXPERIMENT,
            Mentions.of(EXPERIMENT, "count", catalog).stream()
                .map(one -> new Edit(one.start(), one.end(), "n"))
                .toList());
    assertEquals(
        EXPERIMENT
            .replace("count: 3", "n: 3")
            .replace("count: {from", "n: {from")
            .replace("until: count", "until: n")
            .replace("settings.count: {value: count", "settings.n: {value: n"),
        renamed);
  }

  @Test
  void aModelsNameIsFoundInEverySpellingButNotAsAFunctionsArgument() {
    String model = "population ω4 = 1 # ω4\nf(omega4) = omega4^2\ndω₄/dt = f(omega4)*noise(ω4)";
    assertEquals(
        "population z = 1 # ω4\nf(omega4) = omega4^2\ndz/dt = f(z)*noise(ω4)",
        Edit.apply(
            model,
            new Outline(model)
                .occurrences("ω4").stream()
                    .map(token -> new Edit(token.start(), token.end(), "z"))
                    .toList()));
    assertTrue(new Outline(model).objection("ω4", "f").isPresent());
    assertTrue(new Outline(model).objection("ω4", "2x").isPresent());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          ti^                                                       | title
          model: ^                                                  | m.model
          steps:~  a:~    analysis: bif^                            | bifurcation
          steps:~  a:~    analysis: simulate~    unt^               | until
          steps:~  a:~    analysis: simulate~    sol^~    until: 1  | solver
          steps: {a: {analysis: simulate, solver: ra^}}             | radau
          steps:~  a: {analysis: sweep, run: {analysis: control, pe^ | pest
          steps:~  a: {analysis: sweep, vary: {K: {fr^}}}           | from
          set: {om^}                                                | ω
          """)
  void anExperimentIsCompletedFromTheAnalysesAndTheModel(String typed, String wanted) {
    String text = typed.replace('~', '\n');
    assertEquals(
        List.of(wanted),
        Completions.inExperiment(
                text.replace("^", ""),
                text.indexOf('^'),
                catalog,
                List.of("K", "ω"),
                List.of("m.model"))
            .stream()
            .map(Proposal::label)
            .toList());
  }

  @Test
  void aBackslashGivesAGreekLetter() {
    assertEquals(
        "x' = ω",
        Edit.apply("x' = \\omeg", List.of(Completions.inModel("x' = \\omeg", 10).get(0).edit())));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "population x = 1, y = 1\nx' = xy\ny' = 0",
        "population x = 1\nx' = k*x",
        "x' = 1",
        "population x = 1,\n  y = 2\ny' = k\nx' = 0",
        "population x = 1",
        "populaton x = 1\nx' = 0",
        "population x = 1\nx' = sqr(x)"
      })
  void theFirstQuickFixMendsTheModel(String model) throws InputException {
    Problem problem =
        assertThrows(InputException.class, () -> ModelLanguage.read(model, "m")).problems().get(0);
    assertFalse(
        ModelLanguage.read(
                Edit.apply(model, List.of(QuickFixes.of(model, problem, true).get(0).edit())), "m")
            .variables()
            .isEmpty());
  }

  /** Each part is also checked for its Jacobian as it is typeset, against central differences. */
  @ParameterizedTest
  @EnumSource(Response.class)
  void everyChainOfTheWizardIsAModelThatCanBeTypeset(Response response) throws InputException {
    for (GrowthLaw law : GrowthLaw.values()) {
      Model model =
          ModelLanguage.read(
              new FoodChain(
                      "N",
                      law,
                      List.of(
                          new FoodChain.Consumer("P", response, true),
                          new FoodChain.Consumer("top", response, false)),
                      true)
                  .text(),
              "m");
      Values values = Values.of(model);
      Typeset typeset = new Typeset(model);
      for (int i = 0; i < 3; i++) {
        for (int j = 0; j < 3; j++) {
          Expression rate = model.localRates().get(i);
          assertEquals(
              (at(rate, model, values, j, 1e-6) - at(rate, model, values, j, -1e-6)) / 2e-6,
              at(typeset.derivatives().get(i).get(j), model, values, j, 0),
              1e-7);
        }
      }
      Stream.of(typeset.equations(), typeset.jacobian())
          .forEach(
              rows ->
                  assertTrue(
                      Typesetter.image(Typeset.aligned(rows), 1, Palette.LIGHT, 0).isPresent(),
                      rows.toString()));
    }
  }

  private static double at(
      Expression expression, Model model, Values values, int moved, double shift) {
    return expression.evaluate(
        leaf -> {
          int variable = model.stateSymbols().indexOf(leaf);
          return variable < 0
              ? values.evaluate(leaf)
              : 0.4 + 0.3 * variable + (variable == moved ? shift : 0);
        });
  }

  @Test
  void equationsAreTypesetAsInAPaper() throws InputException {
    Typeset typeset =
        new Typeset(
            ModelLanguage.read(
                "population x = 1\nparameter ω4 = 1, k_on = 1\nx' = -ω4*x^2 + k_on/(1 + x)", "m"));
    assertEquals(
        List.of("\\frac{dx}{dt} &= -{\\omega}_{4}\\,{x}^{2} + \\frac{k_{\\mathrm{on}}}{1 + x}"),
        typeset.equations());
  }
}
