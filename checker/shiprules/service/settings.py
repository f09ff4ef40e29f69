"""The service's settings, which are fixed when it starts."""

from dataclasses import dataclass, field

TOKEN_VARIABLE = "SHIPRULES_TOKEN"


@dataclass(frozen=True, slots=True)
class Settings:
    rules: tuple[str, ...] = ()
    token: str | None = field(default=None, repr=False)
    workers: int = 2
    """Processes in each worker pool: quick checks, long checks and reports."""
    queue: int = 32
    """How many long checks, and how many reports, may wait for a worker."""
    time_limit_s: float = 60
    root_path: str = ""
    """The prefix under which a proxy shows the service, such as `/ships`."""
    allowed_hosts: tuple[str, ...] | None = None
    """The host names that the service answers to, besides loopback names. With None, it answers to any."""
