"""What a terminal sends besides plain keys: pastes, escape sequences and the keypad."""

import unittest

from terminal import DEMO, TerminalTest

PROSE = "She waits by the door.\nbut do not be quick: wq\nq y"
TERMS = "screen", "xterm-256color", "linux", "vt100"


class Pasting(TerminalTest):
    def setUp(self):
        super().setUp()
        self.play = self.write("play.xml", DEMO)

    def paste(self, text, *options):
        """With -p, tmux marks the paste if the program has asked for that."""
        self.tmux("load-buffer", str(self.write("pasted", text)))
        self.tmux("paste-buffer", *options)

    def check_note(self, *options):
        self.start("play.xml")
        self.press("l", "l", ":note ")
        self.expect(":note")
        self.paste(PROSE, *options)
        self.expect(":note " + PROSE.replace("\n", " "))
        self.assertEqual(self.play.read_text(encoding="utf-8"), DEMO)
        self.press("Enter")
        self.expect("Recorded the note.")

    def test_lines_go_into_the_prompt_as_one(self):
        self.check_note("-p")

    def test_so_they_do_when_the_terminal_does_not_mark_them(self):
        self.check_note()

    def test_a_long_unmarked_paste_outside_a_prompt_does_nothing(self):
        first = self.start("play.xml")
        self.paste(PROSE * 400)
        self.expect("Pasted text is ignored")
        self.press("Escape")
        self.until(lambda: self.screen() == first, "the first screen")

    def test_pastes_are_marked_while_the_viewer_has_the_terminal_and_only_then(self):
        self.start("play.xml")
        self.press("C-z")
        self.expect("Stopped")
        self.paste("echo sus''pended\n", "-p")
        self.expect("\nsuspended")
        self.shell("fg")
        self.expect("audience")
        self.paste("q", "-p")
        self.expect("Pasted text is ignored")
        self.press("q")
        self.assertEqual(self.status(), 0)
        self.paste("echo en''ded\n", "-p")
        self.expect("\nended")

    def test_the_list_of_plays_takes_a_paste_as_its_search(self):
        self.write("plays/a.xml", DEMO)
        self.write("plays/b.xml", DEMO.replace("The Torn Corner", "Low Tide"))
        self.start("plays", ready="2 of 2")
        self.paste("low\ntide\n", "-p")
        self.expect("low tide", "1 of 2")


class Sequences(TerminalTest):
    def send(self, text):
        self.tmux("send-keys", "-H", *(f"{byte:x}" for byte in text.encode()))

    def each_terminal(self):
        """Each with the search prompt open, which shows any character that gets through."""
        for term in TERMS:
            self.start("--demo", before=f"TERM={term}")
            self.press("/")
            yield
            self.press("C-c")
            self.status()

    def test_no_part_of_an_unknown_sequence_is_a_key(self):
        sequences = ["[1;5C", "b", "q", "\033[D", "\033OD", "O2Q", "[15;2~", "[[B", "[3$", "[I",
                     "[?2004;1$y", "[113;5u", "]11;rgb:00/00/00\a", "]lquit\033\\",
                     "P>|term 1.0\033\\", "_Gi=1;OK\033\\", "\r", "é", "[201~"]
        for _ in self.each_terminal():
            self.send("".join(f"\033{each}." for each in sequences) + "end")
            self.expect(" /" + "." * len(sequences) + "end")

    def test_the_keypad_types_its_signs(self):
        for _ in self.each_terminal():
            self.send("".join("\033O" + letter for letter in "pqrstuvwxyjkmno"))
            self.expect(" /0123456789*+-./")
            self.send("\033OM")
            self.expect("No speech or direction has that.")

    def test_escape_alone_is_still_a_key_and_so_is_an_arrow_in_either_mode(self):
        self.start("--demo", before="TERM=xterm")
        self.press("?")
        self.expect("Moving through the play")
        self.press("Escape")
        self.expect("audience")
        self.send("\033[C")
        self.expect("▶ Enter Nell")


if __name__ == "__main__":
    unittest.main()
