/* The scheme of the generalist paper, written by hand: Euler steps, five points, zero flux.
 * Usage: euler CELLS STEPS STEP. Cells are 0.2 wide. Prints the seconds, then the mean of n. */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

static const double r1 = 2, K = 10, g = 2, h = 5, e = 0.25, r2 = 0.08, m = 0.025;
static const double D1 = 0.01, D2 = 0.6, dx = 0.2;

static void mirror(double *u, int cells) {
  int width = cells + 2;
  for (int row = 1; row <= cells; row++) {
    u[row * width] = u[row * width + 1];
    u[row * width + cells + 1] = u[row * width + cells];
  }
  memcpy(u, u + width, width * sizeof *u);
  memcpy(u + (cells + 1) * width, u + cells * width, width * sizeof *u);
}

static void advance(const double *restrict n, const double *restrict p, double *restrict next_n,
                    double *restrict next_p, int cells, double dt) {
  int width = cells + 2;
  for (int row = 1; row <= cells; row++) {
    for (int i = row * width + 1; i <= row * width + cells; i++) {
      double predation = g * n[i] * p[i] / (h + n[i]);
      double lap_n = (n[i - 1] + n[i + 1] + n[i - width] + n[i + width] - 4 * n[i]) / (dx * dx);
      double lap_p = (p[i - 1] + p[i + 1] + p[i - width] + p[i + width] - 4 * p[i]) / (dx * dx);
      next_n[i] = n[i] + dt * (r1 * n[i] * (1 - n[i] / K) - predation + D1 * lap_n);
      next_p[i] = p[i] + dt * (r2 * p[i] + e * predation - m * p[i] * p[i] + D2 * lap_p);
    }
  }
}

static double now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return time.tv_sec + 1e-9 * time.tv_nsec;
}

int main(int count, char **words) {
  if (count != 4) {
    return 2;
  }
  int cells = atoi(words[1]), width = cells + 2;
  long steps = atol(words[2]);
  double dt = atof(words[3]);
  double *n[2], *p[2];
  for (int k = 0; k < 2; k++) {
    n[k] = malloc(sizeof(double) * width * width);
    p[k] = malloc(sizeof(double) * width * width);
    for (int i = 0; i < width * width; i++) {
      double x = (i % width - 0.5) * dx, y = (i / width - 0.5) * dx;
      n[k][i] = 0.6 + 0.01 * cos(2 * x + 1) * cos(0.9 * y) + 0.01 * sin(0.5 * x + 2 * y);
      p[k][i] = 5.3;
    }
  }

  double start = now();
  for (long step = 0; step < steps; step++) {
    int k = step % 2;
    mirror(n[k], cells);
    mirror(p[k], cells);
    advance(n[k], p[k], n[1 - k], p[1 - k], cells, dt);
  }
  double seconds = now() - start;

  double sum = 0;
  for (int row = 1; row <= cells; row++) {
    for (int column = 1; column <= cells; column++) {
      sum += n[steps % 2][row * width + column];
    }
  }
  printf("%g %.17g\n", seconds, sum / cells / cells);
  return 0;
}
