from hypothesis import given
from hypothesis import strategies as st

from matching.pretrained.windows import windows


def words(text):
    return len(text.split())


def test_a_text_that_fits_is_left_alone():
    assert windows(" Ann left.  Bob came. ", 4, words) == [" Ann left.  Bob came. "]


def test_windows_end_where_sentences_do_and_overlap():
    text = "Ann sold her old goat. It ran. It is false that Bob wept. Sue sang."
    assert windows(text, 9, words) == [
        "Ann sold her old goat. It ran.",
        "It ran. It is false that Bob wept.",
        "Sue sang.",
    ]


def test_a_long_sentence_is_cut_at_its_clauses_and_a_long_word_anywhere():
    assert windows("Ann came home, Bob went out", 4, words) == ["Ann came home,", "Bob went out"]
    assert windows("abcdefgh", 2, len) == ["ab", "cd", "ef", "gh"]


@given(
    st.lists(st.sampled_from([" ", ". ", ", ", "\n\n", '!" ']), min_size=1, max_size=80), st.integers(1, 20)
)
def test_every_word_is_in_a_window_that_fits(separators, room):
    text = "".join(f"w{number}{separator}" for number, separator in enumerate(separators))
    found = windows(text, room, words)
    assert all(0 < words(window) <= room and window in text for window in found)
    assert list(dict.fromkeys(" ".join(found).split())) == text.split()
