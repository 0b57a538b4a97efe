"""Reads a TEI play as what a printer would set: headings, directions and speeches."""
import re
import xml.etree.ElementTree as ET
from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

UNPRINTED = {"note", "fw", "figure", "speaker", "orig", "sic", "abbr", "rdg", "del", "desc", "castList"}


@dataclass
class Words:
    text: str
    is_direction: bool = False


@dataclass
class Heading:
    text: str
    level: int


@dataclass
class Passage:
    """A paragraph, a line of verse, or a direction between them."""
    words: list[Words]
    is_verse: bool = False

    @property
    def is_direction(self) -> bool:
        return all(each.is_direction for each in self.words)


@dataclass
class Speech:
    who: str
    label: str
    passages: list[Passage]


Block = Heading | Words | Speech


@dataclass
class Play:
    title: str
    blocks: list[Block]
    cast_heading: str
    cast: list[str]
    names: dict[str, str] = field(default_factory=dict)

    @property
    def speeches(self) -> list[Speech]:
        return [block for block in self.blocks if isinstance(block, Speech)]


def tag(element: ET.Element) -> str:
    return element.tag.rpartition("}")[2]


def tidy(text: str) -> str:
    """Without the signs that mean emphasis in plain text."""
    return " ".join(re.sub(r"[_*#`\\<>|=~\xad]", "", text).split())


def runs(element: ET.Element) -> Iterator[Words]:
    yield Words(element.text or "")
    for child in element:
        if tag(child) == "stage":
            yield direction(child)
        elif tag(child) not in UNPRINTED:
            yield from runs(child)
            yield Words(" " if tag(child) in ("lb", "l", "p", "role") else "")
        yield Words(child.tail or "")


def text_of(element: ET.Element) -> str:
    return tidy("".join(f" {each.text} " if each.is_direction else each.text for each in runs(element)))


def direction(element: ET.Element) -> Words:
    return Words(re.sub(r"[][(){}]", "", text_of(element)).strip(" ,:"), True)


def has_letters(text: str) -> bool:
    return any(c.isalpha() for c in text)


def passages(element: ET.Element) -> Iterator[Passage]:
    for child in element:
        if tag(child) in ("p", "l", "ab", "stage"):
            words: list[Words] = []
            for each in [direction(child)] if tag(child) == "stage" else runs(child):
                if words and not each.is_direction and not words[-1].is_direction:
                    words[-1].text += each.text
                else:
                    words.append(each)
            words = [Words(tidy(each.text).lstrip(".,:; "), each.is_direction)
                     for each in words if has_letters(each.text)]
            if words:
                yield Passage(words, tag(child) == "l")
        elif tag(child) not in UNPRINTED:
            yield from passages(child)


def blocks(element: ET.Element, level: int = 0) -> Iterator[Block]:
    for child in element:
        if tag(child) == "head" and tag(element).startswith("div") and has_letters(text_of(child)):
            yield Heading(text_of(child), level)
        elif tag(child) == "stage" and has_letters(text_of(child)):
            yield direction(child)
        elif tag(child) == "sp":
            label = " ".join(text_of(each) for each in child if tag(each) == "speaker").strip(" .,:")
            said = list(passages(child))
            if has_letters(label) and not all(each.is_direction for each in said):
                yield Speech(child.get("who") or label.casefold(), label, said)
        elif tag(child) not in UNPRINTED:
            yield from blocks(child, level + tag(child).startswith("div"))


def name_speakers(play: Play) -> None:
    """Each has their commonest label. Those whom it does not tell apart are one."""
    labels: dict[str, Counter[str]] = defaultdict(Counter)
    for speech in play.speeches:
        name = re.split(r"[(\[]|, (?=[a-zà-ÿ])", speech.label)[0].strip(" .,:") or speech.label
        speech.label = name.title() if name.isupper() else name
        labels[speech.who][speech.label] += 1
    for speech in play.speeches:
        name = labels[speech.who].most_common(1)[0][0]
        speech.who = name.casefold()
        play.names.setdefault(speech.who, name)


def read(path: Path) -> Play:
    root = ET.parse(path).getroot()

    def every(name: str, within: ET.Element = root) -> list[ET.Element]:
        return [each for each in within.iter() if tag(each) == name]

    cast = every("castList")[:1]
    play = Play(text_of(every("title")[0]), [each for body in every("body")[:1] for each in blocks(body)],
                next((text_of(head) for each in cast for head in every("head", each)), ""),
                [text_of(item) for each in cast for item in every("castItem", each) if text_of(item)])
    name_speakers(play)
    return play
