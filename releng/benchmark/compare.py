"""Times Trophos and its peers at equal error, and the command line as a whole process."""

import functools
import math
import os
import statistics
import subprocess
import sys
import time
from pathlib import Path
from typing import Callable, Sequence

import numpy as np
from scipy.integrate import solve_ivp

from jvm import Jvm
from problems import PROBLEMS, Problem

WORK, ROOT = Path(sys.argv[1]), Path(sys.argv[3])
HERE = Path(__file__).parent
ERRORS = (1e-4, 1e-6, 1e-8)
TOLERANCES = [10 ** (-k / 2) for k in range(6, 28)]
WARM_UP_SECONDS, TIMING_SECONDS = 4.0, 1.0

# Solves a problem to a time at a tolerance, repeating for some seconds: the best time, and the rows.
Timed = tuple[float, np.ndarray]
Method = Callable[[Problem, float, float, float], Timed]

JVM = Jvm("Timing")


def parsed(line: str, problem: Problem) -> Timed:
    numbers = np.array(line.split(), dtype=float)
    return numbers[0], numbers[1:].reshape(-1, len(problem.start))


def trophos(problem: Problem, until: float, tolerance: float, seconds: float) -> Timed:
    return parsed(JVM.ask(f"{problem.name}.model", until, problem.every, tolerance, seconds), problem)


def cvode(method: str, problem: Problem, until: float, tolerance: float, seconds: float) -> Timed:
    words = [WORK / "cvode", problem.name, method, until, problem.every, tolerance, seconds]
    done = subprocess.run([str(word) for word in words], capture_output=True, text=True, check=False)
    return parsed(done.stdout, problem) if done.returncode == 0 else (math.inf, np.empty(0))


def scipy(method: str, problem: Problem, until: float, tolerance: float, seconds: float) -> Timed:
    jacobian = problem.jacobian
    options = {"jac": lambda t, u: np.array(jacobian(t, u))} if jacobian else {}
    times: list[float] = []
    while not times or sum(times) < seconds:
        start = time.perf_counter()
        solution = solve_ivp(problem.rates, (0, until), problem.start, method=method, rtol=tolerance,
                             atol=tolerance * np.array(problem.smallest),
                             t_eval=np.arange(1, round(until / problem.every) + 1) * problem.every, **options)
        times.append(time.perf_counter() - start)
    return min(times), np.transpose(solution.y)


@functools.cache
def reference(problem: Problem) -> np.ndarray:
    return scipy("Radau" if problem.jacobian else "DOP853", problem, problem.judged_until, 3e-14, 0)[1]


@functools.cache
def error(method: Method, problem: Problem, tolerance: float) -> float:
    """The largest relative error of any variable at the judged outputs."""
    rows, exact = method(problem, problem.judged_until, tolerance, 0)[1], reference(problem)
    return float(np.max(np.abs(rows / exact - 1))) if rows.shape == exact.shape else math.inf


def seconds_at(methods: Sequence[Method], problem: Problem, wanted: float) -> float:
    """The time of the fastest method, each at the loosest tolerance that achieves the error."""
    best = math.inf
    for method in methods:
        tolerance = next((one for one in TOLERANCES if error(method, problem, one) <= wanted), None)
        if tolerance:
            best = min(best, method(problem, problem.until, tolerance, TIMING_SECONDS)[0])
    return best


def verdict(met: bool) -> str:
    return "met" if met else "MISSED"


def compare_solvers() -> bool:
    print("| Problem | Error | Trophos, ms | CVODE, ms | SciPy, ms | Trophos/CVODE | SciPy/Trophos | Target |")
    print("|---|---|---|---|---|---|---|---|")
    all_met = True
    for problem in PROBLEMS:
        stiff = problem.jacobian is not None
        in_c = [functools.partial(cvode, name) for name in (["BDF"] if stiff else ["Adams", "BDF"])]
        in_python = [functools.partial(scipy, name) for name in (["LSODA"] if stiff else ["DOP853", "LSODA"])]
        for tolerance in (1e-4, 1e-8):
            trophos(problem, problem.until, tolerance, WARM_UP_SECONDS / 2)
        for wanted in ERRORS:
            ours, c, python = (seconds_at(methods, problem, wanted) for methods in ([trophos], in_c, in_python))
            met = ours <= 1.5 * c if stiff else ours <= c and python >= 50 * ours
            all_met &= met and ours < math.inf
            print(f"| {problem.name} | {wanted:.0e} | {1e3 * ours:.3g} | {1e3 * c:.3g} | {1e3 * python:.4g}"
                  f" | {ours / c:.2f} | {python / ours:.0f} | {verdict(met)} |", flush=True)
    return all_met


def whole_process(experiment: Path, out: str, java_options: str = "") -> float:
    start = time.perf_counter()
    subprocess.run([ROOT / "trophos", "run", experiment, "--no-figures", "--out", WORK / out], check=True,
                   capture_output=True, env={**os.environ, "TROPHOS_JAVA_OPTIONS": java_options})
    return time.perf_counter() - start


def measure_command_line() -> bool:
    example = ROOT / "examples" / "interference" / "blow-up.experiment"
    small = statistics.median(whole_process(example, f"small-{k}") for k in range(5))
    print(f"\nA small run as a whole process: {small:.2f} s; under 2 s is {verdict(small < 2)}.")
    long_run = WORK / "long.experiment"
    (WORK / "chain.model").write_bytes((HERE / "hastings-powell.model").read_bytes())
    long_run.write_text("model: chain.model\nsteps: {long: {analysis: simulate, until: 1e4, every: 1e-3}}\n")
    seconds = whole_process(long_run, "long", "-Xmx256m")
    with open(WORK / "long" / "long" / "trajectory.csv", "rb") as table:
        rows = sum(1 for _ in table) - 1
    print(f"{rows:,} rows in a 256 MB heap: {seconds:.1f} s; {verdict(rows > 10**7)}.")
    return small < 2 and rows > 10**7


if __name__ == "__main__":
    results = [compare_solvers(), measure_command_line()]
    JVM.process.communicate()
    sys.exit(0 if all(results) else 1)
