# The delayed food chain by deSolve. Arguments: the end, the spacing, the tolerance and the repetitions.
# Prints the best time, then the states of the rows.
library(deSolve)
given <- as.numeric(commandArgs(trailingOnly = TRUE))
start <- c(0.8, 0.2, 0.25)
rates <- function(t, y, unused) {
  past <- if (t < 1.9) start[2:3] else lagvalue(t - 1.9, 2:3)
  u <- y[1]; v <- y[2]; r <- y[3]
  list(c(u * (1 - u) - u * v / (u + 0.21),
         2.93 * u * v / (u + 0.54) - 1.29 * v - v * r / (v + 0.981 * r + 0.1),
         0.445 * r^2 - 0.2 * past[2]^2 / (past[1] + 0.28)))
}
best <- Inf
for (repetition in seq_len(given[4])) {
  began <- Sys.time()
  rows <- dede(start, seq(0, given[1], given[2]), rates, NULL, rtol = given[3], atol = given[3] / 100, maxsteps = 1e6)
  best <- min(best, as.numeric(Sys.time() - began, units = "secs"))
}
cat(best, sprintf("%.17g", t(rows[-1, -1])), "\n")
