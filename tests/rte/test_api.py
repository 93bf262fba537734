import doctest
import subprocess
import sys

import networkx
import pytest

import rte


def test_the_example_in_the_docstring():
    assert doctest.testmod(rte) == (0, 2)


def test_every_public_name_is_there():
    assert [getattr(rte, name).__name__ for name in rte.__all__] == rte.__all__


def test_help_loads_nothing_heavy():
    script = "import sys; from rte.cli import main, commands; main.build_group(commands); print(*sys.modules)"
    loaded = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=True).stdout
    assert not {"numpy", "numba", "nltk", "sklearn", "networkx", "flask", "torch"} & set(loaded.split())


def test_an_adapter_object_serves_wherever_a_spec_does(chain_parser, goat):
    assert rte.parse("owls hunt mice", chain_parser)[0].heads == [0, 1, 2]
    assert isinstance(rte.common_graph("owls hunt", chain_parser), networkx.MultiDiGraph)
    results = rte.run("pairs.tsv", [chain_parser, "file:right.conllu"], "syntactic")["results"]
    assert [result["parser"] for result in results] == ["ChainParser", "file:right.conllu", None]


def test_a_failure_is_raised_and_not_answered(goat):
    with pytest.raises(rte.ParseFailure):
        rte.check("Ann sang.", "Owls hoot.", "file:right.conllu")
