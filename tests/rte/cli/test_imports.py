"""Most of a warm `rte check` is imports, so it is kept from those that it does not need."""

import subprocess
import sys

SCRIPT = (
    "import atexit, sys; atexit.register(lambda: print(*sys.modules)); from rte.cli.main import main; main()"
)
LIBRARIES = {
    "flask",
    "jinja2",
    "networkx",
    "nltk",
    "openpyxl",
    "rich",
    "scipy.special",
    "sklearn",
    "torch",
}
OWN = {"parsers.builtin.mst", "parsers.schemes.stanford", "rte.corpora", "rte.evaluation", "web"}


def test_a_check_imports_only_what_it_needs():
    command = [sys.executable, "-c", SCRIPT, "check", "The goat that Ann fed escaped.", "Ann fed the goat."]
    subprocess.run(command, capture_output=True, check=True)  # compiling imports more
    answer, *_, modules = subprocess.check_output(command, text=True).splitlines()
    imported = set(modules.split())
    assert answer.startswith("YES")
    assert {name for name in imported if name.startswith("rte.cli.commands.")} == {"rte.cli.commands.check"}
    assert imported & (LIBRARIES | OWN) == set()
