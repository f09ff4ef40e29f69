"""The two forms in which the working of a finding can be printed."""

from typing import Literal

WorkingForm = Literal["sheet", "full"]
"""A calculation sheet, or every step that was evaluated."""
WORKING_FORMS: tuple[WorkingForm, ...] = ("sheet", "full")
