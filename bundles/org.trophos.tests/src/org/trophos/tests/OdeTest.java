package org.trophos.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** XPPAUT's files. The values are those that XPPAUT 6.11 gives, and closed forms. */
class OdeTest {
  @TempDir Path folder;

  private Trial run(String lines, String step) throws IOException {
    return Trial.on(
        Files.writeString(folder.resolve("m.ode"), lines.replace(" // ", "\r\n")), step);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '$',
      quoteCharacter = '"',
      textBlock =
          """
          aux y=2^3^2                                       $ 64 $ not a^(b^c)
          aux y=not(2)^0+(not(0))*3                         $ 3  $ ""
          aux y=2*3<4                                       $ 2  $ compares before it calculates
          aux y=-2^2+heav(0)+mod(-1,3)+log(exp(1))+flr(1.5) $ 1  $ ""
          aux y=if(1|0&0)then(atan2(-1,-1)/pi)else(3)+1     $ 0.25 $ ""
          PARAM A=2 b=3, // p p=4 // aux y=a*B*P            $ 24 $ ""
          par a=1/4 // aux y=a                              $ 1  $ 'a' is 1, there and here, and not 1/4
          par a=3 // y'=0 // y(0)=a                         $ 0  $ and not a
          par a=3 # the rate // aux y=a                     $ 3  $ more parameters, such as 'the'
          @ total = 3 // aux y=t                            $ 1  $ is not 3
          par a=2 // !b=a^2 // n c=1 // f(u,t)=u*t+c // aux y=f(b,2) $ 9 $ ""
          u[1..3]'=0 // u[1..3](0)=[j]/4 // aux y=sum(0,2)of(shift(u1,i')*i') $ 2 $ ""
          %[1..2] // u[j]'=[j+1] // % // par n=1 // aux y=shift(u1,n) $ 3 $ ""
          z'=0 // init z=1 // y'=delay(z,2) // @ delay=3    $ 0  $ ""
          z'=0 // z(0)=1 // y'=delay(z,2) // @ delay=3      $ 1  $ ""
          y'=0 // z'=0 // global 1 x-.5 {z=4;y=z}           $ 4  $ ""
          par a=1 // y'=a // global -1 {.5-x} {a=3}         $ 2  $ ""
          par a=3 // y'=0 // global 0 t {y=2*a}             $ 6  $ ""
          par s=0 // y'=0 // global 0 t-s {y=7}             $ 7  $ ""
          y'=0 // global 0 x {y=7}                          $ 7  $ ""
          y'=0 // global 0 x-.37 {y=7}                      $ 0  $ has no effect
          y'=0 // global 1 x-.7 {x=2} // global 0 x-1 {y=y+t} $ 0.7 $ only where another event
          par a = 3 // aux y=a                              $ 3  $ no blank beside
          dy/dt=t // @ t0=5                                 $ 5.5 $ count from 0
          y'=1 // d // y'=2                                 $ 1  $ ""
          """)
  void aFileMeansWhatItMeansToXppaut(String lines, double y, String warning) throws IOException {
    Trial trial = run("@ total=1 // x'=1 // " + lines, "tolerance: 1e-10");
    assertEquals(y, trial.trajectory().last("y"), 1e-8);
    assertTrue(
        warning.isEmpty()
            ? trial.warnings().replaceAll("The history.*", "").isEmpty()
            : trial.warnings().contains(warning),
        trial.warnings());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '$',
      quoteCharacter = '"',
      textBlock =
          """
          table w w.tab       $ m.ode:2:1: 'table' is not supported
          y'=ran(1)           $ m.ode:2:4: 'ran' is not supported
          y'=delay(x,x)       $ m.ode:2:4: a 'delay' that changes
          @ meth=discrete     $ m.ode:2:3: a difference equation
          wiener w // y'=w^2  $ m.ode:3:1: a rate that is not linear
          y'=rate*y           $ m.ode:2:4: unknown name 'rate'
          par a=1,5           $ m.ode:2:9: '5' is no name
          par a=0 // global 0 a {x=1} $ m.ode:3:8: 'global 0' on a condition that is zero
          X'=2                $ 'X' is already defined on line 1
          a=b // b=a          $ is defined through itself
          y[1..999999999]'=1  $ the limit of 100000 statements
          y'=sum(1,1e12)of(x) $ the limit of 2000000 terms
          """)
  void whatCannotBeReadIsNamedWithItsLine(String lines, String message) throws IOException {
    run("x'=1 // " + lines, "until: 1").assertStops(2, message);
  }

  /** The second neuron is kicked over its threshold, and its kick back is undone by the sign 0. */
  @Test
  void aChainOfEventsEndsAsInXppaut() throws Exception {
    Xppaut.assumeInstalled();
    String file =
        "u'=1 // v'=1 // init u=.1 // par count=0,at=0 // w'=at // global 1 u-1"
            + " {u=0;v=v+.3;count=count+1} // global 1 v-1 {v=0;u=u+.2} // global 0 u-1 {u=0} //"
            + " global 0 count-2 {at=t}";
    double[] theirs =
        Xppaut.run(folder, file.replace(" // ", "\n"), "total=4.5,dt=.0007,nout=6000").get(1);
    Trial ours = run(file, "until: 4.2");
    assertArrayEquals(
        Arrays.copyOfRange(theirs, 1, 4),
        Stream.of("u", "v", "w").mapToDouble(name -> ours.number("state." + name)).toArray(),
        1e-5);
  }

  @Test
  void theOptionsAreDefaultsForAStepWithNoEnd() throws IOException {
    String file = "x'=1 // @ total=3, dt=.25 nout=2";
    assertArrayEquals(
        new double[] {0, 0.5, 1, 1.5, 2, 2.5, 3},
        run(file, "analysis: simulate").trajectory().column("t"));
    assertEquals(7, run(file, "until: 7").number("time"));
  }

  @Test
  void theOtherAnalysesWorkOnIt() throws IOException {
    String file =
        "n'=n*(1-n/k)-n*p/(1+n) // p'=p*(n/(1+n)-m) // par k=2,m=.5 // init n=1,p=.5 // @"
            + " total=500";
    assertEquals(
        3,
        run(file, "analysis: bifurcation, vary: {k: [2, 4]}").number("points.0.parameters.k"),
        1e-8);
    assertEquals("coexistence", run(file, "analysis: control, pest: n, agent: p").text("outcome"));
    assertEquals(
        "agent-lost",
        run(file, "analysis: control, pest: n, agent: p, set: {m: 0.9}").text("outcome"));
    assertEquals(
        1, run(file, "until: 1, set: {n: steady(n), p: steady(p)}").number("state.p"), 1e-8);
    assertEquals(1, run(file, "analysis: cycles, set: {k: 4}").at("cycles").items().size());
  }
}
