"""What only the escort-tug rules need."""

from shiprules.vessel.fields import Part


class Escort(Part):
    pass
