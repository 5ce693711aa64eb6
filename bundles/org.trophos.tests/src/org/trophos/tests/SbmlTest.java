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
