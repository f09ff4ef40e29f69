"""The two ways to print a finding's calculation: as a calculation sheet, or with every step that was evaluated."""

from typing import Literal

WorkingForm = Literal["sheet", "full"]
"""A calculation sheet, or every step that was evaluated."""
WORKING_FORMS: tuple[WorkingForm, ...] = ("sheet", "full")
