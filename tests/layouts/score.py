#!/usr/bin/env python3
"""Lays TEI plays out as scripts in random house styles, imports them, and scores what comes back.

A place is a run of four words that stands once in the play and once in the import.

  speaker     share of spoken places that are given to the right speaker, one character for each
  directions  F1 over the places that lie in directions
  verse       share of spoken places that are rightly verse or prose
  headings    F1 over the headings
  lost        words of the script that the TEI lacks
"""
import argparse
import html
import re
import subprocess
import tempfile
import xml.etree.ElementTree as ET
from collections import Counter
from collections.abc import Iterable, Iterator
from pathlib import Path
from random import Random
from statistics import mean, median

import house
import printer
import source
from source import Heading, Play, Speech, Words

RUN = 4
FEW = 50
FEWEST_SPEECHES = 30
PLAYS_IN_A_BOOK = 3
DIRECTION = ""
NOBODY = "?"
WORD = re.compile(r"[^\W_]+")

Label = tuple[str, bool]  # who, and whether in verse


def places(rows: Iterable[tuple[Label, str]]) -> dict[tuple[str, ...], Label]:
    labels: dict[tuple[str, ...], Label | None] = {}
    for label, text in rows:
        words = WORD.findall(text.casefold())
        for run in zip(*(words[at:] for at in range(RUN))):
            labels[run] = None if run in labels else label
    return {run: label for run, label in labels.items() if label}


def true_rows(play: Play) -> Iterator[tuple[Label, str]]:
    for block in play.blocks:
        if isinstance(block, Words):
            yield (DIRECTION, False), block.text
        for passage in block.passages if isinstance(block, Speech) else ():
            for words in passage.words:
                assert isinstance(block, Speech)
                yield (DIRECTION if words.is_direction else block.who, passage.is_verse), words.text


def imported_rows(element: ET.Element, label: Label = (NOBODY, False)) -> Iterator[tuple[Label, str]]:
    name = source.tag(element)
    who = {"sp": element.get("who", ""), "stage": DIRECTION, "note": NOBODY}.get(name, label[0])
    label = who, name == "l"
    text = element.text or ""
    for child in element:
        if source.tag(child) in ("hi", "lb", "pb", "anchor"):
            text += "".join(child.itertext())
        else:
            yield label, text
            yield from imported_rows(child, label)
            text = ""
        text += child.tail or ""
    yield label, text


def headings_score(play: Play, root: ET.Element) -> float:
    def key(text: str) -> str:
        return "".join(WORD.findall(text.casefold())[:2])

    wanted = Counter(key(block.text) for block in play.blocks if isinstance(block, Heading))
    given = Counter(key("".join(head.itertext())) for head in root.findall(".//{*}body//{*}head"))
    return (2 * (wanted & given).total() + 1) / (wanted.total() + given.total() + 1)


def compare(play: Play, root: ET.Element, shows_misses: bool) -> dict[str, float]:
    truth, found = places(true_rows(play)), places(imported_rows(root))
    common = [run for run in truth if run in found]
    pairs = Counter((truth[run][0], found[run][0]) for run in common)
    matched = {DIRECTION: DIRECTION}
    for (wanted, given), _ in pairs.most_common():
        if given != NOBODY and wanted not in matched and given not in matched.values():
            matched[wanted] = given
    misses = [(pair, count) for pair, count in pairs.most_common() if pair[1] != matched.get(pair[0])]
    for pair, count in misses[:4] if shows_misses else ():
        example = next(run for run in common if (truth[run][0], found[run][0]) == pair)
        print(f"    {count} of {pair[0] or 'directions'} read as {pair[1] or 'directions'}:", *example)
    spoken = [run for run in common if truth[run][0]]
    scores = {"speaker": sum(pairs[pair] for pair in matched.items() if pair[0]) / max(1, len(spoken)),
              "verse": sum(truth[run][1] == found[run][1] for run in spoken) / max(1, len(spoken)),
              "headings": headings_score(play, root)}
    if len(common) - len(spoken) >= FEW:
        directions = sum(count * pair.count(DIRECTION) for pair, count in pairs.items())
        scores["directions"] = 2 * pairs[DIRECTION, DIRECTION] / directions
    return scores


def lost_words(script: Path, roots: list[ET.Element]) -> Counter[str]:
    """Figures may become attributes, and so may "[Pg 12]"."""
    def words(text: str) -> Counter[str]:
        return Counter(re.findall(r"[^\W\d_]+", text))

    text = script.read_text(encoding="utf-8")
    if script.suffix == ".html":
        text = html.unescape(re.sub("<[^>]*>", " ", text))
    kept = " ".join(part for root in roots for each in root.findall("{*}text") for part in each.itertext())
    return words(text.replace("[Pg ", "")) - words(kept)


def run_import(exeunt: str, script: Path, count: int) -> list[ET.Element]:
    """Nothing, unless the script is found to hold just so many plays."""
    def run(*options: str) -> subprocess.CompletedProcess[bytes]:
        return subprocess.run([exeunt, "import", *options, script], capture_output=True)

    runs = [run()] if count == 1 else [run("--play", str(number + 1)) for number in range(count)]
    if any(each.returncode for each in runs) or (count > 1 and not run("--play", str(count + 1)).returncode):
        return []
    return [ET.fromstring(each.stdout) for each in runs]


def trial(arguments: argparse.Namespace, folder: Path, name: str, plays: list[Play]) -> dict[str, float]:
    random = Random(name)
    style = house.draw(random)
    style.keeps_labels = arguments.own_labels
    script = folder / f"{name}.{'txt' if style.medium == 'text' else style.medium}"
    script.write_text(printer.printed(plays, style, random), encoding="utf-8")
    roots = run_import(arguments.exeunt, script, len(plays))
    each = [compare(play, root, arguments.misses) for play, root in zip(plays, roots)]
    scores = {key: mean(one[key] for one in each if key in one) for scored in each for key in scored}
    scores = {"speaker": 0.0} | scores | ({"lost": lost_words(script, roots).total()} if roots else {})
    print(script.name, *(f"{key} {value:.3f}" for key, value in scores.items()), flush=True)
    return scores


def plays_in(paths: list[Path]) -> Iterator[tuple[str, Play]]:
    for path in paths:
        try:
            play = source.read(path)
        except ET.ParseError:
            continue
        if len(play.speeches) >= FEWEST_SPEECHES:
            yield path.stem, play


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("exeunt")
    parser.add_argument("plays", nargs="+", type=Path, help="TEI files, or folders of them")
    parser.add_argument("--seed", default="1", help="another gives each play another style")
    parser.add_argument("--held-out", action="store_true", help="take every third play of a folder, not the rest")
    parser.add_argument("--books", action="store_true", help=f"bind {PLAYS_IN_A_BOOK} plays in each script")
    parser.add_argument("--own-labels", action="store_true", help="spell the speakers as each edition does")
    parser.add_argument("--keep", type=Path, metavar="FOLDER", help="leave the scripts there")
    parser.add_argument("--misses", action="store_true")
    arguments = parser.parse_args()
    paths = [path for given in arguments.plays for index, path in enumerate(sorted(given.glob("*.xml")))
             if (index % 3 == 0) == arguments.held_out] + [path for path in arguments.plays if path.is_file()]
    scores = []
    with tempfile.TemporaryDirectory() as scratch:
        for book in zip(*[plays_in(paths)] * (PLAYS_IN_A_BOOK if arguments.books else 1)):
            name = f"{book[0][0]}-{'book-' * arguments.books}{arguments.seed}"
            scores.append(trial(arguments, arguments.keep or Path(scratch), name, [play for _, play in book]))
    speakers = [one["speaker"] for one in scores]
    print(f"scripts={len(scores)}",
          *(f"{key}={mean(one[key] for one in scores if key in one):.3f}"
            for key in dict.fromkeys(key for one in scores for key in one)),
          f"median={median(speakers):.3f} worst={min(speakers):.3f} under-0.93={sum(one < 0.93 for one in speakers)}")


if __name__ == "__main__":
    main()
