"""The command line: each mistake gets status 2 and its cause, and the options choose the screen."""

import os
import subprocess
import unittest

from terminal import EXEUNT


def exeunt(*arguments, text=""):
    return subprocess.run([EXEUNT, *arguments], input=text, env={**os.environ, "LC_ALL": "C"},
                          capture_output=True, encoding="utf-8")


class Mistakes(unittest.TestCase):
    def assert_refused(self, arguments, cause):
        done = exeunt(*arguments.split())
        self.assertEqual((done.returncode, done.stdout), (2, ""))
        self.assertIn(cause, done.stderr)

    def test_an_unknown_performance_lists_the_choices(self):
        self.assert_refused("show --demo --perf gala", "opening, tour, revival, as-written")

    def test_an_unknown_place_lists_the_scenes(self):
        self.assert_refused("show --demo --at 9.9", "1.1 1.2 2.1 2.2")

    def test_each_faulty_option_is_named(self):
        for arguments, cause in (
            ("show --demo --colour", "unknown option --colour"),
            ("show --demo -Z", "unknown option -Z"),
            ("show --demo --at", "--at needs a value"),
            ("show --demo --size 80", 'as in 100x30, not "80"'),
            ("show --demo --sides mine", "actor or audience"),
            ("show --demo --play 0", "a number from 1 up"),
            ("show --demo --format csv", "--format does not go with this command"),
            ("show --demo --perf tour --as-written", "exclude each other"),
            ("--demo --disable nonesuch", "nonesuch"),
            ("diff --demo tour", "too few arguments"),
            ("shwo play.xml", "The commands are show, export, diff, check, "),
        ):
            with self.subTest(arguments):
                self.assert_refused(arguments, cause)


class Show(unittest.TestCase):
    def test_a_performance_is_chosen_by_id_label_or_number(self):
        screens = {exeunt("show", "--demo", "--perf", name).stdout
                   for name in ("tour", "village tour", "2")}
        self.assertEqual(len(screens), 1)
        self.assertIn("2> Village tour", screens.pop())

    def test_the_screen_has_the_size_that_is_asked_for(self):
        rows = exeunt("show", "--demo", "--size", "61x13").stdout.splitlines()
        self.assertEqual((len(rows), max(map(len, rows))), (13, 61))

    def test_the_viewer_prints_one_screen_into_a_pipe(self):
        self.assertEqual(exeunt("--demo").stdout, exeunt("show", "--demo").stdout)

    def test_a_language_without_a_lexicon_is_said_once(self):
        play = '<TEI xml:lang="eo"><text><body><stage>Ŝi eniras.</stage></body></text></TEI>'
        done = exeunt("show", "-", text=play)
        self.assertEqual((done.returncode, done.stderr.count("note:")), (0, 1))
        self.assertIn("Ŝi eniras.", done.stdout)


if __name__ == "__main__":
    unittest.main()
