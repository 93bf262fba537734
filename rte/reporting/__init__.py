"""The results of an experiment, for people: terminal, HTML, Markdown, CSV and LaTeX."""
