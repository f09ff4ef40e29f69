id: energy.fuel_switch
edition: 2024
authority: published_method
title: Effect of a fuel switch on carbon intensity
source: Shurpyak, Semionichev, Korenev, RS Research Bulletin 76 (2024), p. 119
clause: eq. 3-6
standing: paper
uses: [energy/fuels]
runs_on: energy.fuel_switches
for_each: {switch: energy.fuel_switches}

sheet:
  requirement: The change in carbon intensity is calculated for information. There is no limit on it.
  main: [ratio, change_pct, cii_after]
  symbols: {from_loss_factor: k_1, to_loss_factor: k_2, cii: CII_1}

steps:
  cef:
    of: [fuel]
    label: Energy released per tonne of CO₂
    symbol: CEF
    unit: MJ/t CO₂
    sheet: inline
    formula: fuels[fuel].lcv / fuels[fuel].c_f
  cef_from:
    label: Carbon efficiency of the present fuel
    symbol: CEF_1
    unit: MJ/t CO₂
    formula: cef(switch.from_fuel)
  cef_to:
    label: Carbon efficiency of the new fuel
    symbol: CEF_2
    unit: MJ/t CO₂
    formula: cef(switch.to_fuel)
  koet_from:
    label: Present fuel relative to heavy fuel
    symbol: K_1
    formula: cef_from / cef("hfo")
  koet_to:
    label: New fuel relative to heavy fuel
    symbol: K_2
    formula: cef_to / cef("hfo")
  ratio:
    label: Carbon intensity, after over before
    symbol: r
    formula: (koet_from * switch.to_loss_factor) / (koet_to * switch.from_loss_factor)
  change_pct:
    label: Change in carbon intensity
    symbol: δ
    unit: "%"
    formula: 100 * (ratio - 1)
  cii_after:
    label: CII on the new fuel
    symbol: CII_2
    unit: g/(t·nm)
    formula: ratio * switch.cii

verdicts:
  - needs: change_pct
    show: cii_after
    verdict: info
    figure: ratio
    message: >-
      Going from {fuels[switch.from_fuel].title} to {fuels[switch.to_fuel].title} changes the carbon intensity by
      {round(change_pct, 1)} %.

notes:
  - when: worked(cii_after)
    text: CII goes from {switch.cii} to {cii_after}.

not_checked:
  - text: Any change in engine efficiency
    clause: eq. 3-6
  - Emissions other than exhaust CO₂
