#!/usr/bin/env python3
"""Write a synthetic cohort folder: make_cohort.py FAMILY SEED FOLDER

The sizes follow the published figures from Kosice and Presov (53 or 175 schools, 82 to 138
students a year, 14 subjects in 31 pairs, 21 subjects in 135 pairs). The shares of the subjects,
the capacities and all names are invented. The same family and seed give the same files.
"""

import csv
import itertools
import random
import sys
from dataclasses import dataclass
from pathlib import Path

# subject: (share among students, mean places per school)
SUBJECTS = {
    "Biology": (20, 0.95),
    "Geography": (15, 0.65),
    "Slovak": (12, 1.3),
    "Psychology": (11, 0.1),
    "Chemistry": (10, 0.6),
    "English": (10, 1.0),
    "Mathematics": (9, 1.2),
    "History": (8, 0.55),
    "Civics": (5, 0.45),
    "Physics": (3, 0.65),
    "German": (3, 0.4),
    "Informatics": (2, 0.5),
    "Ethics": (2, 0.35),
    "Latin": (1, 0.04),
    "Sports": (7, 0.7),
    "Music": (3, 0.25),
    "Art": (4, 0.3),
    "Russian": (3, 0.2),
    "French": (2, 0.1),
    "Religion": (2, 0.2),
    "Hungarian": (1, 0.06),
}
FIRST = [
    "Anna",
    "Boris",
    "Cyril",
    "Daniel",
    "Eva",
    "František",
    "Gabriela",
    "Ľubomír",
    "Ivana",
    "Ján",
    "Katarína",
    "Matúš",
    "Soňa",
    "Žofia",
]
TYPES = ("elementary", "elementary", "gymnasium", "vocational")


@dataclass(frozen=True)
class Family:
    students: tuple[int, int]
    schools: int
    subjects: int = 14
    pairs: int = 31
    towns: int = 1
    lists: str = (
        "open"  # open: most accept any school; town: by commute; ranked: short ranked lists
    )
    totals: float = 0.15  # share of schools that cap their trainees overall
    supply: float = 1.0
    uniform: bool = False  # every subject equally scarce, capacities 0 to 2: no single bottleneck


FAMILIES = {
    "year": Family((82, 138), 53),
    "two-years": Family((180, 256), 53),
    "ranked": Family((100, 138), 53, lists="ranked"),
    "merged": Family((750, 780), 175, towns=8, lists="town", supply=1.4),
    "tight": Family((150, 170), 53, pairs=40, totals=0.0, uniform=True, supply=0.45),
    "tight-ranked": Family(
        (300, 340), 100, pairs=60, lists="ranked", totals=0.0, uniform=True, supply=0.55
    ),
    "region": Family((1500, 1600), 400, 21, 135, towns=20, lists="ranked", supply=1.2),
    "nation": Family((10000, 10000), 2500, 21, 135, towns=120, lists="ranked", supply=1.2),
}


def places(rng: random.Random, mean: float, most: int) -> int:
    return sum(rng.random() < mean / most for _ in range(most))


def make_schools(rng: random.Random, family: Family, subjects: list[str]) -> list[dict]:
    schools = []
    for index in range(family.schools):
        kind, size = rng.choice(TYPES), rng.choice((0.5, 1.0, 1.0, 1.5))
        school = {
            "id": f"K{index + 1:03}",
            "name": f"{kind.capitalize()} school {index + 1}",
            "type": kind,
            "town": f"Town {index % family.towns + 1}",
            "total": rng.randint(2, 6) if rng.random() < family.totals else "",
        }
        for subject in subjects:
            if family.uniform:
                school[subject] = places(rng, family.supply, 2)
            else:
                school[subject] = places(rng, SUBJECTS[subject][1] * size * family.supply, 4)
        schools.append(school)
    return schools


def acceptable(
    rng: random.Random, family: Family, schools: list[dict], pair: tuple[str, ...]
) -> list[str]:
    towns = {f"Town {rng.randrange(family.towns) + 1}" for _ in range(2)}
    near = [school for school in schools if school["town"] in towns]
    if family.lists == "town":
        return [school["id"] for school in near]
    if family.lists == "ranked":
        fitting = [school for school in near if all(school[subject] for subject in pair)]
        pool = fitting if len(fitting) >= 3 and rng.random() < 0.9 else near
        return [school["id"] for school in rng.sample(pool, min(len(pool), rng.randint(3, 8)))]
    if family.uniform or rng.random() < 0.75:
        return []
    visited = rng.choice(TYPES)
    return [school["id"] for school in schools if school["type"] != visited]


def make_students(
    rng: random.Random, family: Family, subjects: list[str], schools: list[dict]
) -> list[dict]:
    def weight(pair: tuple[str, ...]) -> float:
        return 1.0 if family.uniform else SUBJECTS[pair[0]][0] * SUBJECTS[pair[1]][0]

    pairs = sorted(
        itertools.combinations(subjects, 2), key=lambda pair: -weight(pair) * rng.random()
    )
    pairs = pairs[: family.pairs]
    weights = [weight(pair) * rng.uniform(0.3, 1.7) for pair in pairs]
    students = []
    for index in range(rng.randint(*family.students)):
        pair = tuple(rng.sample(rng.choices(pairs, weights)[0], 2))
        if not family.uniform and rng.random() < 0.04:
            pair = pair[:1]
        students.append(
            {
                "id": f"S{index + 1:04}",
                "name": f"{rng.choice(FIRST)} {chr(65 + rng.randrange(26))}.",
                "subject1": pair[0],
                "subject2": pair[1] if len(pair) > 1 else "",
                "schools": "|".join(acceptable(rng, family, schools, pair)),
            }
        )
    return students


def write(path: Path, rows: list[dict]) -> None:
    with path.open("w", newline="", encoding="utf-8") as file:
        writer = csv.DictWriter(file, list(rows[0]), lineterminator="\n")
        writer.writeheader()
        writer.writerows(rows)


def make(name: str, seed: int, folder: Path) -> None:
    family, rng = FAMILIES[name], random.Random(f"{name}/{seed}")
    subjects = list(SUBJECTS)[: family.subjects]
    schools = make_schools(rng, family, subjects)
    folder.mkdir(parents=True, exist_ok=True)
    write(folder / "schools.csv", schools)
    write(folder / "students.csv", make_students(rng, family, subjects, schools))
    if not family.uniform:
        rules = [{"subject": "Psychology", "substitute": other} for other in ("Ethics", "Civics")]
        write(folder / "substitutions.csv", rules)


if __name__ == "__main__":
    if len(sys.argv) != 4 or sys.argv[1] not in FAMILIES:
        sys.exit(f"{__doc__}\nFamilies: {', '.join(FAMILIES)}")
    make(sys.argv[1], int(sys.argv[2]), Path(sys.argv[3]))
