/* Times SUNDIALS CVODE on the benchmark's problems, with exact Jacobians.
 * Usage: cvode PROBLEM METHOD UNTIL EVERY TOLERANCE SECONDS
 * Prints the best time of a whole solve, then the state at each output. */
#include <cvode/cvode.h>
#include <nvector/nvector_serial.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sunlinsol/sunlinsol_dense.h>
#include <sunmatrix/sunmatrix_dense.h>
#include <sunnonlinsol/sunnonlinsol_fixedpoint.h>
#include <time.h>

typedef struct {
  const char *name;
  int size;
  double start[3];
  double smallest[3]; /* times the tolerance, the absolute tolerance */
  void (*rates)(const double *, double *);
  void (*jacobian)(const double *, double *); /* by columns */
} Problem;

static void chain(const double *u, double *d) {
  double f = 5 * u[0] / (1 + 3 * u[0]), g = 0.1 * u[1] / (1 + 2 * u[1]);
  d[0] = u[0] * (1 - u[0]) - f * u[1];
  d[1] = f * u[1] - g * u[2] - 0.4 * u[1];
  d[2] = g * u[2] - 0.01 * u[2];
}

static void chain_jacobian(const double *u, double *j) {
  double p = 1 / (1 + 3 * u[0]), q = 1 / (1 + 2 * u[1]);
  double f = 5 * u[0] * p, g = 0.1 * u[1] * q, df = 5 * p * p, dg = 0.1 * q * q;
  double all[] = {1 - 2 * u[0] - df * u[1], df * u[1], 0, -f, f - dg * u[2] - 0.4, dg * u[2], 0, -g, g - 0.01};
  memcpy(j, all, sizeof all);
}

static void robertson(const double *u, double *d) {
  d[0] = -0.04 * u[0] + 1e4 * u[1] * u[2];
  d[2] = 3e7 * u[1] * u[1];
  d[1] = -d[0] - d[2];
}

static void robertson_jacobian(const double *u, double *j) {
  double all[] = {-0.04, 0.04, 0, 1e4 * u[2], -1e4 * u[2] - 6e7 * u[1], 6e7 * u[1], 1e4 * u[1], -1e4 * u[1], 0};
  memcpy(j, all, sizeof all);
}

static void van_der_pol(const double *u, double *d) {
  d[0] = u[1];
  d[1] = 1000 * (1 - u[0] * u[0]) * u[1] - u[0];
}

static void van_der_pol_jacobian(const double *u, double *j) {
  double all[] = {0, -2000 * u[0] * u[1] - 1, 1, 1000 * (1 - u[0] * u[0])};
  memcpy(j, all, sizeof all);
}

static Problem problems[] = {
    {"hastings-powell", 3, {0.8, 0.2, 8}, {1e-2, 1e-2, 1}, chain, chain_jacobian},
    {"robertson", 3, {1, 0, 0}, {1e-8, 1e-13, 1e-2}, robertson, robertson_jacobian},
    {"van-der-pol", 2, {2, 0}, {1, 1e-3}, van_der_pol, van_der_pol_jacobian},
};

static int rates(realtype t, N_Vector u, N_Vector d, void *problem) {
  ((Problem *)problem)->rates(NV_DATA_S(u), NV_DATA_S(d));
  return 0;
}

static int jacobian(realtype t, N_Vector u, N_Vector d, SUNMatrix j, void *problem, N_Vector a, N_Vector b,
                    N_Vector c) {
  ((Problem *)problem)->jacobian(NV_DATA_S(u), SM_DATA_D(j));
  return 0;
}

static void solve(SUNContext context, Problem *problem, int adams, int rows, double every, double tolerance,
                  double *out) {
  int n = problem->size;
  N_Vector u = N_VNew_Serial(n, context), absolute = N_VNew_Serial(n, context);
  for (int i = 0; i < n; i++) {
    NV_Ith_S(u, i) = problem->start[i];
    NV_Ith_S(absolute, i) = tolerance * problem->smallest[i];
  }
  void *solver = CVodeCreate(adams ? CV_ADAMS : CV_BDF, context);
  CVodeInit(solver, rates, 0, u);
  CVodeSetUserData(solver, problem);
  CVodeSVtolerances(solver, tolerance, absolute);
  CVodeSetMaxNumSteps(solver, 1000000);
  CVodeSetErrFile(solver, NULL);
  SUNNonlinearSolver iteration = SUNNonlinSol_FixedPoint(u, 0, context);
  SUNMatrix matrix = SUNDenseMatrix(n, n, context);
  SUNLinearSolver linear = SUNLinSol_Dense(u, matrix, context);
  if (adams) {
    CVodeSetNonlinearSolver(solver, iteration);
  } else {
    CVodeSetLinearSolver(solver, linear, matrix);
    CVodeSetJacFn(solver, jacobian);
  }
  for (int row = 0; row < rows; row++) {
    realtype reached;
    if (CVode(solver, (row + 1) * every, u, &reached, CV_NORMAL) < 0) {
      exit(1);
    }
    memcpy(out + row * n, NV_DATA_S(u), n * sizeof *out);
  }
  CVodeFree(&solver);
  SUNLinSolFree(linear);
  SUNMatDestroy(matrix);
  SUNNonlinSolFree(iteration);
  N_VDestroy(u);
  N_VDestroy(absolute);
}

static double now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return time.tv_sec + 1e-9 * time.tv_nsec;
}

int main(int count, char **words) {
  Problem *problem = problems;
  while (strcmp(problem->name, words[1]) != 0) {
    problem++;
  }
  double every = atof(words[4]), best = 1e300, spent = 0;
  int rows = (int)(atof(words[3]) / every + 0.5);
  double *out = malloc(rows * problem->size * sizeof *out);
  SUNContext context;
  SUNContext_Create(NULL, &context);
  do {
    double start = now();
    solve(context, problem, strcmp(words[2], "Adams") == 0, rows, every, atof(words[5]), out);
    double seconds = now() - start;
    best = seconds < best ? seconds : best;
    spent += seconds;
  } while (spent < atof(words[6]));
  printf("%.6g", best);
  for (int i = 0; i < rows * problem->size; i++) {
    printf(" %.17g", out[i]);
  }
  printf("\n");
  return 0;
}
