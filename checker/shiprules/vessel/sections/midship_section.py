"""The midship section."""

from shiprules.vessel.fields import Part


class MidshipSection(Part):
    pass
