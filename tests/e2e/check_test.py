"""exeunt check, as a user runs it; and the demonstration play, in which it finds nothing."""

import json
import os
import subprocess
import unittest
from pathlib import Path

from scratch import scratch_folder

SOURCE = Path(os.environ["SRCDIR"])
PLAY = """<TEI xmlns="http://www.tei-c.org/ns/1.0" xml:lang="en"><text><front><castList>
<castItem><role xml:id="ada">Ada</role></castItem></castList></front><body>
  {}
<sp><speaker>Boy</speaker><p>The end.</p></sp></body></text></TEI>"""
DANGLING = '<sp who="#adda"><p>Hm.</p></sp>'
DANGLING_MESSAGE = 'who="#adda" points to nothing; did you mean "#ada"?'
DANGLING_LINE = f"bad.xml:3:3: error: {DANGLING_MESSAGE} [dangling-pointer]\n"


class Command(unittest.TestCase):
    def setUp(self):
        self.directory = scratch_folder(self)

    def write(self, name, body):
        (self.directory / name).write_text(PLAY.format(body), encoding="utf-8")
        return name

    def exeunt(self, *arguments, text=""):
        done = subprocess.run([os.environ["EXEUNT"], *arguments], cwd=self.directory, input=text,
                              capture_output=True, encoding="utf-8", timeout=60)
        return done.returncode, done.stdout, done.stderr


class Check(Command):
    def test_an_error_is_one_line_and_status_1(self):
        self.assertEqual(self.exeunt("check", self.write("bad.xml", DANGLING)),
                         (1, DANGLING_LINE, ""))

    def test_warnings_and_notes_leave_status_0(self):
        name = self.write("a.xml", '<move who="#ada" type="exit"/><stage type="fog"/>')
        status, output, _ = self.exeunt("check", name)
        self.assertEqual(status, 0)
        self.assertEqual([line.split(": ")[1] for line in output.splitlines()], ["warning", "note"])

    def test_an_unreadable_file_does_not_stop_the_rest(self):
        status, output, errors = self.exeunt("check", "absent.xml", self.write("cut.xml", "<sp>"),
                                             self.write("bad.xml", DANGLING))
        self.assertEqual((status, output), (2, DANGLING_LINE))
        self.assertRegex(errors, r"^absent\.xml: error: .*\ncut\.xml:\d+: error: ")

    def test_json_gives_the_same(self):
        status, output, _ = self.exeunt("check", "--format", "json",
                                        self.write("bad.xml", DANGLING), "absent.xml")
        report = json.loads(output)
        self.assertEqual((status, report["format"]), (2, 1))
        self.assertEqual(report["findings"], [
            {"file": "bad.xml", "line": 3, "column": 3, "severity": "error",
             "rule": "dangling-pointer", "message": DANGLING_MESSAGE, "count": 1}])
        self.assertEqual([each["file"] for each in report["unreadable"]], ["absent.xml"])

    def test_standard_input_is_checked(self):
        status, output, _ = self.exeunt("check", "-", text=PLAY.format(DANGLING))
        self.assertEqual(status, 1)
        self.assertIn(":3:3: error: " + DANGLING_MESSAGE, output)

    def test_a_rule_that_is_switched_off_neither_shows_nor_counts(self):
        name = self.write("bad.xml", DANGLING + '<stage type="fog"/>')
        self.assertEqual(self.exeunt("check", "--disable", "unusual-type,dangling-pointer", name),
                         (0, "", ""))

    def test_an_unknown_rule_or_format_is_refused(self):
        for option, advice in (("--disable", "--list-rules"), ("--format", "text, json")):
            status, output, errors = self.exeunt("check", option, "dangling", "--demo")
            self.assertEqual((status, output), (2, ""))
            self.assertIn(advice, errors)

    def test_control_characters_stay_out_of_the_terminal(self):
        name = self.write("a\x1b[2J\n.xml", '<stage who="#x&#x9b;31m"/>')
        _, output, _ = self.exeunt("check", name)
        self.assertEqual(output.count("\n"), 1)
        self.assertNotRegex(output, "[\x1b\x9b]")

    def test_the_manual_has_every_rule_under_its_severity(self):
        manual = (SOURCE / "man/exeunt-tei.7").read_text(encoding="utf-8").replace("\\-", "-")
        rules = [line.split() for line in self.exeunt("check", "--list-rules")[1].splitlines()]
        self.assertGreater(len(rules), 15)
        for name, severity, *_ in rules:
            section = manual.split(f"\n.SS {severity.title()}s\n")[1].split("\n.S")[0]
            self.assertIn(f"\n.B {name}\n", section)


class Demo(Command):
    def moves(self, performance):
        staging = json.loads(self.exeunt("export", "--format", "json", "--demo", "--perf",
                                         performance)[1])
        return [move for beat in staging["beats"] for move in beat["moves"]]

    def test_check_finds_nothing(self):
        self.assertEqual(self.exeunt("check", "--demo"), (0, "", ""))

    def test_every_kind_of_evidence_shows(self):
        self.assertEqual({move["basis"] for move in self.moves("opening")} - {"attribute"},
                         {"move", "text", "speech", "scene"})

    def test_the_performances_differ_from_the_first_entrance(self):
        routes = {tuple(self.moves(name)[0]["route"]) for name in ("opening", "tour", "revival")}
        self.assertEqual(len(routes), 3)


if __name__ == "__main__":
    unittest.main()
