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
from xml.parsers import expat
from xml.sax.saxutils import escape, quoteattr


def make_plain(source: Path, target: Path) -> None:
    """Writes only elements and text, as jing would fetch any DTD or XInclude that a file names."""
    parts: list[str] = []

    def start(name: str, attributes: dict[str, str]) -> None:
        pairs = (f" {key}={quoteattr(value.replace('/XInclude', '/unfollowed'))}"
                 for key, value in attributes.items())
        parts.append(f"<{name}{''.join(pairs)}>")

    parser = expat.ParserCreate()
    parser.StartElementHandler = start
    parser.EndElementHandler = lambda name: parts.append(f"</{name}>")
    parser.CharacterDataHandler = lambda text: parts.append(escape(text))
    parser.Parse(source.read_bytes(), True)
    target.write_text("".join(parts), encoding="utf-8")


def errors_in(schema: str, files: list[Path]) -> dict[Path, list[tuple[str, str]]]:
    """The line and the message of each error. jing is slow to start, so it is given all at once."""
    errors: dict[Path, list[tuple[str, str]]] = defaultdict(list)
    run = subprocess.run(["jing", schema, *files], capture_output=True, text=True,
                         errors="replace", check=False)
    for report in run.stdout.splitlines():
        found = re.match(r"(.+?):(\d+):\d+: error: ([^;]*)", report)
        if not found or Path(found[1]) not in files:
            sys.exit(f"jing failed: {report}")
        errors[Path(found[1])].append((found[2], found[3]))
    if run.returncode and not errors:
        sys.exit(f"jing failed: {run.stderr}")
    return errors


def make_copies(exeunt: str, editor: str, play: Path, folder: Path) -> dict[str, Path]:
    """The play, the play edited and the play exported; or nothing, if expat cannot read it."""
    original, edited, exported = folder / "play.xml", folder / "1.xml", folder / "exported.xml"
    folder.mkdir()
    try:
        make_plain(play, original)
    except (expat.ExpatError, ValueError) as error:
        print(f"{play}: not judged: {error}")
        return {}
    for command in ([editor, str(folder), str(play.resolve())],
                    [exeunt, "export", "--format", "tei", "-o", str(exported), str(play)]):
        run = subprocess.run(command, capture_output=True, text=True, errors="replace", check=False)
        if run.returncode:
            sys.exit(f"{play}: {command[0]} failed:\n{run.stdout}{run.stderr}")
    make_plain(edited, edited)
    make_plain(exported, exported)
    return {"the play": original, "editing": edited, "the export": exported}


def main() -> int:
    if len(sys.argv) < 5:
        sys.exit(__doc__)
    if not shutil.which("jing"):
        sys.exit("validating needs jing; install it, or leave out SCHEMA")
    exeunt, editor, schema, *names = sys.argv[1:]
    folder = Path(tempfile.mkdtemp(prefix="exeunt-validity-")).resolve()
    plays = {name: copies for number, name in enumerate(names)
             if (copies := make_copies(exeunt, editor, Path(name), folder / str(number)))}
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
