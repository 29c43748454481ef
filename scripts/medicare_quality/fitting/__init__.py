"""Reads cohorts from the warehouse, calls the estimators in `stats`, and writes seeds back."""
