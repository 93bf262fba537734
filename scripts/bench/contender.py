"""One parser's turn, in a process of its own: `python -m scripts.bench.contender SPEC [TEXTS.json]`.

The peers are called through their own interfaces, so they pay for none of our conversion.
"""

import gc
import json
import sys
import time
from collections.abc import Callable, Sequence
from pathlib import Path

Parse = Callable[[Sequence[str]], object]

_SECONDS_ENOUGH = 8


def load(spec: str) -> Parse:
    """Raw texts to tags, lemmas and trees."""
    kind, _, model = spec.partition(":")
    if kind == "spacy":
        import spacy

        nlp = spacy.load(model, exclude=["ner"])
        return lambda texts: list(nlp.pipe(texts))
    if kind == "udpipe":
        from ufal.udpipe import Model, Pipeline

        loaded = Model.load(model)
        pipeline = Pipeline(loaded, "tokenize", Pipeline.DEFAULT, Pipeline.DEFAULT, "conllu")
        return lambda texts: (loaded, pipeline.process("\n\n".join(texts)))  # the model must stay alive
    from parsers.builtin import load_builtin

    return load_builtin(kind).parse


def words_per_second(parse: Parse, batches: list[tuple[list[str], int]]) -> float:
    """Each text is seen once, so that no cache of words flatters a parser."""
    words, start = 0, time.process_time()
    for texts, count in batches:
        parse(texts)
        words += count
        if time.process_time() - start > _SECONDS_ENOUGH:
            break
    return words / (time.process_time() - start)


def main(spec: str, texts: str | None = None) -> None:
    gc.set_threshold(30_000)  # as the `rte` command does; the peers gain from it too
    parse = load(spec)
    parse(["The goat that Ann fed escaped.", "Ann fed the goat."])
    if texts:
        print(words_per_second(parse, json.loads(Path(texts).read_text())))


if __name__ == "__main__":
    main(*sys.argv[1:])
