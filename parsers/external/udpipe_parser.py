"""`udpipe:FILE`: a UDPipe 1 model."""

from collections.abc import Iterator, Sequence
from pathlib import Path

from parsers.formats.conllu import format_conllu
from parsers.formats.parses import read_conll
from parsers.formats.wording import one_line
from parsers.runtime.errors import ParseFailure, RteError
from parsers.runtime.fingerprints import fingerprint_of_files
from parsers.sentence import Sentence


class UdpipeParser:
    """A model that was trained without a tokeniser or a tagger gets those of the built-in parsers."""

    def __init__(self, path: Path) -> None:
        from ufal import udpipe

        if not path.is_file():
            raise RteError("no such file", "Name a .udpipe model.", path)
        self.udpipe = udpipe
        self.model = udpipe.Model.load(str(path))
        if self.model is None:
            raise RteError("UDPipe cannot load this file", "Name a model made for UDPipe 1.", path)
        probe = udpipe.Sentence()
        probe.addWord("Yes")
        self.has_tokeniser = self.model.newTokenizer(self.model.DEFAULT) is not None
        self.has_tagger = self.model.tag(probe, self.model.DEFAULT, udpipe.ProcessingError())
        if not self.model.parse(probe, self.model.DEFAULT, udpipe.ProcessingError()):
            raise RteError("this UDPipe model has no parser", "Name one that has.", path)
        self.fingerprint = f"{udpipe.__version__} {fingerprint_of_files([path])}"

    def parse(self, texts: Sequence[str]) -> Iterator[list[Sentence]]:
        if self.has_tokeniser and self.has_tagger:
            return (self._process(one_line(text), "tokenize") for text in texts)
        from parsers.text.pipeline import shipped_pipeline

        return map(self.parse_words, shipped_pipeline().segment(texts))

    def parse_words(self, sentences: Sequence[Sentence]) -> list[Sentence]:
        bare = [sentence.bare() for sentence in sentences]
        if not self.has_tagger:
            from parsers.text.pipeline import shipped_pipeline

            shipped_pipeline().tag(bare)
        return self._process("".join(map(format_conllu, bare)), "conllu")

    def _process(self, text: str, input_format: str) -> list[Sentence]:
        pipeline = self.udpipe.Pipeline
        tagger = pipeline.DEFAULT if self.has_tagger else pipeline.NONE
        error = self.udpipe.ProcessingError()
        output = pipeline(self.model, input_format, tagger, pipeline.DEFAULT, "conllu").process(text, error)
        if error.occurred():
            raise ParseFailure(f"UDPipe failed: {error.message}")
        sentences = read_conll(output)
        for sentence in sentences:
            sentence.comments.clear()  # its sentence numbers start again with each text
        return sentences
