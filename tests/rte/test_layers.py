"""A user's own `parsers`, `matching` and `web`, met in a fresh process."""

import json
import os
import subprocess
import sys

import pytest

from rte.layers import LAYERS
from scripts.data import CHECKOUT

CHECK = "print(rte.check('Owls hunt.', 'Owls hunt.', matcher='overlap').entailed)"


@pytest.fixture
def python(goat):
    """Runs in a folder that has all three names, and that is on PYTHONPATH before us."""
    (goat / "matching").mkdir()
    for file in ("parsers.py", "matching/__init__.py", "web.py"):
        (goat / file).write_text("MINE = True\n")
    environment = os.environ | {"PYTHONPATH": os.pathsep.join([str(goat), str(CHECKOUT)])}
    return lambda *arguments: subprocess.run(
        [sys.executable, *arguments], env=environment, capture_output=True, text=True
    )


def test_python_m_works_and_says_nothing(python):
    outcome = python("-m", "rte", "run", "pairs.tsv", "-m", "overlap", "--json", "--report", "report.html")
    assert json.loads(outcome.stdout)["results"][0]["pairs"] == 4
    assert not any(f"{name}.py" in outcome.stderr for name in LAYERS)


def test_the_command_works_with_workers_that_start_afresh(python):
    script = "import multiprocessing as m; m.set_start_method('spawn'); from rte.cli.main import main; main()"
    outcome = python("-P", "-c", script, "run", "pairs.tsv", "-p", "file:right.conllu", "-j", "2", "--json")
    assert json.loads(outcome.stdout)["results"][0]["accuracy"] == 0.75


def test_a_program_works_and_is_told_what_is_hidden(python):
    outcome = python("-c", f"import rte; {CHECK}")
    assert outcome.stdout == "True\n"
    assert "parsers.py" in outcome.stderr


@pytest.mark.parametrize("name", ["parsers", "matching"])
def test_a_module_that_is_already_imported_is_named(python, name):
    outcome = python("-c", f"import rte, {name}; assert {name}.MINE; {CHECK}")
    assert f"ImportError: rte-workbench has a package '{name}', which clashes" in outcome.stderr


def test_a_program_keeps_its_own_web(python, goat):
    (goat / "parsers.py").unlink()
    (goat / "matching/__init__.py").unlink()
    outcome = python("-c", f"import rte; {CHECK}; import web; print(web.MINE)")
    assert (outcome.stdout, outcome.stderr) == ("True\nTrue\n", "")
