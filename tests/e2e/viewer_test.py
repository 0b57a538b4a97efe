"""The viewer in a real terminal: keys, mouse, sizes, colours and signals."""

import re
import signal
import subprocess
import unittest

from terminal import DEMO, EXEUNT, TerminalTest

CORPUS = """<teiCorpus xmlns="http://www.tei-c.org/ns/1.0">{}</teiCorpus>"""
PLAY = """<TEI xml:lang="en"><teiHeader><fileDesc><titleStmt><title>{0}</title><author>{1}</author>
</titleStmt></fileDesc></teiHeader><text><body><sp><speaker>{2}</speaker><p>Hello.</p></sp>
</body></text></TEI>"""


class Watching(TerminalTest):
    def test_the_demo_has_three_stagings_on_keys_1_2_and_3(self):
        self.start("--demo")
        for key, place in ("2", "RC"), ("3", "DC"), ("1", "C"):
            self.press(key)
            self.until(lambda: re.search(f"● Pell +{place}$", self.screen(), re.M), place)

    def test_the_viewer_and_show_draw_the_same_screen(self):
        self.start("--demo")
        self.press("]", "G")
        shown = subprocess.run([EXEUNT, "show", "--demo", "--at", "end", "--size", "80x24"],
                               env=self.environment, capture_output=True, encoding="utf-8").stdout
        self.until(lambda: self.screen() == shown, shown)

    def test_a_walk_ends_by_itself_and_leaves_a_trail(self):
        self.start("--demo")
        self.press("Right")
        self.expect("●Nell← ·")

    def test_it_survives_any_resize(self):
        first = self.start("--demo")
        for size in (1, 1), (7, 40), (120, 3), (200, 50):
            self.resize(*size)
        self.expect("Presence in 1.1")
        self.resize(80, 24)
        self.until(lambda: self.screen() == first, "the first screen")

    def test_the_mouse_clicks_and_scrolls(self):
        rows = self.start("--demo").splitlines()
        y = next(y for y, row in enumerate(rows) if "Revival" in row)
        self.tmux("send-keys", "-l", self.mouse(0, rows[y].index("Revival"), y))
        self.expect("3▶ Revival")
        self.tmux("send-keys", "-l", self.mouse(65, 9, 15))
        self.expect("▶ Enter Nell")

    def mouse(self, button, x, y):
        if self.flag("mouse_sgr_flag") == "1":
            return f"\033[<{button};{x + 1};{y + 1}M"
        return "\033[M" + "".join(chr(32 + number) for number in (button, x + 1, y + 1))

    def test_the_keyboard_works_when_the_play_comes_from_a_pipe(self):
        self.write("play.xml", DEMO)
        self.start("-", before="cat play.xml |")
        self.press("]")
        self.expect("› The book")

    def test_a_directory_is_a_list_to_search_and_come_back_to(self):
        self.write("plays/a.xml", PLAY.format("Low Tide", "Quill", "Ada"))
        self.write("plays/b.xml", PLAY.format("Été", "Roux", "Ben"))
        self.start("plays", ready="2 of 2")
        self.type("ete")
        self.expect("◌Ben")
        self.press("o", "C-u", "Enter")
        self.expect("◌Ada")

    def test_a_corpus_is_a_list_too(self):
        plays = PLAY.format("Low Tide", "Quill", "Ada") + PLAY.format("High Tide", "Roux", "Ben")
        self.write("corpus.xml", CORPUS.format(plays))
        self.start("-", before="cat corpus.xml |", ready="High Tide")
        self.press("Down", "Enter")
        self.expect("◌Ben")


class Terminals(TerminalTest):
    def colours(self):
        codes = re.findall(r"\033\[([\d;]*)m", self.screen("-e"))
        return {match for code in codes for match in re.findall(r"38;5;\d+|\b3[0-7]\b", code)}

    def test_no_color_means_none(self):
        self.start("--demo", before="NO_COLOR=1 TERM=screen-256color")
        self.assertEqual(self.colours(), set())

    def test_of_eight_colours_those_that_vanish_on_some_background_are_not_used(self):
        self.start("--demo", before="TERM=screen")
        self.assertTrue({"31", "36"} <= self.colours() <= {"31", "32", "35", "36"}, self.colours())

    def test_a_locale_without_unicode_gets_ascii(self):
        self.write("play.xml", PLAY.format("Été", "Roux", "Маша"))
        screen = self.start("play.xml", before="LC_ALL=C")
        self.assertTrue(screen.isascii(), screen)
        self.assertIn("?Masa", screen)

    def test_wide_letters_keep_the_panel_in_line(self):
        self.write("play.xml", PLAY.format("狂言", "不詳", "太郎冠者"))
        row = next(row for row in self.start("play.xml").splitlines() if "◌太郎冠者" in row)
        self.assertEqual(row.rindex("│") + len("太郎冠者"), 56)

    def test_an_unknown_terminal_is_taken_for_xterm_and_that_is_said_once(self):
        self.start("--demo", before="TERM=xterm-nonesuch")
        self.expect("TERM=xterm-nonesuch is unknown here, so exeunt draws as for xterm")
        self.press("Right")
        self.assertNotIn("unknown", self.expect("▶ Enter Nell"))

    def test_a_terminal_that_cannot_place_text_is_an_error(self):
        self.start("--demo", before="TERM=dumb", ready="cannot place text")
        self.assertEqual(self.status(), 2)


class Leaving(TerminalTest):
    def assert_restored(self, status):
        self.assertEqual(self.status(), status)
        self.expect_flags(alternate_on=0, cursor_flag=1, mouse_any_flag=0, keypad_cursor_flag=0)
        self.shell("stty -a | grep -o -- ' -*icanon\\| -*echo ' | tr -d '\\n'")
        self.expect(" icanon echo")

    def test_quit(self):
        self.start("--demo")
        self.press("q")
        self.assert_restored(0)

    def test_ctrl_c(self):
        self.start("--demo")
        self.press("C-c")
        self.assert_restored(128 + signal.SIGINT)

    def test_sigterm(self):
        self.start("--demo")
        self.kill(signal.SIGTERM)
        self.assert_restored(128 + signal.SIGTERM)

    def test_ctrl_z_and_back(self):
        self.start("--demo")
        self.press("C-z")
        self.expect("Stopped")
        self.shell("fg")
        self.expect("audience")
        self.expect_flags(keypad_cursor_flag=1)
        self.press("Right")
        self.expect("▶ Enter Nell")


if __name__ == "__main__":
    unittest.main()
