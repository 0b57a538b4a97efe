"""The small plays of tests/examples are staged as they say."""

import json
import os
import subprocess
import sys
import unittest
from pathlib import Path
from xml.etree import ElementTree

sys.path.insert(0, str(Path(__file__).parent.parent))
from examples import all_examples


class Examples(unittest.TestCase):
    def test_each_has_its_company(self):
        for title, play in all_examples():
            with self.subTest(title):
                run = subprocess.run([os.environ["EXEUNT"], "export", "--format", "json", "-"],
                                     input=ElementTree.tostring(play.root, encoding="utf-8"),
                                     capture_output=True, check=True)
                beats = {beat["id"]: beat for beat in reversed(json.loads(run.stdout)["beats"])}
                self.assertTrue(play.companies)
                self.assertEqual({part: play.cast & set(beats[part]["on_stage"])
                                  for part in play.companies}, play.companies)


if __name__ == "__main__":
    unittest.main()
