# The engine output P of the Finnish-Swedish rules: restrictions count, and so do added sources of propulsion power.
clause: FSICR 3.1
standing: text
uses: [shared/main_engines]

sheet:
  symbols: {main_engines.count: n, mcr_kw: MCR_i, limited_mcr_kw: "MCR_lim,i", input_kw: P_in, efficiency: η,
            propulsion_limit_kw: P_limit}

steps:
  mcr: {replaces: true, clause: FSICR 3.1, standing: text}
  drive:
    label: Drive
    standing: project
    detail: true
    formula: assume(ice.propulsion.drive, "electric" if machinery.power_plant == "diesel_electric" else "mechanical")
  engines_drive_shaft:
    hidden: true
    formula: not given(ice.propulsion.power_kw) and drive == "mechanical"
  shaft_motor_output:
    label: Output of the shaft motor
    symbol: P_SM
    unit: kW
    detail: true
    formula: machinery.shaft_motor.input_kw * machinery.shaft_motor.efficiency
  machinery_output:
    label: Output of the propulsion machinery
    symbol: P_inst
    unit: kW
    detail: true
    cases:
      - when: given(ice.propulsion.power_kw)
        formula: ice.propulsion.power_kw
      - when: drive == "mechanical" and given(machinery.shaft_motor)
        formula: mcr + shaft_motor_output
      - when: drive == "mechanical"
        formula: mcr
      - when: given(machinery.propulsion_motors.output_kw)
        formula: machinery.propulsion_motors.output_kw
      - formula: missing(ice.propulsion.power_kw)
  power_kw:
    label: Propulsion power
    symbol: P
    unit: kW
    cases:
      - when: given(energy.propulsion_limit_kw)
        formula: min(machinery_output, energy.propulsion_limit_kw)
      - formula: machinery_output

notes:
  - when: worked(shaft_motor_output) and known(power_kw)
    text: The shaft motor, which gives {shaft_motor_output} kW, is taken to run together with the main engines.
  - when: worked(machinery_output) and power_kw < machinery_output
    text: The permanent power limit reduces the output from {machinery_output} kW to {power_kw} kW.
