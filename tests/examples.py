"""The small plays of tests/examples, each with who is on stage in it.

They are tests, and they also teach the fitting what is too plain to be left to chance.
Each file is named for its language. A play is a paragraph: a comment that says what it shows,
then its parts, with bars between.

    [Enter Ada.]          a direction
    ada: So. [Exit.]      a speech; ada{ADA, going}: gives it a label, and 20 ada: repeats it
    ## Scene 2            a new scene, with its heading
    = ada ben             who is on after the direction before, or at the speech's first word

A paragraph "cast: ada=Ada/F, ben=Ben/M" sets the cast for the rest of its file.
"""

import re
from collections.abc import Iterator
from pathlib import Path
from xml.etree import ElementTree
from xml.sax.saxutils import escape

from labels import NAMESPACE, Labels

FOLDER = Path(__file__).parent / "examples"
USUAL_CAST = "ada=Ada/F, ben=Benedict/M, cy=Captain Cyrus/M, dora=Dora/F"
SPEECH = re.compile(r"(?:(\d+) )?(\w+)(?:\{(.*?)\})?: (.*)")


def markup(words: str) -> str:
    return escape(words).replace("[", "<stage>").replace("]", "</stage>")


def play_of(language: str, cast: str, script: str) -> Labels:
    people = re.findall(r"(\w+)=([^/]+)/(\w)", cast)
    body = ""
    companies = {}
    for number, part in enumerate(part.strip() for part in script.split("|")):
        mark = f"xml:id='part-{number}'"
        if part.startswith("="):
            companies[f"part-{number - 1}"] = set(part[1:].split())
        elif part.startswith("##"):
            body += "</div><div type='scene'>" if body else ""
            body += f"<head {mark}>{escape(part[2:])}</head>"
        elif speech := SPEECH.fullmatch(part):
            label = f"<speaker>{escape(speech[3])}</speaker>" if speech[3] else ""
            rest = f"who='#{speech[2]}'>{label}<p>{markup(speech[4])}</p></sp>"
            body += f"<sp {rest}" * (int(speech[1] or 1) - 1) + f"<sp {mark} {rest}"
        else:
            body += markup(part).replace("<stage>", f"<stage {mark}>", 1)
    persons = "".join(f"<person xml:id='{who}' sex='{sex}'><persName>{name}</persName></person>"
                      for who, name, sex in people)
    root = ElementTree.fromstring(
        f"<TEI xmlns='{NAMESPACE}' xml:lang='{language}'><teiHeader><profileDesc><particDesc>"
        f"<listPerson>{persons}</listPerson></particDesc></profileDesc></teiHeader><text><body>"
        f"<div type='act'><div type='scene'>{body}</div></div></body></text></TEI>")
    return Labels(root, {who for who, _, _ in people}, companies)


def all_examples() -> Iterator[tuple[str, Labels]]:
    """Yields what each shows, and the play."""
    for path in sorted(FOLDER.glob("*.txt")):
        cast = USUAL_CAST
        for paragraph in path.read_text(encoding="utf-8").strip().split("\n\n"):
            if paragraph.startswith("cast:"):
                cast = paragraph
            else:
                comment, *lines = paragraph.splitlines()
                yield f"{path.stem}: {comment.lstrip('# ')}", play_of(path.stem, cast, " ".join(lines))
