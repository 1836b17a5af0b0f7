#!/usr/bin/env python3
"""Write a synthetic cohort with minimums, friends or tiers: make_coupled.py FAMILY SEED FOLDER"""

import random
import sys
from collections.abc import Callable
from pathlib import Path

import cohort as cohorts
import make_cohort

PAIRS = 15


def with_tandems(_: random.Random, folder: Path) -> None:
    make_cohort.write(folder / "settings.csv", [{"setting": "minimum", "value": 2}])


def with_minimums(rng: random.Random, folder: Path) -> None:
    """Three in four schools get a minimum of 2, or of 3 where they have no total."""
    schools = cohorts.rows(folder / "schools.csv")
    for school in schools:
        school["minimum"] = rng.choice(("", "2", "2", "2" if school["total"] else "3"))
    make_cohort.write(folder / "schools.csv", schools)


def with_friends(rng: random.Random, folder: Path) -> None:
    """Some students name another who has one of the same schools on their list."""
    students = [row | {"with": ""} for row in cohorts.rows(folder / "students.csv")]
    single = rng.sample(students, len(students))
    for _ in range(PAIRS):
        student = single.pop()
        schools = set(student["schools"].split("|"))
        for other in single:
            if schools & set(other["schools"].split("|")):
                student["with"] = other["id"]
                single.remove(other)
                break
    make_cohort.write(folder / "students.csv", students)


def with_tiers(rng: random.Random, folder: Path) -> None:
    students = cohorts.rows(folder / "students.csv")
    for student in students:
        student["priority"] = rng.choice(("1", "2", "2", "3", "3", ""))
    make_cohort.write(folder / "students.csv", students)


# Each is a family of make_cohort.py, and what is added to it.
FAMILIES: dict[str, tuple[str, Callable[[random.Random, Path], None]]] = {
    "tandem": ("year", with_tandems),
    "minimum-ranked": ("ranked", with_minimums),
    "friends": ("ranked", with_friends),
    "tiers": ("tight", with_tiers),
    "minimum-merged": ("merged", with_minimums),
}


def make(name: str, seed: int, folder: Path) -> None:
    base, add = FAMILIES[name]
    make_cohort.make(base, seed, folder)
    add(random.Random(f"{name}/{seed}"), folder)


if __name__ == "__main__":
    if len(sys.argv) != 4 or sys.argv[1] not in FAMILIES:
        sys.exit(f"{__doc__}\nFamilies: {', '.join(FAMILIES)}")
    make(sys.argv[1], int(sys.argv[2]), Path(sys.argv[3]))
