"""Times reaction-diffusion in the plane beside hand-written C and NumPy."""

import subprocess
import sys
import time
from pathlib import Path
from typing import Callable

import numpy as np

from jvm import Jvm

WORK = Path(sys.argv[1])
JVM = Jvm("GridTiming", "generalist.model")
STEP, CELL, ROUNDS = 0.005, 0.2, 3

# The seconds, and the mean of n at the end.
Timed = tuple[float, float]


def parsed(line: str) -> Timed:
    seconds, mean = line.split()
    return float(seconds), float(mean)


def trophos(cells: int, steps: int, step: float = STEP, threads: int = 1) -> Timed:
    return parsed(JVM.ask(cells, steps * STEP, step, threads))


def c(cells: int, steps: int) -> Timed:
    return parsed(subprocess.check_output([WORK / "euler", str(cells), str(steps), str(STEP)], text=True))


def numpy(cells: int, steps: int) -> Timed:
    def lap(u: np.ndarray) -> np.ndarray:
        w = np.pad(u, 1, mode="edge")
        return (w[1:-1, :-2] + w[1:-1, 2:] + w[:-2, 1:-1] + w[2:, 1:-1] - 4 * u) / CELL**2

    x, y = np.meshgrid(*[(np.arange(cells) + 0.5) * CELL] * 2)
    n = 0.6 + 0.01 * np.cos(2 * x + 1) * np.cos(0.9 * y) + 0.01 * np.sin(0.5 * x + 2 * y)
    p = np.full_like(n, 5.3)
    start = time.perf_counter()
    for _ in range(steps):
        predation = 2 * n * p / (5 + n)
        n, p = (n + STEP * (2 * n * (1 - n / 10) - predation + 0.01 * lap(n)),
                p + STEP * (0.08 * p + 0.25 * predation - 0.025 * p * p + 0.6 * lap(p)))
    return time.perf_counter() - start, float(n.mean())


def in_turns(agreement: float, *runs: Callable[[], Timed]) -> list[float]:
    """The best time of each, taken in turns so that all meet the same load. Their results must agree."""
    rounds = [[run() for run in runs] for _ in range(ROUNDS)]
    means = [mean for _, mean in rounds[0]]
    assert max(means) - min(means) < agreement, means
    return [min(one[k][0] for one in rounds) for k in range(len(runs))]


def main() -> bool:
    verdicts = []

    def judge(text: str, value: float, is_met: bool) -> None:
        verdicts.append(is_met)
        print(f"{text}: {value:.3g}{'' if is_met else ' MISSED'}")

    print("| Cells | Euler steps | Trophos, ns per cell and step | C | Trophos/C |\n|---|---|---|---|---|")
    costs = {}
    for cells, steps in ((200, 25000), (500, 8000), (1000, 3000), (2000, 1500)):
        times = in_turns(1e-9, lambda: trophos(cells, steps), lambda: c(cells, steps))
        ours, theirs = costs[cells] = [1e9 * seconds / cells**2 / steps for seconds in times]
        print(f"| {cells} × {cells} | {steps} | {ours:.2f} | {theirs:.2f} | {ours / theirs:.2f} |")
    print()
    ours, theirs = costs[200]
    judge("Trophos/C at 200 × 200 (target 1.3)", ours / theirs, ours <= 1.3 * theirs)

    slow = 1e9 * in_turns(1e-9, lambda: numpy(200, 1000), lambda: c(200, 1000))[0] / 200**2 / 1000
    judge(f"NumPy, at {slow:.1f} ns, over Trophos (target 30)", slow / ours, slow >= 30 * ours)

    ours, theirs = in_turns(1e-4, lambda: trophos(50, 10**6, step=0), lambda: c(50, 10**6))
    judge(f"Fig. 5 in C, {theirs:.2f} s, over the default method, {ours:.2f} s (target 3)",
          theirs / ours, theirs >= 3 * ours)

    one, two = in_turns(1e-15, lambda: trophos(1000, 4000), lambda: trophos(1000, 4000, threads=2))
    judge("One core over two at 1000 × 1000 (target 1.6)", one / two, one >= 1.6 * two)
    return all(verdicts)


sys.exit(0 if main() else 1)
