"""exeunt new writes a play to start from."""

import subprocess
import unittest

from scratch import scratch_folder
from terminal import EXEUNT


class New(unittest.TestCase):
    def setUp(self):
        self.folder = scratch_folder(self)
        self.play = self.folder / "play.xml"

    def exeunt(self, *arguments):
        return subprocess.run([EXEUNT, *arguments], cwd=self.folder, capture_output=True, text=True)

    def test_the_play_stages_and_has_no_mistakes(self):
        self.assertIn("Wrote play.xml", self.exeunt("new", "play.xml").stdout)
        self.assertIn("<!--", self.play.read_text())
        self.assertIn("Ada enters", self.exeunt("show", "play.xml").stdout)
        checked = self.exeunt("check", "play.xml")
        self.assertEqual((checked.returncode, checked.stdout), (0, ""))

    def test_a_file_is_never_overwritten(self):
        self.play.write_text("mine")
        result = self.exeunt("new", "play.xml")
        self.assertEqual((result.returncode, self.play.read_text()), (2, "mine"))
        self.assertIn("exists already", result.stderr)

    def test_a_link_that_leads_nowhere_is_not_followed(self):
        self.play.symlink_to("elsewhere.xml")
        self.assertEqual(self.exeunt("new", "play.xml").returncode, 2)
        self.assertFalse((self.folder / "elsewhere.xml").exists())

    def test_a_missing_folder_is_named_as_the_cause(self):
        self.assertIn("No such file", self.exeunt("new", "drafts/play.xml").stderr)

    def test_a_dash_is_standard_output(self):
        self.assertIn("<TEI", self.exeunt("new", "-").stdout)
        self.assertEqual(list(self.folder.iterdir()), [])


if __name__ == "__main__":
    unittest.main()
