"""Sets plays in a house style, as plain text, HTML or Markdown."""
import html
import re
import textwrap
from dataclasses import dataclass, replace
from random import Random

from house import House
from source import Heading, Passage, Play, Speech, Words

# Marks of emphasis, until the medium is known.
ITALIC, BOLD = "_", "\1"


@dataclass
class Paragraph:
    lines: list[str]
    indent: int = 0  # -1 centres it, and -2 sets it right
    hanging: int = 0
    gap: int = 1
    level: int = 0
    is_verse: bool = False


def abbreviated(names: dict[str, str]) -> dict[str, str]:
    """Each as short as still tells it from the others."""
    def cut(name: str, length: int) -> str:
        return " ".join(word[:length] + "." if len(word) > length + 1 and word.isalpha() else word
                        for word in name.split()).rstrip(".")

    def is_clear(who: str, length: int) -> bool:
        return all(cut(names[who], length) != cut(name, length) for other, name in names.items() if other != who)

    return {who: next((cut(name, length) for length in range(3, 9) if is_clear(who, length)), name)
            for who, name in names.items()}


class Compositor:
    """Turns one play into paragraphs."""

    def __init__(self, play: Play, house: House, random: Random) -> None:
        self.play, self.house, self.random = play, house, random
        self.labels = abbreviated(play.names) if house.abbreviates else play.names
        self.names = re.compile("|".join(rf"\b{re.escape(name)}\b" for name in play.names.values()))
        self.stock = [word.lower() for speech in play.speeches[:200] for passage in speech.passages
                      for words in passage.words for word in words.text.split() if word.isalpha()]
        self.paragraphs: list[Paragraph] = []
        self.notes: list[str] = []
        self.note_count = 0

    def prose(self, sentences: int) -> str:
        """An editor's words: the play's own, shuffled, with some of its names."""
        def sentence() -> str:
            words = self.random.choices(self.stock, k=self.random.randint(4, 20))
            words.insert(self.random.randrange(4), self.random.choice(list(self.play.names.values())))
            return " ".join([words[0].title(), *words[1:]]) + "."
        return " ".join(sentence() for _ in range(sentences))

    def directed(self, text: str, form: str) -> str:
        if self.house.names_in_capitals:
            text = self.names.sub(lambda name: name[0].upper(), text)
        return form.format(text)

    def line(self, passage: Passage) -> str:
        line = " ".join(self.directed(each.text, self.house.inline) if each.is_direction else each.text
                        for each in passage.words)
        if self.house.footnotes != "none" and not passage.is_direction and self.random.random() < 0.03:
            self.note_count += 1
            form = "[Footnote {}: {}]" if self.house.footnotes == "scene" else "[{}] {}"
            self.notes.append(form.format(self.note_count, self.prose(self.random.randint(1, 3))))
            line += f"[{self.note_count}]"
        return line

    def label(self, speech: Speech, aside: str) -> str:
        house = self.house
        name = speech.label if house.keeps_labels else self.labels[speech.who]
        name = name.upper() if house.lettering == "capitals" else name
        mark = {"italic": ITALIC, "bold": BOLD}.get(house.lettering, "")
        stop = house.closing if house.closing in (".", ":") else ""
        closed = f"{mark}{name}{stop}{mark}{house.closing[len(stop):]}"
        if not aside:
            return closed
        if house.aside == "after" or house.abbreviates:
            return f"{closed} {self.directed(aside, house.inline)}"
        aside = aside.rstrip(". ")
        if house.aside == "comma" and not re.search(r"[.:!?]", aside):
            form = "_{}_" if "_" in house.inline else "{}"
            return f"{mark}{name}{mark}, {self.directed(aside[0].lower() + aside[1:], form)}{house.closing}"
        return f"{mark}{name}{mark} {self.directed(aside, house.inline)}{house.closing}"

    def add_direction(self, text: str, is_after_speech: bool) -> None:
        house = self.house
        if house.exits_right and is_after_speech and len(text) < 25:
            self.paragraphs.append(Paragraph([self.directed(text, "[_{}_" if "_" in house.inline else "[{}")], -2, gap=0))
            return
        line = self.directed(text.upper() if house.block_in_capitals else text, house.block)
        self.paragraphs.append(Paragraph([line], house.block_indent, max(house.block_indent, 0), int(house.is_spaced)))

    def add_speech(self, speech: Speech) -> None:
        house = self.house
        first, *rest = speech.passages
        aside = first.words[0].text if first.words[0].is_direction and len(first.words[0].text) < 60 else ""
        passages = [replace(first, words=first.words[bool(aside):]), *rest]
        label = self.label(speech, aside)
        self.paragraphs.append(Paragraph([label], -1 if house.placing == "centred" else house.indent,
                                         house.hanging, int(house.is_spaced)))
        is_first = True
        for passage in (each for each in passages if each.words):
            last = self.paragraphs[-1]
            if passage.is_direction and not is_first:
                self.add_direction(passage.words[0].text, True)
            elif is_first and house.placing == "run-in":
                last.lines[0] += ("" if label[-1] in "\t-—" and label[-2] != " " else " ") + self.line(passage)
                last.is_verse = passage.is_verse
            elif (is_first and house.placing == "above") or (passage.is_verse and last.is_verse):
                last.lines.append(self.line(passage))
                last.is_verse = passage.is_verse
            else:
                gap = house.placing == "apart" if is_first else house.is_spaced
                self.paragraphs.append(Paragraph([self.line(passage)], house.hanging, house.hanging, int(gap),
                                                 is_verse=passage.is_verse))
            is_first = False

    def add_matter(self, heading: str, texts: list[str]) -> None:
        if texts:
            self.paragraphs += [Paragraph([heading], gap=4, level=2)] * bool(heading)
            self.paragraphs += [Paragraph([text]) for text in texts]

    def add_front(self, is_alone: bool) -> None:
        play, house = self.play, self.house
        self.paragraphs.append(Paragraph([play.title.upper()], gap=4, level=1))
        acts = [block.text for block in play.blocks if isinstance(block, Heading) and block.level == 1]
        if house.has_contents and is_alone:
            self.add_matter("CONTENTS", acts)
        if house.has_preface:
            self.add_matter("PREFACE", [self.prose(self.random.randint(2, 8)) for _ in range(6)])
        self.add_matter(play.cast_heading, play.cast)

    def compose(self, is_alone: bool) -> list[Paragraph]:
        self.add_front(is_alone)
        for before, block in zip([None, *self.play.blocks], self.play.blocks):
            if isinstance(block, Heading):
                if self.house.footnotes == "scene":
                    self.add_matter("", self.notes)
                    self.notes = []
                self.paragraphs.append(Paragraph([block.text], -(self.house.block_indent == -1),
                                                 gap=4 if block.level == 1 else 2, level=min(block.level + 1, 4)))
            elif isinstance(block, Words):
                self.add_direction(block.text, isinstance(before, Speech))
            else:
                self.add_speech(block)
        self.add_matter("NOTES" if self.house.footnotes == "end" else "", self.notes)
        return self.paragraphs


def as_text(paragraphs: list[Paragraph], house: House) -> str:
    width = house.measure or 72
    rows: list[str] = []
    verses = 0
    for count, paragraph in enumerate(paragraphs, 1):
        rows += [""] * paragraph.gap
        if house.has_pages and count % 20 == 0 and paragraph.gap:
            rows += [f"[Pg {count // 20}]", ""]
        verses *= not paragraph.level
        for index, line in enumerate(paragraph.lines):
            indent = " " * (paragraph.hanging if index else paragraph.indent)
            wrapped = [indent + line] if paragraph.is_verse or not house.measure else textwrap.wrap(
                line, width, initial_indent=indent, subsequent_indent=" " * paragraph.hanging,
                break_on_hyphens=False, break_long_words=False)
            if paragraph.indent < 0 and not index:
                wrapped = [(row.center(width) if paragraph.indent == -1 else row.rjust(width)).rstrip() for row in wrapped]
            verses += paragraph.is_verse
            number = str(verses) if paragraph.is_verse and verses % 5 == 0 else ""
            if house.line_numbers == "left":
                wrapped = [f"{number:6}{row}" for row in wrapped]
            elif house.line_numbers == "right" and number:
                wrapped[-1] = f"{wrapped[-1]:{width - 6}}   {number}"
            rows += wrapped
    return "\n".join(rows) + "\n"


def as_html(paragraphs: list[Paragraph]) -> str:
    out = ['<!DOCTYPE html>\n<html><head><meta charset="utf-8"></head><body>']
    for paragraph in paragraphs:
        text = "<br>\n".join(html.escape(line) for line in paragraph.lines)
        text = re.sub(f"{BOLD}(.*?){BOLD}", r"<b>\1</b>", re.sub("_(.*?)_", r"<i>\1</i>", text))
        style = "text-align: center" if paragraph.indent < 0 else f"margin-left: {paragraph.indent / 2}em"
        name = f"h{paragraph.level}" if paragraph.level else "p"
        out.append(f'<{name} style="{style}">{text}</{name}>')
    return "\n".join(out) + "\n</body></html>\n"


def as_markdown(paragraphs: list[Paragraph]) -> str:
    return "\n".join(("#" * each.level + " ").lstrip() + "  \n".join(each.lines).replace(BOLD, "**") + "\n"
                     for each in paragraphs)


def printed(plays: list[Play], house: House, random: Random) -> str:
    paragraphs = [each for play in plays for each in Compositor(play, house, random).compose(len(plays) == 1)]
    if house.medium == "text":
        return as_text(paragraphs, house)
    return as_html(paragraphs) if house.medium == "html" else as_markdown(paragraphs)
