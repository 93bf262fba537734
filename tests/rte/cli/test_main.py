"""Faults of the world outside, which need a real process."""

import os
import signal
import subprocess
import sys
import time
from pathlib import Path

import pytest

TREE = "1\tGo\tgo\tVERB\tVB\t_\t0\troot\t_\t_\n\n"
COMMANDS = [
    "--version",
    "--help",
    "convert trees",
    "convert trees --out /dev/stdout",
    "score trees --system trees",
    "check It. It. --matcher overlap --json",
]


def start(command, **options):
    environment = os.environ | {"PYTHONPATH": str(Path(__file__).parents[3])}
    options = {"stderr": subprocess.PIPE, "env": environment, "text": True} | options
    return subprocess.Popen([sys.executable, "-m", "rte", *command.split()], **options)


def finish(process):
    _, errors = process.communicate(timeout=300)
    return process.returncode, errors


@pytest.fixture(autouse=True)
def trees(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("trees").write_text(TREE * 200)


@pytest.fixture
def closed_pipe():
    reader, writer = os.pipe()
    os.close(reader)
    yield writer
    os.close(writer)


@pytest.fixture
def full_disk():
    if not Path("/dev/full").exists():
        pytest.skip("this system has no /dev/full")
    with Path("/dev/full").open("w") as stream:
        yield stream


@pytest.mark.parametrize("command", COMMANDS)
def test_a_closed_pipe_ends_quietly(command, closed_pipe):
    assert finish(start(command, stdout=closed_pipe)) == (0, "")


@pytest.mark.parametrize("command", COMMANDS[::2])
def test_a_full_disk_gets_one_message(command, full_disk):
    status, errors = finish(start(command, stdout=full_disk))
    assert status == 2
    assert errors.startswith("error: standard output: cannot be written: No space left")
    assert errors.count("\n") == 1


def test_an_error_keeps_its_status_when_nobody_reads_it(closed_pipe):
    assert finish(start("convert absent", stderr=closed_pipe))[0] == 2


def test_a_run_needs_no_cache(cli, monkeypatch, inputs):
    monkeypatch.setenv("RTE_CACHE", str(Path("trees", "below a file").absolute()))
    outcome = cli("run", inputs / "identical-pair.xml", "--parser", "neural")
    assert outcome.status == 0
    assert "going on without it" in outcome.err


def test_ctrl_c_keeps_the_old_output():
    Path("out").write_text("old")
    process = start(
        "convert - --out out",
        stdin=subprocess.PIPE,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),  # a background job ignores it
    )
    process.stdin.write(TREE * 2000)
    process.stdin.flush()
    while not list(Path().glob(".out.*")) and process.poll() is None:
        time.sleep(0.05)
    process.send_signal(signal.SIGINT)
    process.wait(300)
    assert finish(process) == (130, "")
    assert sorted(path.name for path in Path().iterdir()) == ["out", "trees"]
    assert Path("out").read_text() == "old"
