import os
import subprocess
import sys

import numba
import numpy as np
import pytest

from parsers.learning.kernels import inner_kernel, kernel

SCRIPT = """
import logging, sys
from parsers.learning.kernels import kernel

logging.basicConfig(level=logging.INFO)

@kernel
def double(number):
    return 2 * number

print(double(21), "numba.np.linalg" in sys.modules)
"""


@pytest.fixture
def start(tmp_path):
    (tmp_path / "script.py").write_text(SCRIPT)
    return lambda **environment: subprocess.Popen(
        [sys.executable, tmp_path / "script.py"],
        env=os.environ | {"NUMBA_CACHE_DIR": ""} | environment,
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        text=True,
    )


def compiles(process):
    """It must say so if it does, and must not load the compiler if it does not."""
    out, err = process.communicate()
    assert out == f"42 {'Compiling' in err}\n", err
    return "Compiling" in err


def test_compiling_is_announced_and_a_bad_cache_only_costs_time(start, tmp_path):
    assert compiles(start())
    os.utime(tmp_path / "script.py", (1, 1))
    assert not compiles(start())
    for path in (tmp_path / "__pycache__").iterdir():
        path.write_bytes(b"damaged")
    assert (compiles(start()), compiles(start())) == (True, False)


def test_a_read_only_installation_compiles_once_if_any_cache_can_be_written(start, tmp_path):
    # Files where the folders would be make them unwritable, even for root.
    (blocked := tmp_path / "__pycache__").touch()
    no_home = {"XDG_CACHE_HOME": str(blocked), "HOME": str(blocked)}
    assert [compiles(start(**no_home, RTE_CACHE=str(tmp_path / "ours"))) for _ in range(2)] == [True, False]
    out, err = start(**no_home, RTE_CACHE=str(blocked)).communicate()
    assert out.startswith("42")
    assert "Set RTE_CACHE" in err


@pytest.mark.skipif(os.name == "nt", reason="files are locked on POSIX alone")
def test_one_of_several_processes_compiles_for_all(start):
    assert sum(map(compiles, [start() for _ in range(3)])) == 1


def test_a_constant_argument_does_not_compile_a_kernel_again(tmp_path, monkeypatch):
    monkeypatch.setattr(numba.config, "CACHE_DIR", str(tmp_path))

    @kernel
    def successor(number):
        return number + 1

    @kernel
    def total(number):
        return successor(1) + successor(2) + successor(number)

    assert total(3) == 9
    assert len(successor.signatures) == 1


def test_a_kernel_is_compiled_again_only_when_something_that_it_uses_has_changed(tmp_path):
    header = "from parsers.learning.kernels import kernel\n"
    callee = header + "@kernel\ndef base(): return {}\n"
    (tmp_path / "script.py").write_text(
        f"{header}import logging, bystander\nfrom callee import base\nfrom numbers_used import STEP\n"
        "logging.basicConfig(level=logging.INFO)\n@kernel\ndef total(): return base() + STEP\nprint(total())"
    )

    def run(**sources):
        for name, source in sources.items():
            (tmp_path / f"{name}.py").write_text(source)
        done = subprocess.run([sys.executable, "-B", tmp_path / "script.py"], capture_output=True, text=True)
        return done.stdout.strip(), "Compiling" in done.stderr

    remedy = f"numba {numba.__version__} has changed its cache: mend kernels.py, or lower the version bound"
    assert run(callee=callee.format(1), bystander=callee.format(1), numbers_used="STEP = 10") == ("11", True)
    assert run(bystander=callee.format(2)) == ("11", False), remedy
    assert run(callee=callee.format(2)) == ("12", True), remedy
    assert run(numbers_used="STEP = 20") == ("22", True), remedy


def test_numba_still_turns_off_reference_counts_for_inner_kernels():
    @inner_kernel
    def allocate():
        return np.zeros(3).sum()

    with pytest.raises(numba.TypingError):
        allocate()
