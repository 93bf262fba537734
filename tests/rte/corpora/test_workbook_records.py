import io

import openpyxl
import pytest

HEADER = ["text", "hypothesis", "label"]


def workbook(**sheets):
    """A sheet called `hidden` or `veryHidden` is so."""
    book, stream = openpyxl.Workbook(), io.BytesIO()
    book.active.append(["Notes"])
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        sheet.sheet_state = name if "idden" in name else "visible"
        for row in rows:
            sheet.append(row)
    book.save(stream)
    return stream.getvalue()


def test_the_sheet_with_pairs_is_read_below_its_title(opened):
    content = workbook(pairs=[["A title"], [], HEADER, ["T", "H", True], [], ["U", "I", False]])
    assert [(pair.text, pair.gold) for pair in opened(content)] == [("T", True), ("U", False)]


@pytest.mark.parametrize("state", ["hidden", "veryHidden"])
def test_a_hidden_sheet_is_not_read_for_the_visible_one(opened, caplog, state):
    content = workbook(**{state: [HEADER, ["old", "H"]]}, current=[HEADER, ["new", "H"]])
    assert ([pair.text for pair in opened(content)], caplog.text) == (["new"], "")


@pytest.mark.parametrize(
    ("names", "doubt"), [(["hidden"], "no visible sheet"), (["a", "b"], "several sheets")]
)
def test_a_doubtful_choice_of_sheet_is_reported(opened, caplog, names, doubt):
    assert next(iter(opened(workbook(**{name: [HEADER, [name, "H"]] for name in names})))).text == names[0]
    assert doubt in caplog.text


@pytest.mark.parametrize(
    ("stored", "shown"),
    [
        ("It_x000D_\nfell.", "It fell."),
        ("a_x0009_b_x000b_c", "a b c"),
        ("_xD83D__xDE00_ _xD83D_", "😀 \ufffd"),
    ],
)
def test_escapes_are_read_as_a_spreadsheet_shows_them(opened, stored, shown):
    (pair,) = opened(workbook(pairs=[["text_x000D_", *HEADER[1:]], [stored, "H", "yes_x000D_\n"]]))
    assert (pair.text, pair.gold) == (shown, True)
