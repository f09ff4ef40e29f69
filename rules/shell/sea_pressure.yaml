# The external design pressure: that of the sea at the design depth, or the one given if it is greater.
uses: [shared/constants]
clause: Medovnik and Anosov
standing: paper
expects:
  shell: the shell that is being checked

steps:
  pressure_gradient:
    label: Sea pressure per metre of depth
    symbol: γ
    unit: MPa/m
    detail: true
    formula: sea_water_density * gravity / 1000
  sea_pressure:
    label: Pressure at the design depth
    symbol: p_h
    unit: MPa
    detail: true
    formula: pressure_gradient * shell.depth_factor * shell.working_depth_m
  pressure_outside:
    label: External design pressure
    symbol: p_e
    unit: MPa
    detail: true
    cases:
      - when: given(shell.working_depth_m) and given(shell.external_pressure_mpa)
        formula: max(sea_pressure, shell.external_pressure_mpa)
      - when: given(shell.external_pressure_mpa)
        formula: shell.external_pressure_mpa
      - formula: sea_pressure

notes:
  - when: verdict == "pass" and worked(sea_pressure) and not given(shell.depth_factor)
    text: No depth factor is given, so the design depth was taken as {shell.depth_factor} times the working depth.
  - when: verdict == "pass" and worked(sea_pressure) and not given(shell.external_pressure_mpa)
    text: No other external pressure is given, so the sea was taken as the only external load.
  - when: verdict == "pass" and worked(pressure_outside) and not given(shell.working_depth_m)
    text: No working depth is given, so the stated external pressure was taken as the only external load.
