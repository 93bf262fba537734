import csv
import gzip
import io
import json
from xml.sax.saxutils import escape

import pytest
from hypothesis import given
from hypothesis import strategies as st

from matching.verdict import Label
from parsers.runtime.errors import RteError
from rte.corpora import open_dataset

HEADER = ["id", "text", "hypothesis", "label"]
ROWS = [
    ["a", '"Stop," said Zoë; he did.', "Zoë said something.", "YES"],
    ["b", "The café <closed> & left.", 'It was "open", once.', "NO"],
]


def as_xml(rows):
    pairs = (
        f'<pair id="{i}" entailment="{label}">\n<t>{escape(t)}</t><h>{escape(h)}</h></pair>\n'
        for i, t, h, label in rows
    )
    return (
        f'<?xml version="1.0" encoding="UTF-8"?>\n<!DOCTYPE c SYSTEM "absent.dtd">\n<c>\n{"".join(pairs)}</c>'
    )


def as_table(rows, header=HEADER, **dialect):
    stream = io.StringIO()
    csv.writer(stream, lineterminator="\n", **dialect).writerows([header, *rows])
    return stream.getvalue()


def as_objects(rows):
    return [dict(zip(HEADER, row, strict=True)) for row in rows]


FORMATS = {
    "xml": as_xml,
    "commas": as_table,
    "semicolons": lambda rows: as_table(rows, delimiter=";"),
    "quoted tabs": lambda rows: as_table(rows, delimiter="\t", quoting=csv.QUOTE_ALL),
    "json lines": lambda rows: "\n".join(json.dumps(row, ensure_ascii=False) for row in as_objects(rows)),
    "json": lambda rows: json.dumps(as_objects(rows), indent=1),
}
LAYOUTS = FORMATS | {
    "bare tabs": lambda rows: "\n".join("\t".join(row) for row in [HEADER, *rows]),
    "no header": lambda rows: "\n".join("\t".join(row) for row in rows),
    "title": lambda rows: (
        "My pairs, by hand;;;\n;;;\n" + as_table([rows[0], [""] * 4, rows[1]], delimiter=";")
    ),
    "reordered": lambda rows: as_table(
        [r[::-1] for r in rows], [" Gold Label", "Sentence_B", "PREMISE", "Pair ID"]
    ),
    "fenced": lambda rows: f"```csv\n{as_table(rows)}```\n",
    "nested": lambda rows: "\n".join(json.dumps({"doc": row, "answer": "NO"}) for row in as_objects(rows)),
    "by column": lambda rows: json.dumps(dict(zip(HEADER, zip(*rows, strict=True), strict=True))),
    "wrapped": lambda rows: json.dumps({"pairs": as_objects(rows)}),
}
SAVINGS = {
    "plain": str.encode,
    "mark and CRLF": lambda text: text.replace("\n", "\r\n").encode("utf-8-sig"),
    "CR": lambda text: text.replace("\n", "\r").encode(),
    "utf-16": lambda text: text.encode("utf-16"),
    "utf-16 without mark": lambda text: text.encode("utf-16-be"),
    "cp1252": lambda text: text.encode("cp1252"),
    "gzip": lambda text: gzip.compress(text.encode()),
}


def rows_of(dataset):
    return [[pair.id, pair.text, pair.hypothesis, "YES" if pair.gold else "NO"] for pair in dataset]


@pytest.mark.parametrize("layout", LAYOUTS)
def test_every_way_of_saving_gives_the_same_pairs_and_checksum(opened, layout):
    checksum = opened(as_xml(ROWS)).checksum
    for name, save in SAVINGS.items():
        dataset = opened(save(LAYOUTS[layout](ROWS)))
        assert (rows_of(dataset), dataset.checksum) == (ROWS, checksum), name


SENTENCES = st.text("ab \"',;\t\n<&é\u2028", min_size=1, max_size=12).filter(str.strip)


@pytest.mark.parametrize("form", FORMATS)
@given(sides=st.lists(st.tuples(SENTENCES, SENTENCES), min_size=1, max_size=4))
def test_what_a_library_writes_is_read_back(opened, form, sides):
    rows = [[str(i), text, hypothesis, "YES"] for i, (text, hypothesis) in enumerate(sides)]
    assert rows_of(opened(FORMATS[form](rows))) == [[" ".join(cell.split()) for cell in row] for row in rows]


def test_one_stray_byte_does_not_garble_the_rest_of_its_line(opened):
    (pair,) = opened("t\th\nZoë’s café\t".encode() + b"caf\xe9\n")
    assert (pair.text, pair.hypothesis) == ("Zoë’s café", "café")


E, C, U = Label


def test_options_settle_numbers_and_unusual_names(opened):
    dataset = opened(
        "Story,Guess,Mark\nT,H,0\nT,H,1.0\nT,H,-1\n",
        labels={"0": "entailment", "1": "not_entailment"},
        columns={"text": "story", "hypothesis": "guess", "label": "mark"},
    )
    assert [pair.gold for pair in dataset] == [True, False, None]


@pytest.mark.parametrize(
    ("content", "line", "words"),
    [
        ("<c>\n<pair><t>A & B</t></pair></c>", 2, "malformed XML"),
        ("<c>\n<pair><t>A</t><h>B</h></pair>", 2, "malformed XML"),
        ("<c>\n\n<pair><t>A</t></pair></c>", 3, "no hypothesis"),
        ('<!DOCTYPE c [\n<!ENTITY a "b">]><c/>', 2, "declares an entity"),
        ("<a>" * 200, 1, "nest"),
        ("text,hypothesis,label\nT,H,yes\nT,H,1\n", 3, "--labels"),
        ("text,hypothesis,label\nT,H,perhaps\n", 2, "unknown label 'perhaps'"),
        ("text,hypothesis,label\nT, and so,H,yes\n", 2, "4 cells"),
        ('text,hypothesis,label\n"T,H,yes\nT,H,no\n', 2, "never closed"),
        ("text,hypothesis,label\nT,H,✓\n", 2, "unknown label"),
        ("text,hypothesis,label\nT,,yes\n", 2, "hypothesis is empty"),
        ("\nfirst,second\nA,B\n", 2, "--columns"),
        ('{"t": "T", "h": "H"}\n{"t": "T", "h": }\n', 2, "malformed JSON"),
        ('{"t": ' + "[" * 100_000 + "}", 1, "nests too deeply"),
        ("\n\n", None, "empty"),
        (b"PK\x03\x04 cut off", None, "xlsx"),
        (gzip.compress(b"text,hypothesis\nT,H\n", mtime=0)[:-9], None, "gzip"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR" + bytes(range(1, 99)), 3, "binary"),
    ],
    ids=lambda value: str(value)[:30],
)
def test_bad_input_names_its_place_and_remedy(opened, content, line, words):
    with pytest.raises(RteError, match=words) as caught:
        opened(content)
    assert (caught.value.line, str(caught.value.source)[-5:]) == (line, "pairs")
    assert caught.value.remedy


@pytest.mark.parametrize(
    ("name", "text", "hypotheses", "labels"),
    [
        ("by-column.json", "Owls hunt voles.", ["Owls hunt.", "Voles hunt owls."], [True, False]),
        ("nested-pair.jsonl", "The old bridge fell.", ["The bridge fell.", "The tower fell."], [True, False]),
        ("text-by-language.jsonl", "The old bridge fell.", ["The bridge fell.", "The tower fell."], [E, U]),
        (
            "extra-annotator-cells.tsv",
            "A boy rides a red bike.",
            ["A boy rides a bike.", "Nobody rides a bike.", "A boy rides to school."],
            [E, C, U],
        ),
    ],
)
def test_inputs_that_trip_similar_tools(inputs, name, text, hypotheses, labels):
    found = [(pair.text, pair.hypothesis, pair.label or pair.gold) for pair in open_dataset(inputs / name)]
    assert found == [(text, *rest) for rest in zip(hypotheses, labels, strict=True)]


def test_a_text_too_long_to_parse_does_not_cost_the_other_pairs(opened):
    assert len(opened(f"text,hypothesis\n{'Go. ' * 300_000},H\nT,H\n")) == 2


def test_three_way_and_unlabelled_inputs(inputs):
    three_way = list(open_dataset(inputs / "three-way.xml"))
    assert [(pair.gold, pair.label) for pair in three_way] == [(True, E), (False, C), (False, U)]
    partly = open_dataset(inputs / "no-gold-label.jsonl")
    assert (partly.size, partly.labelled) == (3, 2)


@pytest.mark.parametrize(
    ("name", "labelled", "matcher", "three_way"),
    [
        ("PETE_dev.xml", 66, "syntactic", False),
        ("rte1_dev.xml", 567, "graded", False),
        ("rte2_dev.xml", 400, "graded", False),
        ("rte3_dev.xml", 800, "graded", False),
        ("rte3_test.xml", 800, "graded", False),
        ("rte5_dev.xml", 600, "graded", True),
        ("superglue_rte_val.jsonl", 277, "graded", False),
        ("hans_dev.tsv", 2000, "logical", False),
        ("SICK_train.txt", 4500, "logical", True),
        ("SICK_trial.txt", 500, "logical", True),
        ("fracas.xml", 334, "logical", True),
        ("conjnli_dev.tsv", 623, "logical", True),
        ("med_part.tsv", 1645, "logical", True),
        ("snli_sample.jsonl", 20, "logical", True),
    ],
)
def test_public_sets_are_recognised_by_content(opened, data, name, labelled, matcher, three_way):
    dataset = opened((data / "entailment" / name).read_bytes())
    assert (dataset.labelled, dataset.matcher, dataset.three_way) == (labelled, matcher, three_way)
    assert not {"word1", "word2"} & set(next(iter(dataset)).tags)
