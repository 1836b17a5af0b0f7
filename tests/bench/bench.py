#!/usr/bin/env python3
"""Time the commands on synthetic cohorts, as whole processes: bench.py BINARY [PART...]

Parts: families, coupled, tail, sat-only, table, scale, groups, explain, reading, graphs. Without one, all but graphs
run. `graphs` needs --graphs DIR, a folder of student tables. Needs only Python's standard library, on Linux.
"""

import argparse
import json
import os
import statistics
import subprocess
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import cohort as cohorts
import make_cohort
import make_coupled
import make_office

# No setting of the program was chosen on these seeds.
FIRST_SEED = 5_001


def seeds(count: int) -> range:
    return range(FIRST_SEED, FIRST_SEED + count)


@dataclass
class Run:
    answer: dict[str, Any]
    seconds: float


@dataclass
class Bench:
    binary: Path
    scratch: Path
    graphs: Path | None

    def cohort(self, family: str, seed: int, lists: bool = True) -> Path:
        folder = self.scratch / f"{family}.{seed}.{lists}"
        if not folder.exists():
            maker = make_coupled if family in make_coupled.FAMILIES else make_office
            maker.make(family, seed, folder)
            if not lists:
                students = folder / "students.csv"
                make_cohort.write(
                    students, [row | {"schools": ""} for row in cohorts.rows(students)]
                )
        return folder

    def run(self, *words: object) -> Run:
        start = time.perf_counter()
        done = subprocess.run(
            [self.binary, *map(str, words), "--json"], capture_output=True, check=True
        )
        seconds = time.perf_counter() - start
        return Run(json.loads(done.stdout), seconds)

    def megabytes(self, *words: object) -> int:
        """The peak of a separate run. A child's own figure would start from this script's size."""
        process, peak = (
            subprocess.Popen([self.binary, *map(str, words)], stdout=subprocess.DEVNULL),
            0,
        )
        while os.waitid(os.P_PID, process.pid, os.WEXITED | os.WNOHANG | os.WNOWAIT) is None:
            lines = Path(f"/proc/{process.pid}/status").read_text().splitlines()
            peak = max(
                [peak, *(int(line.split()[1]) for line in lines if line.startswith("VmHWM"))]
            )
            time.sleep(0.001)
        process.wait()
        return peak // 1024


def spread(runs: list[Run]) -> str:
    times = [run.seconds * 1000 for run in runs]
    return f"median {statistics.median(times):.0f} ms, worst {max(times):.0f} ms"


def proven(runs: list[Run]) -> str:
    return f"{sum(run.answer['optimal'] for run in runs)}/{len(runs)} proven"


def by_varisat(runs: list[Run], *goals: str) -> str:
    """Of the goals for which anything was found, those for which varisat found the last plan."""
    finders = []
    for run in runs:
        last = {
            step["goal"]: step["by"] for step in run.answer["steps"] if step["answer"] == "reached"
        }
        finders += [last[goal] for goal in goals if goal in last]
    return f"{finders.count('varisat')}/{len(finders)} by varisat"


def open_gap(run: Run) -> float:
    """How far the first goal that is not proven is from its bound, as a share of its value."""
    for name in ("substitutions", "rank_cost", "travel"):
        goal = run.answer["goals"][name]
        if not goal["proven"] and goal["bound"] is not None and goal["value"] > goal["bound"]:
            return 1 - goal["bound"] / goal["value"]
    return 0


def families(bench: Bench) -> None:
    for family in (
        family for family in [*make_cohort.FAMILIES, *make_office.FAMILIES] if family != "nation"
    ):
        folders = [bench.cohort(family, seed) for seed in seeds(20)]
        counts = [
            bench.run("solve", folder, "--count-only", "--time-limit", 5) for folder in folders
        ]
        fulls = [bench.run("solve", folder, "--time-limit", 10) for folder in folders[:10]]
        ranked = sum(run.answer["goals"]["rank_cost"]["proven"] for run in fulls)
        gaps = [open_gap(run) for run in fulls]
        print(
            f"{family}: count {spread(counts)}, {proven(counts)}, {by_varisat(counts, 'placed')}; "
            f"all goals {spread(fulls)}, {ranked}/10 proven up to the ranks, "
            f"gap median {statistics.median(gaps):.1%}, worst {max(gaps):.1%}, "
            f"{by_varisat(fulls, 'substitutions', 'rank_cost')}",
            flush=True,
        )
        if family in make_cohort.FAMILIES:
            greedy = sum(cohorts.first_come(cohorts.load(folder)) for folder in folders)
            print(
                f"  first come places {greedy / sum(run.answer['placed'] for run in counts):.1%} of the maximum"
            )


def coupled(bench: Bench) -> None:
    for family in make_coupled.FAMILIES:
        folders = [bench.cohort(family, seed) for seed in seeds(40)]
        counts = [
            bench.run("solve", folder, "--count-only", "--time-limit", 10) for folder in folders
        ]
        print(f"{family}: count {spread(counts)}, {proven(counts)}, {by_varisat(counts, 'placed')}")
        folders = folders[:10] if family == "minimum-merged" else folders
        fulls = [bench.run("solve", folder, "--time-limit", 10) for folder in folders]
        ranked = sum(run.answer["goals"]["rank_cost"]["proven"] for run in fulls)
        finders = by_varisat(fulls, "priority", "substitutions", "together", "rank_cost")
        print(
            f"  all goals {spread(fulls)}, {ranked}/{len(fulls)} proven up to the ranks, {finders}",
            flush=True,
        )


def tail(bench: Bench) -> None:
    flags = ("--count-only", "--time-limit", 3)
    runs = [bench.run("solve", bench.cohort("tight-ranked", seed), *flags) for seed in seeds(200)]
    print(f"tight-ranked in 3 s: {spread(runs)}, {proven(runs)}, {by_varisat(runs, 'placed')}")


def sat_only(bench: Bench) -> None:
    for family in ("year", "ranked", "tight", "two-years", "tight-ranked", "merged", "region"):
        flags = ("--count-only", "--sat-only", "--time-limit", 10)
        runs = [bench.run("solve", bench.cohort(family, seed), *flags) for seed in seeds(5)]
        print(f"{family} --sat-only: {spread(runs)}, {proven(runs)}")


def table(bench: Bench) -> None:
    for seed in seeds(7):
        folder = bench.cohort("year", seed)
        runs = [
            bench.run("solve", folder, "--count-only", *flags)
            for flags in (["--no-substitution"], [])
        ]
        cells = [f"{run.seconds:.3f} s, {run.answer['placed']} placed" for run in runs]
        print(
            f"year.{seed}: {runs[0].answer['students']} students; without substitution {cells[0]}; with {cells[1]}"
        )


def scale(bench: Bench) -> None:
    for lists in (True, False):
        nations = [("nation", seed) for seed in seeds(5 if lists else 1)]
        for family, seed in [("year", FIRST_SEED), ("region", FIRST_SEED), *nations]:
            words = (
                "solve",
                bench.cohort(family, seed, lists),
                "--count-only",
                "--time-limit",
                9.5,
            )
            run = bench.run(*words)
            print(
                f"{family}.{seed}{'' if lists else ' without lists'}: {run.answer['placed']} of at most "
                f"{run.answer['bound']}, {run.seconds:.2f} s, {bench.megabytes(*words)} MB"
            )


def groups(bench: Bench) -> None:
    for family in ("year", "merged", "region", "nation"):
        runs = [bench.run("groups", bench.cohort(family, seed)) for seed in seeds(5)]
        saved = statistics.median(
            run.answer["halving"]["groups"] - len(run.answer["groups"]) for run in runs
        )
        print(
            f"{family} groups: {spread(runs)}, {proven(runs)}, {by_varisat(runs, 'groups')}, "
            f"{saved} fewer than halving, {bench.megabytes('groups', bench.cohort(family, FIRST_SEED))} MB"
        )


def explain(bench: Bench) -> None:
    for command in ("explain", "advise"):
        print(
            f"year {command}: {spread([bench.run(command, bench.cohort('year', seed)) for seed in seeds(30)])}"
        )


def place_name(kind: str, number: int) -> str:
    """A name with no digits, as a column of homes with digits would be taken for addresses."""
    return kind + "".join(chr(ord("a") + int(digit)) for digit in str(number))


def travel_cohort(folder: Path, homes: int, towns_per_home: int, misspelt: int) -> Path:
    """Writes 10,000 students and 100 towns. Each home has minutes to some towns, and some students misspell theirs."""
    folder.mkdir()
    towns = [place_name("Town", number) for number in range(100)]
    make_cohort.write(
        folder / "schools.csv", [{"id": town, "town": town, "M": 100} for town in towns]
    )
    spellings = [
        place_name("Hoem", n) if n < misspelt else place_name("Home", n % homes)
        for n in range(10_000)
    ]
    students = [
        {"id": f"S{number}", "subject1": "M", "home": home} for number, home in enumerate(spellings)
    ]
    make_cohort.write(folder / "students.csv", students)
    journeys = [
        {
            "from": place_name("Home", home),
            "to": towns[(home + step) % len(towns)],
            "minutes": 10 + step,
        }
        for home in range(homes)
        for step in range(towns_per_home)
    ]
    make_cohort.write(folder / "travel.csv", journeys)
    return folder


def reading(bench: Bench) -> None:
    shapes = {
        "full table, 40,000 rows": (400, 100, 0),
        "full table, 400,000 rows": (4_000, 100, 0),
        "sparse table, 10,000 rows": (1_000, 10, 0),
        "sparse table, 100,000 rows": (10_000, 10, 0),
        "1,000 misspelt homes": (100, 100, 1_000),
        "10,000 misspelt homes": (100, 100, 10_000),
    }
    for name, (homes, towns_per_home, misspelt) in shapes.items():
        folder = travel_cohort(bench.scratch / name, homes, towns_per_home, misspelt)
        print(f"{name}: {spread([bench.run('check', folder) for _ in range(5)])}")


def graphs(bench: Bench) -> None:
    files = sorted(bench.graphs.glob("*.csv")) if bench.graphs else []
    runs = [bench.run("groups", "--students", file, "--objective", "sets") for file in files]
    print(
        f"graphs: {sum(run.seconds for run in runs):.1f} s together, {spread(runs)}, {proven(runs)}"
    )


def main() -> None:
    parts = {
        part.__name__.replace("_", "-"): part
        for part in (
            families,
            coupled,
            tail,
            sat_only,
            table,
            scale,
            groups,
            explain,
            reading,
            graphs,
        )
    }
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("binary", type=Path)
    parser.add_argument("parts", nargs="*")
    parser.add_argument("--graphs", type=Path)
    arguments = parser.parse_args()
    chosen = arguments.parts or list(parts)[:-1]
    if set(chosen) - set(parts) or ("graphs" in chosen and not arguments.graphs):
        parser.error(f"the parts are {', '.join(parts)}, and graphs needs --graphs DIR")
    with tempfile.TemporaryDirectory() as scratch:
        for name in chosen:
            parts[name](Bench(arguments.binary.resolve(), Path(scratch), arguments.graphs))


if __name__ == "__main__":
    main()
