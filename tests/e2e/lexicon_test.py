"""Lexicons as a user meets them: their own, a faulty one, none; and the accuracy tool."""

import json
import os
import re
import subprocess
import sys
import unittest
from pathlib import Path

from scratch import scratch_folder

SOURCE = Path(os.environ["SRCDIR"])
MANUAL = (SOURCE / "man/exeunt-lexicon.5").read_text(encoding="utf-8").replace("\\-", "-")
PLAY = """<TEI xmlns="http://www.tei-c.org/ns/1.0" xml:lang="{}"><text><front><castList>
<castItem xml:id="ada">Ada</castItem><castItem xml:id="ben">Ben</castItem></castList></front>
<body>{}</body></text></TEI>"""
FINNISH = PLAY.format("fi", """<stage>Ada ja Ben tulevat vasemmalta.</stage>
<sp who="#ben"><p>Hei. <stage>Poistuu.</stage></p></sp><sp who="#ada"><p>Hei.</p></sp>""")


class Folder(unittest.TestCase):
    def setUp(self):
        self.directory = scratch_folder(self)

    def write(self, name, text):
        (self.directory / name).write_text(text, encoding="utf-8")

    def run_here(self, *command):
        return subprocess.run(command, cwd=self.directory, capture_output=True, encoding="utf-8",
                              timeout=60)


class Lexicons(Folder):
    def export(self, *options):
        self.write("play.xml", FINNISH)
        return self.run_here(os.environ["EXEUNT"], "export", "--format", "json", *options,
                             "play.xml")

    def test_the_manuals_example_adds_a_language(self):
        self.write("fi.lexicon", re.search(r"SH EXAMPLE.*?\.EX\n(.*?)\.EE", MANUAL, re.S)[1])
        done = self.export("--lexicon", "fi.lexicon")
        self.assertEqual(done.stderr, "")
        self.assertEqual(json.loads(done.stdout)["beats"][-1]["on_stage"], {"ada": "R"})

    def test_without_a_lexicon_it_says_so_once_and_stages_from_speech(self):
        done = self.export()
        self.assertEqual(done.returncode, 0)
        self.assertRegex(done.stderr, r'\Aplay.xml: note: no lexicon for the language "fi".*\n\Z')
        self.assertEqual(json.loads(done.stdout)["beats"][-1]["on_stage"],
                         {"ada": None, "ben": None})

    def test_a_faulty_lexicon_gives_file_line_and_cause(self):
        self.write("fi.lexicon", "exeunt-lexicon: 1\nulos: pois\n")
        done = self.export("--lexicon", "fi.lexicon")
        self.assertEqual(done.returncode, 2)
        self.assertIn('fi.lexicon:2: error: "ulos" is no meaning or setting', done.stderr)

    def test_a_missing_lexicon_is_named(self):
        done = self.export("--lexicon", "absent.lexicon")
        self.assertEqual(done.returncode, 2)
        self.assertIn("absent.lexicon: error:", done.stderr)

    def test_the_manual_explains_every_key_that_a_lexicon_uses(self):
        explained = set(re.findall(r"[a-z-]+", " ".join(re.findall(r"\.TP\n(.*)", MANUAL))))
        for path in (SOURCE / "data/lexicons").glob("*.lexicon"):
            keys = re.findall(r"^([a-z -]+):", path.read_text(encoding="utf-8"), re.M)
            self.assertEqual(set(" ".join(keys).split()) - explained, {"exeunt-lexicon"}, path)


class Accuracy(Folder):
    def figures(self, body):
        self.write("play.xml", PLAY.format("en", body))
        done = self.run_here(sys.executable, SOURCE / "tests/accuracy.py", os.environ["EXEUNT"], ".")
        return done.stdout.partition(": ")[2].strip()

    def test_it_hides_the_labels_and_scores_against_them(self):
        self.assertEqual(self.figures("""
            <stage type="entrance" who="#ada #ben">Enter Ada and Ben.</stage>
            <sp who="#ben"><p>Bye.</p></sp><stage type="exit" who="#ben">Thunder.</stage>
            <sp who="#ada"><p>Bye.</p></sp>"""), 
            "exact=0.500 presence=0.857 settled=1.000 trusted=0.500 moves=0.800")

    def test_it_reads_a_table_of_types_beside_a_play(self):
        self.write("play.csv", "text;entrance;exit\nEnter Ada.;1;0\nThunder.;0;1\n")
        self.assertEqual(self.figures("<stage>Enter Ada.</stage><stage>Thunder.</stage>"),
                         "entrance=1.000 exit=0.000")

    def test_it_counts_the_sides_of_an_acting_edition(self):
        self.assertEqual(self.figures("<stage>Enter Ada, L. 2 E.</stage><stage>Exit Ben, R.</stage>"),
                         "sides=0.500")


if __name__ == "__main__":
    unittest.main()
