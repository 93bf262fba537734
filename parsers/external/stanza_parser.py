"""`stanza:LANG_OR_DIR`: a Stanza pipeline. Nothing is ever downloaded."""

from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

from parsers.formats.wording import one_line
from parsers.runtime.errors import RteError
from parsers.runtime.fingerprints import fingerprint_of_files
from parsers.runtime.parallel import batched
from parsers.schemes.labels import AUTO
from parsers.sentence import BLANK, NO_HEAD, MultiwordToken, Sentence, Token

#: Stanza adds `mwt` to the tokeniser for the languages that need it.
_PROCESSORS = ("tokenize", "pos", "lemma", "depparse")
_CATALOGUE = "resources.json"
_BATCH = 256


class StanzaParser:
    """Stanza splits, tokenises, tags and parses."""

    def __init__(self, pipeline: Any) -> None:
        """`pipeline` is a `stanza.Pipeline`, a language's code, or a folder that `stanza.download` filled."""
        self.fingerprint = None
        if isinstance(pipeline, str):
            pipeline, self.fingerprint = _load(pipeline)
        if "depparse" not in pipeline.processors:
            raise RteError("this Stanza pipeline has no dependency parser", "Give it the processor depparse.")
        self.pipeline = pipeline

    def parse(self, texts: Sequence[str]) -> Iterator[list[Sentence]]:
        for batch in batched(texts, _BATCH):
            yield from map(sentences_of_document, self.pipeline.bulk_process(list(map(one_line, batch))))

    def parse_words(self, sentences: Sequence[Sentence]) -> list[Sentence]:
        from stanza import Document

        rows = [[{"id": token.id, "text": token.form} for token in sentence] for sentence in sentences]
        annotators = [name for name in self.pipeline.processors if name not in ("tokenize", "mwt")]
        return sentences_of_document(self.pipeline.process(Document(rows), annotators)) if rows else []


def sentences_of_document(document: Any) -> list[Sentence]:
    """The sentences of a Stanza `Document`, in which a column that no processor filled is None."""
    return [
        Sentence(
            list(map(_token_of, sentence.words)),
            sentence.text or "",
            AUTO,
            multiword_tokens=[
                MultiwordToken(token.id[0], token.id[-1], token.text)
                for token in sentence.tokens
                if len(token.words) > 1
            ],
        )
        for sentence in document.sentences
    ]


def _token_of(word: Any) -> Token:
    lemma, upos, xpos, feats = (column or BLANK for column in (word.lemma, word.upos, word.xpos, word.feats))
    head = NO_HEAD if word.head is None else word.head
    return Token(word.id, word.text, lemma, upos, xpos, feats, head, word.deprel or BLANK)


def _load(name: str) -> tuple[Any, str]:
    """The pipeline and its fingerprint."""
    import stanza

    folder, language = _locate(name)
    try:
        pipeline = stanza.Pipeline(
            language, str(folder), processors=",".join(_PROCESSORS), download_method=None, verbose=False
        )
    except Exception as error:  # a missing or damaged model raises whatever torch, json or Stanza choose
        remedy = f"Fetch it with: python -c \"import stanza; stanza.download('{language}', '{folder}')\""
        cause = f"Stanza cannot load its model of '{language}': {one_line(str(error))}"
        raise RteError(cause, remedy) from error
    models = {Path(str(path)) for key, path in pipeline.config.items() if key.endswith("_path")}
    return pipeline, f"{stanza.__version__} {fingerprint_of_files(models)}"


def _locate(name: str) -> tuple[Path, str]:
    """The folder of models and the language. A folder stands for its English, or for its only language."""
    from stanza.resources.common import DEFAULT_MODEL_DIR

    path = Path(name).expanduser()
    if (path / _CATALOGUE).is_file():
        languages = sorted(parser.parent.name for parser in path.glob("*/depparse"))
        if languages[1:] and "en" not in languages:
            raise RteError("this folder has several languages", f"Name one: {path / languages[0]}.", path)
        return path, languages[0] if len(languages) == 1 else "en"
    if path.is_dir() and (path.resolve().parent / _CATALOGUE).is_file():
        return path.resolve().parent, path.resolve().name
    if len(path.parts) > 1:
        raise RteError(f"there is no {_CATALOGUE} here", "Name a folder that stanza.download filled.", path)
    return Path(DEFAULT_MODEL_DIR), name
