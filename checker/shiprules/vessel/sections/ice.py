"""What only the ice rules need."""

from shiprules.vessel.fields import Part


class Ice(Part):
    pass
