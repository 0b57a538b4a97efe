#!/usr/bin/env python3
"""Checks that `export --format tei` writes down all that exeunt infers, and alters nothing.

usage: round_trip.py EXEUNT FILE...

With --markup-only, the exported file must have the original's stage after every direction and
speech, reached through the same places, in each performance. It must have every byte of the
original, in order, and exporting it again must change nothing.
"""
import json
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any


def export(exeunt: str, form: str, *arguments: str | Path) -> bytes:
    return subprocess.run([exeunt, "export", "--format", form, *arguments], capture_output=True,
                          check=True).stdout


def pictures(staging: Any) -> list[tuple[int, Any]]:
    """The line of each beat, with its words, who went where up to it, and the stage after it."""
    result, visits = [], []
    for beat in staging["beats"]:
        visits += [(move["who"], place) for move in beat["moves"] for place in move["route"]]
        if beat["kind"] in ("direction", "speech"):
            result.append((beat["line"], (beat["text"], sorted(visits), beat["on_stage"])))
            visits = []
    return result


def only_adds(original: bytes, exported: bytes) -> bool:
    rest = iter(exported)
    return all(byte in rest for byte in original)


def fault(exeunt: str, path: Path, copy: Path) -> str | None:
    copy.write_bytes(export(exeunt, "tei", path))
    if not only_adds(path.read_bytes(), copy.read_bytes()):
        return "the export lacks some of the original's bytes"
    if export(exeunt, "tei", copy) != copy.read_bytes():
        return "a second export changes it"
    for number in range(len(json.loads(export(exeunt, "json", path))["performances"]) + 1):
        choice = "--perf", str(number)
        wanted = pictures(json.loads(export(exeunt, "json", *choice, path)))
        got = pictures(json.loads(export(exeunt, "json", *choice, "--markup-only", copy)))
        for (line, before), (_, after) in zip(wanted, got):
            if before != after:
                return f"line {line}, --perf {number}: it had {before}, and now has {after}"
        if len(wanted) != len(got):
            return f"--perf {number}: it had {len(wanted)} beats, and now has {len(got)}"
    return None


def main() -> int:
    if len(sys.argv) < 3:
        sys.exit(__doc__)
    with tempfile.TemporaryDirectory() as folder:
        faults = [f"{path}: {why}" for path in sys.argv[2:]
                  if (why := fault(sys.argv[1], Path(path), Path(folder, "exported.xml")))]
    print(*faults, f"{len(sys.argv) - 2 - len(faults)} plays survive, {len(faults)} do not", sep="\n")
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())
