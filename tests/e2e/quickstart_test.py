"""quickstart on other systems, where the package manager and the build tools are stand-ins."""

import os
import shutil
import subprocess
import unittest
from pathlib import Path

from scratch import scratch_folder

QUICKSTART = Path(os.environ["SRCDIR"], "quickstart")
LOGGER = 'echo "${0##*/} $*" >>"$LOG"'


class Systems(unittest.TestCase):
    def setUp(self):
        self.new_system()

    def new_system(self):
        """It has all but Jansson, cmocka and libunistring, and no package manager."""
        self.top = scratch_folder(self)
        for folder in "bin", "build":
            (self.top / folder).mkdir()
        shutil.copy(QUICKSTART, self.top)
        for name in "dirname", "env", "grep", "mkdir", "tail":
            (self.top / "bin" / name).symlink_to(shutil.which(name))
        for name in "bin/make", "bin/python3", "bin/tmux", "bin/pdftohtml", "build/exeunt":
            self.script(name, ":")
        self.script("bin/id", "echo 1000")
        self.script("bin/sudo", 'printf "sudo " >>"$LOG"; "$@"')
        self.script("bin/cc", "! grep -q unistr.h")
        self.script("bin/pkg-config", '[ "$2" != jansson ] && [ "$2" != cmocka ]')
        self.script("configure", 'echo "$CPPFLAGS $LDFLAGS $PKG_CONFIG_PATH" >configured')

    def script(self, name, text):
        (self.top / name).write_text(f"#!/bin/sh\n{text}\n")
        (self.top / name).chmod(0o755)

    def quickstart(self, *arguments):
        """The status, the messages, and the last call of the package manager."""
        log = self.top / "log"
        log.write_text("\n")
        done = subprocess.run(["/bin/sh", "./quickstart", *arguments], cwd=self.top, text=True,
                              env={"PATH": str(self.top / "bin"), "LOG": str(log)},
                              capture_output=True, timeout=60)
        return done.returncode, done.stderr, log.read_text().splitlines()[-1]

    def test_each_manager_installs_what_is_missing_by_its_own_names(self):
        for manager, call in (
            ("apt-get", "install -y --no-install-recommends libunistring-dev libjansson-dev"),
            ("dnf", "install -y libunistring-devel jansson-devel"),
            ("pacman", "-S --needed --noconfirm libunistring jansson"),
        ):
            with self.subTest(manager):
                self.new_system()
                self.script(f"bin/{manager}", LOGGER)
                self.assertEqual(self.quickstart()[::2], (0, f"sudo {manager} {call}"))

    def test_homebrew_runs_without_sudo_and_configure_is_told_where_it_keeps_things(self):
        self.script("bin/brew", f'if [ "$1" = --prefix ]; then echo /brew; else {LOGGER}; fi')
        self.assertEqual(self.quickstart("test")[::2],
                         (0, "brew install libunistring jansson cmocka"))
        for part in "-I/brew/include", "-L/brew/lib", "/brew/opt/ncurses/lib/pkgconfig":
            self.assertIn(part, (self.top / "build/configured").read_text())

    def test_a_mac_without_a_compiler_is_told_how_to_get_one(self):
        self.script("bin/brew", "echo /brew")
        self.script("bin/cc", "false")
        status, said, _ = self.quickstart()
        self.assertEqual(status, 2)
        self.assertIn("xcode-select --install", said)

    def test_nothing_is_installed_when_nothing_is_missing(self):
        self.script("bin/dnf", LOGGER)
        self.script("bin/cc", ":")
        self.script("bin/pkg-config", ":")
        self.assertEqual(self.quickstart("test"), (0, "", ""))

    def test_without_sudo_the_command_is_given(self):
        self.script("bin/dnf", LOGGER)
        (self.top / "bin/sudo").unlink()
        self.assertEqual(self.quickstart(), (
            2, "quickstart: as root, run: dnf install -y libunistring-devel jansson-devel\n", ""))

    def test_without_a_manager_the_needs_are_named(self):
        self.assertEqual(self.quickstart(), (
            2, "quickstart: install these, then try again: unistr.h jansson\n", ""))

    def test_every_row_of_the_table_has_every_column(self):
        rows = QUICKSTART.read_text().split('needs="\n')[1].split('\n"')[0].splitlines()
        self.assertEqual({len(row.split()) for row in rows}, {7})


if __name__ == "__main__":
    unittest.main()
