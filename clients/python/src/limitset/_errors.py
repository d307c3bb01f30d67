"""The package's errors and its warning."""

import inspect
import warnings


class LimitsetError(Exception):
    """The work could not be done, as when a fit does not converge."""


class InputError(LimitsetError, ValueError):
    """The data, a study key or a question cannot be used. The message names the cause."""


class JavaNotFoundError(LimitsetError):
    """Java 17 or newer could not be started."""


class LimitsetWarning(UserWarning):
    """A reason to doubt the data, the fit or an answer."""


def warn(message: str) -> None:
    """Raises a warning at the user's own line."""
    level = 1
    frame = inspect.currentframe()
    while frame is not None and frame.f_globals.get("__package__") == __package__:
        frame = frame.f_back
        level += 1
    warnings.warn(message, LimitsetWarning, stacklevel=level)
