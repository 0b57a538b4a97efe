"""Runs the real program in a tmux server of its own, from a shell, as a user would."""

import contextlib
import os
import shlex
import shutil
import subprocess
import time
import unittest
from pathlib import Path
from signal import SIGKILL

from scratch import scratch_folder

EXEUNT = os.environ["EXEUNT"]
SOURCE = Path(os.environ["SRCDIR"])
DEMO = (SOURCE / "data/demo.xml").read_text(encoding="utf-8")
PATIENCE = 60  # seconds before a screen that never comes fails the test


def utf8_locale():
    names = subprocess.run(["locale", "-a"], capture_output=True, text=True).stdout.split()
    return next((name for name in names if name.lower().endswith(("utf8", "utf-8"))), None)


class TerminalTest(unittest.TestCase):
    def setUp(self):
        if not shutil.which("tmux") or not utf8_locale():
            raise unittest.SkipTest("needs tmux and a UTF-8 locale")
        self.home = scratch_folder(self)
        self.environment = {
            "PATH": f"{Path(EXEUNT).parent}:{os.environ['PATH']}", "HOME": str(self.home),
            "LC_ALL": utf8_locale(), "PS1": "$ ",
            **{name: value for name, value in os.environ.items() if name.endswith("SAN_OPTIONS")},
        }
        self.tmux("new-session", "-d", "-x", "80", "-y", "24", "-c", str(self.home), "sh", "-i")
        self.addCleanup(self.tmux, "kill-server")
        self.addCleanup(self.stop_viewer, int(self.flag("pane_pid")))
        self.tmux("set", "status", "off")
        self.resize(80, 24)
        self.expect("$")

    def tmux(self, *arguments):
        command = ["tmux", "-u", "-f", os.devnull, "-S", str(self.home / "socket"), *arguments]
        return subprocess.run(command, env=self.environment, check=True, capture_output=True,
                              encoding="utf-8").stdout

    def write(self, name, text):
        path = self.home / name
        path.parent.mkdir(exist_ok=True)
        path.write_text(text, encoding="utf-8")
        return path

    def start(self, *arguments, before="", ready="q quit"):
        """`before` is shell text, such as a variable or a pipe. The process id goes to a file.

        The screen is whole once `ready` shows, if that is the last thing painted."""
        program = shlex.join(["sh", "-c", 'echo $$ >"$0"; exec exeunt "$@"', str(self.home / "pid"),
                              *arguments])
        self.write("run", f"{before} {program}\n")
        self.shell("clear; . ./run")
        return self.expect(ready)

    def kill(self, signal):
        os.kill(int((self.home / "pid").read_text()), signal)

    def stop_viewer(self, shell):
        """At a hang-up it would write its bookmark into a folder that is being removed."""
        with contextlib.suppress(OSError, ValueError):
            if os.getsid(int((self.home / "pid").read_text())) == shell:
                self.kill(SIGKILL)

    def has_ended(self):
        try:
            self.kill(0)
        except ProcessLookupError:
            return True
        return False

    def status(self):
        """Waits for the end first, as the viewer would take what is typed before that."""
        status = self.home / "status"
        status.unlink(missing_ok=True)
        self.until(self.has_ended, "the program to end")
        self.shell("echo $? >status.new; mv status.new status")
        self.until(status.exists, "a status")
        return int(status.read_text())

    def shell(self, line):
        """A line feed ends the line whatever mode the terminal is in; a return does not."""
        self.tmux("send-keys", "-l", line + "\n")

    def press(self, *keys):
        self.tmux("send-keys", *keys)

    def type(self, line):
        self.tmux("send-keys", "-l", line)
        self.press("Enter")

    def resize(self, width, height):
        self.tmux("resize-window", "-x", str(width), "-y", str(height))

    def flag(self, name):
        return self.tmux("display-message", "-p", "#{%s}" % name).strip()

    def screen(self, *options):
        return self.tmux("capture-pane", "-p", *options)

    def until(self, condition, what):
        deadline = time.monotonic() + PATIENCE
        while time.monotonic() < deadline:
            if result := condition():
                return result
            time.sleep(0.02)
        self.fail(f"waited in vain for {what}:\n{self.screen()}")

    def expect(self, *texts):
        def screen_with_texts():
            screen = self.screen()
            return all(text in screen for text in texts) and screen
        return self.until(screen_with_texts, texts)

    def expect_flags(self, **wanted):
        self.until(lambda: all(self.flag(name) == str(value) for name, value in wanted.items()),
                   wanted)

    def expect_gone(self, text):
        self.until(lambda: text not in self.screen(), f"{text!r} to go")
