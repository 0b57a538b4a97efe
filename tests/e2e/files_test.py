"""Files as people have them: encodings, folders, corpora, includes, pipes and full disks."""
import json
import os
import socket
import subprocess
import unittest
from pathlib import Path

from scratch import scratch_folder

EXEUNT = os.environ["EXEUNT"]
DEMO = Path(os.environ["SRCDIR"], "data", "demo.xml")
XI = 'xmlns:xi="http://www.w3.org/2001/XInclude"'


def speech(words):
    return f"<sp><speaker>Ada</speaker><p>{words}</p></sp>"


def play(body, title="Case"):
    return (f'<TEI xmlns="http://www.tei-c.org/ns/1.0" {XI} xml:lang="en"><teiHeader><fileDesc>'
            f"<titleStmt><title>{title}</title></titleStmt></fileDesc></teiHeader>\n"
            f"<text><body>\n{body}\n</body></text></TEI>\n")


def declared(encoding, words):
    return f'<?xml version="1.0" encoding="{encoding}"?>\n' + play(speech(words))


def export(*arguments, **how):
    how.setdefault("stdout", subprocess.PIPE)
    return subprocess.run([EXEUNT, "export", "--format", "json", *arguments],
                          stderr=subprocess.PIPE, timeout=120, **how)


class InFolder(unittest.TestCase):
    def setUp(self):
        self.folder = scratch_folder(self)

    def write(self, name, text, encoding="utf-8"):
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(text.encode(encoding))
        return path

    def opened(self, *arguments, **how):
        run = export(*arguments, **how)
        self.assertEqual(run.returncode, 0, run.stderr)
        return json.loads(run.stdout)

    def words(self, *arguments, **how):
        return [beat["text"] for beat in self.opened(*arguments, **how)["beats"]]

    def refusal(self, *arguments, **how):
        run = export(*arguments, **how)
        self.assertEqual(run.returncode, 2, run.stderr)
        return run.stderr.decode()


class Encodings(InFolder):
    def test_a_mark_or_a_declaration_is_followed(self):
        for declaration, codec, words in [
            ("UTF-8", "utf-8-sig", "Déjà l’été."),
            ("UTF-16", "utf-16", "Déjà l’été 𠮷."),
            ("UTF-16", "utf-16-be", "Déjà l’été."),
            ("UTF-8", "utf-16", "Déjà l’été."),
            ("UTF-32", "utf-32", "Déjà l’été."),
            ("ISO-8859-1", "latin-1", "Déjà l'été."),
            ("ISO-8859-1", "cp1252", "Déjà l’été."),
            ("windows-1251", "cp1251", "Уже лето."),
            ("KOI8-R", "koi8-r", "Уже лето."),
            ("Shift_JIS", "shift_jis", "こんにちは。"),
            ("Shift_JIS", "cp932", "第①場。"),
        ]:
            with self.subTest(declaration=declaration, codec=codec):
                path = self.write("a.xml", declared(declaration, words), codec)
                self.assertEqual(self.words(path), [words])

    def test_a_wrong_declaration_is_overruled_with_a_warning(self):
        for declaration, codec, warning in [("UTF-8", "cp1252", b"read as Windows-1252"),
                                            ("ISO-8859-1", "utf-8", b"but is UTF-8")]:
            path = self.write("a.xml", declared(declaration, "Déjà l’été."), codec)
            self.assertEqual(self.words(path), ["Déjà l’été."])
            self.assertIn(warning, export(path).stderr)

    def test_one_stray_byte_is_refused_with_its_line(self):
        path = self.folder / "a.xml"
        path.write_bytes(play(speech("Déjà l’été\n@")).encode().replace(b"@", b"\xe9"))
        self.assertIn("a.xml:4: error: the byte 0xE9 is not UTF-8", self.refusal(path))

    def test_an_unknown_encoding_is_refused_by_name(self):
        self.assertIn('"runic"', self.refusal(self.write("a.xml", declared("runic", "Hello."))))

    def test_the_demo_is_the_same_however_it_is_saved_and_in_any_locale(self):
        text, expected = DEMO.read_text(encoding="utf-8"), self.opened(DEMO)
        for line_end, codec, locale in [("\r\n", "utf-8-sig", "C"), ("\r", "utf-8", "xx_XX.BAD"),
                                        ("\r\n", "utf-16", "C.UTF-8")]:
            path = self.write("Mes pièces/100% 花.xml", text.replace("\n", line_end), codec)
            self.assertEqual(self.opened(path, env={**os.environ, "LC_ALL": locale}), expected)


class Includes(InFolder):
    def test_files_in_and_below_the_folder_are_included(self):
        self.write("acts/act one.xml", f'<div {XI}><xi:include href="more.xml"/></div>')
        self.write("acts/more.xml", speech("Déjà."), "utf-16")
        self.write("all.xml", f'<div>{speech("No.")}<div xml:id="b">{speech("Two.")}</div></div>')
        path = self.write("play.xml", play(
            '<xi:include href="acts/act%20one.xml"/><xi:include href="all.xml" xpointer="b"/>'
            f'<xi:include href="lost.xml"><xi:fallback>{speech("Three.")}</xi:fallback></xi:include>'))
        self.assertEqual(self.words(path), ["Déjà.", "Two.", "Three."])

    def test_an_href_starts_from_xml_base(self):
        self.write("acts/one/a.xml", speech("One."))
        self.write("acts/all.xml", f'<div {XI} xml:base="two/"><div xml:id="b">'
                   '<xi:include href="b.xml"/></div></div>')
        self.write("acts/two/b.xml", speech("Two."))
        path = self.write("play.xml", play(
            '<div xml:base="acts/"><xi:include xml:base="one/x.xml" href="a.xml"/>'
            '<div xml:base="urn:x:1"><xi:include href="all.xml" xpointer="b"/></div></div>'))
        self.assertEqual(self.words(path), ["One.", "Two."])

    def test_the_element_scheme_counts_children(self):
        self.write("b.xml", f'<div>{speech("One.")}<div xml:id="b">{speech("Two.")}</div></div>')
        pointers = ["element(b/1)", "element(/1/1)", "other(a(^))) element(/1/9)element(b)"]
        path = self.write("a.xml", play("".join(
            f'<xi:include href="b.xml" xpointer="{pointer}"/>' for pointer in pointers)))
        self.assertEqual(self.words(path), ["Two.", "One.", "Two."])

    def test_the_fallback_stands_in_for_a_failed_pointer(self):
        self.write("b.xml", speech("One."))
        for pointer in ["x", "element(/2)", "element(/0)", "element()", "element(/1"]:
            path = self.write("a.xml", play(
                f'<xi:include href="b.xml" xpointer="{pointer}">'
                f'<xi:fallback>{speech("Two.")}</xi:fallback></xi:include>'))
            self.assertEqual(self.words(path), ["Two."])

    def test_a_file_can_include_a_part_of_itself_but_not_one_around_the_include(self):
        path = self.write("a.xml", play(
            f'<div xml:id="r">{speech("Refrain.")}</div>{speech("Verse.")}'
            '<xi:include xpointer="element(r/1)"/><xi:include href="a.xml" xpointer="r"/>'))
        self.assertEqual(self.words(path), ["Refrain.", "Verse.", "Refrain.", "Refrain."])
        path = self.write("a.xml", play('<div xml:id="r"><xi:include xpointer="r"/></div>'))
        self.assertIn("loop", self.refusal(path))
        self.assertIn("itself", self.refusal(self.write("a.xml", play("<xi:include/>"))))

    def test_included_text_is_read_in_its_stated_encoding(self):
        self.write("line.txt", "Да.", "koi8-r")
        include = '<xi:include href="line.txt" parse="text" encoding="{}"/>'
        path = self.write("a.xml", play(speech(include.format("KOI8-R"))))
        self.assertEqual(self.words(path), ["Да."])
        path = self.write("a.xml", play(speech(include.format("runes"))))
        self.assertIn('"runes" is unknown', self.refusal(path))

    def test_plain_text_can_be_included(self):
        self.write("line.txt", "Fish & <chips>.\n")
        path = self.write("a.xml", play(speech('<xi:include href="line.txt" parse="text"/>')))
        self.assertEqual(self.words(path), ["Fish & <chips>."])

    def test_what_cannot_be_found_is_named(self):
        self.write("b.xml", speech("One."))
        for attributes, cause in [('href="lost.xml"', '"lost.xml": there is no such file'),
                                  ('href="b.xml" xpointer="x"', "xpointer finds no element")]:
            self.assertIn(cause, self.refusal(self.write("a.xml", play(f"<xi:include {attributes}/>"))))

    def test_a_file_outside_the_folder_is_refused(self):
        outside = self.write("plays-private/a.xml", speech("Private."))
        self.write("plays/play.xml", "")
        (self.folder / "plays/link.xml").symlink_to(outside)
        for href in ["../plays-private/a.xml", outside, "link.xml"]:
            path = self.write("plays/play.xml", play(f'<xi:include href="{href}"/>'))
            self.assertRegex(self.refusal(path), "play.xml:3: .* own folder")

    def test_a_loop_is_refused(self):
        self.write("b.xml", f'<div {XI}><xi:include href="a.xml"/></div>')
        self.assertIn("loop", self.refusal(self.write("a.xml", play('<xi:include href="b.xml"/>'))))

    def test_an_external_entity_or_dtd_is_never_loaded(self):
        private = self.write("private.txt", "Private.")
        dtd = self.write("tei.dtd", '<!ENTITY d "Private.">')
        path = self.write("a.xml", f'<!DOCTYPE TEI SYSTEM "{dtd}" [<!ENTITY e SYSTEM "{private}">'
                          f'<!ENTITY % p SYSTEM "{dtd}"> %p;]>' + play(speech("&d; &e;")))
        self.assertEqual(self.words(path), ["&d; &e;"])

    def test_the_network_is_never_touched(self):
        with socket.create_server(("127.0.0.1", 0)) as listener:
            url = f"http://127.0.0.1:{listener.getsockname()[1]}/a"
            entity = f'<!DOCTYPE TEI SYSTEM "{url}" [<!ENTITY e SYSTEM "{url}">]>'
            self.opened(self.write("a.xml", entity + play(speech("&e;"))))
            self.refusal(self.write("b.xml", play(f'<xi:include href="{url}"/>')))
            listener.setblocking(False)
            self.assertRaises(BlockingIOError, listener.accept)


class Collections(InFolder):
    def test_a_directory_lists_its_plays_in_the_order_of_their_names(self):
        self.write("b/deep.tei", play(speech("Two."), "Second"), "utf-16")
        self.write("a.xml", play(speech("One."), "First"))
        self.write("c.xml", f"<!-- {'long ' * 20000} -->" + play(speech("Three."), "Third"))
        self.write("logo.xml", "<svg/>")
        self.assertRegex(self.refusal(self.folder), r"3 plays.*\n +1 +First\n +2 +Second\n +3 +Third")
        self.assertEqual(self.words("--play", "2", self.folder), ["Two."])

    def test_a_corpus_needs_a_number(self):
        path = self.write("corpus.xml", f'<teiCorpus>{play(speech("One."), "First")}'
                          f'{play(speech("Two."), "Second")}</teiCorpus>')
        self.assertEqual(self.words("--play", "2", path), ["Two."])
        self.assertRegex(self.refusal("--play", "3", path), r"no play 3.*\n.*First\n.*Second")

    def test_of_a_corpus_of_includes_only_the_chosen_play_is_read(self):
        self.write("a.xml", play(speech("One.") * 200 + "<unclosed>", "First"))
        self.write("b.xml", play('<xi:include href="act.xml"/>', "Second"))
        self.write("act.xml", speech("Two."))
        path = self.write("corpus.xml", f'<teiCorpus {XI}><xi:include href="a.xml"/>'
                          '<xi:include href="b.xml"/></teiCorpus>')
        self.assertRegex(self.refusal(path), r"First\n.*Second")
        self.assertEqual(self.words("--play", "2", path), ["Two."])
        self.assertIn("a.xml:4: error: not well-formed", self.refusal("--play", "1", path))


class Streams(InFolder):
    def test_standard_input_is_read(self):
        self.assertEqual(self.words("-", input=play(speech("One.")).encode()), ["One."])

    def test_a_file_past_the_size_limit_is_refused(self):
        path = self.write("a.xml", play(speech("One.")))
        os.truncate(path, 65 << 20)
        self.assertIn("limit of 64 MiB", self.refusal(path))

    def test_controls_in_a_name_do_not_reach_the_terminal(self):
        self.assertRegex(self.refusal(self.folder / "a\033[2J\n.xml"), r"\A[^\033\n]*No such.*\n\Z")

    def test_a_name_that_stands_in_for_the_title_is_made_plain(self):
        path = self.write(os.fsdecode(b"caf\xe9\033.xml"), speech("One."))
        self.assertEqual(self.opened(path)["title"], "caf\ufffd\ufffd.xml")

    def test_a_closed_pipe_ends_a_command_quietly(self):
        reader, writer = os.pipe()
        os.close(reader)
        run = export(DEMO, stdout=writer)
        os.close(writer)
        self.assertEqual((run.returncode, run.stderr), (0, b""))

    @unittest.skipUnless(os.path.exists("/dev/full"), "needs /dev/full")
    def test_a_full_disk_is_reported(self):
        with open("/dev/full", "wb") as full:
            self.assertIn("No space left", self.refusal(DEMO, stdout=full))
