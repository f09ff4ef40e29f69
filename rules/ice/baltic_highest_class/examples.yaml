# The ships are invented. The figures were worked from the text of the rules by a separate program.
as_of: 2026-06-01
vessels:
  ship:
    ice_class: IA
    dates: {contract: 2022-03-01}
    hull: {displacement_t: 14000}
    machinery: {main_engines: [{count: 1, mcr_kw: 7000}]}
    ice:
      baltic_hull:
        zones:
          - {name: Belt, region: midbody, part: plating, above_m: 0.6, below_m: 1.2}
        plates:
          - {name: Plate, region: midbody, framing: transverse, frame_spacing_m: 0.35, yield_stress_mpa: 315,
             thickness_mm: 16}
        frames:
          - {name: Frame, region: midbody, framing: transverse, frame_spacing_m: 0.4, frame_span_m: 2.6,
             yield_stress_mpa: 315, section_modulus_cm3: 400, shear_area_cm2: 25, supports: continuous, profile: tee,
             web_height_mm: 220, web_thickness_mm: 10}
        stringers:
          - {name: Stringer, region: midbody, span_m: 2.8, yield_stress_mpa: 315, section_modulus_cm3: 1500,
             shear_area_cm2: 70}
        web_frames:
          - {name: Web frame, region: midbody, spacing_m: 2.8, span_m: 4, yield_stress_mpa: 315,
             section_modulus_cm3: 3000, web_area_cm2: 80, flange_area_cm2: 40}
examples:
  - name: members of ample size meet the highest class
    expect: {verdict: info, values: {highest_class: IA Super},
       says: "Only the items in the vessel file (5) were judged"}
  - name: the weakest member sets the class
    change: {"ice.baltic_hull.plates[0].thickness_mm": 13.5}
    expect: {verdict: info, values: {highest_class: IA}, says: "falls short of IA Super is \"Plate\""}
  - name: a shallow belt lowers the class
    change: {"ice.baltic_hull.zones[0].below_m": 0.6}
    expect: {verdict: info, values: {highest_class: IB}, says: "falls short of IA is \"Belt\""}
  - name: a very thin plate meets no class
    change: {"ice.baltic_hull.plates[0].thickness_mm": 6}
    expect: {verdict: info, values: {highest_class: null}, says: meet none of the classes}
  - name: an absent input leaves every class unproven
    change: {"ice.baltic_hull.plates[0].thickness_mm": null}
    expect: {verdict: info, values: {highest_class: null}, says: "\"Plate\" lacks an input"}
  - name: a member that needs a review leaves every class unproven
    change: {"ice.baltic_hull.web_frames[0].flange_area_cm2": 200}
    expect: {verdict: info, values: {highest_class: null}, says: not yet shown}
  - name: plates alone are judged, on a ship with no class
    change: {ice_class: null, ice.baltic_hull.zones: null, ice.baltic_hull.frames: null,
       ice.baltic_hull.stringers: null, ice.baltic_hull.web_frames: null}
    expect: {verdict: info, values: {highest_class: IA Super}, says: "(1)"}
  - name: frames are judged without plates
    change: {ice.baltic_hull.plates: null}
    expect: {verdict: info, values: {highest_class: IA Super}, says: "(4)"}
  - name: with no members there is no finding
    change: {ice.baltic_hull: {ice_class: IA}}
    expect: []
