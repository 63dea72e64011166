#!/usr/bin/env python3
"""Times `wallbook serve` to its first screen and from an edit to its new page, and follows its memory.

    benches/serve.py target/release/wallbook EXPORT.xlsx

EXPORT.xlsx is an ETABS export of `Pier Section Properties` and `Pier Forces`, such as the one that design.sh names.
The script asks the real server for what the page asks, so the times leave out only the browser's painting.
Each edit gives a wall a thickness that it has not had, and none is saved. Needs `ps`, so Linux or macOS.
"""

import argparse
import json
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Sequence
from dataclasses import dataclass, field
from http.client import HTTPConnection
from pathlib import Path
from typing import Any
from urllib.parse import urlencode, urlsplit

PATIENCE = 120
EDITS_PER_WALL = 20
WORKBOOK = """\
wallbook: 1
title: ETABS export, ordinary walls
detail: none
defaults:
  concrete: {fc: 4000 psi}
  vertical: {diameter: 10 mm, spacing: 200 mm, layers: 2, fy: 420 MPa}
  horizontal: {diameter: 8 mm, spacing: 150 mm, layers: 2, fy: 420 MPa}
  options: {special: false, joint: roughened}
  run: [aci318-19]
wall_tables: [export.xlsx]
load_tables: [{file: export.xlsx, kinds: {seismic: ["*1.4X*", "*1.4Y*"], strength: "1.2D*"}}]
"""


class Client:
    """Speaks to one server as its page does."""

    def __init__(self, address: str) -> None:
        parts = urlsplit(address)
        self.host = parts.netloc
        self.root = parts.path

    def fetch(self, path: str, body: object = None) -> bytes:
        """Posts `body` as JSON, if there is one."""
        connection = HTTPConnection(self.host, timeout=PATIENCE)
        if body is None:
            connection.request("GET", self.root + path)
        else:
            headers = {"Content-Type": "application/json"}
            connection.request("POST", self.root + path, json.dumps(body), headers)
        response = connection.getresponse()
        answer = response.read()
        connection.close()
        if response.status != 200:
            sys.exit(f"{path} gave {response.status}: {answer.decode()}")
        return answer

    def ask(self, path: str, body: object = None) -> Any:
        return json.loads(self.fetch(path, body))

    def wait_until_checked(self) -> None:
        deadline = time.monotonic() + PATIENCE
        state = self.ask("api/state")
        while state["isChecking"] or not state["hasResults"]:
            if state["faults"] or time.monotonic() > deadline:
                sys.exit(f"the building was not checked: {state['faults']}")
            state = self.ask(f"api/state?after={state['version']}")


@dataclass
class Figures:
    """Times are in seconds, and memory is in megabytes after each edit."""

    walls: int
    first_screen: float
    openings: list[float] = field(default_factory=list)
    edits: list[float] = field(default_factory=list)
    memory: list[float] = field(default_factory=list)


def megabytes(pid: int) -> float:
    return int(subprocess.check_output(["ps", "-o", "rss=", "-p", str(pid)])) / 1024


def thickness_field(view: Any) -> str:
    for group in view["form"]:
        for one in group["fields"]:
            if one["id"] == "thickness" and one["locked"] is None:
                return str(one["id"])
    sys.exit(f"the form of {view['id']} has no thickness to edit")


def edit_wall(
    client: Client, pid: int, wall: str, count: int, pause: float, figures: Figures
) -> None:
    """Opens a wall, and edits it `count` times."""
    started = time.perf_counter()
    view = client.ask(f"api/wall?{urlencode({'id': wall})}")
    page = client.fetch(view["pages"][0]["url"])
    figures.openings.append(time.perf_counter() - started)
    thickness = thickness_field(view)
    for _ in range(count):
        time.sleep(pause)
        text = f"{301 + len(figures.edits)} mm"
        started = time.perf_counter()
        outcome = client.ask(
            "api/edit", {"wall": wall, "field": thickness, "text": text}
        )
        if outcome["wall"] is None:
            sys.exit(f"{text} on {wall} gave {outcome['state']['faults']}")
        old_page, page = page, client.fetch(outcome["wall"]["pages"][0]["url"])
        figures.edits.append(time.perf_counter() - started)
        if page == old_page:
            sys.exit(f"{text} on {wall} left its first page as it was")
        figures.memory.append(megabytes(pid))


def measure(binary: Path, folder: Path, edits: int, pause: float) -> Figures:
    command = [str(binary), "serve", "walls.yaml", "--no-open"]
    started = time.perf_counter()
    with subprocess.Popen(
        command, cwd=folder, stdout=subprocess.PIPE, text=True
    ) as server:
        try:
            address = server.stdout.readline().strip() if server.stdout else ""
            if not address:
                sys.exit("the server printed no address")
            client = Client(address)
            client.wait_until_checked()
            building = client.ask("api/building")
            for plan in building["plans"][:1]:
                client.fetch(plan["url"])
            ids = [row["id"] for row in building["walls"]]
            figures = Figures(len(ids), time.perf_counter() - started)
            # The schedule has the worst first, so this spreads the edits from failing walls to idle ones.
            for done in range(0, edits, EDITS_PER_WALL):
                wall = ids[done * len(ids) // edits]
                count = min(EDITS_PER_WALL, edits - done)
                edit_wall(client, server.pid, wall, count, pause, figures)
            client.wait_until_checked()
            client.ask("api/undo", {})
            return figures
        finally:
            server.terminate()


def spread(seconds: Sequence[float]) -> str:
    return f"median {statistics.median(seconds):.3f} s, slowest {max(seconds):.3f} s"


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("binary", type=Path)
    parser.add_argument("export", type=Path)
    parser.add_argument("--edits", type=int, default=200)
    parser.add_argument(
        "--pause",
        type=float,
        default=1.0,
        help="seconds before each edit; with 0, each one meets the building being checked",
    )
    arguments = parser.parse_args()
    if arguments.edits < 1:
        parser.error("--edits must be 1 or more")
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        shutil.copyfile(arguments.export, folder / "export.xlsx")
        (folder / "walls.yaml").write_text(WORKBOOK, encoding="utf-8")
        binary = arguments.binary.resolve()
        figures = measure(binary, folder, arguments.edits, arguments.pause)
    memory = figures.memory
    print(f"{figures.walls} walls, {len(memory)} edits {arguments.pause} s apart")
    print(f"Start to the schedule and its first plan: {figures.first_screen:.2f} s")
    print(f"Choosing a wall to its first page: {spread(figures.openings)}")
    print(f"An edit to its new first page: {spread(figures.edits)}")
    tenth = max(1, len(memory) // 10)
    starts = range(0, len(memory), tenth)
    means = (f"{statistics.mean(memory[at : at + tenth]):.0f}" for at in starts)
    print(f"Resident memory, the mean of each {tenth} edits: {' '.join(means)} MB")


if __name__ == "__main__":
    main()
