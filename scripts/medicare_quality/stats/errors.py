"""The one exception that the estimators raise."""


class FitError(Exception):
    """The data cannot give an estimate. The message says why, in words fit to show a user."""
