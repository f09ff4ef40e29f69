"""What is fixed when the service starts."""

from dataclasses import dataclass, field

TOKEN_VARIABLE = "SHIPRULES_TOKEN"


@dataclass(frozen=True, slots=True)
class Settings:
    rules: tuple[str, ...] = ()
    token: str | None = field(default=None, repr=False)
    workers: int = 2
    """Processes in each lane: quick checks, long checks and reports."""
    queue: int = 32
    """How many long checks, and how many reports, may wait for a worker."""
    time_limit_s: float = 60
    root_path: str = ""
    """The prefix under which a proxy shows the service, such as `/ships`."""
