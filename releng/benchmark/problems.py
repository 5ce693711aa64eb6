"""The benchmark's problems as SciPy needs them. cvode.c and the model files hold the same ones."""

from dataclasses import dataclass
from typing import Callable, Optional, Sequence

Vector = Sequence[float]


@dataclass(frozen=True)
class Problem:
    name: str
    start: Vector
    smallest: Vector  # times the tolerance, the peers' absolute tolerance
    until: float
    every: float
    judged_until: float  # chaos makes later errors meaningless
    rates: Callable[[float, Vector], Vector]
    jacobian: Optional[Callable[[float, Vector], Sequence[Vector]]]  # only if it is stiff


def chain(_: float, u: Vector) -> Vector:
    x, y, z = u
    f, g = 5 * x / (1 + 3 * x), 0.1 * y / (1 + 2 * y)
    return x * (1 - x) - f * y, f * y - g * z - 0.4 * y, g * z - 0.01 * z


def robertson(_: float, u: Vector) -> Vector:
    a, b, c = u
    return -0.04 * a + 1e4 * b * c, 0.04 * a - 1e4 * b * c - 3e7 * b * b, 3e7 * b * b


def robertson_jacobian(_: float, u: Vector) -> Sequence[Vector]:
    _, b, c = u
    return (-0.04, 1e4 * c, 1e4 * b), (0.04, -1e4 * c - 6e7 * b, -1e4 * b), (0, 6e7 * b, 0)


def van_der_pol(_: float, u: Vector) -> Vector:
    x, y = u
    return y, 1000 * (1 - x * x) * y - x


def van_der_pol_jacobian(_: float, u: Vector) -> Sequence[Vector]:
    x, y = u
    return (0, 1), (-2000 * x * y - 1, 1000 * (1 - x * x))


PROBLEMS = (
    Problem("hastings-powell", (0.8, 0.2, 8), (1e-2, 1e-2, 1), 1e4, 10, 200, chain, None),
    Problem("robertson", (1, 0, 0), (1e-8, 1e-13, 1e-2), 1e11, 1e10, 1e11, robertson, robertson_jacobian),
    Problem("van-der-pol", (2, 0), (1, 1e-3), 3000, 300, 3000, van_der_pol, van_der_pol_jacobian),
)
