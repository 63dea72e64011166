#!/usr/bin/env python3
"""Times `wallbook watch` from a save to the new PDF, and follows its memory over many saves.

    benches/watch.py target/release/wallbook

The workbook is the starter's wall ten times over, checked by its suite.
Each save gives one wall a shear that it has not had before. Needs `ps`, so Linux or macOS.
"""

import argparse
import re
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

PATIENCE = 120


def workbook(starter, shears):
    head, wall = starter.split("walls:\n")
    walls = (
        wall.replace("id: W1", f"id: W{index + 1}")
        .replace("length: 4000 mm", f"length: {4000 + 50 * index} mm")
        .replace("shear: 700 kN", f"shear: {shear} kN")
        for index, shear in enumerate(shears)
    )
    return f"{head}walls:\n{''.join(walls)}"


def identity(path):
    """Changes when a new file is renamed into place."""
    try:
        found = path.stat()
        return found.st_ino, found.st_mtime_ns
    except FileNotFoundError:
        return None


def wait_for_new(pdf, old):
    deadline = time.monotonic() + PATIENCE
    while identity(pdf) == old:
        if time.monotonic() > deadline:
            sys.exit(f"no new PDF after {PATIENCE} s")
        time.sleep(0.002)


def megabytes(process):
    return int(subprocess.check_output(["ps", "-o", "rss=", "-p", str(process.pid)])) / 1024


def measure(binary, folder, walls, saves):
    """Seconds and resident megabytes for each save, and the pages of the report."""
    source, draft, pdf = folder / "walls.yaml", folder / "draft.tmp", folder / "output" / "walls.pdf"
    subprocess.run([binary, "new", source], check=True, capture_output=True)
    starter, shears = source.read_text(encoding="utf-8"), [700] * walls
    source.write_text(workbook(starter, shears), encoding="utf-8")
    time.sleep(0.2)
    watch = subprocess.Popen([binary, "watch", source.name], cwd=folder, stdout=subprocess.DEVNULL)
    seconds, memory = [], []
    try:
        wait_for_new(pdf, None)
        for save in range(saves):
            # As a person would, leave it idle between saves.
            time.sleep(0.2)
            shears[save % walls] = 701 + save
            draft.write_text(workbook(starter, shears), encoding="utf-8")
            old, started = identity(pdf), time.perf_counter()
            draft.replace(source)
            wait_for_new(pdf, old)
            seconds.append(time.perf_counter() - started)
            memory.append(megabytes(watch))
    finally:
        watch.terminate()
        watch.wait()
    return seconds, memory, len(re.findall(rb"/Type\s*/Page\b", pdf.read_bytes()))


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("binary", type=Path)
    parser.add_argument("--walls", type=int, default=10)
    parser.add_argument("--saves", type=int, default=200)
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        seconds, memory, pages = measure(arguments.binary.resolve(), Path(folder), arguments.walls, arguments.saves)
    seconds.sort()
    print(f"{arguments.walls} walls, {pages} pages, {len(seconds)} saves")
    print(
        f"Save to new PDF: median {statistics.median(seconds):.3f} s, "
        f"95th percentile {seconds[int(0.95 * (len(seconds) - 1))]:.3f} s, slowest {seconds[-1]:.3f} s"
    )
    tenth = max(1, len(memory) // 10)
    means = (statistics.mean(memory[start : start + tenth]) for start in range(0, len(memory), tenth))
    print(f"Resident memory, the mean of each {tenth} saves: {' '.join(f'{mean:.0f}' for mean in means)} MB")


if __name__ == "__main__":
    main()
