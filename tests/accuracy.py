#!/usr/bin/env python3
"""Measure how well exeunt reads printed directions, against labels that people made.

usage: accuracy.py EXEUNT DIRECTORY [--misses] [--plays] [--tableaux]

Each folder at or under DIRECTORY is scored as one corpus, by what its files hold:

  stage/@who          They are stripped, with stage/@type, and the bare play is staged. Of the
                      individuals who speak: presence is F1 over (speech, someone on stage at its
                      first word); exact is the share of speeches with the whole company right;
                      moves is F1 over (direction, character, entrance or exit).
  PLAY.csv            A type for each direction, beside the play. F1 of entrance and of exit.
  "Enter Ada, L."     sides is the share of such directions that move someone by that side.

  --misses    lists each error
  --plays     gives the figures of each play as well
  --tableaux  lets a new tableau clear the labelled stage, as a new act does
"""

import csv
import difflib
import json
import re
import subprocess
import sys
import tempfile
from collections import defaultdict
from collections.abc import Set
from dataclasses import dataclass
from pathlib import Path
from typing import Any
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

NAMESPACE = "http://www.tei-c.org/ns/1.0"
TEI = f"{{{NAMESPACE}}}"
XML_ID = "{http://www.w3.org/XML/1998/namespace}id"
UNSPOKEN = {TEI + name for name in ("speaker", "note", "fw")}
MOVES = ("entrance", "exit")
# One verb, then names alone, then one code for a side.
PLAIN_MOVE = re.compile(
    r"\W*(?P<verb>Enter|Re-enter|Exit|Exeunt)\b(?:[\s,]+(?:and|the|[A-Z][\w'’-]+\.?))*"
    r"\s*,?\s*(?P<side>[LR])\b\.?(?:[\s,]*[1-4UHED]\b\.?)*\W*"
)

Beat = dict[str, Any]


@dataclass
class Tally:
    """Pairs of a wanted set and a given one."""

    pairs: int = 0
    equal: int = 0
    shared: int = 0
    size: int = 0

    def add(self, wanted: Set[object], given: Set[object]) -> None:
        self.pairs += 1
        self.equal += wanted == given
        self.shared += len(wanted & given)
        self.size += len(wanted) + len(given)

    def absorb(self, other: "Tally") -> None:
        self.pairs += other.pairs
        self.equal += other.equal
        self.shared += other.shared
        self.size += other.size

    def f1(self) -> float:
        return 2 * self.shared / max(1, self.size)

    def share(self) -> float:
        return self.equal / max(1, self.pairs)


Tallies = defaultdict[str, Tally]


def words_of(element: Element) -> str:
    return " ".join("".join(element.itertext()).split())


def pointers(element: Element) -> set[str]:
    return {pointer.lstrip("#") for pointer in element.get("who", "").split()}


class Labels:
    """What the editors' attributes say. Making it strips them from the tree."""

    def __init__(self, root: Element, body: Element, clearing: Set[str]) -> None:
        speakers = {who for speech in body.iter(TEI + "sp") for who in pointers(speech)}
        groups = {group.get(XML_ID) for group in root.iter(TEI + "personGrp")}
        moved = {who for stage in body.iter(TEI + "stage") for who in pointers(stage)}
        # SweDraCor points to "Ada" in directions and to "spAda" in speeches.
        self.is_swedracor = len({"sp" + who for who in moved} & speakers) > len(moved & speakers)
        # ShakeDraCor writes the ids of crowds and of their members in capitals.
        self.cast = {who for who in speakers - groups if not re.match(r"[A-Z]{3,}[._]", who)}
        self.clearing = clearing if self.is_swedracor else set()
        self.on_stage: set[str] = set()
        self.companies: dict[str, set[str]] = {}
        self.moves: dict[str, set[tuple[str, str]]] = {}
        self.unheard: str | None = None
        self.count = 0
        self.visit(body)
        for back in root.iter(TEI + "back"):
            back.clear()

    def mark(self, element: Element) -> str:
        self.count += 1
        element.set(XML_ID, f"b{self.count}")
        return f"b{self.count}"

    def hear(self, text: str | None) -> None:
        if self.unheard and text and text.strip():
            self.companies[self.unheard] = set(self.on_stage)
            self.unheard = None

    def visit(self, element: Element) -> None:
        if element.tag == TEI + "stage":
            self.strip(element)
        elif element.tag not in UNSPOKEN:
            if element.tag == TEI + "div" and element.get("type") in self.clearing:
                self.on_stage.clear()
            if element.tag == TEI + "sp":
                self.unheard = self.mark(element)
            self.hear(element.text)
            for child in element:
                self.visit(child)
                self.hear(child.tail)
            if element.tag == TEI + "sp":
                self.unheard = None

    def strip(self, stage: Element) -> None:
        moves: set[tuple[str, str]] = set()
        prefix = "sp" if self.is_swedracor else ""
        for part in stage.iter(TEI + "stage"):
            who = {prefix + pointer for pointer in pointers(part)} & self.cast
            kind = part.get("type", "")
            if kind in MOVES:
                moves |= {(one, kind) for one in who}
            if kind == "exit":
                self.on_stage -= who
            elif kind == "entrance" or (self.is_swedracor and kind in ("presence", "setting")):
                self.on_stage |= who
        text, tail = words_of(stage), stage.tail
        stage.clear()
        stage.text, stage.tail = text, tail
        if text:
            self.moves[self.mark(stage)] = moves
        else:
            stage.tag = TEI + "anchor"


class Scorer:
    def __init__(self, program: str, flags: Set[str]) -> None:
        self.program = program
        self.flags = flags

    def beats_of(self, play: Path) -> list[Beat]:
        command = [self.program, "export", "--format", "json", "--as-written", str(play)]
        run = subprocess.run(command, capture_output=True, check=False)
        if run.returncode:
            sys.exit(run.stderr.decode(errors="replace").strip())
        beats: list[Beat] = json.loads(run.stdout)["beats"]
        return beats

    def compare(self, tally: Tally, wanted: Set[object], given: Set[object], text: str) -> None:
        tally.add(wanted, given)
        if "--misses" in self.flags and wanted != given:
            missing, extra = (sorted(map(str, part)) for part in (wanted - given, given - wanted))
            print(f"{text[:120]}\n    missing {missing} extra {extra}")

    def by_attributes(self, root: Element, body: Element) -> Tallies:
        labels = Labels(root, body, {"act", "tableau"} if "--tableaux" in self.flags else {"act"})
        with tempfile.TemporaryDirectory() as folder:
            bare = Path(folder, "bare.xml")
            ElementTree.ElementTree(root).write(bare, encoding="utf-8", xml_declaration=True)
            beats = {beat["id"]: beat for beat in reversed(self.beats_of(bare))}
        tallies: Tallies = defaultdict(Tally)
        for name, company in labels.companies.items():
            on_stage = set(beats.get(name, {}).get("on_stage", ()))
            tallies["presence"].add(company, on_stage & labels.cast)
        for name, wanted in labels.moves.items():
            beat = beats.get(name, {"moves": [], "text": ""})
            given = {(move["who"], move["type"]) for move in beat["moves"]}
            given = {(who, kind) for who, kind in given if who in labels.cast and kind in MOVES}
            self.compare(tallies["moves"], wanted, given, beat["text"])
        return tallies

    def by_table(self, play: Path) -> Tallies:
        def letters(text: str) -> str:
            return re.sub(r"[\W_]", "", text.lower().replace("ё", "е"))

        with play.with_suffix(".csv").open(encoding="utf-8-sig", newline="") as file:
            rows = list(csv.DictReader(file, delimiter=";"))
        beats = [beat for beat in self.beats_of(play) if beat["kind"] == "direction"]
        ours, theirs = ([letters(each["text"]) for each in side] for side in (beats, rows))
        tallies: Tallies = defaultdict(Tally)
        for match in difflib.SequenceMatcher(None, theirs, ours, False).get_matching_blocks():
            for row, beat in zip(rows[match.a : match.a + match.size], beats[match.b :]):
                for kind in MOVES:
                    wanted = {kind} if (row[kind] or "").startswith("1") else set()
                    self.compare(tallies[kind], wanted, {kind} & set(beat["types"]), row["text"])
        return tallies

    def by_codes(self, play: Path) -> Tallies:
        tallies: Tallies = defaultdict(Tally)
        for beat in self.beats_of(play):
            plain = beat["kind"] == "direction" and PLAIN_MOVE.fullmatch(beat["text"])
            if plain:
                wanted = {("exit" if plain["verb"].startswith("Ex") else "entrance", plain["side"])}
                given = {(move["type"], at[-1]) for move in beat["moves"] for at in move["route"]}
                self.compare(tallies["sides"], wanted, wanted & given, beat["text"])
        return tallies

    def score(self, play: Path) -> Tallies:
        if play.with_suffix(".csv").exists():
            return self.by_table(play)
        try:
            root = ElementTree.parse(play).getroot()
        except ElementTree.ParseError:  # TEI P4 that needs its DTD has no labels for us
            return self.by_codes(play)
        body = root.find(f".//{TEI}body")
        labelled = root.findall(f".//{TEI}stage[@type='exit'][@who]")
        if body is not None and labelled:
            return self.by_attributes(root, body)
        return self.by_codes(play)


def figures(tallies: Tallies) -> str:
    parts = []
    for name, tally in tallies.items():
        if name == "sides":
            parts.append(f"sides={tally.share():.3f} (of {tally.pairs})")
        else:
            parts.append(f"{name}={tally.f1():.3f}")
        if name == "presence":
            parts.append(f"exact={tally.share():.3f}")
    return " ".join(parts) or "no labels"


def main() -> None:
    flags = {word for word in sys.argv[1:] if word.startswith("--")}
    words = [word for word in sys.argv[1:] if word not in flags]
    if len(words) != 2 or not words[1] or flags - {"--misses", "--plays", "--tableaux"}:
        sys.exit(__doc__)
    corpora: defaultdict[Path, list[Path]] = defaultdict(list)
    for play in sorted(Path(words[1]).rglob("*.xml")):
        corpora[play.parent].append(play)
    if not corpora:
        sys.exit(f"{words[1]}: no .xml file is in this directory or under it")

    ElementTree.register_namespace("", NAMESPACE)
    scorer = Scorer(words[0], flags)
    for folder, plays in corpora.items():
        totals: Tallies = defaultdict(Tally)
        for play in plays:
            tallies = scorer.score(play)
            for name, tally in tallies.items():
                totals[name].absorb(tally)
            if "--plays" in flags:
                print(f"  {play.stem}: {figures(tallies)}")
        print(f"{folder.name} ({len(plays)} plays): {figures(totals)}")


if __name__ == "__main__":
    main()
