"""Reads the user's files into the warehouse's `input` schema. No rule of any program is here."""
