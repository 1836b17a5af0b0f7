#!/usr/bin/env python3
"""Measure what the messages cost: languages.py BASELINE BINARY [--first-seed N]

BASELINE is a build without catalogues. The two take turns on synthetic years, and each time is the
median of several runs. It prints how much longer BINARY takes in each language, and how much longer a
second copy of BASELINE takes, which shows the noise. Needs Linux.
"""

import argparse
import os
import pty
import random
import shutil
import statistics
import subprocess
import tempfile
import termios
import time
from collections.abc import Callable
from pathlib import Path

from bench import Bench

SEEDS = 20
RUNS = 21
# The frame's last line ends with the key that quits.
END_OF_FRAME = (b"quit", b"koniec")


def solve(command: list[str]) -> float:
    """The milliseconds that `solve` takes, with its answer as text."""
    began = time.perf_counter()
    subprocess.run([command[0], "solve", *command[1:]], stdout=subprocess.DEVNULL, check=True)
    return (time.perf_counter() - began) * 1000


def first_frame(command: list[str]) -> float:
    """The milliseconds until the full screen has drawn its first frame."""
    reader, terminal = pty.openpty()
    termios.tcsetwinsize(terminal, (24, 80))
    began = time.perf_counter()
    child = subprocess.Popen(command, stdin=terminal, stdout=terminal, start_new_session=True)
    output = b""
    while not any(word in output for word in END_OF_FRAME):
        output += os.read(reader, 65536)
    elapsed = time.perf_counter() - began
    child.kill()
    child.wait()
    os.close(reader)
    os.close(terminal)
    # Stored work would spare the next run its search.
    (Path(command[1]) / "praktika.json").unlink(missing_ok=True)
    return elapsed * 1000


def medians(measure: Callable[[list[str]], float], commands: list[list[str]]) -> list[float]:
    times: list[list[float]] = [[] for _ in commands]
    for _ in range(RUNS):
        # A run is affected by the one before it, so the order is shuffled.
        for index in random.sample(range(len(commands)), len(commands)):
            times[index].append(measure(commands[index]))
    return [statistics.median(own) for own in times]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("baseline")
    parser.add_argument("binary")
    parser.add_argument("--first-seed", type=int, default=7_001)
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        # A file's age in the page cache changes its start-up time, so every build is a new copy.
        baseline = shutil.copy(arguments.baseline, f"{scratch}/baseline")
        builds = {"noise": [shutil.copy(arguments.baseline, f"{scratch}/noise")]}
        for code in ("en", "sk"):
            builds[code] = [shutil.copy(arguments.binary, f"{scratch}/{code}"), "--language", code]
        bench = Bench(Path(baseline), Path(scratch), None)
        for measure in (solve, first_frame):
            rows = []
            for seed in range(arguments.first_seed, arguments.first_seed + SEEDS):
                cohort = str(bench.cohort("year", seed))
                commands = [[path, cohort, *flags] for path, *flags in builds.values()]
                rows.append(medians(measure, [[baseline, cohort], *commands]))
            print(f"{measure.__name__}: {statistics.median(row[0] for row in rows):.1f} ms before")
            for column, name in enumerate(builds, 1):
                extra = [row[column] - row[0] for row in rows]
                print(f"  {name}: {statistics.median(extra):+.2f} ms, at worst {max(extra):+.2f}")


if __name__ == "__main__":
    main()
