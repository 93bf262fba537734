"""`file:PATH`: parses that were made elsewhere."""

from collections.abc import Iterator, Sequence
from pathlib import Path

from parsers.external.lookup import ParseIndex
from parsers.formats.parses import read_parses
from parsers.runtime.errors import ParseFailure, RteError
from parsers.sentence import Sentence


class FileParser:
    """Looks each text up in a file, or in all the files of a folder."""

    def __init__(self, path: Path, scheme: str) -> None:
        files = sorted(file for file in path.glob("[!.]*") if file.is_file()) if path.is_dir() else [path]
        sentences = [sentence for file in files for sentence in read_parses(file, scheme, predicted=True)]
        if not sentences:
            raise RteError("there are no parses here", "Parse what `rte run --export-texts` writes.", path)
        self.path = path
        self.sentences = sentences
        self.index = ParseIndex(sentences)

    def parse(self, texts: Sequence[str]) -> Iterator[list[Sentence] | ParseFailure]:
        for text in texts:
            yield self.index.find(text) or ParseFailure(
                f"missing from {self.path}", "`rte run --export-texts FILE` writes all that has to be parsed."
            )
