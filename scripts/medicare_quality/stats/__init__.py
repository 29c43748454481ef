"""Estimators behind the standardized ratios: pure functions from arrays to results."""
