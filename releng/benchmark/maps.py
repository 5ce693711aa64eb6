"""Times outcome maps of 200 × 200 points beside a SciPy loop, and a million points in a small heap."""

import csv
import json
import math
import os
import random
import subprocess
import sys
import time
from dataclasses import dataclass
from pathlib import Path
from typing import Callable, Optional

import numpy as np
from scipy.integrate import solve_ivp

WORK, ROOT = Path(sys.argv[1]), Path(sys.argv[3])
SIDE, UNTIL, SAMPLE, ERROR = 200, 2000, 40, 1e-4
Rates = Callable[[float, np.ndarray, float, float], list[float]]
Row = dict[str, str]


@dataclass
class Map:
    name: str
    model: str
    settings: str
    ranges: dict[str, tuple[float, float]]
    roles: tuple[str, str]
    rates: Rates
    start: list[float]
    pest: int


# SciPy follows logarithms: the pest falls so low that it would otherwise turn negative.
def food(t: float, logs: np.ndarray, xi: float, c: float) -> list[float]:
    x, y = math.exp(min(logs[0], 50)), math.exp(min(logs[1], 50))
    crowd = 1 + 0.1 * xi + x
    return [1 - x / 15 - y / crowd, 0.3 * (x + xi) / crowd - 0.258 - c * xi * y]


def chain(t: float, logs: np.ndarray, w8: float, w10: float) -> list[float]:
    u, v, r = math.exp(min(logs[0], 50)), math.exp(min(logs[1], 50)), math.exp(min(logs[2], 50))
    return [1 - u - v / (u + 0.21), 2.93 * u / (u + 0.54) - 1.29 - r / (v + w8 * r + 0.1), (w10 - 0.2 / (v + 0.28)) * r]


MAPS = [
    Map("Additional food over (ξ, c)", "additional-food/competition", "γ: 15, δ: 0.258, x: 1, y: 3",
        {"ξ": (0.5, 1.6), "c": (0.0002, 0.03)}, ("x", "y"), food, [1, 3], 0),
    Map("Food chain over (ω8, ω10)", "interference/food-chain", "ω5: 1.29, u: 0.5, v: 0.5, r: 0.5",
        {"ω8": (0.2, 1.5), "ω10": (0.3, 0.5)}, ("v", "r"), chain, [0.5, 0.5, 0.5], 1),
]


def trophos(one: Map, cores: int, repeats: int = 1, side: int = SIDE, extra: str = "", java: str = "") -> tuple[list[float], Path]:
    """The times of a sweep that one process makes several times over, and its table."""
    folder = WORK / f"map-{time.monotonic_ns()}"
    folder.mkdir()
    vary = ", ".join(f"{name}: {{from: {low}, to: {high}, count: {side}}}" for name, (low, high) in one.ranges.items())
    run = f"analysis: control, pest: {one.roles[0]}, agent: {one.roles[1]}, until: {UNTIL}{extra}"
    steps = "".join(f"  s{k}: {{analysis: sweep, vary: {{{vary}}}, run: {{{run}}}}}\n" for k in range(repeats))
    (folder / "m.model").write_bytes((ROOT / "examples" / f"{one.model}.model").read_bytes())
    (folder / "e.experiment").write_text(f"model: m.model\nset: {{{one.settings}}}\nsteps:\n{steps}", encoding="utf-8")
    allowed = sorted(os.sched_getaffinity(0))[:cores]
    answer = subprocess.run([ROOT / "trophos", "run", folder / "e.experiment", "--out", folder / "out", "--json", "--no-figures"],
                            env={**os.environ, "TROPHOS_JAVA_OPTIONS": java}, check=True, capture_output=True,
                            preexec_fn=lambda: os.sched_setaffinity(0, allowed)).stdout
    return [step["seconds"] for step in json.loads(answer)["steps"].values()], folder / "out" / "s0" / "sweep.csv"


def solved(one: Map, row: Row, method: str, tolerance: float, event: Optional[Callable[..., float]] = None):  # type: ignore[no-untyped-def]
    return solve_ivp(one.rates, (0, UNTIL), np.log(one.start), method=method, rtol=max(tolerance / 100, 3e-14), atol=tolerance,
                     events=event, args=tuple(float(row[name]) for name in one.ranges))


def scipy_seconds(one: Map, rows: list[Row]) -> tuple[float, float]:
    """SciPy's time for a point, by its faster method at its loosest sufficient tolerance; and Trophos's error."""
    exact = [solved(one, row, "DOP853", 1e-12, lambda *at: one.rates(*at)[one.pest]) for row in rows]
    settled = [k for k, row in enumerate(rows) if row["outcome"] in ("cycles", "coexistence", "pest-eradicated")]
    ours = 0.0
    for k in settled:
        if rows[k]["outcome"] != "cycles" or rows[k]["period"]:
            late = exact[k].y_events[0][exact[k].t_events[0] > UNTIL - 1.1 * float(rows[k]["period"] or 0)]
            peak = math.exp(max([exact[k].y[one.pest, -1], *(state[one.pest] for state in late)]))
            ours = max(ours, abs(float(rows[k]["pest.peak"]) - peak) if rows[k]["outcome"] == "cycles" else 0)
    best = math.inf
    for method in ("LSODA", "DOP853"):
        for tolerance in (10.0**-digits for digits in range(4, 12)):
            start = time.perf_counter()
            ends = [solved(one, row, method, tolerance).y[:, -1] for row in rows]
            seconds = (time.perf_counter() - start) / len(rows)
            if seconds > best or max(np.max(np.abs(np.exp(ends[k]) - np.exp(exact[k].y[:, -1]))) for k in settled) <= ERROR:
                best = min(best, seconds)
                break
    return best, ours


def main() -> bool:
    print("| Map | SciPy, s | Trophos, first sweep, s | Warm, s | SciPy/first | SciPy/warm | One core/two | Without lanes/with | Trophos's error |")
    print("|---|---|---|---|---|---|---|---|---|")
    is_met = True
    for one in MAPS:
        # On one core the JIT takes turns with the sweep, and needs some fifteen seconds to finish.
        repeats = 12 if one is MAPS[0] else 3
        (first, *later), table = trophos(one, 1, repeats)
        on_two = min(trophos(one, 2, repeats + 1)[0][1:])
        # The best of three processes, taken in turns, since a shared machine's speed drifts.
        for _ in range(2 if one is MAPS[0] else 0):
            later += trophos(one, 1, repeats)[0][1:]
            on_two = min(on_two, *trophos(one, 2, repeats + 1)[0][1:])
        # A solver that is named takes the runs one at a time.
        singly = min(trophos(one, 1, 3, SIDE // 4, ", solver: dop853")[0]) * 16
        with open(table, encoding="utf-8") as file:
            # SciPy cannot finish a run that explodes.
            sample = random.Random(1).sample([row for row in csv.DictReader(file) if row["outcome"] != "agent-explodes"], SAMPLE)
        each, error = scipy_seconds(one, sample)
        theirs, warm = each * SIDE**2, min(later)
        holds = error <= ERROR and (one is not MAPS[0] or math.inf > theirs >= 200 * warm and warm >= 1.8 * on_two)
        is_met &= holds
        print(f"| {one.name} | {theirs:.0f} | {first:.2f} | {warm:.2f} | {theirs / first:.0f} | {theirs / warm:.0f} | {warm / on_two:.2f} |"
              f" {singly / warm:.1f} | {error:.0e} |{'' if holds else ' MISSED'}", flush=True)
    print(f"\nA million points in a heap of 512 MB, on two cores: {trophos(MAPS[0], 2, 1, 1000, java='-Xmx512m')[0][0]:.0f} s")
    return is_met


sys.exit(0 if main() else 1)
