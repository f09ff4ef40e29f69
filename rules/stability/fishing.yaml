# The Code has criteria of its own for fishing vessels. They are not checked, but their greater GM raises a doubt.
clause: fishing vessels
standing: project

steps:
  fishing_gm: {hidden: true, formula: 0.35}
  is_tender_fishing_vessel:
    of: [metacentric_height]
    hidden: true
    formula: given(ship_type) and ship_type == "fishing" and metacentric_height < fishing_gm
