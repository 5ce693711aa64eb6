package org.example.generations;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;
import org.trophos.kit.AnalysisContract;
import org.trophos.kit.SolverContract;
import org.trophos.model.InputException;

class ContractTest {
  @Test
  void theSolverKeepsTheContract() {
    SolverContract.verify(new SeasonSolver());
  }

  @Test
  void theAnalysisKeepsTheContract() throws InputException {
    AnalysisContract.verify(
        new FixedPoint(),
        new MapType().read("population N = 1\nN[t+1] = 5*N*exp(-N)", "ricker.map"),
        "generations: 10");
  }

  @Test
  void anErrorKeepsItsPlace() {
    InputException error =
        assertThrows(
            InputException.class,
            () -> new MapType().read("population N = 1\nN[t + 1] = N[t]*r", "m.map"));
    assertEquals("m.map:2:17", error.problems().get(0).place().toString());
  }
}
