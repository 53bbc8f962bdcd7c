"""Real servers in their own processes, for pages in a real Chromium."""

import re
import subprocess
import sys
from contextlib import contextmanager


@contextmanager
def serving(*arguments):
    """The process, and the address that it announces."""
    command = [sys.executable, "-m", "tts_prosody", *map(str, arguments)]
    with subprocess.Popen(command, stderr=subprocess.PIPE, text=True) as process:
        try:
            yield process, re.search(r"http://\S+", process.stderr.readline())[0]
        finally:
            process.kill()
