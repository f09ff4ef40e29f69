# What every limit set by hull strength or ice class leaves out.
not_checked:
  - Ridges, ice under pressure and glacial ice
  - Ramming, turning and second impacts
  - A square blow on the stem or on a bulb
  - The ship's Ice Certificate and Polar Water Operational Manual, which still apply
