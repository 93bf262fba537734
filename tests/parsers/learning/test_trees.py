from hypothesis import given, settings
from hypothesis import strategies as st

from parsers.learning.trees import dependents_of, non_projective_words, subtree


@st.composite
def forests(draw):
    order = draw(st.permutations(range(1, draw(st.integers(1, 10)))))
    heads = {word: draw(st.sampled_from([0, *order[:earlier]])) for earlier, word in enumerate(order)}
    return [heads[word] for word in sorted(heads)]


@settings(derandomize=True, max_examples=300)
@given(forests())
def test_non_projective_words_are_those_of_the_definition(heads):
    def passes_an_outsider(word, head):
        return set(range(min(word, head) + 1, max(word, head))) - set(subtree(dependents_of(heads), head))

    expected = [word for word, head in enumerate(heads, 1) if passes_an_outsider(word, head)]
    assert non_projective_words(heads) == expected


def test_a_chain_or_a_fan_of_many_words_is_within_reach():
    assert non_projective_words(list(range(100_000))) == non_projective_words([0] + [1] * 100_000) == []
