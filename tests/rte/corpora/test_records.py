"""Seeded fuzzing: whatever a file holds, the readers give pairs or an error of ours.

`RTE_FUZZ_EXAMPLES=20000` makes a long run.
"""

import io
import json
import os
import random
import zipfile
from contextlib import suppress

import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from parsers.runtime.errors import RteError
from rte.corpora import open_dataset

EXAMPLES = int(os.environ.get("RTE_FUZZ_EXAMPLES", 150))
SAMPLES = [
    "by-column.json",
    "extra-annotator-cells.tsv",
    "nested-pair.jsonl",
    "text-by-language.jsonl",
    "three-way.xml",
]
MARKS = [
    *(bytes([byte]) for byte in b"\t\n\r,;|\"'{}[]<>&:#\\\0\xff 1"),
    *(b"null", b"&x;", b"&#0;", b"<![CDATA[", b"<!--", b"\\ud800", b"\xef\xbb\xbf", b"```", b"1e999"),
]
ROWS = [
    ["text", "hypothesis", "label"],
    ["It fell down.", "It fell.", "yes"],
    ['"So," I said.', "I did.", "no"],
]


def damaged(content, chance):
    for _ in range(chance.randint(1, 4)):
        start, other = chance.randrange(len(content) + 1), chance.randrange(len(content) + 1)
        new = chance.choice([chance.choice(MARKS), content[other : other + 30], chance.randbytes(1), b""])
        end = start + chance.choice([0, len(new), len(new), chance.randrange(20)])
        content = content[:start] + new + content[end:]
    return content


def outcomes(read, contents):
    """Whether each was read. Any error but ours fails the test."""
    found = set()
    for content in contents:
        try:
            dataset = read(content)
        except RteError as error:
            assert error.remedy and error.source, content
            found.add(False)
        else:
            assert len(list(dataset)) == dataset.size, content
            found.add(True)
    return found


@pytest.mark.parametrize("name", [*SAMPLES, "csv"])
def test_damaged_text(opened, inputs, name):
    sample = (
        b'text,hypothesis,label\n"So, ""yes"".",I did.,no\n'
        if name == "csv"
        else (inputs / name).read_bytes()
    )
    chance = random.Random(name)
    assert outcomes(opened, (damaged(sample, chance) for _ in range(EXAMPLES))) == {True, False}


def test_damaged_answer_keys(tmp_path):
    def read(content):
        (tmp_path / "key").write_bytes(content)
        return open_dataset([row[:2] for row in ROWS[1:]], answers=tmp_path / "key")

    chance = random.Random(0)
    keys = (damaged(b'id,label\n1,"yes"\n2,no\n', chance) for _ in range(EXAMPLES))
    assert outcomes(read, keys) == {True, False}


@pytest.mark.filterwarnings("ignore::UserWarning")
def test_damaged_workbooks(opened):
    book, saved, chance = openpyxl.Workbook(), io.BytesIO(), random.Random(0)
    for row in ROWS:
        book.active.append(row)
    book.save(saved)

    def with_a_damaged_part():
        victim, stream = (
            chance.choice(["xl/workbook.xml", "xl/worksheets/sheet1.xml", "docProps/app.xml"]),
            io.BytesIO(),
        )
        with zipfile.ZipFile(saved) as whole, zipfile.ZipFile(stream, "w") as copy:
            for part in whole.namelist():
                copy.writestr(part, damaged(whole.read(part), chance) if part == victim else whole.read(part))
        return stream.getvalue()

    assert outcomes(opened, (with_a_damaged_part() for _ in range(EXAMPLES // 5))) == {True, False}


@pytest.mark.parametrize("writer", ["parquet.write_table", "feather.write_feather"])
def test_damaged_arrow_files(opened, writer):
    module, function = writer.split(".")
    pyarrow, saved, chance = pytest.importorskip("pyarrow"), io.BytesIO(), random.Random(0)
    table = pyarrow.Table.from_pylist([dict(zip(ROWS[0], row, strict=True)) for row in ROWS[1:]])
    getattr(pytest.importorskip(f"pyarrow.{module}"), function)(table, saved)
    assert outcomes(opened, (damaged(saved.getvalue(), chance) for _ in range(EXAMPLES))) == {True, False}


KEYS = st.sampled_from("premise hypothesis label id en de language translation text data columns doc".split())
VALUES = st.recursive(
    st.sampled_from(["It fell.", "yes", "en", "", 1, None]),
    lambda inner: st.lists(inner, max_size=3) | st.dictionaries(KEYS, inner, max_size=4),
    max_leaves=12,
)


@settings(max_examples=EXAMPLES)
@given(VALUES | st.fixed_dictionaries({"premise": VALUES, "hypothesis": VALUES}, optional={"label": VALUES}))
def test_values_of_any_shape(opened, value):
    for read in (lambda: opened(json.dumps(value)), lambda: open_dataset([value])):
        with suppress(RteError):
            assert all(isinstance(pair.text, str) and isinstance(pair.hypothesis, str) for pair in read())
