import os
import subprocess
import sys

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
