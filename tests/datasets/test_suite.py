import re
from collections import Counter
from pathlib import Path

from sklearn.metrics import roc_auc_score

from matching.judging import judge
from matching.registry import load_matcher
from rte.corpora import suite_pairs

PAIRS = list(suite_pairs())


def test_every_construction_is_half_yes():
    counts = Counter((pair.tags["construction"], pair.gold) for pair in PAIRS)
    assert len(PAIRS) >= 300
    assert all(counts[name, True] == counts[name, False] >= 5 for name, _ in counts)


def test_no_pair_or_id_repeats():
    assert len({pair.id for pair in PAIRS}) == len({(p.text, p.hypothesis) for p in PAIRS}) == len(PAIRS)


def test_word_overlap_is_at_chance_whatever_its_threshold():
    judgements = list(judge([(p.text, p.hypothesis) for p in PAIRS], None, load_matcher("overlap")))
    gold = [pair.gold for pair in PAIRS]
    right = sum(j.verdict.entailed == answer for j, answer in zip(judgements, gold, strict=True))
    assert 0.47 < right / len(PAIRS) < 0.53
    assert 0.45 < roc_auc_score(gold, [j.verdict.score for j in judgements]) < 0.55


def test_the_readme_lists_every_construction():
    readme = (Path(__file__).parents[2] / "datasets" / "README.md").read_text("utf-8")
    assert {pair.tags["construction"] for pair in PAIRS} <= set(re.findall(r"`([\w-]+)`", readme))
    assert f"{len(PAIRS)} pairs" in readme
