"""The one failure that is shown to the user without a stack trace."""


class BenchmarkError(Exception):
    """Says what went wrong and how to mend it."""
