package org.trophos.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.trophos.core.Value;

/** Sampled values must lie within four standard errors. */
class NoiseTest {
  private static final String GEOMETRIC =
      "population x = 1; parameter σ = 0.5; x' = 0.1*x + σ*x*noise(W)";

  @TempDir Path folder;

  private static void assertProbability(double expected, Trial trial, String path) {
    double error = Math.sqrt(expected * (1 - expected) / trial.number("paths"));
    assertEquals(expected, trial.number(path + ".value"), 4 * error);
    assertEquals(
        2 * 1.96 * error,
        trial.number(path + ".interval.1") - trial.number(path + ".interval.0"),
        0.3 * error);
  }

  @Test
  void geometricMotionHasItosMomentsAndStaysPositive() throws IOException {
    Trial trial = Trial.of(folder, GEOMETRIC, "until: 2, paths: 4000");
    assertEquals(
        Math.exp(0.2),
        trial.number("state.x"),
        4 * Math.exp(0.2) * Math.sqrt(Math.expm1(0.5) / 4000));
    assertEquals(-0.05, trial.number("distribution.x.meanLog"), 4 * Math.sqrt(0.5 / 4000));
    assertTrue(trial.number("distribution.x.min") > 0);
    double[] last = trial.rows("bands").get(200);
    assertEquals(-0.05 + 1.6449 * Math.sqrt(0.5), Math.log(last[5]), 0.1);
  }

  @Test
  void pathsFollowTheSeedAndNotTheThreads() throws IOException {
    Value first =
        Trial.of(folder, GEOMETRIC, "until: 2, paths: 100", "--threads", 1).at("distribution");
    assertEquals(
        first,
        Trial.of(folder, GEOMETRIC, "until: 2, paths: 100", "--threads", 3).at("distribution"));
    assertNotEquals(
        first, Trial.of(folder, GEOMETRIC, "until: 2, paths: 100, seed: 2").at("distribution"));
  }

  @Test
  void oneNameIsOneProcess() throws IOException {
    Trial trial =
        Trial.of(
            folder,
            "state x = 0, y = 0; x' = noise(A) - noise(A); y' = noise(A) - noise(B)",
            "until: 1, paths: 2000");
    assertEquals(0, trial.number("distribution.x.deviation"));
    assertEquals(Math.sqrt(2), trial.number("distribution.y.deviation"), 0.09);
  }

  @Test
  void theDriftIsOfSecondOrder() throws IOException {
    double[] errors = new double[2];
    for (int k = 0; k < 2; k++) {
      Trial trial =
          Trial.of(
              folder,
              "state x = 1, y = 0; x' = y; y' = -x + 1e-12*noise(W)",
              "until: 200, every: 200, tolerance: " + (k == 0 ? 4e-4 : 1e-4));
      errors[k] =
          Math.hypot(
              trial.number("state.x") - Math.cos(200), trial.number("state.y") + Math.sin(200));
    }
    assertEquals(4, errors[0] / errors[1], 0.1);
  }

  /** With steps of a quarter of the relaxation time, a method of weak order one is 14% too wide. */
  @Test
  void additiveNoiseIsOfWeakOrderTwo() throws IOException {
    Trial trial =
        Trial.of(
            folder,
            "state x = 0; x' = -x + noise(W)",
            "until: 250, every: 250, paths: 10000, tolerance: 0.01");
    assertEquals(0.5, Math.pow(trial.number("distribution.x.deviation"), 2), 0.035);
  }

  /** Feller's diffusion is extinct by t with the probability exp(-2 x/t). */
  @Test
  void demographicNoiseEndsPopulations() throws IOException {
    Trial trial =
        Trial.of(folder, "population x = 1; x' = sqrt(x)*noise(W)", "until: 2, paths: 4000");
    assertProbability(Math.exp(-1), trial, "probabilities.extinction.x");
    assertEquals(0, trial.number("distribution.x.min"));
  }

  /** By reflection, Brownian motion reaches -1 by t = 1 with the probability 2 Φ(-1). */
  @Test
  void aLevelMayCountAsExtinction() throws IOException {
    assertProbability(
        0.3173105,
        Trial.of(
            folder,
            "population x = 1; x' = x/2 + x*noise(W)",
            "until: 1, paths: 4000, extinct-below: exp(-1)"),
        "probabilities.extinction.x");
  }

  /** Here 1/x is Brownian motion from 1, and x explodes when that reaches 0. */
  @Test
  void explosionsHaveTheirProbability() throws IOException {
    Trial trial =
        Trial.of(folder, "population x = 1; x' = x^3 + x^2*noise(W)", "until: 1, paths: 1500");
    assertProbability(0.3173105, trial, "probabilities.explosion");
    assertEquals("completed", trial.text("outcome"));
    assertEquals(
        1,
        Trial.of(folder, "population x = 1; x' = x^2 + 1e-9*x*noise(W)", "until: 2")
            .number("blowUp.time"),
        1e-3);
  }

  @Test
  void additiveNoiseOnAPopulationIsStoppedAtZeroAndSaysSo() throws IOException {
    Trial trial = Trial.of(folder, "population x = 1; x' = noise(W)", "until: 1, paths: 4000");
    assertProbability(0.3173105, trial, "probabilities.extinction.x");
    assertTrue(trial.number("distribution.x.min") >= 0 && trial.warnings().contains("put at 0"));
  }

  @Test
  void releasesActOnEachPath() throws IOException {
    Trial trial =
        Trial.of(
            folder,
            "population x = 0; x' = 0.3*x*noise(W); every 1: x = x + 1",
            "until: 2.5, paths: 2000");
    assertEquals(2, trial.number("state.x"), 4 * trial.number("distribution.x.error"));
  }

  @Test
  void noiseIsNeverIgnored() throws IOException {
    Trial.of(folder, GEOMETRIC, "analysis: equilibria")
        .assertStops(2, "cannot handle the model's noise");
    Trial.of(folder, GEOMETRIC, "analysis: bifurcation, vary: {σ: [0, 1]}, set: {σ: 0}")
        .assertStops(2, "cannot handle the model's noise");
    Trial.of(folder, "state x = 1; x' = noise(W)^2", "until: 1")
        .assertStops(2, "not linear in its noise");
    assertEquals(
        Math.exp(0.2),
        Trial.of(folder, GEOMETRIC, "until: 2, set: {σ: 0}").number("state.x"),
        1e-9);
  }
}
