#!/usr/bin/env python3
"""Print a passage of a play for labelling who is on stage, without running exeunt.

usage: passage.py PLAY.xml [DRAW]

The passage starts at a division that is drawn by the file's name and DRAW, a
number. Speeches are numbered from 0, as the <sp> elements stand in the file.
"""
import random
import sys
import xml.etree.ElementTree as ET
from collections.abc import Iterator
from pathlib import Path

TEI = "{http://www.tei-c.org/ns/1.0}"
ID = "{http://www.w3.org/XML/1998/namespace}id"
SPEECHES = 130
LOOK_AHEAD = 6
KEPT_WORDS = 32
UNPRINTED = {TEI + name for name in ("note", "fw", "figure", "castList")}


def words_of(element: ET.Element) -> str:
    return " ".join("".join(element.itertext()).split())


def shortened(text: str) -> str:
    words = text.split()
    if len(words) > 2 * KEPT_WORDS:
        words[KEPT_WORDS:-KEPT_WORDS] = ["[...]"]
    return " ".join(words)


def pieces(element: ET.Element) -> Iterator[str]:
    """The text of a speech; each direction and label is set off by NUL characters."""
    if element.tag in (TEI + "stage", TEI + "speaker"):
        yield f"\0{{{words_of(element)}}}\0"
    elif element.tag not in UNPRINTED:
        yield element.text or ""
        for child in element:
            yield from pieces(child)
            yield (" " if child.tag in (TEI + "l", TEI + "p") else "") + (child.tail or "")


def speech_line(speech: ET.Element) -> str:
    parts = "".join(pieces(speech)).split("\0")
    return " ".join(part if part.startswith("{") else shortened(part)
                    for part in parts if part.strip())


def lines(element: ET.Element, numbers: dict[ET.Element, int],
          depth: int = 0) -> Iterator[tuple[str, int, str]]:
    """Yields a kind, the speech's number or the division's depth, and the line."""
    if element.tag == TEI + "sp":
        who = element.get("who", "").replace("#", "")
        yield "speech", numbers[element], f"{numbers[element]} <{who}> {speech_line(element)}"
        for inner in list(element.iter(TEI + "sp"))[1:]:
            yield from lines(inner, numbers)
    elif element.tag == TEI + "castList" and depth > 0:
        yield "text", 0, f"{{{words_of(element)}}}"
    elif element.tag in (TEI + "stage", TEI + "head", TEI + "set", TEI + "p", TEI + "trailer"):
        yield "text", 0, f"{{{words_of(element)}}}"
    elif element.tag not in UNPRINTED:
        if element.tag.startswith(TEI + "div"):
            depth += 1
            yield "division", depth, f"=== {element.get('type', 'division')}"
        for child in element:
            yield from lines(child, numbers, depth)


def first_line(play: list[tuple[str, int, str]], chance: random.Random) -> int:
    """An outermost division that leaves room for a whole passage, or else the start."""
    speeches = [i for i, (kind, _, _) in enumerate(play) if kind == "speech"]
    latest = speeches[max(0, len(speeches) - SPEECHES * 3 // 4)]
    starts = [i for i, (kind, depth, _) in enumerate(play[:latest])
              if kind == "division" and depth == 1]
    return chance.choice(starts or [0])


def main() -> None:
    if len(sys.argv) not in (2, 3):
        sys.exit(__doc__)
    path = Path(sys.argv[1])
    root = ET.parse(path).getroot()
    numbers = {speech: number for number, speech in enumerate(root.iter(TEI + "sp"))}
    play = [line for body in root.iter(TEI + "body") for line in lines(body, numbers)]
    for person in root.iter():
        if person.tag in (TEI + "person", TEI + "personGrp", TEI + "role") and person.get(ID):
            group = " (group)" if person.tag == TEI + "personGrp" else ""
            print(f"<{person.get(ID)}> {words_of(person)[:60]}{group}")
    for cast in list(root.iter(TEI + "castList"))[:1]:
        print("cast list:", words_of(cast)[:1500])
    seen = last = 0
    for kind, number, line in play[first_line(play, random.Random(path.stem + "".join(sys.argv[2:]))):]:
        if kind == "speech":
            seen += 1
            if seen > SPEECHES + LOOK_AHEAD:
                break
            if seen == SPEECHES + 1:
                print("--- the passage ends; what follows is for context")
            last = number if seen <= SPEECHES else last
        print(line)
    print(f"last = {last}")


if __name__ == "__main__":
    main()
