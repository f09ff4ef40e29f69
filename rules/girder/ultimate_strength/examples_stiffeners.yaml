# Each way in which a stiffener can fail, in a section small enough for that failure to set the capacity.
# The sections are illustrative. In sagging, a deck of ten stiffeners is shortened against a much stronger bottom.
as_of: 2026-06-01
vessels:
  stiffened_deck:
    ship_type: other
    midship_section:
      elements:
        - {kind: corner, z_m: 0, count: 10, width_mm: 1000, thickness_mm: 40, yield_mpa: 355}
        - {kind: stiffener, z_m: 10, count: 10, width_mm: 800, thickness_mm: 16, yield_mpa: 315, profile: flat,
           web_height_mm: 280, web_thickness_mm: 20, span_mm: 3600}

examples:
  - name: a flat bar of stronger steel than its plating fails as a column
    change:
      midship_section.elements[1].web_height_mm: 150
      midship_section.elements[1].web_thickness_mm: 15
      midship_section.elements[1].stiffener_yield_mpa: 390
    expect: {subject: sagging, verdict: info, values: {ultimate_moment: [247969.16, 0.05]}}
  - name: a long flat bar fails by tripping
    change:
      midship_section.elements[1].web_height_mm: 500
      midship_section.elements[1].web_thickness_mm: 25
      midship_section.elements[1].thickness_mm: 8
      midship_section.elements[1].span_mm: 4000
    expect: {subject: sagging, verdict: info, values: {ultimate_moment: [363110.79, 0.05]}}
  - name: an angle fails by tripping
    change:
      midship_section.elements[1].profile: angle
      midship_section.elements[1].web_height_mm: 400
      midship_section.elements[1].web_thickness_mm: 12
      midship_section.elements[1].flange_width_mm: 80
      midship_section.elements[1].flange_thickness_mm: 20
    expect: {subject: sagging, verdict: info, values: {ultimate_moment: [501871.37, 0.05]}}
  - name: the web of a flat bar buckles at just over half the yield stress
    change:
      midship_section.elements[1].web_height_mm: 300
      midship_section.elements[1].web_thickness_mm: 10
      midship_section.elements[1].span_mm: 1000
    expect: {subject: sagging, verdict: info, values: {ultimate_moment: [383848.68, 0.05]}}
  - name: the web of a flat bar buckles elastically at just under half the yield stress
    change:
      midship_section.elements[1].web_height_mm: 340
      midship_section.elements[1].web_thickness_mm: 10
      midship_section.elements[1].span_mm: 1000
    expect: {subject: sagging, verdict: info, values: {ultimate_moment: [378267.74, 0.05]}}
  - name: plating just below a slenderness of 1.25 is wholly effective
    change:
      midship_section.elements[1].width_mm: 790
      midship_section.elements[1].thickness_mm: 25
    expect: {subject: sagging, verdict: info, values: {ultimate_moment: [721613.74, 0.05]}}
  - name: plating loses width as soon as its slenderness passes 1.25
    change:
      midship_section.elements[1].width_mm: 800
      midship_section.elements[1].thickness_mm: 25
    expect: {subject: sagging, verdict: info, values: {ultimate_moment: [727212.42, 0.05]}}

  - name: a web just lower than 0.63 times its thickness needs a person
    change:
      midship_section.elements[1].web_height_mm: 12.5
    expect: {subject: sagging, verdict: review, says: not a thin strip}
  - name: a web just higher than 0.63 times its thickness is worked
    change:
      midship_section.elements[1].web_height_mm: 12.7
    expect: {subject: sagging, verdict: info}

  # At five times the curvature of first yield, the outer pair has yielded and the inner pair carries half its yield
  # stress: 235 × 10 × 2 + 117.5 × 10 × 0.2.
  - name: a moment that is still rising is taken at the 500th step
    change:
      midship_section.elements:
        - {kind: corner, z_m: 0, count: 1, width_mm: 1000, thickness_mm: 10, yield_mpa: 235}
        - {kind: corner, z_m: 0.9, count: 1, width_mm: 1000, thickness_mm: 10, yield_mpa: 235}
        - {kind: corner, z_m: 1.1, count: 1, width_mm: 1000, thickness_mm: 10, yield_mpa: 235}
        - {kind: corner, z_m: 2, count: 1, width_mm: 1000, thickness_mm: 10, yield_mpa: 235}
    expect: {subject: sagging, verdict: info, values: {ultimate_moment: [4935, 0.05]}}
