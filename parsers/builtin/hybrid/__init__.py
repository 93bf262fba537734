"""The hybrid parser: weighted constraints over statistical predictors."""
