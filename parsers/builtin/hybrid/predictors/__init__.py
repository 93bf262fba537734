"""Statistical components whose opinions count as constraints: to disagree with one has a price."""
