import hashlib
import io
import json
import zipfile

import pytest

from rte.corpora.catalogue import BENCHMARK_SOURCES
from rte.locations import shipped_file
from tests.qasrl_files import qasrl_files

PETE = """<entailment-corpus>
<pair id="1" entailment="YES"><t>The owl that Ann saw hooted.</t><h>Ann saw the owl.</h></pair>
<pair id="2" entailment="NO"><t>The owl that Ann saw hooted.</t><h>Ann hooted.</h></pair>
</entailment-corpus>"""
# With a document's comments, a token of two words, enhanced arcs and an empty node.
TREEBANK = """# newdoc id = n01
# sent_id = n01001
# text = The fox near Ann's shed chased hens.
1 The the DET DT _ 2 det 2:det _
2 fox fox NOUN NN Number=Sing 7 nsubj 7:nsubj _
3 near near ADP IN _ 6 case 6:case _
4-5 Ann's _ _ _ _ _ _ _ _
4 Ann Ann PROPN NNP Number=Sing 6 nmod:poss 6:nmod:poss _
5 's 's PART POS _ 4 case 4:case _
6 shed shed NOUN NN Number=Sing 2 nmod 2:nmod:near _
7 chased chase VERB VBD Tense=Past|VerbForm=Fin 0 root 0:root _
7.1 chased chase VERB VBD _ _ _ 7:conj _
8 hens hen NOUN NNS Number=Plur 7 obj 7:obj SpaceAfter=No
9 . . PUNCT . _ 7 punct 7:punct _

"""
UNBOUNDED = """a.mrg
`` The owl that Ann saw hooted '' -LRB- twice -RRB- .
dobj saw_5 owl_2

b.mrg
This one lists no dependency .
"""


def published_files():
    """Small files under the names and in the layouts of the real ones."""
    gold, full = qasrl_files(
        {
            "The farmer who owns the goats sold a barn .": [
                ("sold", "who||||sold|something||", "The farmer"),
                ("owns", "what|does|someone||own|||", "the goats"),
            ]
        }
    )
    archive = io.BytesIO()
    with zipfile.ZipFile(archive, "w") as members:
        for name in ("PETE_dev.xml", "PETE_test_gold.xml"):
            members.writestr(f"pete/{name}", PETE)
    rows = (line if line.startswith("#") else line.replace(" ", "\t") for line in TREEBANK.splitlines(True))
    return {".gold.csv": gold, ".full.csv": full, ".zip": archive.getvalue(), ".conllu": "".join(rows)}


@pytest.fixture
def mirror(tmp_path, monkeypatch):
    """A folder with all that the benchmark reads, and a catalogue whose addresses lead nowhere else."""
    folder, contents = tmp_path / "mirror", published_files()
    folder.mkdir()
    sources = json.loads(shipped_file("catalogue.json").read_text())["sources"]
    sources = {name: sources[name] for name in BENCHMARK_SOURCES}
    for download in (download for source in sources.values() for download in source["downloads"]):
        name = download["url"].rpartition("/")[2]
        content = next((text for ending, text in contents.items() if name.endswith(ending)), UNBOUNDED)
        data = content if isinstance(content, bytes) else content.encode()
        (folder / name).write_bytes(data)
        address = (tmp_path / "nowhere" / name).as_uri()
        download |= {"url": address, "sha256": hashlib.sha256(data).hexdigest(), "size": len(data)}
    (tmp_path / "catalogue.json").write_text(json.dumps({"format_version": 1, "sources": sources}))
    for name, path in (("CATALOGUE", "catalogue.json"), ("CACHE", "cache"), ("DATA", "no-data")):
        monkeypatch.setenv(f"RTE_{name}", str(tmp_path / path))
    monkeypatch.chdir(tmp_path)
    return folder


@pytest.fixture
def fetched(cli, mirror):
    assert cli("data", "fetch", "benchmark", "--mirror", mirror).status == 0


@pytest.fixture
def parses(cli, fetched, tmp_path):
    """Options for two parsers: `good`, and `bad`, which takes a relative clause for an adverbial one."""
    assert cli("benchmark", "--export-texts", "texts.txt").status == 0
    trees = cli("parse", "texts.txt", "--parser", "neural", "--input", "lines").out
    (tmp_path / "good.conllu").write_text(trees)
    (tmp_path / "bad.conllu").write_text(trees.replace("\tacl:relcl\t", "\tadvcl\t"))
    return ["--alone", "-p", "bad=file:bad.conllu", "-p", "good=file:good.conllu"]
