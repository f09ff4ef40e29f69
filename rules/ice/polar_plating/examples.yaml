# The ships are invented. The figures were worked from the text of the rules by a separate program.
as_of: 2026-06-01
vessels:
  ship:
    ice_class: PC6
    dates: {contract: 2023-01-01}
    hull: {displacement_t: 12000}
    machinery: {azimuth_propulsion: false}
    ice:
      hull_form: {bulbous_bow: false, stem_angle_deg: 30}
      polar_hull:
        operates_astern: false
        sub_regions:
          - {name: Part 1, x_over_l: 0.025, waterline_angle_deg: 36, normal_frame_angle_deg: 46}
          - {name: Part 2, x_over_l: 0.075, waterline_angle_deg: 29, normal_frame_angle_deg: 38}
          - {name: Part 3, x_over_l: 0.125, waterline_angle_deg: 20, normal_frame_angle_deg: 28}
          - {name: Part 4, x_over_l: 0.175, waterline_angle_deg: 9, normal_frame_angle_deg: 13}
        plates:
          - {name: Plate, area: bow, framing: transverse, frame_spacing_m: 0.4, frame_span_m: 2.4,
             yield_stress_mpa: 355, thickness_mm: 26, protected: true}
examples:
  - name: an icebreaking bow takes the greatest force, line load and pressure
    expect: {verdict: pass, values: {bow_form: icebreaking, force_mn: [5.39758, 0.00001],
       line_load_mn_m: [1.86724, 0.00001], pressure_mpa: [3.28365, 0.00001], patch_width_m: [2.89067, 0.00001],
       patch_height_m: [0.568647, 0.000001], peak_factor: 1.4, required_net_mm: [16.8374, 0.0001],
       required_thickness_mm: [18.8374, 0.0001], utilisation: [0.724514, 0.000001], governing: as_built}}
  - name: a small ship takes 5000 t at the bow
    change: {hull.displacement_t: 3000}
    expect: {verdict: pass, values: {bow_form: icebreaking, force_mn: [3.08222, 0.00001],
       line_load_mn_m: [1.32668, 0.00001], pressure_mpa: [2.90284, 0.00001], patch_width_m: [2.32326, 0.00001],
       patch_height_m: [0.457027, 0.000001]}}
  - name: a small ship takes 10000 t elsewhere
    change: {hull.displacement_t: 3000, "ice.polar_hull.plates[0].area": midbody_icebelt}
    expect: {verdict: pass, values: {force_mn: [3.7715, 0.00001], line_load_mn_m: [1.6802, 0.00001],
       pressure_mpa: [2.69469, 0.00001], patch_width_m: [2.24468, 0.00001], patch_height_m: [0.623521, 0.000001]}}
  - name: a PC6 bow with vertical sides
    change: {ice_class: PC6, ice.polar_hull.sub_regions: [{name: Part 1, x_over_l: 0.025, waterline_angle_deg: 30,
       normal_frame_angle_deg: 10}, {name: Part 2, x_over_l: 0.075, waterline_angle_deg: 25, normal_frame_angle_deg: 8},
       {name: Part 3, x_over_l: 0.125, waterline_angle_deg: 18, normal_frame_angle_deg: 4}, {name: Part 4,
       x_over_l: 0.175, waterline_angle_deg: 8, normal_frame_angle_deg: 0}]}
    expect: {verdict: pass, values: {bow_form: vertical, force_mn: [11.0283, 0.0001],
       line_load_mn_m: [4.78191, 0.00001], pressure_mpa: [2.49298, 0.00001], patch_width_m: [2.30626, 0.00001],
       patch_height_m: [1.91815, 0.00001]}}
  - name: a PC7 bow with vertical sides
    change: {ice_class: PC7, ice.polar_hull.sub_regions: [{name: Part 1, x_over_l: 0.025, waterline_angle_deg: 30,
       normal_frame_angle_deg: 10}, {name: Part 2, x_over_l: 0.075, waterline_angle_deg: 25, normal_frame_angle_deg: 8},
       {name: Part 3, x_over_l: 0.125, waterline_angle_deg: 18, normal_frame_angle_deg: 4}, {name: Part 4,
       x_over_l: 0.175, waterline_angle_deg: 8, normal_frame_angle_deg: 0}]}
    expect: {verdict: pass, values: {bow_form: vertical, force_mn: [8.35966, 0.00001],
       line_load_mn_m: [3.71738, 0.00001], pressure_mpa: [2.13471, 0.00001], patch_width_m: [2.2488, 0.00001],
       patch_height_m: [1.7414, 0.00001]}}
  - name: a bulb takes at least the load on a sloping side
    change: {ice.hull_form.bulbous_bow: true, ice.polar_hull.sub_regions: [{name: Part 1, x_over_l: 0.025,
       waterline_angle_deg: 12, normal_frame_angle_deg: 40}, {name: Part 2, x_over_l: 0.075, waterline_angle_deg: 10,
       normal_frame_angle_deg: 30}, {name: Part 3, x_over_l: 0.125, waterline_angle_deg: 8, normal_frame_angle_deg: 20},
       {name: Part 4, x_over_l: 0.175, waterline_angle_deg: 4, normal_frame_angle_deg: 10}]}
    expect: {verdict: pass, values: {bow_form: bulbous, force_mn: [7.0638, 0.00001], line_load_mn_m: [3.9089, 0.00001],
       pressure_mpa: [2.2769, 0.00001], patch_width_m: [1.80711, 0.00001], patch_height_m: [1.71677, 0.00001]}}
  - name: a bluff bow with a bulb takes the load on vertical sides
    change: {ice.hull_form.bulbous_bow: true, "ice.polar_hull.sub_regions[0].waterline_angle_deg": 80}
    expect: {verdict: pass, values: {bow_form: bulbous, force_mn: [29.4088, 0.0001], line_load_mn_m: [5.93355, 0.00001],
       pressure_mpa: [4.31779, 0.00001], patch_width_m: [4.95637, 0.00001], patch_height_m: [1.37421, 0.00001]}}
  - name: a vertical shoulder takes fa = 0.6
    change: {"ice.polar_hull.sub_regions[3].normal_frame_angle_deg": 0,
       "ice.polar_hull.sub_regions[3].waterline_angle_deg": 0.5}
    expect: {verdict: pass, values: {bow_form: icebreaking, force_mn: [7.0638, 0.00001],
       line_load_mn_m: [3.51738, 0.00001], pressure_mpa: [3.28365, 0.00001], patch_width_m: [2.00826, 0.00001],
       patch_height_m: [1.07118, 0.00001]}}
  - name: a nearly vertical shoulder is worked by the formula
    change: {"ice.polar_hull.sub_regions[3].normal_frame_angle_deg": 0.5,
       "ice.polar_hull.sub_regions[3].waterline_angle_deg": 3}
    expect: {verdict: pass, values: {bow_form: icebreaking, force_mn: [5.39758, 0.00001],
       line_load_mn_m: [2.78723, 0.00001], pressure_mpa: [3.28365, 0.00001], patch_width_m: [1.93654, 0.00001],
       patch_height_m: [0.848819, 0.000001]}}
  - name: a vertical side parallel to the centreline takes no load
    change: {"ice.polar_hull.sub_regions[3].normal_frame_angle_deg": 0,
       "ice.polar_hull.sub_regions[3].waterline_angle_deg": 0}
    expect: {verdict: pass, values: {bow_form: icebreaking, force_mn: [5.39758, 0.00001],
       line_load_mn_m: [1.86724, 0.00001], pressure_mpa: [3.28365, 0.00001], patch_width_m: [2.89067, 0.00001],
       patch_height_m: [0.568647, 0.000001]}}
  - name: a bow just over 10° at the stem is icebreaking
    change: {"ice.polar_hull.sub_regions[0].normal_frame_angle_deg": 10.5, ice.hull_form.stem_angle_deg: 79.5}
    expect: {verdict: pass, values: {bow_form: icebreaking}}
  - name: a bulb on a PC5 ship needs a person
    change: {ice.hull_form.bulbous_bow: true, ice_class: PC5}
    expect: {verdict: review, says: gives no load}
  - name: a stem of 80° needs a person
    change: {ice.hull_form.stem_angle_deg: 80}
    expect: {verdict: review, says: gives no load}
  - name: a bow that is steep only at the stem needs a person
    change: {"ice.polar_hull.sub_regions[0].normal_frame_angle_deg": 10}
    expect: {verdict: review, says: gives no load}
  - name: a bow with no waterline angle needs a person
    change: {ice.polar_hull.sub_regions: [{name: Part 1, x_over_l: 0.025, waterline_angle_deg: 0,
       normal_frame_angle_deg: 40}, {name: Part 2, x_over_l: 0.075, waterline_angle_deg: 0, normal_frame_angle_deg: 30},
       {name: Part 3, x_over_l: 0.125, waterline_angle_deg: 0, normal_frame_angle_deg: 20}, {name: Part 4,
       x_over_l: 0.175, waterline_angle_deg: 0, normal_frame_angle_deg: 15}]}
    expect: {verdict: review, says: gives no load}
  - name: three sub-regions give figures and need a person
    change: {ice.polar_hull.sub_regions: [{name: Part 1, x_over_l: 0.025, waterline_angle_deg: 36,
       normal_frame_angle_deg: 46}, {name: Part 2, x_over_l: 0.075, waterline_angle_deg: 29,
       normal_frame_angle_deg: 38}, {name: Part 3, x_over_l: 0.125, waterline_angle_deg: 20,
       normal_frame_angle_deg: 28}]}
    expect: {verdict: review, values: {utilisation: [0.724514, 0.000001]}, says: fewer than four}
  - name: the bow sections stand in for the sub-regions
    change: {ice.polar_hull.sub_regions: null, ice.bow_sections: [{name: Part 1, x_over_l: 0.025,
       waterline_angle_deg: 36, normal_frame_angle_deg: 46}, {name: Part 2, x_over_l: 0.075, waterline_angle_deg: 29,
       normal_frame_angle_deg: 38}, {name: Part 3, x_over_l: 0.125, waterline_angle_deg: 20,
       normal_frame_angle_deg: 28}, {name: Part 4, x_over_l: 0.175, waterline_angle_deg: 9,
       normal_frame_angle_deg: 13}]}
    expect: {verdict: pass, values: {force_mn: [5.39758, 0.00001]}, says: bow sections are taken}
  - name: the bow load needs the form of the bow
    change: {ice.polar_hull.sub_regions: null, ice.hull_form.bulbous_bow: null}
    expect: {verdict: incomplete, missing: [ice.polar_hull.sub_regions, ice.hull_form.bulbous_bow]}
  - name: a short, wide panel
    change: {"ice.polar_hull.plates[0].area": midbody_icebelt, "ice.polar_hull.plates[0].frame_spacing_m": 0.9,
       "ice.polar_hull.plates[0].frame_span_m": 0.6}
    expect: {verdict: pass, values: {peak_factor: 1.2, required_net_mm: [13.2648, 0.0001]}}
  - name: close longitudinals
    change: {"ice.polar_hull.plates[0].area": midbody_icebelt, "ice.polar_hull.plates[0].framing": longitudinal}
    expect: {verdict: pass, values: {peak_factor: 1.72, required_net_mm: [14.3335, 0.0001]}}
  - name: longitudinals further apart than the patch is high
    change: {"ice.polar_hull.plates[0].area": midbody_icebelt, "ice.polar_hull.plates[0].framing": longitudinal,
       "ice.polar_hull.plates[0].frame_spacing_m": 0.9}
    expect: {verdict: fail, values: {peak_factor: 1.5, required_net_mm: [26.4166, 0.0001]}}
  - name: bottom plating counts as transverse
    change: {"ice.polar_hull.plates[0].area": bow_intermediate_bottom, "ice.polar_hull.plates[0].framing": null}
    expect: {verdict: pass, values: {peak_factor: 1.4, required_net_mm: [8.75515, 0.00001]}}
  - name: a thin plate is told its spacing
    change: {"ice.polar_hull.plates[0].thickness_mm": 17}
    expect: {verdict: fail, values: {utilisation: [1.10808, 0.00001], governing: as_built, passing_spacing_m: 0.33},
       says: would pass at a spacing}
  - name: a worn plate must be renewed
    change: {"ice.polar_hull.plates[0].gauged_thickness_mm": 16}
    expect: {verdict: fail, values: {renewal_thickness_mm: [17.3374, 0.0001], utilisation: [1.08359, 0.00001],
       governing: gauged}, says: renewal}
  - name: a gauged thickness may stand alone
    change: {"ice.polar_hull.plates[0].thickness_mm": null, "ice.polar_hull.plates[0].protected": null,
       "ice.polar_hull.plates[0].gauged_thickness_mm": 22}
    expect: {verdict: pass, values: {renewal_thickness_mm: [17.3374, 0.0001], utilisation: [0.788062, 0.000001],
       governing: gauged}}
  - name: one of the thicknesses is needed
    change: {"ice.polar_hull.plates[0].thickness_mm": null}
    expect: {verdict: incomplete, missing: ["ice.polar_hull.plates[0].thickness_mm"]}
  - name: an area with no factor asks for nothing more
    change: {ice.polar_hull.plates: [{name: Plate, area: midbody_bottom}]}
    expect: {verdict: not_applicable}
  - name: an unstrengthened stern that leads in ice needs a person
    change: {ice.polar_hull.operates_astern: true, "ice.polar_hull.plates[0].area": stern_bottom}
    expect: {verdict: review, says: goes astern}
  - name: a stern that leads in ice needs a person
    change: {ice.polar_hull.operates_astern: true, "ice.polar_hull.plates[0].area": stern_icebelt}
    expect: {verdict: review, says: goes astern}
  - name: a stern with azimuth thrusters needs a person
    change: {machinery.azimuth_propulsion: true, "ice.polar_hull.plates[0].area": stern_lower}
    expect: {verdict: review, says: azimuth}
  - name: a thin stern plate fails even with azimuth thrusters
    change: {machinery.azimuth_propulsion: true, "ice.polar_hull.plates[0].area": stern_icebelt,
       "ice.polar_hull.plates[0].thickness_mm": 8}
    expect: {verdict: fail}
  - name: the stern needs to know how the ship is driven
    change: {machinery.azimuth_propulsion: null, ice.polar_hull.operates_astern: null,
       "ice.polar_hull.plates[0].area": stern_icebelt}
    expect: {verdict: incomplete, missing: [ice.polar_hull.operates_astern, machinery.azimuth_propulsion]}
  - name: an icebreaker must say whether it has the notation
    change: {ship_type: icebreaker}
    expect: {verdict: incomplete, missing: [ice.polar_hull.icebreaker]}
  - name: the class under polar_hull goes before the class of the ship
    change: {ice_class: IA, ice.polar_hull.ice_class: PC7}
    expect: {verdict: pass, values: {force_mn: [4.04818, 0.00001]}}
  - name: a class of another family is not checked
    change: {ice_class: IA}
    expect: {verdict: not_applicable}
  - name: without a class nothing is judged
    change: {ice_class: null}
    expect: {verdict: incomplete, missing: [ice_class]}
  - name: a shortfall on a ship contracted on the first day of the edition fails
    change: {dates.contract: 2021-01-01, "ice.polar_hull.plates[0].thickness_mm": 17}
    expect: {verdict: fail}
  - name: a shortfall on a ship contracted a day earlier needs a person
    change: {dates.contract: 2020-12-31, "ice.polar_hull.plates[0].thickness_mm": 17}
    expect: {verdict: review, says: earlier edition}
