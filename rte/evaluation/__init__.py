"""Experiments and their scores."""
