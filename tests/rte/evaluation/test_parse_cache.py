import pytest

from parsers.registry import Parser
from rte.corpora import open_dataset
from rte.evaluation.experiment import Experiment, Settings
from rte.evaluation.parse_cache import ParseCache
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
