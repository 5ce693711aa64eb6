"""Times Trophos and AUTO-07p on the same curves, with the same special points, at equal error."""

import itertools
import math
import os
import re
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path
from typing import Callable, Sequence

import numpy as np
from scipy.optimize import fsolve

from jvm import command

WORK = Path(sys.argv[1])
REPETITIONS = 30

# AUTO is never asked for lines that are truer than this part of the diagram.
PIXEL = 1e-3

# Numbers of one special point's parameters.
Point = Sequence[float]


@dataclass(frozen=True)
class Run:
    """What AUTO reports: its own time, the special points, the curve as it is drawn, and its solutions."""

    seconds: float
    points: list[Point]
    curve: np.ndarray
    solutions: bytes


def auto(constants: str, start: Run | None = None, ordinate: int = 6) -> Run:
    """One run. The first variable is in column 6 of its output, and a second parameter follows the state."""
    (WORK / "fort.2").write_text(f"NPAR=12, JAC=1, IID=0, MXBF=0, NMX=9000, NPR=9000, DSMIN=1e-9\n{constants}\n")
    (WORK / "fort.3").write_bytes(start.solutions if start else b"")
    out = subprocess.run([WORK / "auto"], cwd=WORK, capture_output=True, text=True, check=False,
                         env={**os.environ, "OMP_NUM_THREADS": "1"}).stdout
    rows = [words for words in map(str.split, (WORK / "fort.7").read_text().splitlines()) if words[0] != "0"]
    curve = np.array([[row[4], row[ordinate]] for row in rows], dtype=float)
    points = [point for point, row in zip(curve, rows) if row[2] != "0"]
    time = re.search(r"Total Time\s+(\S+)", out)
    seconds = float(time.group(1)) if time and " MX " not in out else math.inf
    return Run(seconds, points, curve, (WORK / "fort.8").read_bytes())


def bykov_start() -> str:
    def rates(u: Sequence[float]) -> list[float]:
        x, y, s = u
        z = 1 - x - y - s
        return [5 * z * z - 2 * x * x - 10 * x * y, 0.5 * z - 0.1 * y - 10 * x * y, z - 0.4 * s]

    state = dict(enumerate(map(float, fsolve(rates, [0.25, 0.04, 0.5], xtol=1e-13)), 1))
    return f"NDIM=3, IPS=1, IRS=0, ICP=[1], PAR={{1:0.5, 2:0.4, 3:1}}, U={state}, UZSTOP={{1:1.5}}"


FINE = "ILP=1, ISP=2, DS=0.001, DSMAX=0.002, EPSL=1e-9, EPSU=1e-9, EPSS=1e-7"
BYKOV_START = bykov_start()
BYKOV = auto(f"{BYKOV_START}\n{FINE}")
# An equilibrium next to the Hopf point, on its stable side.
X = 6.2
Y = (1 - X / 15) * (1.045 + X)
C = (0.45 * (X + 0.45) / (1.045 + X) - 0.28) / (0.0045 * Y)
COMPETITION = auto(f"NDIM=2, IPS=1, IRS=0, ICP=[1], PAR={{1:{C}, 3:2}}, U={{1:{X}, 2:{Y}}}, STOP=['HB1']\n"
                   + FINE.replace("DS=", "DS=-"))
CASCADE = auto(f"NDIM=3, IPS=1, IRS=0, ICP=[1], PAR={{1:0.9, 3:3}}, U={{1:0, 2:0, 3:0}}, STOP=['HB1']\n{FINE}")


def equilibria(settings: str, step: float) -> list[Run]:
    return [auto(f"{BYKOV_START}\nILP=1, ISP=2, DS={step / 10}, {settings}")]


def folds_and_hopfs(settings: str, step: float) -> list[Run]:
    plane = f"NDIM=3, IPS=1, ISW=2, ISP=2, ILP=0, ICP=[1,2], UZSTOP={{1:[0.5,1.6], 2:[0.1,1.2]}}\n{settings}"
    return [auto(f"{plane}\n{start}, DS={sign * step / 10}", BYKOV, ordinate=9)
            for start in ("IRS='LP1'", "IRS='HB1', STOP=['BT1']") for sign in (1, -1)]


def to_homoclinic(settings: str, step: float) -> list[Run]:
    """A period of 700 is the least, in hundreds, that comes near enough to the loop."""
    return [auto(f"NDIM=2, IPS=2, IRS='HB1', ICP=[1,11], ILP=1, ISP=2, THL={{11:0}}, UZSTOP={{11:700}}\n"
                 f"DS={step / 10}, {settings}", COMPETITION)]


def doubling(settings: str, step: float) -> list[Run]:
    family = f"NDIM=3, IPS=2, ICP=[1,11], ILP=1, ISP=2, THL={{11:0}}, UZSTOP={{1:0.6}}\nDS={step / 10}, {settings}"
    first = auto(f"{family}\nIRS='HB1'", CASCADE)
    return [first, auto(f"{family}\nIRS='PD1', ISW=-1", first)]


@dataclass(frozen=True)
class Case:
    name: str
    arguments: str
    in_auto: Callable[[str, float], list[Run]]
    points: list[Point]
    error: float


# The points are from 40-digit iterations, and from MatCont's manual.
CASES = [
    Case("Bykov, equilibria", "bykov.model false q 0.5 1.5", equilibria,
         [[1.040991570], [1.042048505], [1.051557462], [1.052200288]], 1e-8),
    Case("Bykov, fold and Hopf curves", "bykov.model false q 0.5 1.6 k 0.1 1.2", folds_and_hopfs,
         [[1.006408, 0.355991], [1.417627, 0.971397], [1.161199, 0.722340], [0.891319, 0.232487],
          [0.924255, 0.305879]], 1e-6),
    Case("Competition, cycles to a loop", "competition.model true c 6 8", to_homoclinic, [[6.9359170570]], 1e-8),
    Case("Cascade, cycles and their doubles", "cascade.model true a 0.6 1.2", doubling, [[0.6303020]], 1e-7),
]


def is_accurate(case: Case, found: list[Point]) -> bool:
    return all(any(all(abs(a - b) <= case.error for a, b in zip(point, one)) for one in found)
               for point in case.points)


def drawing_error(curves: list[np.ndarray], exact: np.ndarray) -> float:
    """How far the exact points lie from the drawn lines at most, as a part of the diagram's size."""
    size = np.ptp(exact, axis=0)
    starts = np.concatenate([curve[:-1] for curve in curves]) / size
    chords = np.concatenate([np.diff(curve, axis=0) for curve in curves]) / size
    offsets = exact[:, None] / size - starts
    along = np.clip(np.sum(offsets * chords, axis=2) / (np.sum(chords**2, axis=1) + 1e-300), 0, 1)
    return float(np.linalg.norm(offsets - along[..., None] * chords, axis=2).min(axis=1).max())


def settings_of(step: float, mesh: int, digits: int) -> str:
    return f"DSMAX={step}, NTST={mesh}, NCOL=4, EPSL=1e-{digits}, EPSU=1e-{digits}, EPSS=1e-{digits - 2}"


def best_of_auto(case: Case, exact: np.ndarray, allowed: Sequence[float]) -> list[float]:
    """For each drawing error, the time of the fastest settings that achieve it and find every point."""
    meshes = (5, 7, 10, 15, 20, 30, 40) if " true " in case.arguments else (5,)
    trials = []
    for step, mesh, digits in itertools.product((1, 0.5, 0.2, 0.1, 0.05, 0.02, 0.01), meshes, (6, 8)):
        runs = case.in_auto(settings_of(step, mesh, digits), step)
        if is_accurate(case, [point for run in runs for point in run.points]):
            trials.append((sum(run.seconds for run in runs), settings_of(step, mesh, digits), step,
                           drawing_error([run.curve for run in runs], exact)))
    fastest = [min(trial for trial in trials if trial[3] <= error) for error in allowed]
    return [min(sum(run.seconds for run in case.in_auto(settings, step)) for _ in range(REPETITIONS))
            for _, settings, step, _ in fastest]


def in_trophos(arguments: str) -> list[np.ndarray]:
    """The two times, the special points, and each curve."""
    reply = subprocess.run(
        command("CurveTiming", *arguments.split()),
        cwd=Path(__file__).parent, capture_output=True, text=True, check=True).stdout
    return [np.array(line.split(), dtype=float).reshape(-1, 2) for line in reply.splitlines()]


def compare(case: Case) -> bool:
    ((ours, whole),), points, *curves = in_trophos(case.arguments)
    exact = np.concatenate([run.curve for run in case.in_auto(settings_of(0.004, 100, 9), 0.004)])
    drawn = drawing_error(curves, exact)
    theirs, coarse = best_of_auto(case, exact, (max(drawn, PIXEL), math.inf))
    met = ours <= theirs < math.inf and is_accurate(case, list(points))
    print(f"| {case.name} | {case.error:.0e} | {100 * drawn:.2f}% | {1e3 * ours:.3g} | {1e3 * theirs:.3g}"
          f" | {ours / theirs:.2f} | {1e3 * coarse:.3g} | {1e3 * whole:.3g} | {verdict(met)} |", flush=True)
    return met


def verdict(met: bool) -> str:
    return "met" if met else "MISSED"


def measure_slider() -> bool:
    whole = in_trophos("competition.model false c 1 10")[0][0, 1]
    print(f"\nA whole diagram of a planar model's equilibria: {1e3 * whole:.3g} ms; {verdict(whole < 0.1)}.")
    return bool(whole < 0.1)


if __name__ == "__main__":
    print("| Diagram | Error of points | Error of lines | Trophos, ms | AUTO, ms | Trophos/AUTO"
          " | AUTO for the points alone, ms | Trophos's whole step, ms | Target |")
    print("|---|---|---|---|---|---|---|---|---|")
    sys.exit(0 if all([*map(compare, CASES), measure_slider()]) else 1)
