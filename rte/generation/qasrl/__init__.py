"""Entailment pairs from the QA-SRL Gold Standard (Roit et al. 2020), made with no parser and no tagger."""
