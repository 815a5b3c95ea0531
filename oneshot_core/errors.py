"""The errors that bad input raises."""


class OneshotError(Exception):
    """Bad input. The message names the cause and is fit to show to a user."""


class NetworkError(OneshotError):
    """A file or document does not describe a valid network."""


class OptionError(OneshotError):
    """An argument is unknown or out of range."""


class RequestError(OneshotError):
    """The source or target is unknown, ambiguous, or the same node."""


class NoPathError(RequestError):
    """No chain of edges joins the source to the target."""


class UnreliableError(RequestError):
    """No schedule succeeds as often as was asked."""


class HardwareError(OneshotError):
    """An analysis does not hold on this hardware. It never falls back to the perfect one."""


class ScheduleError(OneshotError):
    """A schedule cannot be carried out on its network."""


class LimitError(OneshotError):
    """The input is past a documented limit."""
