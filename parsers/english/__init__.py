"""What the code knows of English words: closed classes, word lists and inflection."""
