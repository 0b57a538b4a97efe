"""What users stored with release 1.0.0 opens whole. tests/stored has a sample of each format.

That release blocked play.xml, from a pipe, and wrote recovery, saved.xml and saved.json. It read
nl.lexicon and lessons.xml. The samples are never brought up to date."""

import json
import subprocess
import unittest

from terminal import EXEUNT, SOURCE, TerminalTest

STORED = SOURCE / "tests/stored"


def sample(name):
    return (STORED / name).read_text(encoding="utf-8")


def export(*arguments, text=""):
    return json.loads(subprocess.run([EXEUNT, "export", "--format", "json", *arguments], input=text,
                                     cwd=STORED, check=True, capture_output=True,
                                     encoding="utf-8").stdout)


def with_fields_of(old, new):
    """`new` without the fields that have been added since `old`."""
    if isinstance(old, dict) and isinstance(new, dict):
        return {key: with_fields_of(old[key], new[key]) for key in old}
    if isinstance(old, list) and len(old) == len(new):
        return [with_fields_of(*pair) for pair in zip(old, new)]
    return new


class Files(unittest.TestCase):
    def test_saved_markup_gives_every_field_of_the_json_that_it_gave(self):
        old = json.loads(sample("saved.json"))
        self.assertEqual(with_fields_of(old, export("--perf", "Tuesday", "saved.xml")), old)

    def test_each_saved_performance_ends_as_it_did(self):
        for name, end in (("as-written", {"ada": None}), ("Monday", {"ada": "C", "ben": "UR"}),
                          ("Tuesday", {"ada": "DL", "ben": "UR"})):
            self.assertEqual(export("--perf", name, "saved.xml")["beats"][-1]["on_stage"], end)

    def test_a_lexicon_reads_what_it_read(self):
        dutch = (sample("play.xml").replace('"en"', '"nl"').replace("Exit Ben", "Ben af")
                 .replace("Enter Ada and Ben", "Ada en Ben komen van links op"))
        beats = export("--lexicon", "nl.lexicon", "-", text=dutch)["beats"]
        self.assertEqual([beats[0]["on_stage"], beats[-1]["on_stage"]],
                         [{"ada": "R", "ben": "R"}, {"ada": "R"}])


class InTheViewer(TerminalTest):
    def store(self, name, text):
        (self.home / name).parent.mkdir(parents=True, exist_ok=True)
        return self.write(name, text)

    def test_a_recovery_file_is_found_and_restores_every_byte(self):
        self.write("play.xml", sample("play.xml"))
        self.store(".local/state/exeunt/e6e314c7763d701f-Kb15bh", sample("recovery"))
        self.start("-", before="cat play.xml |", ready="Restore it?")
        self.press("y")
        self.expect("2▶ Tuesday", "Your blocking is back")
        self.type(":w saved.xml")
        self.expect("Saved saved.xml.")
        self.assertEqual((self.home / "saved.xml").read_text(encoding="utf-8"), sample("saved.xml"))

    def test_a_students_copy_of_lessons_is_found_and_its_goal_judged(self):
        lessons = sample("lessons.xml")
        self.write("lessons.xml", lessons)
        copy = self.store(".local/share/exeunt/lessons-77136fb2.xml", lessons)
        self.start("--tutorial", "lessons.xml", ready="Goal: Ada at DR")
        copy.write_text(lessons.replace('where="UL"/>',
                                        'where="DR"/><move who="#ben" type="entrance"/>'))
        self.expect("✓ Solved")


if __name__ == "__main__":
    unittest.main()
