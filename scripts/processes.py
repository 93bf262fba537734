"""Runs a fresh Python process on one thread, and measures it from outside."""

import os
import subprocess
import sys
import time
from typing import NamedTuple

from scripts.data import CHECKOUT

_ONE_THREAD = dict.fromkeys(("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS"), "1")


class Usage(NamedTuple):
    output: str
    seconds: float
    peak_megabytes: float


def measure(*arguments: object, **environment: str) -> Usage:
    """Run `python ARGUMENTS`."""
    command = [sys.executable, *map(str, arguments)]
    start = time.perf_counter()
    with subprocess.Popen(
        command, stdout=subprocess.PIPE, text=True, cwd=CHECKOUT, env=os.environ | _ONE_THREAD | environment
    ) as process:
        output = process.stdout.read() if process.stdout else ""
        _, status, usage = os.wait4(process.pid, 0)
    if status:
        raise subprocess.CalledProcessError(status, command)
    kilobytes = usage.ru_maxrss / (1024 if sys.platform == "darwin" else 1)
    return Usage(output, time.perf_counter() - start, kilobytes / 1024)


def quickest(runs: int, *arguments: object) -> float:
    """The seconds of the quickest of some runs."""
    return min(measure(*arguments).seconds for _ in range(runs))
