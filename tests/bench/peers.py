#!/usr/bin/env python3
"""Time the binary beside other solvers: peers.py BINARY FAMILY [--seeds 1 2 3] [--limit SECONDS]

Each peer gets the published integer program for MAX-TAP and must prove the maximum. The binary is
timed as a whole process (best of three), HiGHS and CP-SAT on their solve call alone. A peer that
does not finish counts as the limit. The ratio is the fastest peer's time over the binary's.
The families of make_office.py go to HiGHS alone, as the binary exports them.
Needs `pip install highspy ortools`; lp_solve (Debian: lp-solve) is used if present.
"""

import argparse
import json
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

import cohort as cohorts
import make_cohort
import make_office

Result = tuple[int | None, float]  # the proven maximum, seconds
EXPORTED = Path("out/max-tap.lp")


def program(folder: Path) -> tuple[int, list[tuple[list[int], int]]]:
    return cohorts.integer_program(cohorts.load(folder))


def highs(folder: Path, limit: float) -> Result:
    import highspy  # not at the top: it cannot share a process with ortools

    solver = highspy.Highs()
    solver.setOptionValue("output_flag", False)
    solver.setOptionValue("time_limit", limit)
    solver.setOptionValue("mip_rel_gap", 0.0)
    if (folder / EXPORTED).exists():
        solver.readModel(str(folder / EXPORTED))
        solver.run()
    else:
        count, rows = program(folder)
        x = [solver.addBinary() for _ in range(count)]
        for members, most in rows:
            solver.addConstr(solver.qsum(x[index] for index in members) <= most)
        solver.maximize(solver.qsum(x))
    proven = solver.modelStatusToString(solver.getModelStatus()) == "Optimal"
    return (
        round(solver.getInfo().objective_function_value) if proven else None
    ), solver.getRunTime()


def cp_sat(folder: Path, limit: float) -> Result:
    from ortools.sat.python import cp_model

    (count, rows), model, solver = program(folder), cp_model.CpModel(), cp_model.CpSolver()
    x = [model.new_bool_var("") for _ in range(count)]
    for members, most in rows:
        model.add(sum(x[index] for index in members) <= most)
    model.maximize(sum(x))
    solver.parameters.num_workers, solver.parameters.max_time_in_seconds = 8, limit
    proven = solver.solve(model) == cp_model.OPTIMAL
    return (round(solver.objective_value) if proven else None), solver.wall_time


def lp_solve(folder: Path, limit: float) -> Result:
    count, rows = program(folder)
    names = [f"x{index}" for index in range(count)]
    lines = [
        f"r{n}: {'+'.join(names[i] for i in members)} <= {most};"
        for n, (members, most) in enumerate(rows)
    ]
    text = "\n".join([f"max: {'+'.join(names)};", *lines, f"bin {','.join(names)};"])
    start = time.perf_counter()
    try:
        words = ["lp_solve", "-S1"]
        out = subprocess.run(
            words, input=text, capture_output=True, text=True, timeout=limit, check=False
        ).stdout
    except subprocess.TimeoutExpired:
        return None, limit
    return round(float(out.split(":")[-1])), time.perf_counter() - start


def product(binary: Path, folder: Path, limit: float) -> Result:
    flags, start = ["--count-only", "--json", "--time-limit", str(limit)], time.perf_counter()
    done = subprocess.run([binary, "solve", folder, *flags], capture_output=True, check=False)
    seconds, answer = time.perf_counter() - start, json.loads(done.stdout)
    return (answer["placed"] if answer["optimal"] else None), seconds


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("binary", type=Path)
    parser.add_argument("family", choices=[*make_cohort.FAMILIES, *make_office.FAMILIES])
    parser.add_argument("--seeds", type=int, nargs="+", default=range(5_001, 5_006))
    parser.add_argument("--limit", type=float, default=20.0)
    parser.add_argument("--peers", nargs="+", default=["highs", "cp_sat", "lp_solve"])
    parser.add_argument("--at-least", type=float, default=0, help="fail below this median ratio")
    arguments, ratios = parser.parse_args(), []
    peers = [
        peer
        for peer in (highs, cp_sat, lp_solve)
        if peer.__name__ in arguments.peers and (peer is not lp_solve or shutil.which("lp_solve"))
    ]
    for seed in arguments.seeds:
        with tempfile.TemporaryDirectory() as scratch:
            folder, results = Path(scratch), {}
            make_office.make(arguments.family, seed, folder)
            if arguments.family in make_office.FAMILIES:
                flags, peers = (
                    [
                        "--format",
                        "lp",
                        "--out",
                        str(folder / EXPORTED.parent),
                        "--time-limit",
                        "0.1",
                    ],
                    [highs],
                )
                subprocess.run(
                    [arguments.binary.resolve(), "export", folder, *flags],
                    capture_output=True,
                    check=True,
                )
            for peer in peers:
                with ProcessPoolExecutor(1) as own_process:
                    results[peer.__name__] = own_process.submit(
                        peer, folder, arguments.limit
                    ).result()
            fastest = min(
                arguments.limit if best is None else seconds for best, seconds in results.values()
            )
            runs = [product(arguments.binary.resolve(), folder, arguments.limit) for _ in range(3)]
            ours = results["praktika"] = min(runs, key=lambda result: result[1])
        if len({best for best, _ in results.values()} - {None}) > 1:
            sys.exit(f"seed {seed}: the maxima differ: {results}")
        ratios.append(0 if ours[0] is None else fastest / ours[1])
        cells = [
            f"{name} {'unproven' if best is None else best} {s:.3f}s"
            for name, (best, s) in results.items()
        ]
        print(f"{arguments.family}.{seed}: " + ", ".join(cells), flush=True)
    ratio = statistics.median(ratios)
    print(f"{arguments.family}: median ratio {ratio:.1f}, worst {min(ratios):.1f}")
    return int(ratio < arguments.at_least)


if __name__ == "__main__":
    sys.exit(main())
