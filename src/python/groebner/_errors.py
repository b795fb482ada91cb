"""The ways in which a call can fail. The messages are the program's."""


class Error(Exception):
    """The base of the others."""


class InputError(Error, ValueError):
    """The question makes no sense as asked."""


class LimitError(Error):
    """The question is sound, but goes past a limit, or needs more memory than there is."""


class Timeout(LimitError, TimeoutError):
    """The time given as `timeout` ran out."""
