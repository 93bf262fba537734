"""From raw text to tagged words: splitter, tokeniser, tagger and lemmatiser."""
