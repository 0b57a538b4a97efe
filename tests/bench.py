#!/usr/bin/env python3
"""Measures exeunt's speed and memory. tests/README gives the method.

usage: bench.py EXEUNT [DIRECTORY | FILE...]

Of a directory it takes Hamlet and the largest play. Given none, it makes a play of its own.
Needs Linux, xmllint and GNU time.
"""
import fcntl
import math
import os
import pty
import random
import re
import resource
import select
import shutil
import signal
import statistics
import struct
import subprocess
import sys
import tempfile
import termios
import textwrap
import time
import zipfile
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

RUNS = 31
PRESSES = 100
STEPS_ONE_WAY = 25  # a play of few directions would end before the presses do
EDITS = 36
PERFORMANCES = 9
IDLE_SECONDS = 5
FRAME_GAP = 0.012  # shorter than the pause between two frames of a walk
AT_REST = 0.1  # longer than that pause
SIZES = [(50, 200), (24, 80)]


def name_of(number: int) -> str:
    syllables = "ba de fi go ku la me ni ro tu".split()
    return "".join(syllables[int(digit)] for digit in f"{number:04}").capitalize()


def made_play(scenes: int, cast: int, is_one_scene: bool) -> str:
    """Printed directions with no markup of who moves, which is the slowest kind to stage."""
    dice = random.Random(1)
    words = "the tide is out and no boat will land here before the café shuts tonight".split()
    parts = ['<TEI xmlns="http://www.tei-c.org/ns/1.0" xml:lang="en"><teiHeader><listPerson>']
    parts += [f'<person xml:id="r{who}"><persName>{name_of(who)}</persName></person>'
              for who in range(cast)]
    parts.append("</listPerson></teiHeader><text><front></front><body>")
    for _ in range(scenes):
        company = dice.sample(range(cast), 5)
        parts.append('<div type="scene">')
        for who in company:
            parts.append(f"<stage>Enter {name_of(who)}, L.</stage>")
            for speaker in dice.choices(company[:company.index(who) + 1], k=6):
                parts.append(f'<sp who="#r{speaker}"><speaker>{name_of(speaker)}</speaker>')
                parts += [f"<l>{' '.join(dice.choices(words, k=9))}</l>" for _ in range(3)]
                parts.append("</sp>")
        parts.append(f"<stage>Exeunt all but {name_of(company[0])}.</stage></div>")
    play = "\n".join([*parts, "</body></text></TEI>"])
    return play.replace('</div>\n<div type="scene">', "") if is_one_scene else play


def made_script(scenes: int) -> list[tuple[str, str]]:
    """Each paragraph's speaker, or none, and words. 40 scenes are about as long as Hamlet."""
    dice = random.Random(1)
    words = ["".join(dice.choices("aeioubdghlmnrstw", k=dice.randint(2, 7))) for _ in range(4000)]
    words += "the and to of I you a my in it is not that with".split() * 200

    def sentence() -> str:
        return " ".join(dice.choices(words, k=dice.randint(3, 16))).capitalize() + "."

    paragraphs = []
    for scene in range(scenes):
        company = [name_of(who) for who in dice.sample(range(0, 3000, 111), 5)]
        paragraphs.append(("", f"SCENE {scene + 1}"))
        for count, name in enumerate(company, 1):
            paragraphs.append(("", f"(Enter {name}, L.)"))
            paragraphs += [(speaker.upper(), " ".join(sentence() for _ in range(dice.randint(1, 5))))
                           for speaker in dice.choices(company[:count], k=6)]
        paragraphs.append(("", f"(Exeunt all but {company[0]}.)"))
    return paragraphs


def write_script(path: Path, scenes: int) -> Path:
    """Plain text, or Word with the direct formatting that a typist's file has on every run."""
    def run(text: str, look: str) -> str:
        return (f'<w:r><w:rPr><w:rFonts w:ascii="Courier" w:hAnsi="Courier"/>{look}'
                f'<w:sz w:val="24"/></w:rPr><w:t xml:space="preserve">{text}</w:t></w:r>')

    if path.suffix == ".txt":
        path.write_text("\n\n".join(textwrap.fill(f"{name}. {text}" if name else text)
                                    for name, text in made_script(scenes)))
        return path
    body = "".join('<w:p><w:pPr><w:ind w:left="2160" w:hanging="2160"/></w:pPr>' +
                   (run(name, "<w:b/>") + "<w:r><w:tab/></w:r>" if name else "") +
                   run(text, "" if name else "<w:i/>") + "</w:p>"
                   for name, text in made_script(scenes))
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("word/document.xml",
                         f'<w:document xmlns:w="w"><w:body>{body}</w:body></w:document>')
    return path


def seconds_of(command: list[str]) -> float:
    """Of the processor, which other work on the machine hardly changes."""
    def spent() -> float:
        usage = resource.getrusage(resource.RUSAGE_CHILDREN)
        return usage.ru_utime + usage.ru_stime

    start = spent()
    subprocess.run(command, stdout=subprocess.DEVNULL, check=True)
    return spent() - start


def megabytes_of(command: list[str]) -> float:
    """Through GNU time, because a child of Python would inherit Python's own peak."""
    run = subprocess.run(["time", "-f", "%M", *command], stdout=subprocess.DEVNULL,
                         stderr=subprocess.PIPE, check=True)
    return int(run.stderr.split()[-1]) / 1024


def compare(label: str, command: list[str], baseline: list[str]) -> None:
    pairs = [(seconds_of(command), seconds_of(baseline)) for _ in range(RUNS)]
    ours, theirs = (1000 * statistics.median(times) for times in zip(*pairs))
    our_peak, their_peak = megabytes_of(command), megabytes_of(baseline)
    print(f"  {label[:28]:28} {ours:6.1f} / {theirs:5.1f} ms = {ours / theirs:4.2f}"
          f"   {our_peak:5.1f} / {their_peak:4.1f} MiB = {our_peak / their_peak:4.2f}", flush=True)


class Viewer:
    """The program on a terminal of our own."""

    def __init__(self, pid: int, terminal: int) -> None:
        self.pid = pid
        self.terminal = terminal
        self.output = bytearray()

    def press(self, keys: str) -> None:
        os.write(self.terminal, keys.encode())

    def read_until_silent(self, silence: float) -> float:
        """Returns the time of the last byte."""
        last = time.perf_counter()
        while select.select([self.terminal], [], [], silence)[0]:
            self.output += os.read(self.terminal, 1 << 16)
            last = time.perf_counter()
        return last

    def await_frame(self) -> float:
        if not select.select([self.terminal], [], [], 10)[0]:
            sys.exit("bench.py: the viewer painted nothing")
        end = self.read_until_silent(FRAME_GAP)
        self.read_until_silent(AT_REST)
        return end

    def cpu_seconds(self) -> float:
        return int(Path(f"/proc/{self.pid}/schedstat").read_text().split()[0]) / 1e9

    def wake_ups(self) -> int:
        status = Path(f"/proc/{self.pid}/status").read_text()
        return sum(int(count) for count in re.findall(r"ctxt_switches:\s+(\d+)", status))


def resize(terminal: int, size: tuple[int, int]) -> None:
    fcntl.ioctl(terminal, termios.TIOCSWINSZ, struct.pack("4H", *size, 0, 0))


@contextmanager
def viewer_of(exeunt: str, play: Path) -> Iterator[Viewer]:
    pid, terminal = pty.fork()
    if pid == 0:
        resize(0, SIZES[0])
        os.execve(exeunt, [exeunt, str(play)],
                  {"TERM": "xterm-256color", "LC_ALL": "C.UTF-8", "HOME": str(play.parent)})
    try:
        viewer = Viewer(pid, terminal)
        viewer.await_frame()
        viewer.read_until_silent(1)
        yield viewer
    finally:
        os.kill(pid, signal.SIGTERM)
        os.close(terminal)
        os.waitpid(pid, 0)


def time_frames(viewer: Viewer, label: str, act: Callable[[int], None]) -> None:
    times = []
    for press in range(PRESSES):
        start = time.perf_counter()
        act(press)
        times.append(1000 * (viewer.await_frame() - start))
    times.sort()
    print(f"    {label:26} median {statistics.median(times):5.2f} ms"
          f"   99th percentile {times[math.ceil(0.99 * PRESSES) - 1]:5.2f} ms", flush=True)


def time_edits(viewer: Viewer, label: str, command: str) -> None:
    """In each performance by turns, at a word further on."""
    times, costs = [], []
    for press in range(EDITS):
        viewer.press(f"{press % PERFORMANCES + 1}jjjjj...")
        viewer.await_frame()
        viewer.press(command)
        viewer.await_frame()
        start, spent = time.perf_counter(), viewer.cpu_seconds()
        viewer.press("\r")
        viewer.output.clear()
        if not select.select([viewer.terminal], [], [], 10)[0]:
            sys.exit("bench.py: the viewer painted nothing")
        times.append(1000 * (viewer.read_until_silent(FRAME_GAP) - start))
        costs.append(1000 * (viewer.cpu_seconds() - spent))
        viewer.read_until_silent(AT_REST)
        if b"Recorded" not in viewer.output:
            sys.exit(f"bench.py: {command} recorded nothing")
    print(f"    {label:26} median {statistics.median(times):5.2f} ms   worst {max(times):5.2f} ms"
          f"   processor {statistics.median(costs):5.2f} and {max(costs):5.2f} ms", flush=True)


def with_performances(play: Path, folder: Path) -> Path:
    """Each is staged when it is first chosen, so several make that cost show in the figures."""
    added = "".join(f"<performance><head>Night {n}</head></performance>"
                    for n in range(PERFORMANCES))
    copy = folder / f"performed-{play.name}"  # or it would be offered the edits of the last play
    copy.write_bytes(re.sub(rb"(?=<body[\s>])", f"<front>{added}</front>".encode(),
                            play.read_bytes(), count=1))
    return copy


def time_viewer(exeunt: str, play: Path) -> None:
    with viewer_of(exeunt, play) as viewer:
        time_frames(viewer, "step", lambda n: viewer.press("lh"[n // STEPS_ONE_WAY % 2]))
        time_frames(viewer, "jump to the end or start", lambda n: viewer.press("gG"[n % 2]))
        time_frames(viewer, "switch performance",
                    lambda n: viewer.press(str((n + 1) % (PERFORMANCES + 1))))
        time_frames(viewer, "resize", lambda n: resize(viewer.terminal, SIZES[(n + 1) % 2]))
        before = viewer.wake_ups()
        time.sleep(IDLE_SECONDS)
        print(f"    {'idle':26} {viewer.wake_ups() - before} wake-ups in {IDLE_SECONDS} s")
        speaker = re.search(r"<sp [^>]*who=.#?([^ '\"]+)", play.read_text(errors="replace"))
        viewer.press("g")
        time_edits(viewer, "add a note", ":note Slower.")
        time_edits(viewer, "place a cue", ":cue LX 1 Blackout.")
        if speaker:
            time_edits(viewer, "record a move", f":block {speaker[1]} enter UL")


def chosen_plays(paths: list[Path]) -> list[Path]:
    if len(paths) != 1 or not paths[0].is_dir():
        return paths
    found = sorted(paths[0].rglob("*.xml"), key=lambda path: path.stat().st_size)
    return [path for path in found[:-1] if path.stem == "hamlet"][:1] + found[-1:]


def time_scripts(exeunt: str, folder: Path) -> None:
    def show(path: Path) -> list[str]:
        return [exeunt, "show", "--at", "end", str(path)]

    print("a script / its own TEI, and ten times the script / the script")
    for label, ending in ("text", "txt"), ("Word", "docx"):
        script, edition = write_script(folder / f"script.{ending}", 40), folder / "edition.xml"
        subprocess.run([exeunt, "import", "-o", edition, script], check=True, capture_output=True)
        compare(label, show(script), show(edition))
        compare(f"ten times the {label}", show(write_script(folder / f"long.{ending}", 400)),
                show(script))


def time_reports(exeunt: str, play: Path) -> None:
    print(f"reports / show --at end, of {play.stem}")
    for name in "scenes", "calls", "doubling", "sides":
        compare(name, [exeunt, "report", name, str(play)],
                [exeunt, "show", "--at", "end", str(play)])


def measure(exeunt: str, plays: list[Path], folder: Path) -> None:
    def made(scenes: int, cast: int, is_one_scene: bool = False) -> Path:
        path = folder / f"{1 if is_one_scene else scenes}-scenes-{cast}-roles.xml"
        path.write_text(made_play(scenes, cast, is_one_scene), encoding="utf-8")
        return path

    def show(play: Path) -> list[str]:
        return [exeunt, "show", "--at", "end", str(play)]

    base = made(scenes=250, cast=800)
    plays = plays or [base]
    print("show --at end / xmllint --noout")
    for play in plays:
        compare(play.stem, show(play), ["xmllint", "--noout", str(play)])
    print(f"scaled up / {base.stem}")
    compare("ten times the text", show(made(scenes=2500, cast=800)), show(base))
    compare("ten times the cast", show(made(scenes=250, cast=8000)), show(base))
    compare("ten times both, in one scene", show(made(2500, 8000, is_one_scene=True)),
            show(made(250, 800, is_one_scene=True)))
    time_scripts(exeunt, folder)
    time_reports(exeunt, plays[-1])
    print("key to finished frame")
    for play in plays:
        print(f"  {play.stem}")
        time_viewer(exeunt, with_performances(play, folder))


def main() -> None:
    if len(sys.argv) < 2:
        sys.exit(__doc__)
    if not (shutil.which("xmllint") and shutil.which("time")):
        sys.exit("bench.py: install xmllint and GNU time (Debian: libxml2-utils, time)")
    with tempfile.TemporaryDirectory() as folder:
        measure(os.path.abspath(sys.argv[1]), chosen_plays([Path(a) for a in sys.argv[2:]]),
                Path(folder))


if __name__ == "__main__":
    main()
