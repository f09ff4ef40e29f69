# The Finnish-Swedish class that the hull is checked against.
source: Finnish-Swedish Ice Class Rules (FSICR), Traficom Ice Class Regulations 2021, 2.2 and chapter 4
authority: statutory
uses: [ice/baltic_load]

steps:
  structure: {hidden: true, formula: ice.baltic_hull}
  family: {hidden: true, formula: '["IA Super", "IA", "IB", "IC"]'}
  # FSICR 1.1
  edition_start: {hidden: true, formula: 'date("2021-07-05")'}
  checked_class:
    label: Class checked against
    clause: FSICR 1.1
    standing: text
    sheet: omit
    formula: ice.baltic_hull.ice_class if given(ice.baltic_hull.ice_class) else ice_class

verdict_lists:
  class_family:
    - when: checked_class not in family
      verdict: not_applicable
      message: >-
        The ice class is {checked_class}, which is not a Finnish-Swedish class. To check against one, give
        ice.baltic_hull.ice_class.
