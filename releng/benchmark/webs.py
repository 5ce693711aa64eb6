"""Times food webs of 20 and of 200 species, each analysis as the first step of a process."""

import json
import random
import subprocess
import sys
from pathlib import Path

WORK, ROOT = Path(sys.argv[1]), Path(sys.argv[3])
STEPS = {"simulate": ", until: 1000", "lyapunov": ", until: 200, count: 2", "equilibria": ""}


def sparse(species: int) -> list[str]:
    """Half of the species eat four of the others, with a type II response."""
    draws, plants = random.Random(1), species // 2
    diets = {i: draws.sample(range(plants), 4) for i in range(plants, species)}
    lines = []
    for i, diet in diets.items():
        food = " + ".join(f"x{j}" for j in diet)
        lines += [f"F{i} = x{i}/(1 + {food})", f"x{i}' = 0.5*F{i}*({food}) - 0.1*x{i} - 0.2*x{i}^2"]
    return lines + [f"x{j}' = x{j}*(1 - x{j}" + "".join(f" - 0.3*F{i}" for i, diet in diets.items() if j in diet) + ")"
                    for j in range(plants)]


def dense(species: int) -> list[str]:
    """Every species competes with every other, by a parameter of its own."""
    draws, everyone = random.Random(1), range(species)
    return ([f"parameter a{i}_{j} = {draws.uniform(0, 1 / species)}" for i in everyone for j in everyone]
            + [f"x{i}' = x{i}*(1 - x{i}" + "".join(f" - a{i}_{j}*x{j}" for j in everyone) + ")" for i in everyone])


def seconds(name: str, lines: list[str], species: int, analysis: str) -> float:
    folder = WORK / f"{name}-{species}-{analysis}"
    folder.mkdir()
    (folder / "m.model").write_text("\n".join([f"population x{i} = 0.5" for i in range(species)] + lines))
    (folder / "e.experiment").write_text(f"model: m.model\nsteps: {{a: {{analysis: {analysis}{STEPS[analysis]}}}}}")
    answer = subprocess.run([ROOT / "trophos", "run", folder / "e.experiment", "--json", "--no-figures"], check=True, capture_output=True)
    return float(json.loads(answer.stdout)["steps"]["a"]["seconds"])


def main() -> bool:
    print("| Web | Analysis | 20 species, s | 200 species, s | Ratio | Target |\n|---|---|---|---|---|---|")
    is_met = True
    for web, terms in ((sparse, 10), (dense, 100)):
        for analysis in STEPS:
            small, large = (seconds(web.__name__, web(species), species, analysis) for species in (20, 200))
            target = 1000 if analysis == "equilibria" else terms
            is_met &= large <= target * small
            print(f"| {web.__name__} | `{analysis}` | {small:.2f} | {large:.2f} | {large / small:.1f} | {target} |", flush=True)
    return is_met


sys.exit(0 if main() else 1)
