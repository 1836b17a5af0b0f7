#!/usr/bin/env python3
"""Time the full screen on an 80x24 pseudo-terminal: screen.py BINARY

Output is stamped as it arrives and read afterwards, so reading it costs the program nothing.
Needs `pip install pyte`, on Linux.
"""

import os
import pty
import random
import re
import select
import statistics
import subprocess
import sys
import tempfile
import termios
import time
from collections.abc import Callable
from pathlib import Path

import pyte

import make_cohort

Check = Callable[[str], bool]


class Window:
    def __init__(self, binary: str, family: str, scratch: Path) -> None:
        folder = Path(tempfile.mkdtemp(dir=scratch))
        make_cohort.make(family, 1, folder)
        self.line, far_end = pty.openpty()
        termios.tcsetwinsize(far_end, (24, 80))
        settings = os.environ | {"TERM": "xterm", "LC_ALL": "C.UTF-8"}
        self.process = subprocess.Popen(
            [binary, folder], stdin=far_end, stdout=far_end, env=settings, start_new_session=True
        )
        os.close(far_end)
        self.screen = pyte.Screen(80, 24)
        self.stream = pyte.ByteStream(self.screen)
        self.press("", lambda text: "Placed" in text)

    def text(self) -> str:
        return "\n".join(self.screen.display)

    def press(self, keys: str, *checks: Check, quiet: float = 0.03) -> tuple[list[float], int]:
        """The milliseconds until each check in turn held for the screen, and the bytes sent."""
        start, sent = time.perf_counter(), 0
        os.write(self.line, keys.encode())
        times: list[float] = []
        while len(times) < len(checks):
            if not select.select([self.line], [], [], 60)[0]:
                sys.exit(f"stuck after {keys!r} on\n{self.text()}")
            chunks = []
            while select.select([self.line], [], [], quiet)[0]:
                chunks.append((os.read(self.line, 1 << 16), time.perf_counter()))
            for chunk, arrived in chunks:
                self.stream.feed(chunk)
                sent += len(chunk)
                while len(times) < len(checks) and checks[len(times)](self.text()):
                    times.append((arrived - start) * 1000)
        return times, sent

    def close(self) -> None:
        self.process.kill()
        self.process.wait()
        os.close(self.line)


def spread(values: list[float], unit: str = "ms") -> str:
    return f"median {statistics.median(values):.0f} {unit}, worst {max(values):.0f} {unit}"


def drawn(_: str) -> bool:
    return True


def edited(text: str) -> bool:
    return "1 edit" in text.splitlines()[0]


def proven(text: str) -> bool:
    return "best possible" in text.splitlines()[0]


def finished(text: str) -> bool:
    return proven(text) and "refining" not in text


def keys_while_solving(window: Window) -> None:
    for name, keys in {
        "moves": "2jjjjj3jjjlll4jjj5jj6123",
        "edits": "+-+-uuUU+-",
        "search": "2/anna b\r",
    }.items():
        print(
            f"nation, key to frame while solving, {name}: {spread([window.press(key, drawn)[0][0] for key in keys])}"
        )


def edits(window: Window, family: str) -> None:
    rng = random.Random(1)
    times: list[list[float]] = []
    window.press("3", finished)
    while len(times) < 20:
        window.press("j" * rng.randint(1, 2) + rng.choice("hll"), drawn)
        # A cell that is in use and full, so that the edit matters.
        if any(f" {count} of {count} used" in window.text() for count in range(1, 5)):
            times.append(window.press("-+"[len(times) % 2], edited, proven, finished)[0])
            window.press("u", lambda text: "Undone" in text)
        if re.search(r" 5\d of \d+ ╯", window.text()):
            window.press("\x1b[H", drawn)
    print(
        f"{family}, edit to proven plan: {spread([row[1] for row in times])}; "
        f"to the end of all goals: {spread([row[2] for row in times])}"
    )


def cursor_bytes(window: Window) -> None:
    time.sleep(1)
    sizes: list[float] = []
    for tab in "2345":
        window.press(tab, drawn, quiet=0.2)
        sizes += [window.press("j", drawn)[1] for _ in range(8)]
    print(f"year, bytes for a cursor move within a page: {spread(sizes, 'B')}")


def reasons(window: Window) -> None:
    window.press("4", finished)
    times = [
        window.press("\x1b[6~", lambda text: "Working out" not in text and "Ask" in text)[0][0]
        for _ in range(12)
    ]
    print(f"region, selecting a student to their remedies: {spread(times)}")


def main(binary: str) -> None:
    parts: list[tuple[str, Callable[[Window], None]]] = [
        ("nation", keys_while_solving),
        ("year", lambda window: edits(window, "year")),
        ("region", lambda window: edits(window, "region")),
        ("year", cursor_bytes),
        ("region", reasons),
    ]
    with tempfile.TemporaryDirectory() as scratch:
        for family, part in parts:
            window = Window(binary, family, Path(scratch))
            try:
                part(window)
            finally:
                window.close()


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    main(sys.argv[1])
