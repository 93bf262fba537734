"""The README and the tutorial, followed as a reader would, with a small stand-in for the public data.

A block with a title is saved as that file. The commands of `sh` and `console` blocks must succeed, and
print what a `console` block shows, where … stands for anything.
"""

import io
import re
import shlex
import subprocess
import sys
from pathlib import Path

import pytest
from waitress.server import BaseWSGIServer

from scripts.data import CHECKOUT
from tests.rte.evaluation.benchmark.conftest import mirror  # noqa: F401

BLOCK = re.compile(r'^```(\w+)(?: title="(.*?)")?\n(.*?)^```', re.MULTILINE | re.DOTALL)


def squeezed(text):
    return " ".join(text.replace("─", "").split())


def shows(shown, printed):
    pattern = ".*".join(re.escape(squeezed(part)) for part in shown.split("…"))
    return re.fullmatch(pattern, squeezed(printed))


@pytest.fixture
def shell(cli, mirror, monkeypatch):  # noqa: F811
    """Runs a line, and gives its output. The demo starts, and stops where it would begin to wait."""
    monkeypatch.setattr(BaseWSGIServer, "run", lambda server: server.task_dispatcher.shutdown())

    def run(line):
        words = shlex.split(line, comments=True)
        if words[0] == "make":  # these would install, and start this test again
            return subprocess.check_output([*words, "--dry-run"], cwd=CHECKOUT, text=True)
        if words[0] == "echo":
            _, text, _, *words = words
            monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BufferedReader(io.BytesIO(text.encode()))))
        assert words[0] == "rte", line
        outcome = cli(*words[1:], *{"data": ["--mirror", mirror], "serve": ["--port", 0]}.get(words[1], []))
        assert outcome.status == 0, f"{line}\n{outcome.err}"
        return outcome.out

    return run


def follow(page, shell):
    """Gives the number of commands that were run."""
    count = 0
    for language, title, body in BLOCK.findall((CHECKOUT / page).read_text("utf-8")):
        if title:
            Path(title).write_text(body, "utf-8")
            continue
        steps = {"sh": [f"{line}\n…" for line in body.splitlines()], "console": f"\n{body}".split("\n$ ")[1:]}
        for line, _, shown in (step.partition("\n") for step in steps[language]):
            printed = shell(line)
            assert shows(shown, printed), f"{line}\n{printed}"
            count += 1
    return count


def test_the_readme(shell):
    assert follow("README.md", shell) > 5


def test_the_tutorial(shell):
    assert follow("docs/tutorial.md", shell) > 5
    report = Path("report.html").read_text("utf-8")
    assert "Where mine loses most" in report and "parataxis(" in report and "acl:relcl(" in report
