# The hull areas of UR I2: their factors, and where the class society decides in place of the tables.
clause: UR I2.3.5
standing: text
uses: [ice/shared/scantlings/polar_class, ice/shared/scantlings/utilisation]
expects:
  member: the item that is being checked

tables:
  # Where a cell is null, no strengthening is needed.
  area_factors:
    label: Hull area factors
    clause: UR I2 table 4
    keys: [area]
    columns: [PC1, PC2, PC3, PC4, PC5, PC6, PC7]
    rows:
      - [bow,                      1.00, 1.00, 1.00, 1.00, 1.00, 1.00, 1.00]
      - [bow_intermediate_icebelt, 0.90, 0.85, 0.85, 0.80, 0.80, 1.00, 1.00]
      - [bow_intermediate_lower,   0.70, 0.65, 0.65, 0.60, 0.55, 0.55, 0.50]
      - [bow_intermediate_bottom,  0.55, 0.50, 0.45, 0.40, 0.35, 0.30, 0.25]
      - [midbody_icebelt,          0.70, 0.65, 0.55, 0.55, 0.50, 0.45, 0.45]
      - [midbody_lower,            0.50, 0.45, 0.40, 0.35, 0.30, 0.25, 0.25]
      - [midbody_bottom,           0.30, 0.30, 0.25, null, null, null, null]
      - [stern_icebelt,            0.75, 0.70, 0.65, 0.60, 0.50, 0.40, 0.35]
      - [stern_lower,              0.45, 0.40, 0.35, 0.30, 0.25, 0.25, 0.25]
      - [stern_bottom,             0.35, 0.30, 0.30, 0.25, 0.15, null, null]
  icebreaker_area_factors:
    label: Hull area factors AF for a ship with the notation Icebreaker
    clause: UR I2 table 5
    keys: [area]
    columns: [PC1, PC2, PC3, PC4, PC5, PC6, PC7]
    rows:
      - [bow,                      1.00, 1.00, 1.00, 1.00, 1.00, 1.00, 1.00]
      - [bow_intermediate_icebelt, 0.90, 0.85, 0.85, 0.85, 0.85, 1.00, 1.00]
      - [bow_intermediate_lower,   0.70, 0.65, 0.65, 0.65, 0.65, 0.65, 0.65]
      - [bow_intermediate_bottom,  0.55, 0.50, 0.45, 0.45, 0.45, 0.45, 0.45]
      - [midbody_icebelt,          0.70, 0.65, 0.55, 0.55, 0.55, 0.55, 0.55]
      - [midbody_lower,            0.50, 0.45, 0.40, 0.40, 0.40, 0.40, 0.40]
      - [midbody_bottom,           0.30, 0.30, 0.25, 0.25, 0.25, 0.25, 0.25]
      - [stern_icebelt,            0.95, 0.90, 0.80, 0.80, 0.80, 0.80, 0.80]
      - [stern_lower,              0.55, 0.50, 0.45, 0.45, 0.45, 0.45, 0.45]
      - [stern_bottom,             0.35, 0.30, 0.30, 0.30, 0.30, 0.30, 0.30]

steps:
  member_region:
    hidden: true
    cases:
      - {when: member.area == "bow", formula: '"bow"'}
      - {when: 'member.area in ["midbody_icebelt", "midbody_lower", "midbody_bottom"]', formula: '"midbody"'}
      - {when: 'member.area in ["stern_icebelt", "stern_lower", "stern_bottom"]', formula: '"stern"'}
      - formula: '"bow_intermediate"'
  is_bottom:
    hidden: true
    formula: member.area in ["bow_intermediate_bottom", "midbody_bottom", "stern_bottom"]
  effective_framing:
    hidden: true
    formula: '"transverse" if is_bottom else member.framing'
  spacing:
    label: Frame spacing
    symbol: s
    unit: m
    detail: true
    formula: member.frame_spacing_m
  has_icebreaker_notation:
    hidden: true
    cases:
      - when: not given(ice.polar_hull.icebreaker) and given(ship_type) and ship_type == "icebreaker"
        formula: missing(ice.polar_hull.icebreaker)
      - formula: ice.polar_hull.icebreaker
  area_factor:
    label: Hull area factor
    symbol: AF
    cases:
      - when: has_icebreaker_notation
        clause: UR I2 table 5
        formula: icebreaker_area_factors[member.area][checked_class]
      - clause: UR I2 table 4
        formula: area_factors[member.area][checked_class]
  is_unstrengthened: {hidden: true, formula: area_factor == null}
  meets:
    extends: true
    cases:
      - {when: is_unstrengthened, formula: true}
  point_on_chart:
    extends: true
    cases:
      - {when: not known(area_factor) or is_unstrengthened, formula: null}

  leads_astern:
    hidden: true
    formula: member_region == "stern" and ice.polar_hull.operates_astern
  is_near_thrusters:
    hidden: true
    cases:
      - {when: 'member.area not in ["stern_icebelt", "stern_lower"]', formula: false}
      - {when: given(machinery.azimuth_propulsion), formula: machinery.azimuth_propulsion}
      - formula: missing(machinery.azimuth_propulsion)
  needs_approval: {replaces: true, formula: leads_astern or is_near_thrusters}
  astern_remedy:
    text: Give the members of the aft body under the bow and bow intermediate areas, with the aft body's angles.

verdict_lists:
  unstrengthened:
    - needs: [leads_astern, is_near_thrusters]
    - when: is_unstrengthened and leads_astern
      verdict: review
      message: >-
        The table asks for no strengthening here, but the ship goes astern in ice, so its stern is loaded as a bow (UR
        I2.2.6).
      settled_by: "{astern_remedy}"
    - when: is_unstrengthened
      verdict: not_applicable
      message: "{checked_class} needs no ice strengthening in this hull area."
  stern_loads:
    - when: leads_astern
      verdict: review
      message: >-
        The member meets the load for a stern, but the ship goes astern in ice, so its stern is loaded as a bow (UR
        I2.2.6).
      settled_by: "{astern_remedy}"
    - when: is_near_thrusters
      verdict: review
      message: >-
        The member meets the tabulated load, but with azimuth propulsion the class society sets the factor for this area
        (UR I2.3.5 (iii)).
      settled_by: Check the member with the area factor that the class society has set, and record the decision.

notes:
  - when: verdict == "pass" and not given(ice.polar_hull.icebreaker)
    text: The ship is assumed not to have the notation Icebreaker.
