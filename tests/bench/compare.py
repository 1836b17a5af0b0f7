#!/usr/bin/env python3
"""Time several builds side by side on the same synthetic cohorts: compare.py BASELINE OTHER... [--only TEXT...]

The builds take turns on each cohort, so a drift in the machine's speed affects them alike. For each workload and build
it prints the proofs, the median and worst time, and the total time as a multiple of the baseline's.
"""

import argparse
import statistics
import tempfile
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from bench import Bench, Run

Answer = dict[str, Any]


@dataclass
class Task:
    """A command line, and how to count the proofs in its answer."""

    words: list[str]
    proofs: Callable[[Answer], int]
    # The number of seeds for each family.
    families: dict[str, int]


def is_optimal(answer: Answer) -> int:
    return int(answer["optimal"])


def proven_goals(answer: Answer) -> int:
    return is_optimal(answer) + sum(goal["proven"] for goal in answer["goals"].values())


def proven_remedies(answer: Answer) -> int:
    """The remedies whose number of extra places is proven least."""
    return sum(
        bool((explanation["remedy"] or {}).get("optimal")) for explanation in answer["explanations"]
    )


def proven_advice(answer: Answer) -> int:
    return int(answer["single_places_complete"]) + int(answer["place_everyone"]["optimal"])


SMALL = {
    family: 20 for family in ("year", "two-years", "ranked", "tight", "teachers", "draw", "commute")
}
LARGE = ("tight-ranked", "merged", "region", "teachers-merged", "state")
ADVISED = {
    "year": 10,
    "ranked": 10,
    "tight": 5,
    "teachers": 10,
    "two-years": 5,
    "tight-ranked": 2,
    "merged": 2,
}
TASKS = {
    "count": Task(
        ["solve", "--count-only", "--time-limit", "5"],
        is_optimal,
        SMALL | dict.fromkeys(LARGE, 10) | {"teachers-merged": 5, "nation": 3},
    ),
    "goals": Task(["solve", "--time-limit", "10"], proven_goals, SMALL | dict.fromkeys(LARGE, 3)),
    "sat-only": Task(
        ["solve", "--count-only", "--sat-only", "--time-limit", "3"],
        is_optimal,
        {"year": 20, "tight": 20, "teachers": 20, "tight-ranked": 10, "merged": 10, "region": 10},
    ),
    "explain": Task(["explain", "--time-limit", "5"], proven_remedies, ADVISED),
    "advise": Task(["advise", "--time-limit", "5"], proven_advice, ADVISED),
    "groups": Task(["groups"], is_optimal, {"year": 10, "merged": 5, "region": 5, "nation": 2}),
}


def summary(task: Task, runs: list[Run], baseline: list[Run]) -> str:
    times = [run.seconds * 1000 for run in runs]
    ratio = sum(run.seconds for run in runs) / sum(run.seconds for run in baseline)
    proofs = sum(task.proofs(run.answer) for run in runs)
    return f"{proofs} proofs, median {statistics.median(times):.0f} ms, worst {max(times):.0f} ms, x{ratio:.2f}"


def compare(benches: list[Bench], task: Task, family: str, seeds: range) -> list[str]:
    runs: list[list[Run]] = [[] for _ in benches]
    for seed in seeds:
        for bench, own_runs in zip(benches, runs):
            own_runs.append(bench.run(*task.words, bench.cohort(family, seed)))
    return [
        f"{bench.binary.name}: {summary(task, own_runs, runs[0])}"
        for bench, own_runs in zip(benches, runs)
    ]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("binaries", nargs="+", type=Path)
    parser.add_argument(
        "--only",
        nargs="+",
        default=[""],
        help='workloads that hold this text, such as "count year"',
    )
    parser.add_argument("--first-seed", type=int, default=7_001)
    parser.add_argument("--more-seeds", type=int, default=1, help="multiplies the number of seeds")
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        benches = [Bench(binary.resolve(), Path(scratch), None) for binary in arguments.binaries]
        for name, task in TASKS.items():
            for family, count in task.families.items():
                workload = f"{name} {family}"
                if any(text in workload for text in arguments.only):
                    seeds = range(
                        arguments.first_seed, arguments.first_seed + count * arguments.more_seeds
                    )
                    print(workload, *compare(benches, task, family, seeds), sep="\n  ", flush=True)


if __name__ == "__main__":
    main()
