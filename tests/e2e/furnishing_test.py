"""A production's set and poses, in what exeunt hands out."""

import csv
import io
import json
import os
import re
import subprocess
import unittest

from scratch import scratch_folder

PLAY = """<TEI xmlns="http://www.tei-c.org/ns/1.0" xml:lang="en">
<teiHeader><profileDesc><settingDesc><listPlace>
  <place xml:id="sofa"><placeName>sofa</placeName></place>
  <place xml:id="harp"><placeName>harp</placeName></place>
</listPlace></settingDesc></profileDesc></teiHeader>
<text><front>
  <castList><castItem><role xml:id="ada">Ada</role></castItem></castList>
  <performance xml:id="tour"><head>Tour</head><p/></performance>
</front><body>
<div type="act">
  <stage>A parlour. On the left, a door to the hall. A sofa down R. A bed.</stage>
  <stage>Ada comes in from the hall.</stage>
  <sp who="#ada"><p>Home.</p></sp>
  <stage>Thunder.<move who="#ada" subtype="sit" where="#sofa" perf="#tour"/></stage>
  <tech type="prop" subtype="set" corresp="#sofa" n="C" perf="#tour">Set sofa centre.</tech>
  <tech type="prop" subtype="set" corresp="{harp}" n="UR" perf="#tour">Set harp up right.</tech>
  <sp who="#ada"><p>Again.</p></sp>
  <stage>Ada kneels.</stage>
</div>
<div type="act"><stage>A garden. A bench, L.</stage><sp who="#ada"><p>Air.</p></sp></div>
</body></text></TEI>"""


class Handouts(unittest.TestCase):
    def setUp(self):
        self.play = scratch_folder(self) / "play.xml"
        self.play.write_text(PLAY.format(harp="#harp"), encoding="utf-8")

    def exeunt(self, command, *arguments):
        return subprocess.run([os.environ["EXEUNT"], command, self.play, *arguments],
                              capture_output=True, check=False).stdout.decode("utf-8-sig")

    def test_diff_lists_the_pose_and_the_changes_of_set(self):
        lines = self.exeunt("diff", "as-written", "tour").splitlines()
        self.assertEqual([line for line in lines if line.startswith(("+ ", "- "))],
                         ["- Ada stays at L", "+ Ada sits on sofa",
                          "- harp stays off", "+ harp is set UR",
                          "- sofa stays at DR", "+ sofa is set C"])

    def test_the_sheet_has_a_row_for_each(self):
        rows = csv.DictReader(io.StringIO(self.exeunt("export", "--format", "csv", "--perf", "tour")))
        self.assertEqual([(row["move"], row["from"], row["to"], row["basis"]) for row in rows][:4],
                         [("enters from hall", "off", "L", "text"),
                          ("sits on sofa", "L", "sofa", "move"),
                          ("sofa is set C", "DR", "C", "set"),
                          ("harp is set UR", "off", "UR", "set")])

    def test_exported_tei_keeps_them_and_writes_down_a_pose_that_was_read(self):
        self.play.write_text(self.exeunt("export", "--format", "tei"), encoding="utf-8")
        data = json.loads(self.exeunt("export", "--format", "json", "--perf", "tour", "--markup-only"))
        poses = [beat["poses"]["ada"] for beat in data["beats"] if beat["poses"]]
        self.assertEqual((poses[0], poses[-1]), ("sitting", "kneeling"))
        self.assertEqual([(piece["name"], piece["area"]) for piece in data["scenes"][1]["set"]][-1],
                         ("harp", "UR"))

    def test_exported_tei_says_where_a_piece_of_the_text_stands_if_a_move_names_it(self):
        self.play.write_text(re.sub("<tech.*", "", PLAY), encoding="utf-8")
        exported = self.exeunt("export", "--format", "tei")
        self.play.write_text(exported, encoding="utf-8")
        data = json.loads(self.exeunt("export", "--format", "json", "--perf", "tour", "--markup-only"))
        self.assertIn({"ada": "DR"}, [beat["on_stage"] for beat in data["beats"]])
        self.assertEqual(self.exeunt("export", "--format", "tei"), exported)

    def test_each_scene_of_the_prompt_book_is_headed_by_its_set(self):
        page = self.exeunt("export", "--format", "html", "--as-written")
        self.assertEqual(page.count("aria-label='Ground plan'"), 2)
        lists = re.findall(r"<p>(<b>Set.*?)</p>", page)
        self.assertEqual([re.sub("<.*?>", "", each).strip() for each in lists],
                         ["Set: door (hall) L ○, sofa DR ○. No place given: bed.", "Set: bench L ○."])

    def test_check_finds_a_change_that_names_no_piece(self):
        self.assertNotIn("unknown-place", self.exeunt("check"))
        self.play.write_text(PLAY.format(harp="#lute"), encoding="utf-8")
        self.assertIn("this change of set lacks its piece", self.exeunt("check"))


if __name__ == "__main__":
    unittest.main()
