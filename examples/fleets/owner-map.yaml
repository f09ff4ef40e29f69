# A column map for owner.csv. The ships are invented, and these choices are illustrative.
columns:
  "VLSFO 2025 (mt)": energy.annual_reports[0].fuel_t.hfo
constants:
  machinery.main_engines[0].fuel: diesel
  machinery.auxiliary.fuel: diesel
values:
  ship_type: {"Oil/Chemical Tanker": tanker}
