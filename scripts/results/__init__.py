"""Every parser on every measure: `make results` rewrites the tables of docs/using/results.md."""
