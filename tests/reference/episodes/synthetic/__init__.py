"""Synthetic patients and made-up code tables, crowded around the episode rules' boundaries."""
