"""Bow sections and ice regimes."""

from shiprules.vessel.fields import Named


class BowSection(Named):
    pass


class Regime(Named):
    pass
