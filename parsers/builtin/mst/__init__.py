"""The maximum spanning tree parser (McDonald, Crammer and Pereira 2005; McDonald and Pereira 2006)."""
