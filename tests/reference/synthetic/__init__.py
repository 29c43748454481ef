"""Synthetic patients, drawn at random and crowded around the boundaries of the rules."""
