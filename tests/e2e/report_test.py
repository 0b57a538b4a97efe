"""exeunt report, as a user runs it."""

import csv
import io
import json
import re
import subprocess
import unittest
from html.parser import HTMLParser
from xml.sax.saxutils import escape

from scratch import scratch_folder
from terminal import EXEUNT, SOURCE, TerminalTest

REPORTS = ["scenes", "calls", "doubling", "cues", "sides"]
START = '<tech type="cut" subtype="start" perf="#mon"/>'
END = '<tech type="cut" subtype="end" perf="#mon"/>'
PLAY = """<TEI xmlns="http://www.tei-c.org/ns/1.0" xml:lang="en">
<teiHeader><fileDesc><titleStmt><title>{odd}Low Tide</title></titleStmt></fileDesc></teiHeader>
<text><front>
  <castList>
    <castItem><role xml:id="ada">{odd}Ada</role></castItem>
    <castItem><role xml:id="ben">Ben</role></castItem>
    <castItem><role xml:id="cy">Cyrus</role></castItem>
    <castItem><role xml:id="dora">Dora</role></castItem>
  </castList>
  <performance xml:id="mon"><head>{odd}Monday</head><castList>
    <castItem><role sameAs="#ada">Ada</role> <actor>{odd}Jo Marsh</actor></castItem>
    <castItem><role sameAs="#ben">Ben</role> <actor>Al Reed</actor></castItem>
    <castItem><role sameAs="#dora">Dora</role> <actor>Al Reed</actor></castItem>
  </castList></performance>
</front><body><div type="act" n="1">
  <div type="scene" n="1"><head>{odd}Quay</head><pb n="7"/>
    <stage type="entrance" who="#ada #ben">Enter Ada and Ben.</stage>
    <sp who="#ada"><l>{odd}The tide is out,</l><l>The boat is
      <tech type="light" n="LX 12" perf="#mon">{odd}blackout</tech>gone.</l></sp>
    <sp who="#ben"><l>Then I shall swim.</l></sp>
    <stage type="exit" who="#ben">Exit Ben.</stage>
    {start}<stage type="entrance" who="#cy">Enter Cyrus.</stage><pb n="8"/>
    <sp who="#cy"><l>A letter, <tech type="sound" n="SQ 1" perf="#mon">gulls</tech>madam.</l></sp>
    <stage type="exit" who="#cy">Exit Cyrus.</stage>{end}
    <sp who="#ada"><l>He cannot swim.</l><l>He never could.</l></sp>
    <stage>Enter Dora.</stage>
    <sp who="#ada"><l>Bring me a towel.</l></sp>
  </div>
  <div type="scene" n="2"><head>Sands</head><pb n="9"/>
    <stage type="entrance" who="#ben">Enter Ben.</stage>
    <sp who="#ben"><l>It was a walk.</l></sp>
  </div>
</div></body></text></TEI>
"""


class Page(HTMLParser):
    def __init__(self, html):
        super().__init__()
        self.tags, self.text = set(), ""
        self.feed(html)

    def handle_starttag(self, tag, attributes):
        self.tags.add(tag)

    def handle_data(self, data):
        self.text += data


class Command(unittest.TestCase):
    def setUp(self):
        self.directory = scratch_folder(self)
        self.write()

    def write(self, odd=""):
        text = PLAY.format(odd=odd, start=START, end=END)
        (self.directory / "play.xml").write_text(text, encoding="utf-8")

    def exeunt(self, *arguments, status=0):
        result = subprocess.run([EXEUNT, *arguments], cwd=self.directory,
                                capture_output=True, encoding="utf-8-sig")
        self.assertEqual(result.returncode, status, result.stderr)
        return result.stderr if status == 2 else result.stdout

    def report(self, *arguments, status=0):
        return self.exeunt("report", *arguments, "play.xml", status=status)

    def table(self, name, *arguments, columns):
        rows = csv.DictReader(io.StringIO(self.report(name, "--format", "csv", *arguments)))
        return [tuple(row[column] for column in columns.split(",")) for row in rows]


class Reports(Command):
    def test_scenes_and_french_scenes_have_who_speaks_and_who_is_silent(self):
        self.assertEqual(self.table("scenes", columns="scene,french scene,pages,lines,Ada,Ben,Dora"), [
            ("1.1 (Quay)", "", "7–8", "6", "5", "1", "silent, from text"),
            ("1.1 (Quay)", "1.1a", "7", "3", "2", "1", ""),
            ("1.1 (Quay)", "1.1b", "7–8", "2", "2", "", ""),
            ("1.1 (Quay)", "1.1c", "8", "1", "1", "", "silent, from text"),
            ("1.2 (Sands)", "", "9", "1", "", "1", ""),
        ])

    def test_a_role_that_is_cut_is_on_no_sheet_but_those_of_the_play_as_written(self):
        for name in "scenes", "calls", "doubling", "sides":
            self.assertNotIn("Cyrus", self.report(name))
            self.assertIn("Cut, and left out here: 1.1.4.", self.report(name))
            self.assertIn("Cyrus", self.report(name, "--as-written"))

    def test_calls_are_by_actor_for_the_chosen_scenes(self):
        self.assertEqual(self.table("calls", "--at", "1.1", columns="actor,role,part,lines"), [
            ("Jo Marsh", "Ada", "speaks", "5"),
            ("Al Reed", "Ben", "speaks", "1"),
            ("Al Reed", "Dora", "silent, from text", "0"),
        ])
        self.assertIn("Not called: Jo Marsh.", self.report("calls", "--at", "1.2"))
        self.assertRegex(self.report("calls", "--ascii"), r"Dora +1\.1o ")

    def test_each_change_has_its_lines_without_those_that_are_cut(self):
        rows = self.table("doubling", columns="item,casting,role,other role,lines,note")
        self.assertEqual([row[2:] for row in rows if row[:2] == ("change", "as cast")],
                         [("Ben", "Dora", "2", "quick"), ("Dora", "Ben", "0", "no time")])

    def test_doubling_says_why_no_fewer_will_do(self):
        def summary(*arguments):
            return self.table("doubling", *arguments, columns="note")[0][0]

        self.assertIn("2 actors can play the 3 roles. That is the fewest possible: 2 are on at once",
                      summary())
        self.assertIn("3 actors can play the 3 roles, with at least 5 lines", summary("--change", "5"))

    def test_a_cue_has_the_words_that_it_goes_on(self):
        self.assertEqual(self.table("cues", columns="department,number,line,page,after,goes on,what"),
                         [("LX", "12", "1.1.2", "7", "Ada: …The boat is", "gone.", "blackout")])
        self.assertIn("since their words are cut: the cues at 1.1.4", self.report("cues"))

    def test_sides_have_an_actors_roles_each_with_its_cue(self):
        self.assertEqual(self.table("sides", "--character", "reed", columns="kind,who,words"), [
            ("move", "", "[Ben enters ●]"),
            ("cue", "Ada", "…The boat is gone."),
            ("speech", "Ben", "Then I shall swim."),
            ("move", "", "[Ben exits ●]"),
            ("cue", "Ada", "…He never could."),
            ("move", "", "[Dora enters ○]"),
            ("move", "", "[Ben enters ●]"),
            ("speech", "Ben", "It was a walk."),
        ])

    def test_the_ending_of_the_output_file_chooses_the_format(self):
        self.report("calls", "-o", "calls.html")
        self.assertIn("<table", (self.directory / "calls.html").read_text(encoding="utf-8"))

    def test_mistakes_are_named(self):
        for arguments, words in (
            (["props"], "choose from: scenes, calls, doubling, cues, sides"),
            (["calls", "--format", "pdf"], "choose from: text, csv, html"),
            (["calls", "--at", "4.4"], "4.4"),
            (["calls", "--change", "3"], "--change does not go with"),
            (["sides", "--character", "Zed"], "Zed"),
            (["calls", "-o", "play.xml"], "would replace the input"),
        ):
            self.assertIn(words, self.report(*arguments, status=2))


class Exports(Command):
    def export(self, *arguments):
        return self.exeunt("export", "--format", *arguments, "play.xml")

    def test_json_says_which_beats_are_cut(self):
        def cut(*arguments):
            beats = json.loads(self.export("json", *arguments))["beats"]
            return [beat["text"].strip() for beat in beats if beat["cut"] and beat["kind"] == "speech"]

        self.assertEqual(cut(), ["A letter,", "madam."])
        self.assertEqual(cut("--as-written"), [])

    def test_an_actors_track_has_all_their_roles(self):
        rows = csv.DictReader(io.StringIO(self.export("csv", "--character", "Al Reed")))
        self.assertEqual({row["character"] for row in rows} - {""}, {"Ben", "Dora"})

    def test_the_blocking_sheet_and_diff_cite_a_cut(self):
        self.assertIn('"cut 1.1.4"', self.export("csv"))
        self.assertIn("- 1.1.4 is played\n+ 1.1.4 is cut\n",
                      self.exeunt("diff", "play.xml", "as-written", "mon", status=1))

    def test_the_prompt_book_strikes_a_cut_through_and_has_cues_in_its_margin(self):
        book = self.export("html")
        self.assertRegex(book, r"class='cut'[^\n]*A letter,")
        self.assertRegex(book, r"class='cue[^\n]*LX 12[^\n]*blackout")


class WorkedExample(TerminalTest):
    def test_it_can_be_followed_as_printed(self):
        page = (SOURCE / "man/exeunt-rehearsal.7").read_text(encoding="utf-8").replace("\\-", "-")
        start, typed, printing = re.findall(r"^\.EX\n(.*?)^\.EE", page, re.S | re.M)
        self.shell("; ".join(start.splitlines()) + "; echo clo''sed")
        self.expect("Scene 1")
        for line in typed.splitlines():
            self.shell(line.split("  ")[0])
        self.expect("closed")
        self.shell(" && ".join(printing.splitlines()) + " && echo do''ne")
        self.expect("done")
        self.assertIn("Ada crosses to DL", (self.home / "jo.html").read_text(encoding="utf-8"))
        self.assertIn('"last night.","kettle"', (self.home / "cues.csv").read_text(encoding="utf-8"))
        self.assertIn("<b>Cut</b> 1.1.3", (self.home / "book.html").read_text(encoding="utf-8"))


class TextStaysText(Command):
    def test_on_a_page(self):
        odd = "</title></style><script>x('\"&</script>"
        self.write(escape(odd))
        for name in REPORTS:
            page = Page(self.report(name, "--format", "html"))
            self.assertNotIn("script", page.tags)
            self.assertIn(odd + "Low Tide", page.text)

    def test_in_a_spreadsheet(self):
        for odd in "=1+", "@x", "-2", "a;=":
            self.write(odd)
            for name in REPORTS:
                for row in csv.reader(io.StringIO(self.report(name, "--format", "csv"))):
                    self.assertEqual([cell for cell in row if re.search(r"(^|;)[=+@-]", cell)], [])

    def test_on_a_terminal(self):
        self.write("&#x9B;2J&#x202E;&#x7F;")
        for name in REPORTS:
            self.assertNotRegex(self.report(name), "[\x00-\x09\x0b-\x1f\x7f-\x9f\u202e]")


if __name__ == "__main__":
    unittest.main()
