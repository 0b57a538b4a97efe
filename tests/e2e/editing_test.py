"""Saving, reloading and recovering in the viewer, and the tutorial's exercises."""

import shutil
import signal
import unittest

from terminal import DEMO, TerminalTest

MOVE = 'who="#pell" type="onStage" where="UL" perf="#opening"'


class Editing(TerminalTest):
    def setUp(self):
        super().setUp()
        self.play = self.write("play.xml", DEMO)

    def text(self):
        return self.play.read_text(encoding="utf-8")

    def test_a_play_reopens_where_it_was_left_unless_an_option_says_otherwise(self):
        self.start("play.xml")
        self.press("2")
        self.type(":2.1.4")
        self.expect("Script 2.1.4")
        self.press("q")
        self.assertEqual(self.status(), 0)
        self.start("play.xml")
        self.expect("You left off at 2.1.4", "2▶")
        self.press("q")
        self.status()
        self.shell("clear; exeunt show play.xml")
        self.expect("Script 1.1.1", "1▶")
        self.start("play.xml", "--perf", "revival")
        self.expect("Script 2.1.4", "3▶")
        self.press("q")
        self.status()
        self.start("play.xml", "--at", "1.2")
        self.expect("Script 1.2.1", "3▶")

    def block(self):
        self.start("play.xml", "--at", "1.2")
        self.press("Down", "Down")
        self.type(":block Pell UL")
        self.expect("unsaved")

    def test_blocking_is_saved_and_there_on_reopening(self):
        self.block()
        self.type(":wq")
        self.assertEqual(self.status(), 0)
        self.assertIn(MOVE, self.text())
        self.start("play.xml", "--at", "1.2")
        self.press("Right", "Right")
        self.expect("Pell crosses to UL")

    def test_quitting_can_drop_the_edits_for_good(self):
        self.block()
        self.press("q")
        self.expect("Save the unsaved blocking?")
        self.press("n")
        self.assertEqual((self.status(), self.text()), (0, DEMO))
        self.assertNotIn("Restore", self.start("play.xml"))

    def test_edits_are_offered_back_after_a_kill(self):
        self.block()
        self.kill(signal.SIGKILL)
        self.assertEqual(self.status(), 128 + signal.SIGKILL)
        self.shell("stty sane")
        self.start("play.xml", ready="Restore it?")
        self.press("y")
        self.type(":w")
        self.expect("Saved play.xml.")
        self.assertIn(MOVE, self.text())

    def test_ctrl_c_asks_first_and_a_second_leaves_the_edits_to_recover(self):
        self.block()
        self.press("C-c")
        self.expect("Save the unsaved blocking?")
        self.press("C-c")
        self.assertEqual(self.status(), 128 + signal.SIGINT)
        self.start("play.xml", ready="Restore it?")

    def test_a_saved_file_reloads_by_itself_and_keeps_the_place(self):
        self.start("play.xml", "--at", "1.2")
        self.write("new.xml", DEMO.replace("Two o'clock", "Three o'clock")).replace(self.play)
        self.expect("▶ Three o'clock")

    def write_hour(self, name, hour):
        return self.write(name, DEMO.replace("Two o'clock", f"{hour} o'clock"))

    def check_folder_is_followed(self, *arguments, before=""):
        folder = self.write("plays/play.xml", DEMO).parent
        self.start(*arguments, "--at", "1.2", before=before)
        new = self.write_hour("new/play.xml", "Three").parent
        folder.rename(self.home / "old")
        new.rename(folder)
        self.expect("▶ Three o'clock")
        shutil.rmtree(folder)
        self.expect("play.xml is gone")
        self.write_hour("plays/play.xml", "Four")
        self.assertNotIn("is gone", self.expect("▶ Four o'clock"))
        self.write_hour("plays/play.xml", "Five")
        self.expect("▶ Five o'clock")

    def test_reloading_goes_on_when_the_folder_is_replaced(self):
        self.check_folder_is_followed("plays/play.xml")

    def test_even_if_it_is_the_working_directory(self):
        self.check_folder_is_followed("play.xml", before="cd plays;")

    def test_reloading_goes_on_when_a_link_is_replaced_by_a_file(self):
        link = self.home / "link.xml"
        link.symlink_to(self.write("plays/real.xml", DEMO))
        self.start("link.xml", "--at", "1.2")
        self.write_hour("plays/real.xml", "Three")
        self.expect("▶ Three o'clock")
        self.write_hour("new.xml", "Four").replace(link)
        self.expect("▶ Four o'clock")
        self.write_hour("link.xml", "Five")
        self.expect("▶ Five o'clock")

    def test_reloading_follows_a_link_to_a_folder_that_is_pointed_elsewhere(self):
        for name, hour in ("current", "Two"), ("next", "Three"):
            (self.home / name).symlink_to(self.write_hour(f"{hour}/play.xml", hour).parent.name)
        self.start("current/play.xml", "--at", "1.2")
        (self.home / "next").replace(self.home / "current")
        self.expect("▶ Three o'clock")

    def test_an_error_takes_away_the_news_of_an_earlier_reload(self):
        self.start("play.xml")
        self.write_hour("play.xml", "Three")
        self.expect("Reloaded.")
        self.write("play.xml", DEMO.replace("</castList>", "", 1))
        self.expect("last good")
        self.expect_gone("Reloaded.")

    def test_a_comparison_keeps_its_performances_when_a_reload_renumbers_them(self):
        self.start("play.xml")
        self.press("c")
        self.expect("1▶ Opening night", "2≠ Village tour")
        first = "<performance><p>Preview</p></performance><performance"
        self.write("play.xml", DEMO.replace("<performance", first, 1))
        self.expect("2▶ Opening night", "3≠ Village tour")

    def test_an_ill_formed_file_leaves_the_last_good_staging(self):
        self.start("play.xml")
        self.write("play.xml", DEMO.replace("</castList>", "", 1))
        self.expect("play.xml:", "last good", "●Pell")
        self.write("play.xml", DEMO)
        self.expect_gone("last good")

    def test_a_change_on_disk_neither_drops_blocking_nor_is_overwritten_unasked(self):
        theirs = DEMO.replace("Two o'clock", "Three o'clock")
        self.block()
        self.write("play.xml", theirs)
        self.expect("changed on disk", "unsaved")
        self.type(":w")
        self.expect("Overwrite it?")
        self.press("n")
        self.type(":w mine.xml")
        self.expect("Saved mine.xml.")
        self.assertEqual(self.text(), theirs)
        self.assertIn(MOVE, (self.home / "mine.xml").read_text(encoding="utf-8"))

    def include(self, name):
        """Replaces the play with one that ends by including a file."""
        element = f'<include xmlns="http://www.w3.org/2001/XInclude" href="{name}"/></body>'
        self.write("new.xml", DEMO.replace("</body>", element)).replace(self.play)

    def write_epilogue(self, name, words):
        self.write(name, f'<div xmlns="http://www.tei-c.org/ns/1.0"><stage>{words}</stage></div>')

    def test_whichever_file_the_play_includes_is_watched(self):
        self.write_epilogue("a.xml", "Rain.")
        self.write_epilogue("b.xml", "Hail.")
        self.include("a.xml")
        self.start("play.xml", "--at", "end")
        self.include("b.xml")
        self.expect("Hail.")
        self.write_epilogue("b.xml", "Snow.")
        self.expect("Snow.")

    def test_saving_a_play_with_includes_is_not_taken_for_a_change_from_outside(self):
        self.write_epilogue("a.xml", "Rain.")
        self.include("a.xml")
        self.block()
        self.type(":w")
        self.expect("Saved play.xml.")

    def test_e_opens_the_editor_at_the_line_and_the_arrows_work_afterwards(self):
        self.write("editor", 'echo "$@" >called; sed "s/One lamp/No lamp/" "$2" >new; mv new "$2"')
        line = 1 + DEMO[:DEMO.index('<stage type="setting"')].count("\n")
        self.start("play.xml", before="VISUAL='sh editor' EDITOR=false")
        self.press("e")
        self.expect("on its last night. No")
        self.assertEqual((self.home / "called").read_text(), f"+{line} play.xml\n")
        self.expect_flags(keypad_cursor_flag=1)
        self.press("Right")
        self.expect("▶ Enter Nell")

    def test_a_missing_editor_is_named(self):
        self.start("play.xml", before="EDITOR=nonesuch")
        self.press("e")
        self.expect("Cannot run nonesuch.")

    def test_so_is_an_editor_that_is_no_program(self):
        self.write("notes", "")
        self.start("play.xml", before="EDITOR=./notes")
        self.press("e")
        self.expect("Cannot run ./notes.")


class Tutorial(TerminalTest):
    LESSON = """<TEI xml:lang="en"><text><front><castList><castItem><role xml:id="ada">Ada</role>
    </castItem></castList></front><body><div type="scene"><head>Try</head>
    <move who="#ada" type="entrance" where="UL"/>
    <stage type="goal"><stage who="#ada" n="DR"/></stage></div></body></text></TEI>"""

    def test_it_opens_with_the_markup_pane(self):
        self.assertIn("─ Markup ─", self.start("--tutorial"))

    def leave_at_third_lesson(self):
        self.start("--tutorial")
        self.press("]", "]", "Right", "2")
        title = self.expect("Mixed", "2▶").split("  ")[0]
        self.press("q")
        self.assertEqual(self.status(), 0)
        return title

    def test_it_resumes_at_the_last_lesson_unless_told_where_to_start(self):
        title = self.leave_at_third_lesson()
        self.start("--tutorial")
        self.expect(title, "2▶", "You left off at this lesson.")
        self.press("q")
        self.status()
        self.assertNotIn(title, self.start("--tutorial", "--at", "1.1"))

    def test_a_bookmark_of_a_later_version_is_passed_over(self):
        title = self.leave_at_third_lesson()
        [bookmark] = (self.home / ".local/state/exeunt/bookmarks").iterdir()
        bookmark.write_text(bookmark.read_text().replace("bookmark 1", "bookmark 2"))
        self.assertNotIn(title, self.start("--tutorial"))

    def test_a_teachers_exercise_is_solved_in_a_copy(self):
        original = self.write("lesson.xml", self.LESSON)
        self.start("--tutorial", "lesson.xml", ready="Goal: Ada at DR")
        [copy] = (self.home / ".local/share/exeunt").glob("lesson-*.xml")
        copy.write_text(self.LESSON.replace('where="UL"', 'where="DR"'))
        self.expect("✓ Solved")
        self.assertEqual(original.read_text(), self.LESSON)


if __name__ == "__main__":
    unittest.main()
