"""Until scripts/models/text.py has moved on."""

CLUSTERS_PART = "clusters"
