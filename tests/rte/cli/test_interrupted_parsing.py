"""Ctrl-C in `rte parse` and `rte convert` loses no file, and leaves nothing behind."""

import os
import shlex
import signal
import subprocess
import sys
import time

import pytest

pytestmark = pytest.mark.skipif(os.name == "nt", reason="the signal is sent as on Unix")

STUCK = "import os, time; open('pid', 'w').write(str(os.getpid())); open('busy', 'w'); time.sleep(600)"


def interrupt(folder, arguments, text, sign_of_work):
    (folder / "out").write_text("earlier")
    process = subprocess.Popen(
        [sys.executable, "-m", "rte", *arguments, "--out", "out"],
        cwd=folder,
        env={**os.environ, "PYTHONPATH": os.pathsep.join(map(os.path.abspath, sys.path))},
        stdin=subprocess.PIPE,
        stderr=subprocess.PIPE,
        text=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),  # a background job ignores it
    )
    if text:
        process.stdin.write(text)
        process.stdin.close()
    while process.poll() is None and not any(folder.glob(sign_of_work)):
        time.sleep(0.05)
    process.send_signal(signal.SIGINT)
    errors = process.stderr.read()
    assert (process.wait(), "Traceback" in errors) == (130, False), errors
    assert ((folder / "out").read_text(), list(folder.glob(".out*"))) == ("earlier", [])


def test_parse_ends_its_parser_too(tmp_path):
    spec = f"command:{shlex.join([sys.executable, '-c', STUCK])}"
    interrupt(tmp_path, ["parse", "--parser", spec], "Owls hoot.", "busy")
    with pytest.raises(ProcessLookupError):
        os.kill(int((tmp_path / "pid").read_text()), 0)


def test_convert(tmp_path):
    interrupt(tmp_path, ["convert", "-"], None, ".out*")
