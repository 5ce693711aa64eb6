"""Times the delayed food chain beside R's deSolve and XPPAUT, at equal error."""

import functools
import math
import subprocess
import sys
import time
from pathlib import Path
from typing import Callable, Sequence

import numpy as np
from scipy.integrate import solve_ivp

from jvm import Jvm

WORK, HERE = Path(sys.argv[1]), Path(__file__).parent
MODEL = "../../examples/interference/delayed-losses.model"
JVM = Jvm("Timing")
START, DELAY, UNTIL, EVERY = np.array([0.8, 0.2, 0.25]), 1.9, 1000, 10
TOLERANCES = [10 ** (-k / 2) for k in range(6, 27)]
STEPS = [EVERY / count for count in (100, 200, 300, 500, 700, 1000, 2000, 3000, 5000, 7000, 10000, 20000)]

# Solves with a setting, either once or for the best time of several: that time, and the rows.
Timed = tuple[float, np.ndarray]
Method = Callable[[float, bool], Timed]

ODE = """u'=u*(1-u)-u*v/(u+0.21)
v'=2.93*u*v/(u+0.54)-1.29*v-v*r/(v+0.981*r+0.1)
r'=0.445*r*r-0.2*delay(r,1.9)^2/(delay(v,1.9)+0.28)
u(0)=0.8
v(0)=0.2
r(0)=0.25
@ delay=2,meth={method},dt={step},total={until},nout={skip},maxstor=1000,output=chain.dat
done
"""


def parsed(line: str) -> Timed:
    numbers = np.array(line.split(), dtype=float)
    return numbers[0], numbers[1:].reshape(-1, len(START))


def trophos(tolerance: float, is_timed: bool) -> Timed:
    return parsed(JVM.ask(MODEL, UNTIL, EVERY, tolerance, 3 if is_timed else 0))


def dede(tolerance: float, is_timed: bool) -> Timed:
    words = ["Rscript", HERE / "dede.R", UNTIL, EVERY, tolerance, 5 if is_timed else 1]
    return parsed(subprocess.check_output([str(word) for word in words], text=True).splitlines()[-1])


def xppaut(method: str, step: float, is_timed: bool) -> Timed:
    def seconds(until: float) -> float:
        (WORK / "chain.ode").write_text(ODE.format(method=method, step=step, until=until, skip=round(EVERY / step)))
        start = time.perf_counter()
        subprocess.run(["xppaut", "-silent", "chain.ode"], cwd=WORK, capture_output=True, check=True)
        return time.perf_counter() - start

    start_up, whole = (min(seconds(until) for _ in range(3 if is_timed else 1)) for until in (step, UNTIL))
    return whole - start_up, np.loadtxt(WORK / "chain.dat")[1:, 1:]


@functools.cache
def reference() -> np.ndarray:
    """By the method of steps, one delay at a time."""
    past: Callable[[float], np.ndarray] = lambda t: START
    rows: list[np.ndarray] = []
    for k in range(math.ceil(UNTIL / DELAY)):
        def rates(t: float, y: np.ndarray) -> list[float]:
            (u, v, r), (_, old_v, old_r) = y, past(t - DELAY)
            return [u * (1 - u) - u * v / (u + 0.21),
                    2.93 * u * v / (u + 0.54) - 1.29 * v - v * r / (v + 0.981 * r + 0.1),
                    0.445 * r * r - 0.2 * old_r**2 / (old_v + 0.28)]

        past = solve_ivp(rates, (k * DELAY, (k + 1) * DELAY), past(k * DELAY), method="DOP853", rtol=3e-14,
                         atol=1e-16, dense_output=True).sol
        if (len(rows) + 1) * EVERY <= (k + 1) * DELAY:
            rows.append(past((len(rows) + 1) * EVERY))
    return np.array(rows)


@functools.cache
def error(method: Method, setting: float) -> float:
    rows = method(setting, False)[1]
    return float(np.max(np.abs(rows / reference() - 1))) if rows.shape == reference().shape else math.inf


def milliseconds(method: Method, settings: Sequence[float], wanted: float) -> tuple[float, bool]:
    """The time at the first setting that achieves the error, or else at the last; and whether it does."""
    setting = next((one for one in settings if error(method, one) <= wanted), settings[-1])
    return 1e3 * method(setting, True)[0], error(method, setting) <= wanted


def main() -> bool:
    print("| Error | Trophos, ms | dede, ms | XPPAUT, ms | dede/Trophos | XPPAUT/Trophos |\n|---|---|---|---|---|---|")
    schemes = [functools.partial(xppaut, name) for name in ("rungekutta", "modeuler")]
    is_met = True
    for wanted in (1e-2, 1e-3, 1e-6):
        (ours, is_right), (by_r, _) = (milliseconds(method, TOLERANCES, wanted) for method in (trophos, dede))
        by_xpp, gets_there = min((milliseconds(scheme, STEPS, wanted) for scheme in schemes),
                                 key=lambda found: (not found[1], found[0]))
        holds = is_right and by_r >= 10 * ours and by_xpp > ours
        is_met &= holds
        more = "" if gets_there else "over "
        print(f"| {wanted:.0e} | {ours:.2f} | {by_r:.0f} | {more}{by_xpp:.0f} | {by_r / ours:.0f} | {more}{by_xpp / ours:.0f} |"
              f"{'' if holds else ' MISSED'}")
    return is_met


sys.exit(0 if main() else 1)
