"""Port calls and the tugs booked for them."""

from shiprules.vessel.fields import Named


class PortCall(Named):
    pass
