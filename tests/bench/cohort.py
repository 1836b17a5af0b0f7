"""Reads a clean cohort folder, independently of the product, for the peers and the baseline."""

import csv
import itertools
from collections import Counter, defaultdict
from dataclasses import dataclass
from pathlib import Path

SCHOOL_FIELDS = {"id", "name", "type", "town", "total"}


@dataclass
class Student:
    id: str
    subjects: tuple[str, ...]
    schools: list[str]  # best first; empty: any school
    pin: str


@dataclass
class Cohort:
    students: list[Student]
    capacity: dict[str, dict[str, int]]  # school -> subject -> places
    total: dict[str, int]  # only the schools that cap their trainees overall
    substitutes: dict[str, list[str]]

    def variants(self, student: Student) -> list[tuple[str, ...]]:
        """The subject tuples that the student may teach, their own first."""
        choices = []
        for subject in student.subjects:
            others = self.substitutes.get(subject, [])
            choices.append([subject] + ([] if set(others) & set(student.subjects) else others))
        return [taught for taught in itertools.product(*choices) if len(set(taught)) == len(taught)]

    def options(self, student: Student) -> list[tuple[str, tuple[str, ...]]]:
        """Every (school, subjects taught) that has room for the student in an empty plan."""
        variants = self.variants(student)
        return [
            (school, taught)
            for school in ([student.pin] if student.pin else student.schools or self.capacity)
            for taught in variants
            if self.total.get(school, 1)
            and all(self.capacity[school].get(subject) for subject in taught)
        ]


def rows(path: Path) -> list[dict[str, str]]:
    if not path.exists():
        return []
    with path.open(newline="", encoding="utf-8-sig") as file:
        return list(csv.DictReader(file))


def load(folder: Path, substitution: bool = True) -> Cohort:
    students = [
        Student(
            row["id"],
            tuple(row[key] for key in ("subject1", "subject2") if row.get(key)),
            [school for school in row.get("schools", "").split("|") if school],
            row.get("pin", ""),
        )
        for row in rows(folder / "students.csv")
    ]
    schools = rows(folder / "schools.csv")
    capacity = {
        row["id"]: {key: int(value or 0) for key, value in row.items() if key not in SCHOOL_FIELDS}
        for row in schools
    }
    total = {row["id"]: int(row["total"]) for row in schools if row.get("total")}
    substitutes: dict[str, list[str]] = {}
    for row in rows(folder / "substitutions.csv") if substitution else []:
        substitutes.setdefault(row["subject"], []).append(row["substitute"])
    return Cohort(students, capacity, total, substitutes)


Column = tuple[Student, str, tuple[str, ...]]


def integer_program(cohort: Cohort) -> tuple[int, list[tuple[list[int], int]]]:
    """The chapter's program: the number of 0/1 columns, and each row's columns with its limit."""
    columns: list[Column] = [
        (student, *option) for student in cohort.students for option in cohort.options(student)
    ]
    limits: dict[tuple[str, str, int], list[int]] = defaultdict(list)
    for index, (student, school, taught) in enumerate(columns):
        limits[student.id, "", 1].append(index)
        for subject in taught:
            limits[school, subject, cohort.capacity[school].get(subject, 0)].append(index)
        if school in cohort.total:
            limits[school, "total", cohort.total[school]].append(index)
    return len(columns), [(members, most) for (_, _, most), members in limits.items()]


def first_come(cohort: Cohort) -> int:
    """How many are placed if each student in turn takes their best option that still has room."""
    used: Counter[tuple[str, str]] = Counter()
    for student in cohort.students:
        for school, taught in cohort.options(student):
            limits = {subject: cohort.capacity[school][subject] for subject in taught}
            limits["total"] = cohort.total.get(school, len(cohort.students))
            if all(used[school, name] < most for name, most in limits.items()):
                used.update((school, name) for name in limits)
                break
    return sum(count for (_, name), count in used.items() if name == "total")
