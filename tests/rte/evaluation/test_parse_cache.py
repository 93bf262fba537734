import sqlite3

import pytest

from parsers.registry import Parser
from rte.corpora import open_dataset
from rte.evaluation import parse_cache
from rte.evaluation.experiment import Experiment, Settings
from rte.evaluation.parse_cache import ParseCache, trim
from rte.evaluation.parsing import TimedAnalyser

TEXTS = ["owls hunt mice", "bats sleep"]


@pytest.fixture
def analysed(chain_parser, tmp_path):
    def through_cache(identity="chain", folder=tmp_path, texts=TEXTS):
        analyser = TimedAnalyser(Parser("chain", "", chain_parser, None), 1, ParseCache(folder, identity))
        return analyser(texts), analyser.words, analyser.seconds

    return through_cache


def test_a_second_run_parses_nothing_and_reports_the_first_ones_speed(analysed, chain_parser):
    assert analysed() == analysed()
    assert chain_parser.asked == TEXTS


def test_another_model_does_not_get_these_parses(analysed, chain_parser):
    analysed()
    analysed("retrained")
    assert chain_parser.asked == TEXTS * 2


def test_a_damaged_file_or_entry_is_parsed_again(analysed, chain_parser, tmp_path):
    expected, *_ = analysed()
    (path,) = tmp_path.glob("*.sqlite")
    with sqlite3.connect(path) as database:
        database.execute("UPDATE parses SET entry = substr(entry, 1, 20) WHERE rowid = 1")
    database.close()
    assert (analysed()[0], chain_parser.asked[2:]) == (expected, TEXTS[:1])
    path.write_bytes(b"not a database" * 100)
    assert analysed()[0] == analysed()[0] == expected
    assert chain_parser.asked[3:] == TEXTS


def test_a_full_or_unusable_cache_loses_no_result(analysed, tmp_path, monkeypatch, caplog):
    texts = [f"word{i} " * 20 + "end" for i in range(200)]
    monkeypatch.setattr(parse_cache, "MAX_BYTES", 4 * 4096)
    assert [analysis.text for analysis in analysed(texts=texts)[0]] == texts
    assert "disk is full" in caplog.text
    (tmp_path / "file").touch()
    assert analysed(folder=tmp_path / "file")[1] == 5


def test_trimming_keeps_within_the_limit(analysed, tmp_path, monkeypatch):
    for identity in "abc":
        analysed(identity)
    monkeypatch.setattr(parse_cache, "MAX_BYTES", 2 * next(tmp_path.iterdir()).stat().st_size)
    trim(tmp_path)
    assert len(list(tmp_path.iterdir())) == 2


@pytest.fixture
def many_pairs(goat):
    (goat / "many.tsv").write_text(
        "t\th\tlabel\n" + "".join(f"One text\tClaim n{i}\tno\n" for i in range(1200))
    )
    return open_dataset("many.tsv")


def test_a_text_is_parsed_once_even_by_a_parser_that_is_not_kept(chain_parser, many_pairs, goat):
    with Experiment([Parser("chain", "", chain_parser, None)], Settings("syntactic")) as experiment:
        experiment.run(many_pairs)
    assert chain_parser.asked.count("One text") == 1
    assert not list(goat.rglob("*.sqlite"))


def test_an_interrupted_run_resumes(chain_parser, many_pairs):
    def interrupt(*_):
        raise KeyboardInterrupt

    with Experiment([Parser("chain", "", chain_parser, "v1")], Settings("syntactic")) as experiment:
        with pytest.raises(KeyboardInterrupt):
            experiment.run(many_pairs, interrupt)
        assert "Claim n0" in chain_parser.asked
        assert experiment.run(many_pairs).rows[0].scores.pairs == 1200
    assert len(chain_parser.asked) == len(set(chain_parser.asked))
