import pytest

from matching.judging import judge
from matching.registry import load_matcher
from rte.corpora import read_pairs


def verdicts(*pairs):
    return [judgement.verdict for judgement in judge(pairs, None, load_matcher("overlap"))]


@pytest.mark.parametrize(
    ("text", "hypothesis", "score"),
    [
        ("The ferries sailed.", "A ferry is sailing", 1),
        ("Dogs bite men.", "Men bite dogs.", 1),
        ("The ferry sailed.", "The ferry sank.", 0.5),
        ("It cost 1234567 euros.", "It cost 1234599 euros.", 2 / 3),
        ("ZOË’S CAFÉ", "Zoe\u0308's café", 1),
        ("It is.", "It is.", 1),
        ("The ferry sailed.", "", 0),
    ],
)
def test_the_score_is_the_share_of_content_words(text, hypothesis, score):
    assert verdicts((text, hypothesis))[0].score == pytest.approx(score)


def test_the_evidence_names_the_missing_word():
    (verdict,) = verdicts(("The ferry sailed.", "The ferry sank."))
    assert not verdict.entailed
    assert [item.hypothesis.head for item in verdict.evidence if not item.supported] == ["sank"]


def test_no_other_threshold_is_much_better_on_the_development_sets(data):
    pairs = [pair for n in "1235" for pair in read_pairs(data / "entailment" / f"rte{n}_dev.xml")]
    scored = list(zip(verdicts(*((p.text, p.hypothesis) for p in pairs)), pairs, strict=True))
    best = max(sum((v.score >= step / 50) == p.gold for v, p in scored) for step in range(50))
    assert sum(v.entailed == p.gold for v, p in scored) >= best - len(pairs) / 200
