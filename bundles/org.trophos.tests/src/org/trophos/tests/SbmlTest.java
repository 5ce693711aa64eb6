package org.trophos.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** SBML files, by closed forms. */
class SbmlTest {
  private static final String DECAY =
      """
      <sbml xmlns="http://www.sbml.org/sbml/level3/version2/core" level="3" version="2"><model>
      <listOfCompartments><compartment id="cell" size="2" constant="false"/></listOfCompartments>
      <listOfSpecies><species id="S" compartment="cell" initialConcentration="3"/></listOfSpecies>
      <listOfParameters><parameter id="k" value="0.5"/></listOfParameters>
      <listOfReactions><reaction id="decay"><listOfReactants><speciesReference species="S" stoichiometry="1"/></listOfReactants>
      <kineticLaw><math><apply><times/><ci>k</ci><ci>S</ci><ci>cell</ci></apply></math></kineticLaw></reaction></listOfReactions>
      </model></sbml>
      """;

  @TempDir Path folder;

  private Trial run(String text, String step) throws IOException {
    return Trial.on(Files.writeString(folder.resolve("m.sbml"), text), step);
  }

  private static String with(String more) {
    return DECAY.replace("</model>", more + "</model>");
  }

  @Test
  void theTableHasAmountsConcentrationsCompartmentsAndParameters() throws IOException {
    Trajectory table =
        run(
                with(
                    "<listOfRules><rateRule"
                        + " variable='cell'><math><cn>1</cn></math></rateRule></listOfRules>"),
                "until: 2, set: {k: 1}")
            .trajectory();
    assertArrayEquals(
        new double[] {6 * Math.exp(-2), 1.5 * Math.exp(-2), 4, 1},
        Stream.of("S", "[S]", "cell", "k").mapToDouble(table::last).toArray(),
        1e-9);
  }

  @Test
  void aSpeciesThatCannotTurnNegativeIsAPopulation() throws IOException {
    run(DECAY, "until: 1, set: {S: -1}").assertStops(2, "cannot start at -1");
    assertEquals(-4, run(DECAY.replace("<ci>S</ci>", ""), "until: 10").number("state.S"), 1e-9);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          <listOfRules><algebraicRule/></listOfRules>             | m.sbml:7:14: <algebraicRule> in <listOfRules> is not supported
          <listOfEvents><event><delay/></event></listOfEvents>    | m.sbml:7:22: <delay> in <event> is not supported
          <listOfReactions><reaction id='r' fast='true'/></listOfReactions> | a 'fast' reaction is not supported
          <listOfRules><assignmentRule variable='k'><math><ci>decay</ci></math></assignmentRule></listOfRules> | is defined through itself
          <listOfRules><rateRule variable='k'><math><apply><gcd/><cn>1</cn></apply></math></rateRule></listOfRules> | 'gcd' of 1 operand is not supported
          <listOfParameters><parameter id='q' value='1,5'/></listOfParameters> | Write a decimal point
          <listOfRules>                                           | m.sbml:7:
          """)
  void whatCannotBeReadIsNamedWithItsLine(String more, String message) throws IOException {
    run(with(more), "until: 1").assertStops(2, message);
  }

  /** JSBML alone would read each of these as some other model. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          listOfReactions      | listOfReactoins                      | 5:1: <listOfReactoins> in <model> is not supported
          initialConcentration | initialConcentraton                  | 3:16: the attribute 'initialConcentraton' of <species> is not supported. Did you mean 'initialConcentration'?
          initialConcentration | initialAmount='1' initialConcentration | 3:16: this has both an 'initialAmount' and an 'initialConcentration'
          initialConcentration | boundaryCondition='yes' initialAmount | 3:16: 'boundaryCondition' is true or false, and not 'yes'
          stoichiometry        | denominator='2' stoichiometry        | 5:56: the attribute 'denominator' of <speciesReference> is not supported
          <parameter           | <parameter id='S'/><parameter        | 4:19: 'S' is already defined on line 3
          <parameter           | <parameter value='1'/><parameter     | 4:19: this <parameter> has no 'id'
          <speciesReference    | <speciesReference/><speciesReference | 5:56: this <speciesReference> has no 'species'
          </kineticLaw>        | </kineticLaw><kineticLaw/>           | 6:95: a second <kineticLaw> in <reaction> is not supported
          </math>              | </math><listOfParameters><parameter id='k'/></listOfParameters> | 6:82: SBML level 3 version 2 has no <listOfParameters> in <kineticLaw>
          <times/>             | <times/>2                            | 6:19: <apply> has text of its own
          <times/>             | <times/><plus/>                      | 6:34: MathML's <plus> in this place is not supported
          <times/>             | <times/><degree><cn>2</cn></degree>  | 6:34: MathML's <degree> in this place is not supported
          <ci>k</ci>           | <apply><log/><cn>2</cn><cn>8</cn></apply> | 6:41: 'log' of 2 operands is not supported
          <ci>k</ci>           | <cn type='complex-polar'>1<sep/>2</cn> | 6:34: a number of the type 'complex-polar' is not supported
          <ci>k</ci>           | <csymbol definitionURL='x'>k</csymbol> | 6:34: the symbol 'x' in this place is not supported
          """)
  void nothingIsPassedOver(String right, String wrong, String message) throws IOException {
    run(DECAY.replace(right, wrong), "until: 1").assertStops(2, "m.sbml:" + message);
  }

  @Test
  void whatTheLevelAndVersionDoNotHaveIsRefused() throws IOException {
    String early = DECAY.replace("level=\"3\" version=\"2\"", "level='2' version='1'");
    assertEquals(6 * Math.exp(-1), run(early, "until: 2").number("state.S"), 1e-9);
    run(early.replace("<species ", "<species conversionFactor='k' "), "until: 1")
        .assertStops(2, "3:16: SBML level 2 version 1 does not allow conversionFactor=\"k\"");
    run(
            early.replace(
                "</model>",
                "<listOfInitialAssignments><initialAssignment"
                    + " symbol='k'/></listOfInitialAssignments></model>"),
            "until: 1")
        .assertStops(2, "7:1: SBML level 2 version 1 has no <listOfInitialAssignments> in <model>");
    run(early.replace("stoichiometry=\"1\"", "stoichiometry='NaN'"), "until: 1")
        .assertStops(2, "5:56: this stoichiometry is not a number");
    run(early.replace("level='2'", "level='1'"), "until: 1")
        .assertStops(2, "1:1: SBML level 1 version 1 is not supported");
  }

  @Test
  void aNameInAFormulaIsPlacedAfterJsbmlHasReadIt() throws IOException {
    run(DECAY.replace("<ci>cell", "\n\n  <ci>cel"), "until: 1")
        .assertStops(2, "m.sbml:8:3: unknown name 'cel'. Did you mean 'cell'?");
  }

  /** JSBML alone misreads or rejects each of these. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          <cn type='integer'>12345678901</cn>                                        | 12345678901
          <cn type='rational'>3000000000<sep/>4</cn>                                 | 7.5e8
          <cn type='e-notation'>0.00002<sep/>7</cn>                                  | 200
          <apply><root/><cn>8</cn><degree><cn>3</cn></degree></apply>                | 2
          <apply><log/><cn>8</cn><logbase><cn>2</cn></logbase></apply>               | 3
          <piecewise><otherwise><cn>5</cn></otherwise><piece><cn>7</cn><true/></piece></piecewise> | 7
          <apply><times/><cn>2</cn><apply><plus/><semantics><cn>3</cn><annotation>three</annotation></semantics><cn>4</cn></apply></apply> | 14
          """)
  void aFormulaHasItsValueHoweverItIsWritten(String formula, double value) throws IOException {
    String more =
        "<listOfParameters><parameter id='q'/></listOfParameters><listOfRules><assignmentRule"
            + " variable='q'><math>"
            + formula
            + "</math></assignmentRule></listOfRules>";
    assertEquals(value, run(with(more), "until: 1").trajectory().last("q"), 1e-14 * value);
  }

  @Test
  void notesAnnotationsAndTermsOfOntologiesChangeNothing() throws IOException {
    String described =
        DECAY
            .replace("<species ", "<species metaid='_3' name='a &amp; b' sboTerm='SBO:0000247' ")
            .replace(
                "<model>",
                """
                <model id='k'><notes><p xmlns='http://www.w3.org/1999/xhtml'>See <b>this</b>.</p></notes>
                <annotation><rdf:RDF xmlns:rdf='http://www.w3.org/1999/02/22-rdf-syntax-ns#'><sbml/></rdf:RDF></annotation>
                <listOfUnitDefinitions><unitDefinition id='day'/></listOfUnitDefinitions><listOfRules/>
                """);
    assertEquals(6 * Math.exp(-1), run(described, "until: 2").number("state.S"), 1e-9);
  }

  @Test
  void aPackageThatChangesTheMathematicsIsRefused() throws IOException {
    run(
            DECAY.replace(
                "level=",
                "xmlns:comp='http://www.sbml.org/sbml/level3/version1/comp/version1'"
                    + " comp:required='true' level="),
            "until: 1")
        .assertStops(2, "m.sbml:1:1: the SBML package 'comp' is not supported");
  }

  @Test
  void noEntityIsOpened() throws IOException {
    Path other = Files.writeString(folder.resolve("other.txt"), "k");
    run(
            "<!DOCTYPE sbml [<!ENTITY e SYSTEM '"
                + other.toUri()
                + "'>]>\n"
                + DECAY.replace("<ci>k", "<ci>&e;"),
            "until: 1")
        .assertStops(2, "a DOCTYPE is not supported");
  }
}
