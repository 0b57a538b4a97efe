#!/usr/bin/env python3
"""Checks that random edits and `export --format tei` add no schema error to a play.

usage: validity.py EXEUNT EDITOR SCHEMA FILE...

EDITOR is tests/unit/validity_test, and SCHEMA a RELAX NG schema such as tei_all.rng. Many plays
are invalid to begin with, so an error counts only where a copy has it more often than the play.
"""
import re
import shutil
import subprocess
import sys
import tempfile
from collections import Counter, defaultdict
from pathlib import Path


def errors_in(schema: str, files: list[Path]) -> dict[Path, list[tuple[str, str]]]:
    """The line and the message of each error. jing is slow to start, so it is given all at once."""
    errors: dict[Path, list[tuple[str, str]]] = defaultdict(list)
    while files:
        run = subprocess.run(["jing", schema, *files], capture_output=True, text=True,
                             errors="replace", check=False)
        found = re.findall(r"^(.+?):(\d+):\d+: (error|fatal): ([^;\n]*)", run.stdout, re.MULTILINE)
        if any(Path(name) not in files for name, *_ in found) or (run.returncode and not found):
            sys.exit(f"jing failed:\n{run.stdout[-2000:]}{run.stderr}")
        for name, line, _, message in found:
            errors[Path(name)].append((line, message))
        # It gives up at a file that is not well-formed.
        is_cut_short = found and found[-1][2] == "fatal"
        files = files[files.index(Path(found[-1][0])) + 1:] if is_cut_short else []
    return errors


def make_copies(exeunt: str, editor: str, play: Path, folder: Path) -> dict[str, Path]:
    folder.mkdir()
    copies = {"the play": folder / "play.xml", "editing": folder / "1.xml",
              "the export": folder / "exported.xml"}
    shutil.copyfile(play, copies["the play"])
    for command in ([editor, str(folder), str(copies["the play"])],
                    [exeunt, "export", "--format", "tei", "-o", str(copies["the export"]), str(play)]):
        run = subprocess.run(command, capture_output=True, text=True, errors="replace", check=False)
        if run.returncode:
            sys.exit(f"{play}: {command[0]} failed:\n{run.stdout}{run.stderr}")
    return copies


def main() -> int:
    if len(sys.argv) < 5:
        sys.exit(__doc__)
    if not shutil.which("jing"):
        sys.exit("validating needs jing; install it, or leave out SCHEMA")
    exeunt, editor, schema, *names = sys.argv[1:]
    folder = Path(tempfile.mkdtemp(prefix="exeunt-validity-")).resolve()
    plays = {name: make_copies(exeunt, editor, Path(name), folder / str(number))
             for number, name in enumerate(names)}
    errors = errors_in(schema, [path for copies in plays.values() for path in copies.values()])
    spoilt = set()
    for name, copies in plays.items():
        before = Counter(message for _, message in errors[copies["the play"]])
        for cause, path in copies.items():
            for added, count in (Counter(message for _, message in errors[path]) - before).items():
                line = next(line for line, message in errors[path] if message == added)
                print(f"{name}: {cause} adds {count} of: {added} (see {path}:{line})")
                spoilt.add(name)
    valid = sum(not errors[copies["the play"]] for copies in plays.values())
    print(f"{len(plays) - len(spoilt)} plays gain no schema error, {len(spoilt)} do;",
          f"{valid} had none to begin with")
    if not spoilt:
        shutil.rmtree(folder)
    return 1 if spoilt else 0


if __name__ == "__main__":
    sys.exit(main())
