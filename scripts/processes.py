"""Runs a fresh Python process on one thread, and measures it from outside."""

import os
import subprocess
import sys
from pathlib import Path
from typing import NamedTuple

from scripts.data import CHECKOUT

_ONE_THREAD = dict.fromkeys(("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS"), "1")
# A child's peak memory starts from its parent's size, so a very small parent does the measuring.
_MEASURER = """
import os, sys, time
start = time.perf_counter()
_, status, usage = os.wait4(os.posix_spawn(sys.executable, sys.argv[1:], os.environ), 0)
print(f"\\n{time.perf_counter() - start} {usage.ru_maxrss}", end="")
sys.exit(os.waitstatus_to_exitcode(status))
"""


class Usage(NamedTuple):
    output: str
    seconds: float
    peak_megabytes: float


def measure(*arguments: object, checkout: Path = CHECKOUT, **environment: str) -> Usage:
    """Run `python ARGUMENTS` in a checkout, whose packages are then the ones imported."""
    command = [sys.executable, "-S", "-c", _MEASURER, sys.executable, *map(str, arguments)]
    variables = os.environ | _ONE_THREAD | environment
    printed = subprocess.check_output(command, text=True, cwd=checkout, env=variables)
    output, _, figures = printed.rpartition("\n")
    seconds, peak = map(float, figures.split())
    return Usage(output, seconds, peak / (1024**2 if sys.platform == "darwin" else 1024))


def quickest(runs: int, *arguments: object) -> float:
    """The seconds of the quickest of some runs."""
    return min(measure(*arguments).seconds for _ in range(runs))
