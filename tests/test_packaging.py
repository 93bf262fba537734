"""The wheel works from outside the checkout."""

import json
import os
import subprocess
import sys
import zipfile

import pytest

from scripts.data import CHECKOUT

MAX_MODEL_BYTES = 60_000_000


@pytest.fixture(scope="module")
def wheel(tmp_path_factory):
    """Built from the source distribution, as an index would serve it."""
    folder = tmp_path_factory.mktemp("dist")
    subprocess.run(
        [sys.executable, "-m", "build", "--no-isolation", "--outdir", folder, CHECKOUT], check=True
    )
    return next(folder.glob("*.whl"))


def test_the_wheel_holds_the_layers_and_shadows_no_datasets(wheel):
    members = zipfile.ZipFile(wheel).infolist()
    tops = {member.filename.partition("/")[0] for member in members if ".dist-info" not in member.filename}
    assert tops == {"rte", "web", "matching", "parsers", "rte_datasets"}
    assert 0 < sum(member.file_size for member in members if "/models/" in member.filename) <= MAX_MODEL_BYTES


def test_the_installed_command_runs_the_suite(wheel, tmp_path):
    site = tmp_path / "site"
    install = [sys.executable, "-m", "pip", "install", "--quiet", "--no-deps", "--no-index"]
    subprocess.run([*install, "--target", site, wheel], check=True)

    def run(*arguments):
        options = {"cwd": tmp_path, "env": os.environ | {"PYTHONPATH": str(site)}, "text": True}
        return subprocess.check_output([sys.executable, *arguments], **options)

    assert run("-c", "import rte.locations as l; print(l.shipped_file('suite.xml'))").startswith(str(site))
    out = run(site / "bin" / "rte", "run", "--parser", "transition", "--json", "--report", "report.html")
    parser, baseline = json.loads(out)["results"]
    assert parser["accuracy"] > baseline["accuracy"] + 0.15
    assert "against speed" in (tmp_path / "report.html").read_text("utf-8")
