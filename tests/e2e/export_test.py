"""exeunt export and exeunt diff, as a user runs them."""

import csv
import io
import json
import os
import resource
import subprocess
import unittest
from html.parser import HTMLParser
from pathlib import Path

from scratch import scratch_folder

DEMO = str(Path(os.environ["SRCDIR"]).resolve() / "data" / "demo.xml")
PLAY = """<?xml version="1.0" encoding="{encoding}"?>
<TEI xmlns="http://www.tei-c.org/ns/1.0" xml:lang="en">
  <teiHeader><fileDesc><titleStmt><title>The Café</title></titleStmt></fileDesc></teiHeader>
  <text>
    <front>
      <castList>
        <castItem><role xml:id="ada">Ada</role></castItem>
        <castItem><role xml:id="ben">{ben}</role></castItem>
        <castItem><role>Cyrus</role></castItem>
      </castList>
      <performance xml:id="one"><head>Monday</head><p/></performance>
      <performance xml:id="two"><head>Tuesday</head><p/></performance>
    </front>
    <body>{body}</body>
  </text>
</TEI>
"""
BODY = """
      <div type="scene"><head>Morning</head>
        <stage>Enter Ada, L.</stage>
        <sp who="#ada"><l>The door is stuck,</l><l>And "no one" comes.</l></sp>
        <stage>Enter Cyrus and Ben, R.<move who="#ada" where="DC" perf="#one"/></stage>
        <tech type="block" perf="#one">Ada counts three.</tech>
        <sp who="#ben"><p>I was here all along.</p></sp>
        <stage>Thunder.<move who="#ben" type="exit" where="UL" perf="#one"/></stage>
        <sp who="#ben"><p>And still am.</p></sp>
        <stage>Exit Ada, L.</stage>
        <sp><speaker>Cyrus</speaker><p>Now we can talk.</p></sp>
      </div>
      <div type="scene"><head>Night</head>
        <sp who="#ben"><p>Alone at last.</p></sp>
        <stage>Enter a Porter.</stage>
      </div>"""


class Page(HTMLParser):
    def __init__(self, html):
        super().__init__()
        self.tags, self.attributes, self.text = [], [], ""
        self.feed(html)

    def handle_starttag(self, tag, attributes):
        self.tags.append(tag)
        self.attributes += attributes

    def handle_data(self, data):
        self.text += data


class Command(unittest.TestCase):
    def setUp(self):
        self.directory = scratch_folder(self)
        self.write()

    def write(self, body=BODY, ben="Ben", encoding="UTF-8"):
        text = PLAY.format(body=body, ben=ben, encoding=encoding)
        (self.directory / "play.xml").write_bytes(text.encode(encoding))

    def read(self, name):
        return (self.directory / name).read_bytes()

    def exeunt(self, *arguments, **options):
        done = subprocess.run([os.environ["EXEUNT"], *arguments], cwd=self.directory,
                              capture_output=True, timeout=60, **options)
        return done.returncode, done.stdout, done.stderr.decode()

    def export(self, form, *arguments, name="play.xml"):
        status, output, errors = self.exeunt("export", "--format", form, *arguments, name)
        self.assertEqual((status, errors), (0, ""))
        return output


class Diff(Command):
    def test_differences_are_listed_with_scene_cue_and_character(self):
        status, output, _ = self.exeunt("diff", "play.xml", "one", "Tuesday")
        self.assertEqual(status, 1)
        self.assertEqual(output.decode().splitlines()[:6], [
            "--- Monday", "+++ Tuesday", "",
            '1.2, cue: Ada: …And "no one" comes. (line 18 of the file)',
            "- Ada crosses to DC", "+ Ada stays at L"])

    def test_a_newline_in_a_name_starts_no_line(self):
        self.write('<stage>Rain.<move who="#eve&#10;+++" type="entrance" perf="#one"/></stage>')
        lines = self.exeunt("diff", "play.xml", "one", "two")[1].decode().splitlines()
        self.assertEqual([line[0] for line in lines[4:]], ["-", "+"])

    def test_no_difference_is_silence(self):
        self.assertEqual(self.exeunt("diff", "play.xml", "two", "as-written"), (0, b"", ""))

    def test_an_unknown_performance_gets_the_choices(self):
        status, _, errors = self.exeunt("diff", "play.xml", "one", "three")
        self.assertEqual(status, 2)
        self.assertIn("one, two, as-written", errors)


class Sheet(Command):
    def rows(self, *arguments):
        output = self.export("csv", *arguments)
        self.assertTrue(output.startswith(b"\xef\xbb\xbf") and output.endswith(b"\r\n"))
        return list(csv.reader(io.StringIO(output.decode("utf-8-sig"))))

    def test_an_actor_gets_their_moves_and_notes(self):
        cue = 'Ada: …And "no one" comes.'
        self.assertEqual(self.rows("--perf", "one", "--character", "Ada"), [
            ["scene", "cue", "character", "move", "from", "to", "basis", "ref", "page"],
            ["1 (Morning)", "start of scene", "Ada", "enters L", "off", "L", "text",
             "line 1.1", ""],
            ["1 (Morning)", cue, "Ada", "crosses to DC", "L", "DC", "move", "line 1.2", ""],
            ["1 (Morning)", cue, "", "Ada counts three.", "", "", "note", "line 1.2", ""],
            ["1 (Morning)", "Ben: And still am.", "Ada", "exits L", "DC", "off", "text",
             "line 1.4", ""]])

    def test_ranges_pages_and_lines_keep_to_their_scenes(self):
        self.write("<div type='act'>" + "".join(
            f"<div type='scene'><pb n='{10 + n}'/><sp who='#ada'><l n='{5 * n}'>Word {n}.</l></sp></div>"
            for n in range(1, 6)) + "</div>")
        for where, scenes in ("1.1-1.2,1.5", "125"), ("p13", "3"), ("1.4.20", "4"):
            text = Page(self.export("html", "--at", where).decode()).text
            self.assertEqual("".join(n for n in "12345" if f"Word {n}." in text), scenes)
        beats = json.loads(self.export("json", "--at", "p12-13"))["beats"]
        self.assertEqual([(beat["ref"], beat["page"]) for beat in beats],
                         [("1.2.10", "12"), ("1.3.15", "13")])
        self.assertEqual(self.rows("--at", "1.1")[1][7:9], ["1.1.5", "11"])

    def test_the_prompt_book_has_lines_and_pages_outside_its_text(self):
        self.write("""<stage>Enter Ada.</stage><sp who="#ada"><p><lb n="4"/>The door
            <move where="C" perf="#two"/>is <lb/>stuck, <pb n="&lt;9"/>I think.</p></sp>""")
        page = Page(self.export("html", "--as-written").decode())
        self.assertIn("The door is stuck, I think.", page.text)
        self.assertIn("1.4", page.text)
        self.assertEqual([value for name, value in page.attributes if name == "data-n"], ["5", "<9"])

    def test_a_character_is_found_by_any_word_of_the_name(self):
        self.write(ben="Sir Benedict Gull")
        self.assertEqual(self.rows("--character", "gull"), self.rows("--character", "ben"))

    def test_at_keeps_to_a_scene(self):
        self.assertEqual({row[0] for row in self.rows("--at", "2")[1:]}, {"2 (Night)"})
        text = Page(self.export("html", "--at", "2").decode()).text
        self.assertIn("Alone at last.", text)
        self.assertNotIn("Morning", text)

    def test_a_name_that_several_have_is_refused(self):
        self.write('<sp who="#ada #ben"><p>Oh.</p></sp>', ben="Ada")
        status, _, errors = self.exeunt("export", "--format", "csv", "--character", "Ada", "play.xml")
        self.assertEqual(status, 2)
        self.assertRegex(errors, r"ada \(Ada\).*, ben \(Ada\)")

    def test_another_performance_has_neither(self):
        self.assertFalse({"move", "note"} & {row[6] for row in self.rows("--perf", "two")[1:]})

    def test_a_formula_stays_text(self):
        for sign in "=+-@＝":
            self.write(f'<tech type="block">{sign}SUM(A1;A2)</tech><sp who="#ben"><p>Oh.</p></sp>')
            self.assertEqual(self.rows()[1][3], f"'{sign}SUM(A1;A2)")

    def test_nor_does_one_start_where_rows_are_split_at_semicolons(self):
        self.write('<tech type="block">Wait;=1+1;go</tech><sp who="#ben"><p>Oh.</p></sp>')
        self.assertEqual(self.rows()[1][3], "Wait; =1+1;go")


class PromptBook(Command):
    def test_it_has_the_script_and_a_chart_for_each_change_and_needs_no_other_file(self):
        page = Page(self.export("html", "--perf", "one").decode())
        for words in "The Café", "Monday", "Who is on stage", "Ada crosses to DC", "Alone at last.":
            self.assertIn(words, page.text)
        self.assertEqual(page.attributes.count(("class", "stage")), 7)
        self.assertIn("marker-end", dict(page.attributes))
        self.assertEqual([value for name, value in page.attributes
                          if name in ("href", "src") and not value.startswith("#")], [])

    def test_an_entrance_is_listed_before_the_next_speaker_is_named(self):
        self.write('<stage>A knock.</stage><move who="#ada" type="entrance" where="L"/>'
                   '<sp who="#ben"><stage>(softly)</stage><p>Who is it?</p></sp>')
        script = Page(self.export("html").decode()).text.partition("A knock.")[2]
        self.assertRegex(script, r"(?s)\A[^B]*Ada enters.*Ben.*softly.*Who is it")

    def test_the_plays_text_stays_text(self):
        attack = "&lt;script&gt;x&lt;/script&gt;' onclick='x &amp;amp;"
        self.write(f'<div><head>{attack}</head><stage>{attack}</stage></div>'
                   f'<div><sp who="#ben"><p>{attack}</p></sp></div>', ben=attack)
        page = Page(self.export("html").decode())
        self.assertIn("<script>x</script>' onclick='x &amp;", page.text)
        self.assertNotIn("script", page.tags)
        self.assertNotIn("onclick", dict(page.attributes))

    def test_an_actors_book_has_their_cue_and_not_what_they_miss(self):
        self.assertIn("no one", Page(self.export("html", "--character", "cyrus").decode()).text)
        text = Page(self.export("html", "--character", "ada").decode()).text
        self.assertIn("I was here all along.", text)
        self.assertNotIn("Now we can talk.", text)
        self.assertNotIn("Alone at last.", text)


class Json(Command):
    def test_an_actor_gets_only_their_own_beats_and_moves(self):
        track = json.loads(self.export("json", "--character", "ada"))
        self.assertEqual(track["character"], "ada")
        self.assertEqual(track["beats"][-1]["text"], "Exit Ada, L.")
        self.assertEqual({move["who"] for beat in track["beats"] for move in beat["moves"]}, {"ada"})


class Tei(Command):
    def stages(self, name, *arguments):
        beats = json.loads(self.export("json", *arguments, name=name))["beats"]
        return [(beat["text"], beat["on_stage"]) for beat in beats if beat["kind"] != "move"]

    def assert_round_trip(self, name):
        self.export("tei", "-o", "out.xml", name=name)
        performances = json.loads(self.export("json", name=name))["performances"]
        for choice in ["as-written"] + [each["id"] for each in performances]:
            self.assertEqual(self.stages("out.xml", "--perf", choice, "--markup-only"),
                             self.stages(name, "--perf", choice), choice)
        self.assertEqual(self.export("tei", name="out.xml"), self.read("out.xml"))

    def test_markup_alone_then_stages_every_performance_as_before(self):
        self.assert_round_trip(DEMO)
        for encoding in "UTF-8", "UTF-16", "ISO-8859-1":
            self.write(encoding=encoding)
            self.assert_round_trip("play.xml")

    def test_a_guess_says_whose_it_is_and_how_sure(self):
        output = self.export("tei").decode()
        self.assertIn('<stage>Enter Ada, L.<move who="#ada" type="entrance" where="L" '
                      'resp="#exeunt" cert="medium"/></stage>', output)
        self.assertIn('<respStmt xml:id="exeunt">', output)
        self.assertIn('<role xml:id="cyrus">', output)
        self.assertIn('<person xml:id="porter" role="walk-on"', output)

    def test_one_actors_moves_can_be_written_first_and_the_rest_later(self):
        self.export("tei", "--character", "ada", "-o", "ada.xml")
        self.assertNotIn(b'<move who="#cyrus"', self.read("ada.xml"))
        self.assertEqual(self.stages("ada.xml"), self.stages("play.xml"))
        self.assertEqual(self.export("tei", name="ada.xml").count(b"<move "),
                         self.export("tei").count(b"<move "))

    def test_a_side_that_the_editors_move_lacks_is_written_beside_it(self):
        enters, exits = '<move who="#ada" type="entrance"/>', '<move who="#ada" type="exit"/>'
        cross = '<move who="#ada" type="onStage" where="{}" resp="#exeunt" cert="medium"/>'
        self.write(f"<stage>{enters}Enter Ada, R. Exit Ada, L.{exits}</stage>")
        self.assertIn(f"<stage>{enters}{cross.format('R')}Enter Ada, R. Exit Ada, L."
                      f"{cross.format('L')}{exits}</stage>", self.export("tei").decode())
        self.assert_round_trip("play.xml")

    def test_the_side_of_an_exit_by_someone_off_does_not_bring_them_on(self):
        self.write('<stage>Exit Ada, L.<move who="#ada" type="exit"/></stage>')
        self.assertIn(b'<move who="#ada" type="exit" where="L" resp=', self.export("tei"))

    def test_the_stage_is_cleared_after_a_dateline_and_not_inside_it(self):
        opener = "<opener><dateline>May</dateline></opener>"
        self.write('<div><stage>Enter Ada.</stage><sp who="#ada"><p>Oh.</p></sp></div>'
                   f'<div>{opener}<stage>Enter Ben.</stage><sp who="#ben"><p>Ah.</p></sp></div>')
        self.assertIn(f'{opener}<stage><move who="#ada" type="exit" ', self.export("tei").decode())

    def test_someone_who_goes_to_a_piece_without_a_place_has_none_in_the_export_either(self):
        self.write('<stage>A parlour. A piano.</stage><stage>Enter Ada, L.</stage>'
                   '<sp who="#ada"><p>Oh.</p></sp><stage>Ada goes to the piano.</stage>')
        (self.directory / "exported.xml").write_bytes(self.export("tei"))
        for options, piece in (["--markup-only"], {}), ([], {"ada": "piano"}):
            last = json.loads(self.export("json", *options, name="exported.xml"))["beats"][-1]
            self.assertEqual((last["on_stage"], last["at"]), ({"ada": None}, piece))

    def test_a_deleted_guess_stays_deleted_and_the_user_is_told(self):
        guess = b'<move who="#ada" type="entrance" where="L" resp="#exeunt" cert="medium"/>'
        corrected = self.export("tei").replace(guess, b"")
        (self.directory / "corrected.xml").write_bytes(corrected)
        status, output, errors = self.exeunt("export", "--format", "tei", "corrected.xml")
        self.assertEqual((status, output), (0, corrected))
        self.assertRegex(errors, r"^corrected.xml:16: warning: 1 inferred move is not written.* Ada ")

    def test_with_nothing_inferred_it_is_the_original(self):
        self.assertEqual(self.export("tei", "--markup-only"), self.read("play.xml"))


class Output(Command):
    def test_a_file_gets_what_standard_output_would(self):
        for form in "json", "csv", "html", "tei":
            self.assertEqual(self.export(form, "-o", "out"), b"")
            self.assertEqual(self.read("out"), self.export(form))

    def test_the_input_is_never_replaced(self):
        original = self.read("play.xml")
        (self.directory / "link.xml").symlink_to("play.xml")
        with open(self.directory / "play.xml", "rb") as play:
            for output, name in ("play.xml", "play.xml"), ("link.xml", "play.xml"), ("play.xml", "-"):
                status, _, errors = self.exeunt("export", "--format", "csv", "-o", output, name,
                                                stdin=play)
                self.assertEqual(status, 2)
                self.assertIn("would replace the input", errors)
        self.assertEqual(self.read("play.xml"), original)

    def test_a_write_that_fails_leaves_the_old_file_whole(self):
        (self.directory / "out").write_text("old")
        status, _, errors = self.exeunt(
            "export", "--format", "html", "-o", "out", "play.xml",
            preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (1000, 1000)))
        self.assertEqual(status, 2)
        self.assertIn("out: error: cannot write it", errors)
        self.assertEqual(self.read("out"), b"old")
        self.assertEqual(sorted(os.listdir(self.directory)), ["out", "play.xml"])

    def test_a_wrong_format_or_character_gets_the_choices(self):
        for arguments, choices in ((["--format", "pdf"], "json, csv, html, tei"),
                                   (["--format", "csv", "--character", "eve"], "ada (Ada), ben (Ben)"),
                                   (["--format", "csv", "--character", "cyrrus"],
                                    "from: cyrus (Cyrus)\n")):
            status, output, errors = self.exeunt("export", *arguments, "play.xml")
            self.assertEqual((status, output), (2, b""))
            self.assertIn(choices, errors)


if __name__ == "__main__":
    unittest.main()
