import pytest

from parsers.text.language import language_warning, looks_english


@pytest.mark.parametrize(
    "text",
    [
        "Der Hund hat den Mann gebissen.",
        "EL PERRO NO MORDIÓ AL CARTERO.",
        "Le chat dort.",
        "Kissa nukkuu sohvalla.",
        "Кошка спит.",
        "雨が降った。",
        "बिल्ली सो रही है।",
    ],
)
def test_other_languages(text):
    assert not looks_english(text)


@pytest.mark.parametrize(
    "text",
    [
        "Dogs bark.",
        "Charles de Gaulle visited Rio de Janeiro.",
        "Al Gore visited Los Angeles.",
        "Zbigniew doesn't like quinoa.",
        "IMATINIB INHIBITS TYROSINE KINASES IN MICE.",
        "See https://example.org/der/die/das",
        "It means 雨が降った, they said.",
        "12 + 30",
        "",
    ],
)
def test_english_with_names_and_rare_words(text):
    assert looks_english(text)


def test_a_stray_text_in_a_large_set_gets_no_warning():
    assert language_warning(["Le chat dort.", *["The cat sleeps."] * 99]) is None
    assert language_warning([]) is None
    warning = language_warning(["The cat sleeps.", "Le chat dort."])
    assert warning.startswith("1 of 2 texts does not look like English ('Le chat dort.')")
