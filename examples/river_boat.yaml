# Check it with: --rules examples/bridge_rules
name: Example river boat
notes: Illustrative data for the rule pack bridge_rules.
custom:
  air_draught_m: 5.38
  bridges:
    - {name: At datum, span_height_m: 5.71, water_level_m: 0}
    - {name: In spring, span_height_m: 5.71, water_level_m: 0.25}
