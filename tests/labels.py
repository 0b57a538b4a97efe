"""Who is on stage in a play, by editors' markup or by a labelled passage.

Either gives a copy of the play in which each labelled beat has an id, and no label shows.
"""

import re
import sys
import tomllib
from collections.abc import Set
from dataclasses import dataclass, field
from pathlib import Path
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

NAMESPACE = "http://www.tei-c.org/ns/1.0"
TEI = f"{{{NAMESPACE}}}"
XML_ID = "{http://www.w3.org/XML/1998/namespace}id"
UNSPOKEN = {TEI + name for name in ("speaker", "note", "fw")}
MOVES = ("entrance", "exit")
PASSAGES = Path(__file__).parent / "passages"

ElementTree.register_namespace("", NAMESPACE)


@dataclass
class Labels:
    """Each table is by the id of a beat."""

    root: Element
    cast: set[str]  # the individuals who speak; nobody else counts
    companies: dict[str, set[str]] = field(default_factory=dict)  # at a speech's first word
    open: dict[str, set[str]] = field(default_factory=dict)  # who may be on or off there
    after: dict[str, set[str]] = field(default_factory=dict)  # the company after a direction
    moves: dict[str, set[tuple[str, str]]] = field(default_factory=dict)
    openings: set[str] = field(default_factory=set)  # directions before a division's first words

    def write(self, path: Path) -> None:
        ElementTree.ElementTree(self.root).write(path, encoding="utf-8", xml_declaration=True)


def pointers(element: Element) -> set[str]:
    return {pointer.lstrip("#") for pointer in element.get("who", "").split()}


def individuals(root: Element) -> set[str]:
    speakers = {who for speech in root.iter(TEI + "sp") for who in pointers(speech)}
    return speakers - {group.get(XML_ID, "") for group in root.iter(TEI + "personGrp")}


def number_speeches(root: Element) -> None:
    for number, speech in enumerate(root.iter(TEI + "sp")):
        speech.set(XML_ID, f"speech-{number}")


def held_out_plays() -> set[str]:
    """The files with editors' markup that no weight is fitted to."""
    return set((PASSAGES / "held-out" / "plays").read_text(encoding="utf-8").split())


def play_name(passage: Path) -> str:
    """A second passage of PLAY.xml is PLAY+2.toml."""
    return passage.stem.partition("+")[0]


def find_play(corpus: Path, passage: Path) -> Path:
    name = play_name(passage) + ".xml"
    found = sorted(corpus.rglob(name))
    return found[0] if found else sys.exit(f"{name} is not under {corpus}")


def of_passage(passage: Path, play: Path) -> Labels:
    table = tomllib.loads(passage.read_text(encoding="utf-8"))
    root = ElementTree.parse(play).getroot()
    number_speeches(root)
    for stage in root.iter(TEI + "stage"):
        if "who" in stage.attrib:  # it would give the answer away
            stage.attrib.clear()
    labels = Labels(root, individuals(root) - set(table.get("ignore", ())))
    names: list[str] = []
    for number in range(min(map(int, table["company"])), table["last"] + 1):
        names = table["company"].get(str(number), names)
        labels.companies[f"speech-{number}"] = labels.cast & set(names)
        labels.open[f"speech-{number}"] = {name[:-1] for name in names if name.endswith("?")}
    return labels


class Replay:
    """Follows stage/@type and stage/@who, and strips them from the tree on the way."""

    def __init__(self, root: Element, clearing: Set[str]) -> None:
        speakers = individuals(root)
        moved = {who for stage in root.iter(TEI + "stage") for who in pointers(stage)}
        # SweDraCor points to "Ada" in directions and to "spAda" in speeches.
        self.is_swedracor = len({"sp" + who for who in moved} & speakers) > len(moved & speakers)
        # ShakeDraCor writes the ids of crowds and of their members in capitals.
        self.labels = Labels(root, {who for who in speakers if not re.match(r"[A-Z]{3,}[._]", who)})
        self.clearing = clearing if self.is_swedracor else set()
        self.on_stage: set[str] = set()
        self.unheard: str | None = None
        self.has_begun = False

    def hear(self, text: str | None) -> None:
        if self.unheard and text and text.strip():
            self.labels.companies[self.unheard] = set(self.on_stage)
            self.unheard = None

    def visit(self, element: Element) -> None:
        if element.tag == TEI + "stage":
            self.strip(element)
        elif element.tag not in UNSPOKEN:
            if element.tag == TEI + "div" and element.get("type") in self.clearing:
                self.on_stage.clear()
            if element.tag in (TEI + "div", TEI + "p", TEI + "l"):
                self.has_begun = element.tag != TEI + "div"
            if element.tag == TEI + "sp":
                self.unheard = element.get(XML_ID)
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
            who = {prefix + pointer for pointer in pointers(part)} & self.labels.cast
            kind = part.get("type", "")
            if kind in MOVES:
                moves |= {(one, kind) for one in who}
            if kind == "exit":
                self.on_stage -= who
            elif kind == "entrance" or (self.is_swedracor and kind in ("presence", "setting")):
                self.on_stage |= who
        text, tail = " ".join("".join(stage.itertext()).split()), stage.tail
        stage.clear()
        stage.text, stage.tail = text, tail
        if text:
            name = f"stage-{len(self.labels.moves)}"
            stage.set(XML_ID, name)
            self.labels.moves[name] = moves
            self.labels.after[name] = set(self.on_stage)
            if not self.has_begun:
                self.labels.openings.add(name)
        else:
            stage.tag = TEI + "anchor"


def of_markup(root: Element, clearing: Set[str] = frozenset({"act"})) -> Labels:
    """`clearing` holds the types of division that empty the stage in a Swedish play."""
    number_speeches(root)
    replay = Replay(root, clearing)
    for body in list(root.iter(TEI + "body"))[:1]:
        replay.visit(body)
    for back in root.iter(TEI + "back"):
        back.clear()
    return replay.labels
