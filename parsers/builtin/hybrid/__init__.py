"""The hybrid parser: weighted constraints over statistical predictors (Khmylko 2007)."""
