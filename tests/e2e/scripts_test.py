"""Scripts that are not TEI: in every command, in a folder, and in the viewer."""

import json
import os
import re
import shutil
import subprocess
import unittest
import zipfile
from xml.sax.saxutils import escape

from scratch import scratch_folder
from terminal import EXEUNT, SOURCE, TerminalTest

LINES = ["THE LAMP", "ACT ONE", "(Enter Ada.)", "ADA: Who left the lamp burning?", "(Enter Ben.)",
         "BEN: I did, for the moths.", "ADA: They have had enough.", "BEN: Then I will go.",
         "(Exit Ben.)", "ADA: And so to bed."]
TEXT = "\n\n".join(LINES) + "\n"


def write_word(path, lines=LINES):
    body = "".join(f"<w:p><w:r><w:t>{escape(line)}</w:t></w:r></w:p>" for line in lines)
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("word/document.xml",
                         f"<w:document xmlns:w='w'><w:body>{body}</w:body></w:document>")
    return path


def write_pdf(path, pages):
    """Each page is a list of lines, and is numbered from 34 at its foot."""
    objects = ["<</Type/Catalog/Pages 2 0 R>>",
               "<</Type/Pages/Count %d/Kids[%s]>>" % (
                   len(pages), " ".join(f"{4 + 2 * i} 0 R" for i in range(len(pages)))),
               "<</Type/Font/Subtype/Type1/BaseFont/Courier>>"]
    for i, lines in enumerate(pages):
        placed = [(72, 700 - 30 * row, line) for row, line in enumerate(lines)]
        drawing = "".join(f"BT /F 12 Tf {x} {y} Td <{line.encode().hex()}> Tj ET\n"
                          for x, y, line in placed + [(300, 40, str(34 + i))])
        objects += [f"<</Type/Page/Parent 2 0 R/MediaBox[0 0 612 792]/Contents {5 + 2 * i} 0 R"
                    "/Resources<</Font<</F 3 0 R>>>>>>",
                    f"<</Length {len(drawing)}>>stream\n{drawing}endstream"]
    pdf, table = "%PDF-1.4\n", f"xref\n0 {len(objects) + 1}\n0000000000 65535 f \n"
    for number, body in enumerate(objects, 1):
        table += f"{len(pdf):010} 00000 n \n"
        pdf += f"{number} 0 obj\n{body}\nendobj\n"
    path.write_text(f"{pdf}{table}trailer<</Size {len(objects) + 1}/Root 1 0 R>>\n"
                    f"startxref\n{len(pdf)}\n%%EOF\n")
    return path


class Commands(unittest.TestCase):
    def setUp(self):
        self.folder = scratch_folder(self)
        self.script = write_word(self.folder / "lamp.docx")

    def exeunt(self, *arguments, status=0, **options):
        done = subprocess.run([EXEUNT, *arguments], cwd=self.folder, capture_output=True,
                              encoding="utf-8", **options)
        self.assertEqual(done.returncode, status, done.stderr)
        return done

    def beats(self, *arguments, **options):
        return json.loads(self.exeunt("export", "--format", "json", *arguments, **options).stdout)[
            "beats"]

    def speakers(self, *arguments, **options):
        return [beat["who"] for beat in self.beats(*arguments, **options)
                if beat["kind"] == "speech"]

    def test_every_command_takes_a_script(self):
        self.assertIn("Ada enters", self.exeunt("show", "lamp.docx").stdout)
        self.assertIn("Exit Ben", self.exeunt("export", "--format", "html", "lamp.docx").stdout)
        self.exeunt("check", "lamp.docx")
        self.exeunt("diff", "lamp.docx", "as-written", "as-written")
        self.assertEqual(os.listdir(self.folder), ["lamp.docx"])

    def test_a_script_may_come_through_a_pipe(self):
        with self.script.open("rb") as script:
            self.assertEqual(self.speakers("-", stdin=script),
                             [["ada"], ["ben"], ["ada"], ["ben"], ["ada"]])

    def test_an_import_stages_as_its_script_does(self):
        summary = self.exeunt("import", "-o", "edition.xml", "lamp.docx").stderr
        self.assertRegex(summary, "from Word, .*2 characters, 5 speeches.*; wrote edition.xml")
        self.assertEqual(self.beats("edition.xml"), self.beats("lamp.docx"))

    def test_an_import_replaces_neither_its_script_nor_blocking(self):
        before = self.script.read_bytes()
        self.assertIn("would replace the script",
                      self.exeunt("import", "-o", "./lamp.docx", "lamp.docx", status=2).stderr)
        self.assertEqual(self.script.read_bytes(), before)
        saved = self.folder / "lamp.xml"
        for _ in range(2):
            self.exeunt("import", "-o", "lamp.xml", "lamp.docx")
        saved.write_text(saved.read_text().replace("<body>", "<performance/><body>"))
        self.assertIn("holds a performance",
                      self.exeunt("import", "-o", "lamp.xml", "lamp.docx", status=2).stderr)
        self.assertIn("<performance/>", saved.read_text())

    def test_tei_needs_no_import(self):
        self.assertIn("TEI already", self.exeunt("import", "--demo", status=2).stderr)

    def test_a_command_points_to_the_file_that_was_saved(self):
        self.exeunt("import", "-o", "lamp.xml", "lamp.docx")
        self.assertIn("open lamp.xml", self.exeunt("show", "lamp.docx").stderr)
        refusal = self.exeunt("report", "calls", "--perf", "Tuesday", "lamp.docx", status=2)
        self.assertIn("open lamp.xml", refusal.stderr)

    def test_a_folder_lists_its_scripts_but_not_its_paperwork(self):
        (self.folder / "wick.txt").write_text(TEXT.replace("LAMP", "WICK"))
        (self.folder / "README.txt").write_text(TEXT)
        (self.folder / "shopping.txt").write_text("Oil and matches.\n")
        listed = self.exeunt("show", ".", status=2).stderr.lower()
        self.assertRegex(listed, r"holds 2 plays.*\n  1  the lamp\n  2  the wick")
        self.assertIn("the wick", self.exeunt("show", "--play", "2", ".").stdout.lower())

    def test_what_unpacks_to_too_much_is_refused(self):
        write_word(self.script, ["ADA: " + "o" * (65 << 20)])
        self.assertIn("limit of 64 MiB", self.exeunt("show", "lamp.docx", status=2).stderr)

    @unittest.skipUnless(shutil.which("pdftohtml"), "needs poppler")
    def test_a_pdf_keeps_its_page_numbers(self):
        write_pdf(self.folder / "-lamp; x.pdf", [LINES[:6], LINES[6:]])
        pages = [beat["page"] for beat in self.beats("--", "-lamp; x.pdf")
                 if beat["kind"] == "speech"]
        self.assertEqual(pages, ["34", "34", "35", "35", "35"])

    @unittest.skipUnless(shutil.which("pdftohtml"), "needs poppler")
    def test_a_scan_and_a_damaged_pdf_say_what_they_are(self):
        path = write_pdf(self.folder / "scan.pdf", [[], []])
        self.assertIn("is a scan", self.exeunt("show", "scan.pdf", status=2).stderr)
        path.write_bytes(path.read_bytes()[:60])
        self.assertIn("cut short", self.exeunt("show", "scan.pdf", status=2).stderr)

    def test_only_a_pdf_needs_poppler(self):
        write_pdf(self.folder / "lamp.pdf", [LINES])
        bare = {**os.environ, "PATH": str(self.folder)}
        self.assertIn("install poppler-utils",
                      self.exeunt("show", "lamp.pdf", status=2, env=bare).stderr)
        self.exeunt("show", "lamp.docx", env=bare)


class Viewer(TerminalTest):
    def setUp(self):
        super().setUp()
        self.script = write_word(self.home / "lamp.docx")
        self.original = self.script.read_bytes()

    def block(self):
        self.type(":perf new Tuesday")
        self.type(":block Ada DR")
        self.expect("unsaved")

    def test_saving_writes_beside_the_script_and_that_is_offered_later(self):
        self.start("lamp.docx")
        self.block()
        self.type(":w lamp.docx")
        self.expect("never written to")
        self.type(":w")
        self.expect("Saved lamp.xml, a TEI file")
        self.press("q")
        self.assertEqual(self.status(), 0)
        self.assertEqual(self.script.read_bytes(), self.original)

        self.start("lamp.docx", ready="Open that instead?")
        self.press("y")
        self.expect("Opened lamp.xml", "Tuesday")

    def test_a_file_that_was_declined_is_not_overwritten_unasked(self):
        saved = self.write("lamp.xml", "mine")
        self.start("lamp.docx", ready="Open that instead?")
        self.press("n")
        self.block()
        self.type(":w")
        self.expect("Overwrite it?")
        self.press("n")
        self.expect_gone("Overwrite it?")
        self.assertEqual(saved.read_text(), "mine")

    def test_unsaved_blocking_on_a_script_is_recovered(self):
        self.start("lamp.docx")
        self.block()
        self.kill(9)
        self.status()
        self.start("lamp.docx", ready="Restore it?")
        self.press("y")
        self.expect("Tuesday", "unsaved")
        self.type(":w")
        self.expect("Saved lamp.xml")

    def test_a_new_draft_of_the_script_is_reloaded(self):
        self.start("lamp.docx")
        write_word(self.home / "draft", [line.replace("the lamp", "the stove") for line in LINES])
        (self.home / "draft").replace(self.script)
        self.expect("the stove")

    def test_the_example_of_the_manual_works(self):
        manual = (SOURCE / "man/exeunt-scripts.7").read_text(encoding="utf-8")
        script, command, typed = re.findall(r"^\.EX\n(.*?)^\.EE", manual, re.S | re.M)[:3]
        self.write("lamp.txt", script)
        self.start(*command.split()[1:])
        replies = ["wick", "now a direction", "now one with Ada", "Saved lamp.xml"]
        for line, reply in zip(typed.splitlines(), replies):
            self.type(line)
            self.expect(reply)
        saved = (self.home / "lamp.xml").read_text()
        self.assertIn("<stage>The wick smokes.</stage>", saved)
        self.assertNotIn("#lodger", saved)

    def test_the_markup_pane_shows_what_a_line_became(self):
        self.start("lamp.docx")
        self.press("j", "x")
        self.expect("made from lamp.docx", '<sp who="#ada">')


if __name__ == "__main__":
    unittest.main()
