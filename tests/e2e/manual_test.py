"""The documents and the shell completions keep up with the program."""

import os
import re
import shutil
import subprocess
import unittest

from terminal import EXEUNT, SOURCE, TerminalTest, utf8_locale

COMPLETION = SOURCE / "data/completion"
ARROWS = {"→": "Right", "←": "Left", "↑": "Up", "↓": "Down"}


def read(name):
    return (SOURCE / name).read_text(encoding="utf-8")


def exeunt(*arguments, locale="C"):
    return subprocess.run([EXEUNT, *arguments], env={**os.environ, "LC_ALL": locale}, check=True,
                          capture_output=True, encoding="utf-8").stdout


def terms(section):
    """The words that head the entries of a section of the manual."""
    text = re.search(rf"^\.SH {section}\n(.*?)^\.SH", read("man/exeunt.1"), re.S | re.M)[1]
    heads = " ".join(re.findall(r"^\.TP\n\.\w+ (.*)", text, re.M))
    signs = re.findall(r"\\&(.)", heads)
    return {*re.split(r'[ ,"]+', heads.replace("\\-", "-")), *signs}


class Documents(unittest.TestCase):
    def options(self):
        options = set(re.findall(r"--[a-z-]+", exeunt("--help")))
        self.assertIn("--markup-only", options)
        return options

    def test_every_option_is_in_the_manual(self):
        self.assertEqual(self.options() - terms("OPTIONS"), set())

    def test_every_language_is_in_the_manual(self):
        listed = re.search(r"language of the directions: (.*?)\.\n", read("man/exeunt.1"), re.S)[1]
        self.assertEqual(set(re.findall(r"\w+", listed)) - {"or"},
                         {path.stem for path in (SOURCE / "data/lexicons").glob("*.lexicon")})

    def test_every_key_and_command_is_in_the_manual(self):
        rows = re.findall(r'\.keys = "([^"]+)", \.modes = (\w+)', read("src/ui/actions.c"))
        keys = {ARROWS.get(key, key)
                for keys, modes in rows for key in keys.split()[:1 if modes == "TYPED" else None]}
        self.assertTrue({"Right", ":block", "q"} <= keys)
        self.assertEqual(keys - terms("KEYS"), set())

    def test_every_option_and_language_is_completed(self):
        languages = " ".join(sorted(path.stem for path in (SOURCE / "data/lexicons").iterdir()))
        for name in "exeunt.bash", "_exeunt":
            script = (COMPLETION / name).read_text()
            self.assertEqual(self.options() - set(re.findall(r"--[a-z-]+", script)), set(), name)
            self.assertIn(languages, script)

    @unittest.skipUnless(utf8_locale(), "needs a UTF-8 locale")
    def test_the_readme_shows_a_current_screen(self):
        screen = exeunt("show", "--demo", "--at", "#book", "--size", "80x24", locale=utf8_locale())
        self.assertTrue(screen in read("README"), "README should show:\n" + screen)


class Usage(unittest.TestCase):
    def test_a_flag_that_is_given_a_value_says_that_it_takes_none(self):
        for flag in "--version", "--ascii":
            result = subprocess.run([EXEUNT, f"{flag}=yes"], capture_output=True, text=True)
            self.assertEqual(result.returncode, 2)
            self.assertIn(f"{flag} takes no value", result.stderr)


class Completion(TerminalTest):
    def open_shell(self, command, setup):
        if not shutil.which(command.split()[0]):
            self.skipTest(f"needs {command}")
        shutil.copy(SOURCE / "data/demo.xml", self.home / "play.xml")
        self.shell(f"PS1=ready'> ' {command}")
        self.expect("ready>")
        self.shell(f"{setup}; PS1=set'up> '")
        self.expect("setup>")

    def check_completions(self):
        for typed, completed in (
            ("exeunt play.xml --perf rev", "--perf revival"),
            ("exeunt diff play.xml opening to", "opening tour"),
            ("exeunt export --form", "--format"),
            ("exeunt export --format ht", "--format html"),
            ("exeunt check --disable dang", "--disable dangling-pointer"),
            ("exeunt check pl", "check play.xml"),
            ("exeunt exp", "exeunt export"),
        ):
            self.press("C-u")
            self.press(typed, "Tab")
            self.expect(completed)

    def test_bash(self):
        self.open_shell("bash --norc", f". '{COMPLETION}/exeunt.bash'")
        self.check_completions()

    def test_zsh(self):
        self.open_shell("zsh -f", f"fpath+=('{COMPLETION}'); autoload compinit; compinit -u -D")
        self.check_completions()


if __name__ == "__main__":
    unittest.main()
