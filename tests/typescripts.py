#!/usr/bin/env python3
"""Lays TEI plays out as modern typescripts, and has LibreOffice save each as .docx and PDF.

usage: typescripts.py FOLDER PLAY.xml...

For each play and each layout it writes PLAY-LAYOUT.docx, .pdf and .tsv into FOLDER. A row of the
last is a speaker (none for a direction), a tab, and a stretch of text.
"""
import re
import shutil
import subprocess
import sys
import tempfile
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from pathlib import Path
from xml.etree import ElementTree
from xml.etree.ElementTree import Element
from xml.sax.saxutils import escape

XML_ID = "{http://www.w3.org/XML/1998/namespace}id"
UNPRINTED = {"note", "fw", "del", "figure", "speaker", "sic", "orig", "abbr", "rdg", "castList"}
LONGEST_NAME = 24
LONGEST_ASIDE = 60


@dataclass
class Block:
    """A heading, a direction or a speech. Each of its parts is (is a direction, text)."""
    kind: str
    parts: list[tuple[bool, str]]
    speaker: str = ""


@dataclass
class Play:
    title: str
    blocks: list[Block] = field(default_factory=list)


def name_of(element: Element) -> str:
    return element.tag.rpartition("}")[2]


def stretches(element: Element, is_direction: bool = False) -> Iterator[tuple[bool, str]]:
    is_direction |= name_of(element) == "stage"
    yield is_direction, element.text or ""
    for child in element:
        if name_of(child) not in UNPRINTED:
            yield from stretches(child, is_direction)
        yield is_direction, ("\0" if name_of(child) == "l" else "") + (child.tail or "")


def parts_of(element: Element) -> list[tuple[bool, str]]:
    """A direction loses the edition's brackets, and a line of verse ends with a newline."""
    joined: list[tuple[bool, str]] = []
    for is_direction, text in stretches(element):
        if joined and joined[-1][0] == is_direction:
            text = joined.pop()[1] + text
        joined.append((is_direction, text))
    tidy = [(is_direction, re.sub(r" ?\0[ \0]*", "\n", " ".join(
        (re.sub(r"[][()]", "", text) if is_direction else text).split())).strip())
            for is_direction, text in joined]
    return [part for part in tidy if re.search(r"\w", part[1])]


def words_of(element: Element) -> str:
    return " ".join(" ".join(text for _, text in parts_of(element)).split())


def names_in(root: Element) -> dict[str, str]:
    """One name for each character, as a typescript has: the cast list's, else the usual label."""
    labels: dict[str, Counter[str]] = defaultdict(Counter)
    for speech in root.iterfind(".//{*}sp"):
        for label in speech.iterfind("{*}speaker"):
            labels[speech.get("who", "").lstrip("#")][words_of(label).rstrip(".,:")] += 1
    names = {who: counts.most_common(1)[0][0] for who, counts in labels.items() if " " not in who}
    for role in root.iterfind(".//{*}role"):
        name = re.split(r"[,(]", words_of(role))[0].strip(" .")
        if 0 < len(name) <= LONGEST_NAME:
            names[role.get(XML_ID, "")] = name
    names.pop("", None)
    return names


def blocks_in(parent: Element, names: dict[str, str]) -> Iterator[Block]:
    for element in parent:
        parts = parts_of(element) if name_of(element) in ("sp", "stage", "head") else []
        if name_of(element) == "sp":
            known = [names.get(who.lstrip("#"), "") for who in element.get("who", "").split()]
            label = " ".join(words_of(label) for label in element.iterfind("{*}speaker"))
            speaker = " & ".join(known) if 0 < len(known) < 3 and all(known) else label.strip(".,:")
            after = [parts.pop()] if parts and parts[-1][0] and len(parts[-1][1]) > 20 else []
            if parts and speaker:
                yield Block("speech", parts, speaker)
            if after:
                yield Block("direction", after)
        elif parts:
            is_direction = name_of(element) == "stage"
            yield Block("direction" if is_direction else "heading",
                        [(is_direction, words_of(element))])
        elif name_of(element) not in UNPRINTED:
            yield from blocks_in(element, names)


def read_play(path: Path) -> Play:
    root = ElementTree.parse(path).getroot()
    title, body = root.find(".//{*}title"), root.find(".//{*}body")
    if title is None or body is None:
        sys.exit(f"{path}: no title, or no body")
    return Play(words_of(title)[:40], list(blocks_in(body, names_in(root))))


def typed(text: str) -> str:
    return escape(text).replace("\t", "<text:tab/>").replace("\n", "<text:line-break/>")


def span(style: str, text: str) -> str:
    return f'<text:span text:style-name="{style}">{typed(text)}</text:span>'


def paragraph(style: str, markup: str = "") -> str:
    return f'<text:p text:style-name="{style}">{markup}</text:p>'


def run_in(block: Block, direction: Callable[[str], str]) -> str:
    """A speech as one paragraph, with its directions among the words."""
    return " ".join(direction(text) if is_direction else typed(text)
                    for is_direction, text in block.parts)


def in_italics(text: str) -> str:
    return span("Italic", f"({text})")


def american_styles(block: Block) -> str:
    """The name mid-page; each direction in brackets, indented, on lines of its own."""
    if block.kind == "direction":
        return paragraph("Action", typed(f"({block.parts[0][1]})"))
    return paragraph("Character", typed(block.speaker.upper())) + "".join(
        paragraph("Wryly", typed(f"({text})")) if is_direction else
        paragraph("Dialogue", typed(text)) for is_direction, text in block.parts)


def american_centred(block: Block) -> str:
    """The name centred; directions indented and in italics, without brackets."""
    if block.kind == "direction":
        return paragraph("Indented", span("Italic", block.parts[0][1])) + paragraph("Plain")
    return (paragraph("Centred", typed(block.speaker.upper())) +
            paragraph("Plain", run_in(block, in_italics)) + paragraph("Plain"))


def american_tabs(block: Block) -> str:
    """As on a typewriter: tabs and empty lines, and directions set off by their indent alone."""
    if block.kind == "direction":
        return paragraph("Halfway", typed(block.parts[0][1])) + paragraph("Plain")
    lines = [paragraph("Plain", typed("\t" * 5 + block.speaker.upper()))]
    for is_direction, text in block.parts:
        if is_direction and len(text) < LONGEST_ASIDE:
            lines.append(paragraph("Plain", typed(f"\t\t\t({text})")))
        elif is_direction:
            lines += [paragraph("Plain"), paragraph("Halfway", typed(text)), paragraph("Plain")]
        else:
            lines.append(paragraph("Plain", typed(text)))
    return "".join(lines) + paragraph("Plain")


def british_italics(block: Block) -> str:
    """The name, a tab and a hanging indent; directions in italics."""
    if block.kind == "direction":
        return paragraph("Under", span("Italic", block.parts[0][1]))
    return paragraph("Hanging", typed(f"{block.speaker.upper()}\t") + run_in(block, in_italics))


def british_capitals(block: Block) -> str:
    """The same with a colon, and directions in capitals."""
    if block.kind == "direction":
        return paragraph("Under", typed(block.parts[0][1].upper()))
    return paragraph("Hanging", typed(f"{block.speaker.upper()}:\t") +
                     run_in(block, lambda text: typed(f"({text.upper()})")))


def british_bold(block: Block) -> str:
    """As publishers print it: the name in bold and small letters, then a tab to the next stop."""
    if block.kind == "direction":
        return paragraph("Spaced", span("Italic", block.parts[0][1]))
    return paragraph("Spaced", span("Bold", block.speaker.title()) + typed("\t") +
                     run_in(block, in_italics))


def british_table(block: Block) -> str:
    """Names in one column and words in another."""
    words = span("Italic", block.parts[0][1]) if block.kind == "direction" else run_in(
        block, in_italics)
    cells = (f"<table:table-cell>{paragraph('Spaced', markup)}</table:table-cell>"
             for markup in (typed(block.speaker.upper()), words))
    return f"{TABLE_START}<table:table-row>{''.join(cells)}</table:table-row></table:table>"


TABLE_START = ('<table:table><table:table-column table:style-name="Narrow"/>'
               '<table:table-column table:style-name="Wide"/>')
LAYOUTS = [american_styles, american_centred, american_tabs,
           british_italics, british_capitals, british_bold, british_table]

# The first are styles by name. The others reach a .docx as direct formatting.
NAMED = {
    "Character": 'fo:margin-left="2.5in" fo:margin-top="0.17in" fo:keep-with-next="always"',
    "Dialogue": "",
    "Wryly": 'fo:margin-left="1.5in" fo:margin-right="1in"',
    "Action": 'fo:margin-left="2in" fo:margin-top="0.17in"',
}
DIRECT = {
    "Plain": "",
    "Centred": 'fo:text-align="center"',
    "Indented": 'fo:margin-left="1in"',
    "Halfway": 'fo:margin-left="3in"',
    "Spaced": 'fo:margin-bottom="0.1in"',
    "Hanging": 'fo:margin-left="1.6in" fo:text-indent="-1.6in" fo:margin-bottom="0.12in"',
    "Under": 'fo:margin-left="1.6in" fo:margin-bottom="0.12in"',
    "Heading": 'fo:text-align="center" fo:margin-top="0.3in" fo:margin-bottom="0.2in"',
    "NewPage": 'fo:break-after="page"',
    "Right": 'fo:text-align="end"',
}
NAMESPACES = {"office": "office", "style": "style", "text": "text", "table": "table",
              "fo": "xsl-fo-compatible"}


def styles(properties: dict[str, str]) -> str:
    return "".join(f'<style:style style:name="{name}" style:family="paragraph">'
                   f"<style:paragraph-properties {each}/></style:style>"
                   for name, each in properties.items())


def front_matter(play: Play) -> str:
    cast = dict.fromkeys(block.speaker.upper() for block in play.blocks
                         if block.speaker and "&" not in block.speaker)
    return "".join([paragraph("Heading", span("Bold", play.title.upper())),
                    paragraph("Centred", "Rehearsal draft"), paragraph("NewPage"),
                    paragraph("Heading", span("Bold", "CHARACTERS")),
                    *(paragraph("Plain", typed(name)) for name in cast), paragraph("NewPage")])


def document(play: Play, layout: Callable[[Block], str]) -> str:
    """Flat OpenDocument. An American page has its number at the head, a British at the foot."""
    is_american = layout.__name__.startswith("american")
    number = '<text:page-number text:select-page="current"/>'
    head = paragraph("Right", typed(play.title) + (f" - {number}." if is_american else ""))
    foot = "" if is_american else f"<style:footer>{paragraph('Centred', number)}</style:footer>"
    body = "".join(paragraph("Heading", span("Bold", block.parts[0][1].upper()))
                   if block.kind == "heading" else layout(block) for block in play.blocks)
    namespaces = " ".join(f'xmlns:{prefix}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
                          for prefix, name in NAMESPACES.items())
    return f"""<?xml version="1.0" encoding="UTF-8"?>
<office:document {namespaces} office:version="1.2"
  office:mimetype="application/vnd.oasis.opendocument.text">
<office:styles><style:default-style style:family="paragraph">
  <style:paragraph-properties style:tab-stop-distance="0.5in"/>
  <style:text-properties fo:font-size="12pt"
    fo:font-family="Liberation {'Mono' if is_american else 'Serif'}"/></style:default-style>
  {styles(NAMED)}</office:styles>
<office:automatic-styles>{styles(DIRECT)}
  <style:style style:name="Italic" style:family="text">
    <style:text-properties fo:font-style="italic"/></style:style>
  <style:style style:name="Bold" style:family="text">
    <style:text-properties fo:font-weight="bold"/></style:style>
  <style:style style:name="Narrow" style:family="table-column">
    <style:table-column-properties style:column-width="1.6in"/></style:style>
  <style:style style:name="Wide" style:family="table-column">
    <style:table-column-properties style:column-width="4.6in"/></style:style>
  <style:page-layout style:name="Page"><style:page-layout-properties
    fo:page-width="{'8.5in' if is_american else '21cm'}"
    fo:page-height="{'11in' if is_american else '29.7cm'}"
    fo:margin-top="0.6in" fo:margin-bottom="0.8in" fo:margin-right="1in"
    fo:margin-left="{'1.5in' if is_american else '1in'}"/>
    <style:header-style><style:header-footer-properties fo:margin-bottom="0.25in"/>
    </style:header-style></style:page-layout>
</office:automatic-styles>
<office:master-styles><style:master-page style:name="Standard" style:page-layout-name="Page">
  <style:header>{head}</style:header>{foot}</style:master-page></office:master-styles>
<office:body><office:text>{front_matter(play)}{body.replace("</table:table>" + TABLE_START, "")}
</office:text></office:body></office:document>"""


def labels(play: Play) -> str:
    """Brackets within spoken words are left out: many hold directions that the edition missed."""
    return "".join(f"{'' if is_direction else block.speaker.upper()}\t{' '.join(row.split())}\n"
                   for block in play.blocks if block.kind != "heading"
                   for is_direction, text in block.parts
                   for row in re.split(r"[(\[][^)\]]*[)\]]?", text))


def main() -> None:
    if len(sys.argv) < 3:
        sys.exit(__doc__)
    if not shutil.which("soffice"):
        sys.exit("typescripts.py: install LibreOffice (Debian: libreoffice-writer)")
    folder = Path(sys.argv[1])
    folder.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory() as scratch:
        for path in map(Path, sys.argv[2:]):
            play = read_play(path)
            for layout in LAYOUTS:
                name = f"{path.stem}-{layout.__name__.replace('_', '-')}"
                Path(scratch, f"{name}.fodt").write_text(document(play, layout), encoding="utf-8")
                (folder / f"{name}.tsv").write_text(labels(play), encoding="utf-8")
        for ending in "docx", "pdf":
            subprocess.run(["soffice", f"-env:UserInstallation={Path(scratch, 'profile').as_uri()}",
                            "--headless", "--convert-to", ending, "--outdir", folder,
                            *Path(scratch).glob("*.fodt")], check=True, stdout=subprocess.DEVNULL)


if __name__ == "__main__":
    main()
