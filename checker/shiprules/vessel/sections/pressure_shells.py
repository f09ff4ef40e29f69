"""Parts of a pressure hull."""

from shiprules.vessel.fields import Named


class PressureShell(Named):
    pass
