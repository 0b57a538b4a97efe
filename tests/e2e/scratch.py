"""A folder of its own for each test."""

import tempfile
from pathlib import Path


def scratch_folder(test):
    """An empty folder, which is removed when the test ends."""
    folder = tempfile.TemporaryDirectory()
    test.addCleanup(folder.cleanup)
    return Path(folder.name)
