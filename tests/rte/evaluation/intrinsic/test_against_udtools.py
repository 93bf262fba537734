import io
from random import Random

import pytest
from hypothesis import given
from hypothesis import strategies as st

from parsers.builtin import load_builtin
from parsers.formats.conllu import format_conllu
from parsers.sentence import MultiwordToken, Sentence, Token
from rte.evaluation.intrinsic.scoring import score_sentences
from rte.evaluation.intrinsic.sources import Parses, parse_gold, read_gold

udeval = pytest.importorskip("udtools.udeval", reason="the official scorer is in the extra [test]")

NAMES = {
    **{"uas": "UAS", "las": "LAS", "clas": "CLAS", "upos": "UPOS", "xpos": "XPOS", "feats": "UFeats"},
    **{"lemmas": "Lemmas", "sentences": "Sentences", "tokens": "Tokens", "words": "Words"},
}


def assert_same_scores(gold, system):
    files = [udeval.load_conllu(io.StringIO("".join(map(format_conllu, s))), "", {}) for s in (gold, system)]
    official = udeval.evaluate(*files)
    ours = score_sentences(gold, system)
    ours |= ours["segmentation"]
    assert {key: ours[key] for key in NAMES} == {key: official[name].f1 for key, name in NAMES.items()}


def cut(random, items, chance):
    pieces = [items[:1]]
    for index in range(1, len(items)):
        if random.random() < chance:
            pieces.append(items[:0])
        pieces[-1] += items[index : index + 1]
    return pieces


def random_analysis(random, text):
    sentences = []
    for forms in cut(random, cut(random, text, 0.7), 0.2):
        sentence = Sentence([])
        for form in forms:
            words = random.choices("ab", k=random.randint(2, 3)) if random.random() < 0.25 else [form]
            if len(words) > 1:
                sentence.multiword_tokens.append(
                    MultiwordToken(len(sentence) + 1, len(sentence) + len(words), form)
                )
            for word in words:
                lemma, upos, xpos = random.choice("_ab"), random.choice("NV"), random.choice("xy")
                feats = random.choice(["_", "Case=Nom", "Case=Nom|Typo=Yes"])
                head = random.randint(1, len(sentence)) if sentence.tokens else 0
                label = random.choice(["nsubj", "nsubj:pass", "det", "punct"])
                sentence.tokens.append(Token(len(sentence) + 1, word, lemma, upos, xpos, feats, head, label))
        sentences.append(sentence)
    return sentences


@given(st.text("ab", min_size=1, max_size=14), st.integers())
def test_any_two_analyses_of_a_text(text, seed):
    random = Random(seed)
    for _ in range(5):
        assert_same_scores(random_analysis(random, text), random_analysis(random, text))


@pytest.mark.parametrize("raw", [False, True])
def test_a_real_parser_on_a_real_treebank(data, raw):
    gold = Parses(read_gold(data / "treebanks" / "en_ewt-dev.conllu").sentences[:300])
    assert_same_scores(gold.sentences, parse_gold(load_builtin("transition"), gold, raw).sentences)
