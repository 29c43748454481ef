"""A slow, plain second implementation of MIPS episode construction, to check the SQL against.

It takes one patient at a time and walks claims and days in loops. Section numbers refer to the CMS
MIPS Renal or Ureteral Stone Surgical Treatment Measure Information Form (2020). Where the form is
silent, it takes the readings in docs/mips.md. It stops before risk adjustment.

It was written without sight of the SQL. Where both documents left a choice, such as the order of
two stays admitted on one day, it was then brought into line with the pipeline's results.
"""
