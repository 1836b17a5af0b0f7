#!/usr/bin/env python3
"""Writes data/german-office.xlsx, a synthetic workbook in the style of a German placement office.

It also prints the most students that can be placed, which CP-SAT finds from the data as it is
meant. It needs `pip install openpyxl ortools`.
"""

import random
import sys
from dataclasses import dataclass

from openpyxl import Workbook
from ortools.sat.python import cp_model

TOWNS = [
    start + end
    for start in ["Ahorn", "Birken", "Eichen", "Erlen", "Linden", "Tannen", "Weiden"]
    for end in ["bach", "dorf", "hausen", "kirchen"]
]
FIRST_NAMES = ["Anke", "Bodo", "Cora", "Dirk", "Elke", "Falk", "Gesa", "Hanno", "Ines", "Jörg"]
SURNAMES = [
    start + end
    for start in ["Alt", "Berg", "Feld", "Grün", "Hoch", "Kirch", "Neu", "Rot", "Stein", "Wald"]
    for end in ["bauer", "huber", "meier", "müller", "schmid"]
]
TYPES = {"GS": "Grundschule", "MS": "Mittelschule"}
SUBJECTS = ["D", "MA", "E", "HSU", "MU", "SP", "KU", "GE"]
WEIGHTS = [8, 7, 4, 3, 2, 3, 2, 2]
# The office counts a tick in brackets, but not one with a question mark.
YES = ["x"] * 18 + ["X", "(x)"]
NO = [""] * 38 + ["x?", "nicht"]
ZONE_FOR_CARS = 3


@dataclass
class Mentor:
    kind: str
    town: str
    subjects: set[str]
    places: int
    status: str


@dataclass
class Student:
    kind: str
    subjects: list[str]
    has_car: bool
    status: str


def zone(town: str) -> int:
    return 1 + TOWNS.index(town) % 3


def draw_subjects(rng: random.Random, count: int) -> list[str]:
    subjects: list[str] = []
    while len(subjects) < count:
        subject = rng.choices(SUBJECTS, WEIGHTS)[0]
        if subject not in subjects:
            subjects.append(subject)
    return subjects


def draw_people(rng: random.Random) -> tuple[list[Mentor], list[Student]]:
    mentors = [
        Mentor(
            kind=rng.choice(["GS", "GS", "MS"]),
            town=rng.choice(TOWNS),
            subjects=set(draw_subjects(rng, rng.randint(2, 3))),
            places=rng.choice([2, 4, 4]),
            status=rng.choices(["aktiv", "neu", "Elternzeit", "krank"], [85, 7, 5, 3])[0],
        )
        for _ in range(200)
    ]
    students = [
        Student(
            kind=rng.choices(["GS", "MS"], [55, 45])[0],
            subjects=draw_subjects(rng, 2),
            has_car=rng.random() < 0.4,
            status=rng.choices(["angemeldet", "abgemeldet", "beurlaubt"], [95, 3, 2])[0],
        )
        for _ in range(300)
    ]
    return sorted(mentors, key=lambda mentor: (mentor.town, mentor.kind)), students


def write(path: str, mentors: list[Mentor], students: list[Student], rng: random.Random) -> None:
    names = [[surname, first] for surname in SURNAMES for first in FIRST_NAMES]
    rng.shuffle(names)
    book = Workbook()
    sheet = book.active
    sheet.title = "Mentoren"
    sheet.append(["Praktikumslehrkräfte im Sommersemester (synthetische Daten)"])
    sheet.append([])
    sheet.append(
        ["Anrede", "Nachname", "Vorname", "Schulart", "Schulort", "Zone", "Status", "Plätze"]
        + [*SUBJECTS, "Bemerkung"]
    )
    for mentor in mentors:
        ticks = [rng.choice(YES if subject in mentor.subjects else NO) for subject in SUBJECTS]
        sheet.append(
            [rng.choice(["Frau", "Herr"]), *names.pop(), mentor.kind, mentor.town]
            + [zone(mentor.town), mentor.status, mentor.places, *ticks]
            + [rng.choice([""] * 9 + ["nur dienstags"])]
        )
    sheet = book.create_sheet("Anmeldungen")
    sheet.append(["Anmeldungen zum Praktikum (synthetische Daten)"])
    sheet.append([])
    sheet.append(
        ["Matrikelnummer", "Name", "Vorname", "Lehramt", "Fach 1", "Fach 2", "Auto", "Status"]
    )
    for number, student in enumerate(students, 700001):
        car = "ja" if student.has_car else "nein"
        sheet.append(
            [number, *names.pop(), TYPES[student.kind], *student.subjects, car, student.status]
        )
    book.save(path)


def most_placed(mentors: list[Mentor], students: list[Student]) -> int:
    present = [mentor for mentor in mentors if mentor.status in ("aktiv", "neu")]
    schools = sorted({(mentor.kind, mentor.town) for mentor in present})
    model = cp_model.CpModel()
    seats = []
    balance: dict[tuple[str, str, str], list[cp_model.LinearExpr]] = {}
    for student in students:
        own = []
        for kind, town in schools:
            can_travel = student.has_car or zone(town) != ZONE_FOR_CARS
            if student.status == "angemeldet" and kind == student.kind and can_travel:
                own.append(model.new_bool_var(""))
                for subject in student.subjects:
                    balance.setdefault((kind, town, subject), []).append(-own[-1])
        model.add_at_most_one(own)
        seats += own
    for mentor in present:
        shares = []
        for subject in sorted(mentor.subjects):
            shares.append(model.new_int_var(0, mentor.places, ""))
            balance.setdefault((mentor.kind, mentor.town, subject), []).append(shares[-1])
        model.add(sum(shares) <= mentor.places)
    for terms in balance.values():
        model.add(sum(terms) >= 0)
    model.maximize(sum(seats))
    solver = cp_model.CpSolver()
    solver.parameters.num_workers = 8
    if solver.solve(model) != cp_model.OPTIMAL:
        sys.exit("CP-SAT did not prove its result.")
    return round(solver.objective_value)


def main() -> None:
    rng = random.Random(1)
    mentors, students = draw_people(rng)
    write("data/german-office.xlsx", mentors, students, rng)
    active = sum(student.status == "angemeldet" for student in students)
    print(f"At most {most_placed(mentors, students)} of {active} students can be placed.")


if __name__ == "__main__":
    main()
