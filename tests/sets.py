#!/usr/bin/env python3
"""Measure how well exeunt reads a set from its description. tests/README explains the figures.

usage: sets.py EXEUNT DIRECTORY [LABELS.toml...] [--misses]

Each file of labels is scored by itself, on those of its plays that DIRECTORY has. With none named,
all of tests/settings are.

  --misses    lists each error
"""

import json
import subprocess
import sys
import tomllib
from collections import Counter
from dataclasses import dataclass
from pathlib import Path
from typing import Any

KINDS = {"door", "window", "stairs", "fireplace", "table", "seat", "bed", "piano"}

Pieces = Counter[tuple[str, str]]  # of kinds with their sides


@dataclass
class Tally:
    settings: int = 0
    labelled: int = 0
    read: int = 0
    found: int = 0
    placed: int = 0

    def add(self, wanted: Pieces, given: Pieces) -> None:
        anywhere = Counter({key: n for key, n in (wanted - given).items() if key[1] == "any"})
        self.settings += 1
        self.labelled += wanted.total()
        self.read += given.total()
        self.found += (kinds(wanted) & kinds(given)).total()
        self.placed += (wanted & given).total() + (kinds(anywhere) & kinds(given - wanted)).total()

    def __str__(self) -> str:
        mean = (self.labelled + self.read) / 2 or 1
        return (
            f"settings={self.settings} labelled={self.labelled} "
            f"pieces={self.found / mean:.3f} placed={self.placed / mean:.3f}"
        )


def kinds(pieces: Pieces) -> Counter[str]:
    return Counter(kind for kind, _ in pieces.elements())


def side_of(area: str | None) -> str:
    if not area or area in ("above", "below"):
        return "any"
    return "left" if "L" in area else "right" if "R" in area else "centre"


def staging_of(exeunt: str, play: Path) -> Any:
    command = [exeunt, "export", "--format", "json", "--sides", "actor", str(play)]
    return json.loads(subprocess.run(command, stdout=subprocess.PIPE, check=True).stdout)


def set_at(staging: Any, line: int) -> Pieces:
    """The set that stands at the first speech from that line of the file on."""
    standing = []
    scene = None
    for beat in staging["beats"]:
        if beat["scene"] != scene:
            scene = beat["scene"]
            standing = staging["scenes"][scene].get("set", [])
        standing = beat.get("set", standing)
        if beat["kind"] == "speech" and beat["line"] >= line:
            break
    pieces = (piece for piece in standing if piece["kind"] in KINDS)
    return Counter((piece["kind"], side_of(piece["area"])) for piece in pieces)


def listed(pieces: Pieces) -> str:
    return ", ".join(" ".join(piece) for piece in sorted(pieces.elements())) or "nothing"


def score(exeunt: str, directory: Path, labels: Path, lists_misses: bool) -> Tally:
    tally = Tally()
    for name, settings in tomllib.loads(labels.read_text(encoding="utf-8")).items():
        if not (directory / name).exists():
            continue
        staging = staging_of(exeunt, directory / name)
        for line, pieces in settings.items():
            wanted = Counter((kind, side) for kind, side in map(str.split, pieces))
            given = set_at(staging, int(line))
            tally.add(wanted, given)
            if lists_misses and wanted != given:
                missing, extra = listed(wanted - given), listed(given - wanted)
                print(f"{name}:{line}: missing {missing}; extra {extra}")
    return tally


def main() -> None:
    words = [word for word in sys.argv[1:] if word != "--misses"]
    if len(words) < 2:
        sys.exit(__doc__)
    named = [Path(word) for word in words[2:]]
    for labels in named or sorted(Path(__file__).with_name("settings").glob("*.toml")):
        tally = score(words[0], Path(words[1]), labels, "--misses" in sys.argv)
        print(f"{labels.stem}: {tally if tally.settings else 'none of its plays is there'}")


if __name__ == "__main__":
    main()
