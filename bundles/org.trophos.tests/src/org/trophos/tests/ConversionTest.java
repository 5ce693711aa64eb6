package org.trophos.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trophos.core.Value;

/** A converted model has the solution of its source. */
class ConversionTest {
  private static final String AWKWARD =
      """
      population ω₄ = 0.8, a_very_long_name = 2*K, Sin = 1
      state sum = -1
      parameter K = 0.5, k = K^2, τ = 0.7
      ivlev = 1 - exp(-ω₄)
      ω₄' = ω₄*(1 - ω₄(t - τ)/K) - k*ivlev*Sin
      a_very_long_name' = if(t > 1 and not sum > 5, -1e-1, 2^-k^2)*a_very_long_name - (t < 2)*2*a_very_long_name
      Sin' = -Sin*log(1 + Sin)*-(-2) + mod(t, 3)/(k*K)/50
      sum' = -(sum - Sin(0))
      every 2 from 1: Sin = Sin + 1, sum = Sin
      when sum > 1.5: ω₄ = 2*ω₄
      """;

  @TempDir Path folder;

  private Path convert(Path source, String name) {
    Invocation run = Invocation.of("convert", source, folder.resolve(name));
    assertEquals(0, run.status(), run.err());
    return folder.resolve(name);
  }

  private static double[] end(Path model) throws IOException {
    return Trial.on(model, "until: 5.5").at("state").entries().values().stream()
        .mapToDouble(Value::asDouble)
        .limit(4)
        .toArray();
  }

  @ParameterizedTest
  @ValueSource(strings = {"ode", "xml", "model"})
  void thereAndBackAgainKeepsTheSolution(String ending) throws IOException {
    Path source = Files.writeString(folder.resolve("m.model"), AWKWARD);
    Path other = convert(source, "other." + ending);
    assertArrayEquals(end(source), end(other), 1e-7);
    assertArrayEquals(end(source), end(convert(other, "back.model")), 1e-7);
  }

  @Test
  void anEventThatAJumpSetsOffIsKeptOrRefused() throws IOException {
    Path source =
        Files.writeString(
            folder.resolve("m.ode"), "x'=1\ny'=0\nglobal 1 x-2 {x=0.5}\nglobal 0 x-1 {y=y+1}\n");
    Path model = convert(source, "m.model");
    assertArrayEquals(new double[] {1, 3}, end(model), 1e-9);
    assertArrayEquals(new double[] {1, 3}, end(convert(model, "back.ode")), 1e-9);
    assertTrue(Files.readString(convert(model, "m.tex")).contains("jumps past"));
    assertTrue(
        Invocation.of("convert", source, folder.resolve("m.xml"))
            .err()
            .contains("m.ode:4:8: SBML has no event"));
  }

  @Test
  void xppautRunsWhatIsWrittenForIt() throws Exception {
    Xppaut.assumeInstalled();
    Path source = Files.writeString(folder.resolve("m.model"), AWKWARD);
    List<double[]> rows =
        Xppaut.run(
            folder, Files.readString(convert(source, "m.ode")), "total=5.5,dt=1e-4,nout=5000");
    assertArrayEquals(end(source), Arrays.copyOfRange(rows.get(11), 1, 5), 2e-3);
  }

  @Test
  void theModelKeepsItsFunctionsAndQuantities() throws IOException {
    Path source =
        Files.writeString(
            folder.resolve("m.ode"),
            "par h=2\nf(z)=z/(h+z)\neaten=f(x)*y\nx'=x-eaten\ny'=eaten-heav(y-1)*f(y)\ninit x=1\n");
    assertEquals(
        """
        # Its source was run with {every: 0.05, until: 20}.
        state x = 1, y = 0
        parameter h = 2

        f(z) = z/(h + z)

        eaten = f(x)*y

        x' = x - eaten
        y' = eaten - heaviside(y - 1)*f(y)
        """,
        Files.readString(convert(source, "m.model")));
    assertTrue(
        Files.readString(convert(source, "m.tex"))
            .contains("\\frac{dx}{dt} &= x - \\mathrm{eaten}"));
  }

  @Test
  void whatAFormatCannotHoldIsSaid() throws IOException {
    Path source =
        Files.writeString(folder.resolve("m.model"), "state x = 1\nx' = lap(x) + noise(W)");
    assertTrue(
        Invocation.of("convert", source, folder.resolve("m.ode"))
            .err()
            .contains("Movement in space is left out"));
    assertTrue(
        Invocation.of("convert", source, folder.resolve("m.xml"))
            .err()
            .contains("m.model:1:7: SBML cannot hold the noise"));
    assertFalse(Files.exists(folder.resolve("m.xml")));
    assertTrue(
        Invocation.of("convert", folder.resolve("m.ode"), source).err().contains("exists already"));
  }
}
