#!/usr/bin/env python3
"""Write a synthetic cohort with teachers, homes or a draw: make_office.py FAMILY SEED FOLDER"""

import math
import random
import sys
from collections.abc import Callable
from functools import partial
from pathlib import Path

import cohort as cohorts
import make_cohort

Point = tuple[float, float]  # kilometres east and north
KILOMETRES_PER_DEGREE = (73.4, 111.2)  # at 48.7 degrees north
LIMIT = 35


def set_setting(folder: Path, name: str, value: object) -> None:
    make_cohort.write(folder / "settings.csv", [{"setting": name, "value": value}])


def with_teachers(rng: random.Random, folder: Path) -> None:
    """The grid's places go to teachers. Three in four span two subjects, and one in four takes two students."""
    schools, teachers = cohorts.rows(folder / "schools.csv"), list[dict]()
    for school in schools:
        counts = {
            subject: int(school.pop(subject))
            for subject in list(school)
            if subject not in cohorts.SCHOOL_FIELDS
        }
        stock = (
            rng.sample(list(counts), sum(counts.values()), counts=counts.values())
            if any(counts.values())
            else []
        )
        while stock:
            span = 1 if rng.random() < 0.25 else 2
            subjects, stock = "|".join(sorted(set(stock[:span]))), stock[span:]
            places = 2 if rng.random() < 0.25 else 1
            teachers.append(
                {
                    "school": school["id"],
                    "teacher": f"T{len(teachers)}",
                    "subjects": subjects,
                    "places": places,
                }
            )
    make_cohort.write(folder / "schools.csv", schools)
    make_cohort.write(folder / "teachers.csv", teachers)


def with_draw(_: random.Random, folder: Path) -> None:
    set_setting(folder, "goals", "draw, substitutions, ranks")


def degrees(point: Point) -> dict[str, float]:
    east, north = (
        round(way / scale, 4) for way, scale in zip(point, KILOMETRES_PER_DEGREE, strict=True)
    )
    return {"lat": 48.7 + north, "lon": 21.2 + east}


def with_homes(
    towns: int, wishes: int, home_spread: float, rng: random.Random, folder: Path
) -> None:
    """Towns of falling size. Each student names near and popular schools, and then takes any within the limit."""

    def around(point: Point, spread: float) -> Point:
        return rng.gauss(point[0], spread), rng.gauss(point[1], spread)

    def in_a_town(spread: float) -> Point:
        return around(rng.choices(centres, [1 / size for size in range(1, towns + 1)])[0], spread)

    centres = [around((0, 0), 6.7 * math.sqrt(towns)) for _ in range(towns)]
    schools, students = cohorts.rows(folder / "schools.csv"), cohorts.rows(folder / "students.csv")
    sites = [(school, in_a_town(2.2), rng.expovariate(1)) for school in schools]
    for student in students:
        home, subjects = (
            in_a_town(home_spread),
            [student[key] for key in ("subject1", "subject2") if student[key]],
        )
        reluctance = {
            school["id"]: (5 + math.dist(home, site)) / (appeal + rng.random())
            for school, site, appeal in sites
            if all(school[subject] != "0" for subject in subjects)
        }
        student["schools"] = "|".join(
            [*sorted(reluctance, key=reluctance.__getitem__)[:wishes], "any"]
        )
        student["max_travel"] = "15" if rng.random() < 0.25 else ""
        student.update({name: str(value) for name, value in degrees(home).items()})
    make_cohort.write(folder / "schools.csv", [school | degrees(site) for school, site, _ in sites])
    make_cohort.write(folder / "students.csv", students)
    set_setting(folder, "max_travel", LIMIT)


# Each is a family of make_cohort.py, and what is added to it.
FAMILIES: dict[str, tuple[str, Callable[[random.Random, Path], None]]] = {
    "teachers": ("year", with_teachers),
    "teachers-merged": ("merged", with_teachers),
    "draw": ("year", with_draw),
    "commute": ("year", partial(with_homes, 12, 3, 0)),
    "state": ("merged", partial(with_homes, 40, 5, 4.4)),
}


def make(name: str, seed: int, folder: Path) -> None:
    """Any family, also those of make_cohort.py."""
    base, add = FAMILIES.get(name, (name, None))
    make_cohort.make(base, seed, folder)
    if add:
        add(random.Random(f"{name}/{seed}"), folder)


if __name__ == "__main__":
    if len(sys.argv) != 4 or sys.argv[1] not in FAMILIES:
        sys.exit(f"{__doc__}\nFamilies: {', '.join(FAMILIES)}")
    make(sys.argv[1], int(sys.argv[2]), Path(sys.argv[3]))
