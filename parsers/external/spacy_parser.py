"""`spacy:NAME_OR_DIR`: a spaCy pipeline with a dependency parser."""

from collections.abc import Iterator, Sequence
from itertools import product
from pathlib import Path
from typing import Any

from parsers.formats.running_text import spacing
from parsers.formats.wording import one_line, written_tokens
from parsers.runtime.errors import RteError
from parsers.runtime.fingerprints import fingerprint_of_files
from parsers.schemes.labels import AUTO
from parsers.sentence import BLANK, GLUED, ROOT, Sentence, Token

_BATCH = 256
#: In words: "should", "n't", "'ve".
_LONGEST_EXCEPTION = 3


class SpacyParser:
    """spaCy splits, tokenises, tags and parses."""

    def __init__(self, model: Any) -> None:
        """`model` is a `Language`, or the name or folder of one, which is loaded without its `ner`."""
        self.nlp, self.fingerprint = _load(model) if isinstance(model, str) else (model, None)
        if not any("token.dep" in self.nlp.get_pipe_meta(pipe).assigns for pipe in self.nlp.pipe_names):
            raise RteError("this spaCy model has no dependency parser", "Use one that has.")

    def parse(self, texts: Sequence[str]) -> Iterator[list[Sentence]]:
        # spaCy would make words of line ends and double spaces, and its models seldom saw such words.
        lines = [one_line(text) for text in texts]
        for text, doc in zip(texts, self.nlp.pipe(lines, batch_size=_BATCH), strict=True):
            yield sentences_of_doc(doc, with_offsets=doc.text == text.rstrip())

    def parse_words(self, sentences: Sequence[Sentence]) -> list[Sentence]:
        docs = self.nlp.pipe(map(self._doc_of, sentences), batch_size=_BATCH)
        return [_sentence_of(doc[:], with_offsets=False) for doc in docs]

    def _doc_of(self, sentence: Sentence) -> Any:
        """The words with what spaCy's tokeniser would have given them: its models read spaces and norms."""
        from spacy.attrs import NORM, ORTH
        from spacy.tokens import Doc

        spaces = []
        for (_, tokens), is_glued in zip(written_tokens(sentence), spacing(sentence), strict=True):
            spaces += [False] * (len(tokens) - 1) + [not is_glued and tokens[-1].id < len(sentence)]
        words = sentence.words
        doc = Doc(self.nlp.vocab, words, spaces, sent_starts=[token.id == 1 for token in sentence])
        exceptions = getattr(self.nlp.tokenizer, "rules", None) or {}
        for size, start in product(range(1, _LONGEST_EXCEPTION + 1), range(len(words))):
            run = words[start : start + size]
            pieces = exceptions.get("".join(run), [])
            if [piece.get(ORTH) for piece in pieces] == run:
                for word, piece in zip(doc[start:], pieces, strict=False):
                    word.norm_ = piece.get(NORM, word.norm_)
        return doc


def _load(model: str) -> tuple[Any, str | None]:
    """The pipeline and its fingerprint."""
    import spacy

    installed = spacy.util.get_installed_models()
    name = model.replace("-", "_") if model.replace("-", "_") in installed else model
    try:
        nlp = spacy.load(name, exclude=["ner"])
    except (OSError, ValueError, ImportError, AttributeError, TypeError) as error:
        if name in installed or Path(name).exists():
            raise RteError(f"spaCy cannot load this model: {error}", source=model) from error
        raise RteError(
            f"spaCy has no model '{model}' (installed: {', '.join(installed) or 'none'})",
            f"Name a model's folder, or run: python -m spacy download {model}",
        ) from error
    # A custom component's code may change while the model's files do not.
    if nlp.path and all(type(pipe).__module__.startswith("spacy.") for _, pipe in nlp.pipeline):
        return nlp, f"{spacy.__version__} {fingerprint_of_files(nlp.path.rglob('*'))}"
    return nlp, None


def sentences_of_doc(doc: Any, with_offsets: bool = False) -> list[Sentence]:
    """The sentences of a parsed `Doc`, without its white-space tokens."""
    return [sentence for span in doc.sents if (sentence := _sentence_of(span, with_offsets)).tokens]


def _sentence_of(span: Any, with_offsets: bool) -> Sentence:
    words = [word for word in span if not word.is_space]
    numbers = {word.i: number for number, word in enumerate(words, 1)}
    tokens = []
    for number, word in enumerate(words, 1):
        head = next((numbers[above.i] for above in word.ancestors if above.i in numbers), ROOT)
        columns = (value or BLANK for value in (word.lemma_, word.pos_, word.tag_, str(word.morph)))
        token = Token(number, word.text, head=head, deprel=word.dep_)
        token.lemma, token.upos, token.xpos, token.feats = columns
        if with_offsets:
            token.start, token.end = word.idx, word.idx + len(word)
            token.misc = BLANK if word.whitespace_ or word.i + 1 == len(span.doc) else GLUED
        tokens.append(token)
    return Sentence(tokens, span.text.strip(), AUTO)
