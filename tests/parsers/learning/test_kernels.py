import os
import subprocess
import sys

import numba
import numpy as np
import pytest

from parsers.learning.kernels import inner_kernel

SCRIPT = """
import logging
from parsers.learning.kernels import kernel

logging.basicConfig(level=logging.INFO)

@kernel
def double(number):
    return 2 * number

print(double(21))
"""


def test_compiling_is_announced_and_a_bad_cache_only_costs_time(tmp_path):
    (tmp_path / "script.py").write_text(SCRIPT)

    def compiles(**environment):
        options = {
            "env": os.environ | {"NUMBA_CACHE_DIR": ""} | environment,
            "capture_output": True,
            "text": True,
        }
        done = subprocess.run([sys.executable, tmp_path / "script.py"], **options)
        assert done.stdout == "42\n", done.stderr
        return "Compiling" in done.stderr

    assert (compiles(), compiles()) == (True, False)
    for path in (tmp_path / "__pycache__").iterdir():
        path.write_bytes(b"damaged")
    assert (compiles(), compiles()) == (True, False)

    # Files where the cache folders would be make them unwritable, even for root.
    (tmp_path / "__pycache__").rename(tmp_path / "old")
    (tmp_path / "__pycache__").touch()
    compiles(XDG_CACHE_HOME=str(tmp_path / "script.py"))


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
