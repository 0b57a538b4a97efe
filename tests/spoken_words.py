#!/usr/bin/env python3
"""Checks that no spoken word of a play is lost, doubled or out of order.

usage: spoken_words.py EXEUNT FILE...

The letters and digits of the speeches that exeunt exports must equal those that a second reader,
built on Python's own XML parser, finds in the file.
"""
import html.entities
import json
import os
import re
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

UNSPOKEN = {"teiHeader", "standOff", "castList", "performance", "speaker", "note", "fw", "del",
            "gap", "figure", "rt", "rp", "egXML"}
DIRECTIONS = {"stage", "tech", "sound", "view", "camera", "caption"}
PREFERRED = {"corr", "reg", "expan", "lem"}
QUOTING = {"quote", "q", "cit", "epigraph", "p"}


def name_of(element: Element) -> str:
    return element.tag.rpartition("}")[2]


def spoken_in(element: Element, in_speech: bool = False, in_matter: bool = False) -> Iterator[str]:
    name = name_of(element)
    if name in UNSPOKEN or (in_matter and not in_speech and name in QUOTING):
        return
    if name == "seg" and element.get("type") in ("rt", "rp"):
        return
    in_speech = name == "sp" or (in_speech and name not in DIRECTIONS)
    in_matter |= name in ("front", "back")
    if name in ("choice", "app"):
        readings = [child for child in element if name_of(child) in PREFERRED] or list(element)
        for reading in readings[:1]:
            yield from spoken_in(reading, in_speech, in_matter)
        return
    if in_speech:
        yield element.text or ""
    for child in element:
        yield from spoken_in(child, in_speech, in_matter)
        if in_speech:
            yield child.tail or ""


def read(path: Path) -> Element:
    """Python's parser needs to be told the entities of an absent DTD."""
    data = path.read_bytes()
    parser = ElementTree.XMLParser()
    for name in set(re.findall(r"&([A-Za-z][\w.]*);", data.decode("latin-1"))):
        parser.entity[name] = html.entities.html5.get(name + ";", name)
    return ElementTree.fromstring(data, parser)


def letters(text: str) -> str:
    return re.sub(r"[\W_]", "", text)


def fault(exeunt: str, path: Path) -> str | None:
    run = subprocess.run([exeunt, "export", "--format", "json", path], capture_output=True)
    if run.returncode:
        return run.stderr.decode(errors="replace")
    beats = json.loads(run.stdout)["beats"]
    got = letters("".join(beat["text"] for beat in beats if beat["kind"] == "speech"))
    wanted = letters("".join(spoken_in(read(path))))
    if got == wanted:
        return None
    start = max(0, len(os.path.commonprefix([got, wanted])) - 20)
    return f"the file has {wanted[start:start + 60]!r}, exeunt {got[start:start + 60]!r}"


def main() -> int:
    if len(sys.argv) < 3:
        sys.exit(__doc__)
    faults = [f"{path}: {why}" for path in sys.argv[2:] if (why := fault(sys.argv[1], Path(path)))]
    print(*faults, f"{len(sys.argv) - 2 - len(faults)} plays agree, {len(faults)} differ", sep="\n")
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())
