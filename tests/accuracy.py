#!/usr/bin/env python3
"""Measure how well exeunt tells who is on stage. tests/README explains each figure.

usage: accuracy.py EXEUNT DIRECTORY [--misses] [--plays] [--tableaux]

The passages of tests/passages are scored where DIRECTORY has their plays. Then each folder at or
under DIRECTORY is scored as one corpus, by what its files hold:

  PLAY.toml           A labelled passage, beside the play.
  PLAY.csv            A type for each direction, beside the play.
  stage/@who          They are stripped, with stage/@type, and the bare play is staged. In a
                      folder named "german", only printed moves are taken to be labelled.
  "Enter Ada, L."     The side that such a direction gives.
  anything            The signs of a misreading that need no labels.

  --misses    lists each error and each sign
  --plays     gives the figures of each play and each language as well
  --tableaux  lets a new tableau clear the labelled stage, as a new act does
"""

import csv
import difflib
import json
import re
import subprocess
import sys
import tempfile
import tomllib
from collections import Counter, defaultdict
from collections.abc import Iterable, Set
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

import labels
from labels import MOVES, PASSAGES, TEI, Labels

# One verb, then names alone, then one code for a side.
PLAIN_MOVE = re.compile(
    r"\W*(?P<verb>Enter|Re-enter|Exit|Exeunt)\b(?:[\s,]+(?:and|the|[A-Z][\w'’-]+\.?))*"
    r"\s*,?\s*\b(?P<side>[LR])\b\.?(?:[\s,]*[1-4UHED]\b\.?)*\W*"
)
LONG_SILENCE = 100
SIGNS = ("speaks-while-off", "enters-while-on", "long-silent")
# Each figure is one count over another, and is given where the second is not 0.
FIGURES = {
    "exact": ("presence equal", "presence pairs"),
    "presence": ("presence shared", "presence size"),
    "settled": ("trusted pairs", "presence pairs"),
    "trusted": ("trusted equal", "trusted pairs"),
    **{name: (f"{name} shared", f"{name} size") for name in ("moves", *MOVES)},
    "sides": ("sides equal", "sides pairs"),
    **{sign: (sign, "speeches") for sign in SIGNS},
}

Beat = dict[str, Any]
Counts = Counter[str]


def count_pair(name: str, wanted: Set[object], given: Set[object]) -> Counts:
    return Counter({f"{name} pairs": 1, f"{name} equal": int(wanted == given),
                    f"{name} shared": 2 * len(wanted & given),
                    f"{name} size": len(wanted) + len(given)})


def figures(counts: Counts) -> str:
    return " ".join(f"{name}={counts[part] / counts[whole]:.3f}"
                    for name, (part, whole) in FIGURES.items() if counts[whole]) or "no labels"


def moves_of(beat: Beat, cast: Set[str]) -> set[tuple[str, str]]:
    return {(move["who"], move["type"]) for move in beat.get("moves", ())
            if move["who"] in cast and move["type"] in MOVES}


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

    def bare_beats(self, truth: Labels) -> dict[str, Beat]:
        with tempfile.TemporaryDirectory() as folder:
            truth.write(Path(folder, "bare.xml"))
            return {beat["id"]: beat for beat in reversed(self.beats_of(Path(folder, "bare.xml")))}

    def note(self, text: str, fault: str) -> None:
        if "--misses" in self.flags:
            print(f"{text[:120]}\n    {fault}")

    def compare(self, name: str, wanted: Set[object], given: Set[object], text: str) -> Counts:
        if wanted != given:
            missing, extra = (sorted(map(str, part)) for part in (wanted - given, given - wanted))
            self.note(text, f"missing {missing} extra {extra}")
        return count_pair(name, wanted, given)

    def by_companies(self, truth: Labels, beats: dict[str, Beat]) -> Counts:
        counts: Counts = Counter()
        last_fault: Set[str] = set()
        for name, wanted in truth.companies.items():
            beat = beats.get(name, {})
            given = (set(beat.get("on_stage", ())) & truth.cast) - truth.open.get(name, set())
            is_new = wanted ^ given != last_fault
            counts.update(self.compare("presence", wanted, given, f"{name}: {beat.get('text')}")
                          if is_new else count_pair("presence", wanted, given))
            if not truth.cast & set(beat.get("doubtful", ())):
                counts.update(count_pair("trusted", wanted, given))
            last_fault = wanted ^ given
        return counts

    def by_passage(self, passage: Path, play: Path) -> Counts:
        truth = labels.of_passage(passage, play)
        return self.by_companies(truth, self.bare_beats(truth))

    def by_attributes(self, root: ElementTree.Element) -> Counts:
        truth = labels.of_markup(root, {"act", "tableau"} if "--tableaux" in self.flags else {"act"})
        beats = self.bare_beats(truth)
        counts = self.by_companies(truth, beats)
        for name, wanted in truth.moves.items():
            beat = beats.get(name, {"text": ""})
            counts.update(self.compare("moves", wanted, moves_of(beat, truth.cast), beat["text"]))
        return counts

    def by_printed_moves(self, root: ElementTree.Element) -> Counts:
        """Such labels have all in a scene's list enter, and no exit that is not printed."""
        truth = labels.of_markup(root)
        beats = self.bare_beats(truth)
        counts: Counts = Counter()
        for name in truth.moves.keys() - truth.openings:
            beat = beats.get(name, {"text": "", "moves": []})
            printed = {"moves": [move for move in beat["moves"] if move["basis"] == "text"]}
            counts.update(self.compare("moves", truth.moves[name], moves_of(printed, truth.cast),
                                       beat["text"]))
        return counts

    def by_table(self, play: Path) -> Counts:
        def letters(text: str) -> str:
            return re.sub(r"[\W_]", "", text.lower().replace("ё", "е"))

        with play.with_suffix(".csv").open(encoding="utf-8-sig", newline="") as file:
            rows = list(csv.DictReader(file, delimiter=";"))
        beats = [beat for beat in self.beats_of(play) if beat["kind"] == "direction"]
        ours, theirs = ([letters(each["text"]) for each in side] for side in (beats, rows))
        counts: Counts = Counter()
        for match in difflib.SequenceMatcher(None, theirs, ours, False).get_matching_blocks():
            for row, beat in zip(rows[match.a : match.a + match.size], beats[match.b :]):
                for kind in MOVES:
                    wanted = {kind} if (row[kind] or "").startswith("1") else set()
                    given = {kind} & set(beat["types"])
                    counts.update(self.compare(kind, wanted, given, row["text"]))
        return counts

    def by_codes(self, beats: list[Beat]) -> Counts:
        counts: Counts = Counter()
        for beat in beats:
            if plain := beat["kind"] == "direction" and PLAIN_MOVE.fullmatch(beat["text"]):
                wanted = {("exit" if plain["verb"].startswith("Ex") else "entrance", plain["side"])}
                given = {(move["type"], at[-1]) for move in beat["moves"] for at in move["route"]}
                counts.update(self.compare("sides", wanted, wanted & given, beat["text"]))
        return counts

    def by_signs(self, beats: list[Beat]) -> Counts:
        counts: Counts = Counter()
        speakers = {who for beat in beats if beat["kind"] == "speech" for who in beat["who"]}
        silences: dict[str, int] = {}  # of those on stage
        for beat in beats:
            speaking = beat["who"] if beat["kind"] == "speech" else ()
            signs = [("speaks-while-off" if move["basis"] == "speech" else "enters-while-on", move["who"])
                     for move in beat["moves"] if move["type"] == "entrance"
                     and move["who"] in (speaking if move["basis"] == "speech" else silences)]
            silences = {who: 0 if who in speaking else silences.get(who, 0) + bool(speaking)
                        for who in beat["on_stage"]}
            signs += [("long-silent", who) for who, silence in silences.items()
                      if speaking and silence == LONG_SILENCE and who in speakers]
            for sign, who in signs:
                counts[sign] += 1
                self.note(beat["text"], f"{sign}: {who}")
            counts["speeches"] += bool(speaking)
        return counts

    def score(self, play: Path) -> Counts:
        if play.with_suffix(".toml").exists() and "company" in table_of(play.with_suffix(".toml")):
            return self.by_passage(play.with_suffix(".toml"), play)
        if play.with_suffix(".csv").exists():
            return self.by_table(play)
        try:
            root = ElementTree.parse(play).getroot()
            if root.findall(f".//{TEI}stage[@type='exit'][@who]"):
                is_german = play.resolve().parent.name == "german"
                return self.by_printed_moves(root) if is_german else self.by_attributes(root)
        except ElementTree.ParseError:
            pass  # TEI P4 that needs its DTD has no labels for us
        beats = self.beats_of(play)
        return self.by_codes(beats) + self.by_signs(beats)

    def report(self, name: str, results: Iterable[tuple[str, Counts]]) -> None:
        """Each result is under a heading; those of one heading are added up."""
        parts: defaultdict[str, Counts] = defaultdict(Counter)
        number = 0
        for number, (heading, counts) in enumerate(results, 1):
            parts[heading].update(counts)
        for heading, counts in sorted(parts.items()) if "--plays" in self.flags else ():
            print(f"  {heading}: {figures(counts)}")
        if number:
            print(f"{name} ({number} plays): {figures(sum(parts.values(), Counter()))}", flush=True)


def table_of(path: Path) -> dict[str, Any]:
    return tomllib.loads(path.read_text(encoding="utf-8"))


def main() -> None:
    flags = {word for word in sys.argv[1:] if word.startswith("--")}
    words = [word for word in sys.argv[1:] if word not in flags]
    if len(words) != 2 or not words[1] or flags - {"--misses", "--plays", "--tableaux"}:
        sys.exit(__doc__)
    plays = sorted(Path(words[1]).rglob("*.xml"))
    if not plays:
        sys.exit(f"{words[1]}: no .xml file is in this directory or under it")

    scorer = Scorer(words[0], flags)
    by_name = {play.stem: play for play in reversed(plays)}
    for part in ("tuning", "held-out"):
        passages = [(path, by_name[labels.play_name(path)])
                    for path in sorted(PASSAGES.glob(f"{part}/*.toml"))
                    if labels.play_name(path) in by_name]
        scorer.report(f"passages, {part}", ((table_of(path)["lang"], scorer.by_passage(path, play))
                                            for path, play in passages))
    corpora: defaultdict[str, list[Path]] = defaultdict(list)
    held_out = labels.held_out_plays()
    for play in plays:
        name = play.resolve().parent.name
        corpora[name + (", held-out" if play.name in held_out else "")].append(play)
    for name, corpus in sorted(corpora.items()):
        scorer.report(name, ((play.stem, scorer.score(play)) for play in corpus))


if __name__ == "__main__":
    main()
