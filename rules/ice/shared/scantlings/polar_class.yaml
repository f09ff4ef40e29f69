# The Polar Class that the hull is checked against.
source: IACS Unified Requirement I2, Structural Requirements for Polar Class Ships, Rev.4 (December 2019)
authority: class

steps:
  structure: {hidden: true, formula: ice.polar_hull}
  family: {hidden: true, formula: '["PC1", "PC2", "PC3", "PC4", "PC5", "PC6", "PC7"]'}
  edition_start: {hidden: true, formula: 'date("2021-01-01")'}
  checked_class:
    label: Class checked against
    clause: UR I2
    standing: text
    sheet: omit
    formula: ice.polar_hull.ice_class if given(ice.polar_hull.ice_class) else ice_class

verdict_lists:
  class_family:
    - when: checked_class not in family
      verdict: not_applicable
      message: >-
        The ice class is {checked_class}, which is not a Polar Class. To check against one, give
        ice.polar_hull.ice_class.
