"""`rte lab features`."""

import shlex
from pathlib import Path
from typing import Annotated

import typer

from parsers.builtin.transition.options import SYSTEMS, TransitionOptions
from rte.cli.options import Encoding, Jobs, Json, Seed, Treebanks
from rte.cli.transition_options import Features, Learner, System

_PERCEPTRON_EPOCHS = 5


def command(
    treebanks: Treebanks,
    out: Annotated[Path, typer.Option("--out", "-o", metavar="FILE", help="The feature file to write.")],
    features: Features = "malt",
    candidates: Annotated[
        Path | None, typer.Option(metavar="FILE", help="A feature file of the features to try adding.")
    ] = None,
    system: System = SYSTEMS[0],
    learner: Learner = "crammer-singer",
    folds: Annotated[
        int, typer.Option(metavar="N", min=2, help="The number of folds for cross-validation.")
    ] = 3,
    gold_tags: Annotated[
        bool, typer.Option("--gold-tags", help="Read the treebank's tags, not a tagger's.")
    ] = False,
    seed: Seed = 0,
    jobs: Jobs = 1,
    encoding: Encoding = None,
    as_json: Json = False,
) -> None:
    """Select features and C for the transition parser. An interrupted search resumes when run again."""
    from parsers.builtin.transition.features.files import format_features, read_features
    from parsers.formats.treebank import read_treebank
    from parsers.runtime.outputs import atomic_text, check_outputs
    from parsers.text.training import TextOptions, jackknife
    from rte.cli.printing import print_json
    from rte.lab.feature_search import FeatureSearch, usual_candidates
    from rte.tables import Table, percent

    options = TransitionOptions(system, learner, epochs=_PERCEPTRON_EPOCHS, seed=seed, jobs=jobs)
    check_outputs([out], [*treebanks, candidates])
    start = read_features(features)
    pool = read_features(str(candidates)).transitions if candidates else usual_candidates(learner)
    gold = read_treebank(treebanks)
    sentences = gold if gold_tags else jackknife(gold, TextOptions(seed=seed, jobs=jobs))
    search = FeatureSearch(sentences, options, folds, out.with_name(f"{out.name}.journal"))
    best, steps = search.run(start, pool)
    settings = f"--system {system} --learner {learner}" + (f" -C {best.c:g}" if best.c else "")
    note = f"{percent(steps[-1].las)} LAS in {folds} folds, from {percent(steps[0].las)}, with: {settings}"
    with atomic_text(out) as stream:
        stream.write(format_features(best.features, note))
    search.journal.discard()
    if as_json:
        scores = {"baseline_las": steps[0].las, "las": steps[-1].las}
        print_json({"features": str(out), **scores, "c": best.c, "steps": [step._asdict() for step in steps]})
        return
    rows = [(step.change, step.subject, percent(step.las)) for step in steps]
    Table(f"Changes kept, with LAS in {folds} folds", ("change", "", "LAS"), [*rows]).show()
    print(f"Train with: --features {shlex.quote(str(out))} {settings}")
