"""Hull form, propulsion, model tests and escort plans in ice."""

from shiprules.vessel.fields import Named, Part


class HullForm(Part):
    pass


class Propulsion(Part):
    pass


class ModelTest(Named):
    pass


class Convoy(Named):
    pass
