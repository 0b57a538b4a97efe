#!/usr/bin/env python3
"""Fit the weights of src/inference/clues.def to labelled plays, and rewrite them there.

usage: fit.py FITTER CORPUS [--folds]

The labels are the passages of tests/passages/tuning and CORPUS/passages, the editors' markup in
CORPUS/folger and CORPUS/swedish, and the small plays of tests/examples. What
tests/passages/held-out has or lists is never read.

  --folds   also scores each third of the plays with weights that were fitted on the other two
"""

import re
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path
from xml.etree import ElementTree

import labels
from examples import all_examples
from labels import PASSAGES, Labels

TABLE = Path(__file__).parent.parent / "src" / "inference" / "clues.def"
ROW = re.compile(r"^CLUE\((\w+), *-?\d+, *-?\d+, *-?\d+,", re.MULTILINE)


def samples(corpus: Path) -> Iterator[tuple[str, str, Labels]]:
    """Yields the kind of each, its name and its labels."""
    for passage in sorted([*PASSAGES.glob("tuning/*.toml"), *corpus.glob("passages/*.toml")]):
        yield "passage", passage.stem, labels.of_passage(passage, labels.find_play(corpus, passage))
    for number, (_, example) in enumerate(all_examples()):
        yield "example", f"example-{number}", example
    held_out = labels.held_out_plays()
    for kind in ("folger", "swedish"):
        for play in sorted(corpus.glob(f"{kind}/*.xml")):
            if play.name not in held_out:
                root = ElementTree.parse(play).getroot()
                yield kind, play.stem, labels.of_markup(root, {"act", "tableau"})


def write_samples(corpus: Path, folder: Path) -> Path:
    """The format is in fit/samples.h."""
    lines = []
    for kind, name, sample in samples(corpus):
        sample.write(folder / f"{name}.xml")
        lines += [f"play {kind} {name} {folder / name}.xml", " ".join(["cast", *sorted(sample.cast)])]
        for beat, company in (sample.companies | sample.after).items():
            unsure = [who + "?" for who in sample.open.get(beat, ())]
            lines.append(" ".join(["at", beat, *sorted(company), *sorted(unsure)]))
    (folder / "samples").write_text("\n".join(lines) + "\n", encoding="utf-8")
    return folder / "samples"


def rewrite_table(weights: str) -> None:
    rows = iter(weights.splitlines())

    def row(match: re.Match[str]) -> str:
        return f"CLUE({match[1] + ',':<34}" + "".join(f"{n:>6}," for n in next(rows).split())

    TABLE.write_text(ROW.sub(row, TABLE.read_text(encoding="utf-8")), encoding="utf-8")


def main() -> None:
    if len(sys.argv) < 3 or not sys.argv[2] or sys.argv[3:] not in ([], ["--folds"]):
        sys.exit(__doc__)
    with tempfile.TemporaryDirectory() as folder:
        command = [sys.argv[1], str(write_samples(Path(sys.argv[2]), Path(folder))), *sys.argv[3:]]
        rewrite_table(subprocess.run(command, stdout=subprocess.PIPE, text=True, check=True).stdout)


if __name__ == "__main__":
    main()
