import subprocess
import sys

import pytest


@pytest.mark.parametrize("group", ["", "data", "lab", "parsers", "train"])
def test_no_summary_is_cut_short(cli, monkeypatch, group):
    monkeypatch.setenv("COLUMNS", "80")
    _, summaries = cli(*group.split(), "--help").out.split("Commands:")
    assert summaries.strip() and "..." not in summaries


def test_help_imports_nothing_heavy():
    command = [sys.executable, "-X", "importtime", "-m", "rte", "--help"]
    log = subprocess.run(command, capture_output=True, text=True, check=True).stderr
    imported = {line.rpartition("|")[2].strip() for line in log.splitlines()}
    assert "typer" in imported and not imported & {"numpy", "numba", "networkx", "nltk", "sklearn", "flask"}
