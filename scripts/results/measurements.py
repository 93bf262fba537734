"""The commands behind the figures. They are run as a user would run them."""

import json
from pathlib import Path
from typing import Any

from parsers.registry import shipped_parsers
from parsers.runtime.parallel import parallel_map
from parsers.runtime.progress import track
from scripts.data import DATA, ENTAILMENT, SPACY, TREEBANKS
from scripts.processes import measure

PARSERS = {name: name for name in (*shipped_parsers(), "transformer")} | {"spaCy": SPACY}
K_BEST = 5

#: By the name of its measurement, what a command printed.
Measurements = dict[str, dict[str, Any]]

_ALL = [f"--parser={name}={spec}" for name, spec in PARSERS.items()]
_PAIRS = {
    "RTE-3 test": "rte3_test.xml",
    "SuperGLUE RTE": "superglue_rte_val.jsonl",
    "HANS dev": "hans_dev.tsv",
    "MED part": "med_part.tsv",
    "ConjNLI dev": "conjnli_dev.tsv",
    "SICK trial": "SICK_trial.txt",
    "PETE dev": "PETE_dev.xml",
}


def measure_all(folder: Path, jobs: int) -> Measurements:
    gum, ewt = TREEBANKS / "en_gum-test.conllu", TREEBANKS / "en_ewt-test.conllu"
    pairs, gold = folder / "gum.xml", folder / "gum.gold.conllu"
    measure("-m", "rte", "generate", gum, "--pairs", pairs)
    commands = {  # the longest first, so that the workers finish together
        "WSJ brackets": ["score", TREEBANKS / "wsj-sample.mrg", "--parser=phrase", "--entailments"],
        "EWT": ["score", ewt, "--relations=nsubj,csubj,obj,iobj,obl,ccomp,xcomp", *_ALL],
        "EWT raw": ["score", ewt, "--raw", *_ALL],
        "GUM pairs": ["run", pairs, "--gold", gold, *_ALL],
        **{name: ["run", ENTAILMENT / file, *_ALL] for name, file in _PAIRS.items()},
        "GUM": ["score", gum, "--entailments", "--pairs", pairs, *_ALL],
        "GUM spoken": ["score", TREEBANKS / "en_gum-spoken.conllu", *_ALL],
        "FraCaS": ["run", ENTAILMENT / "fracas.xml", "--by=premise_count", *_ALL],
        "suite": ["run", *_ALL],
        f"PETE dev, {K_BEST} best": ["run", ENTAILMENT / "PETE_dev.xml", f"--k-best={K_BEST}", *_ALL],
        "PETE dev, strict": ["run", ENTAILMENT / "PETE_dev.xml", "--matcher=syntactic:strict", *_ALL],
        "suite, strict": ["run", "--matcher=syntactic:strict", *_ALL],
        "unbounded": ["score", DATA / "unbounded", "--unbounded", *_ALL],
        "GUM brackets": ["score", TREEBANKS / "en_gum-test.ptb", "--parser=phrase"],
        "conversion": ["score", gum, "--system", TREEBANKS / "en_gum-test.ptb"],
    }
    printed = track(parallel_map(_run, commands.values(), jobs), "Measuring", len(commands))
    return dict(zip(commands, printed, strict=True))


def _run(arguments: Any) -> dict[str, Any]:
    return dict(json.loads(measure("-m", "rte", *arguments, "--json").output))
