"""A slow, plain second implementation of the ESRD measures, to check the SQL against.

It takes one patient at a time and walks claims and days in loops. Its thresholds are written out
from Measures Manual v1.0 and never read from the rule seeds. Section numbers refer to that manual.
"""
