id: energy.fuel_switch
edition: 2024
authority: published_method
title: {en: Effect of a fuel switch on carbon intensity, ru: Влияние смены топлива на углеродную интенсивность}
source:
  en: Shurpyak, Semionichev, Korenev, RS Research Bulletin 76 (2024), p. 119
  ru: Шурпяк, Семионичев, Коренев, Научно-технический сборник РС № 76 (2024), с. 119
clause: {en: eq. 3-6, ru: формулы 3–6}
standing: paper
uses: [energy/fuels]
runs_on: energy.fuel_switches
for_each: {switch: energy.fuel_switches}

sheet:
  requirement:
    en: "The change in carbon intensity is calculated for information. There is no limit on it."
    ru: "Изменение углеродной интенсивности рассчитано для сведения. Предел для него не установлен."
  main: [ratio, change_pct, cii_after]
  symbols: {from_loss_factor: k_1, to_loss_factor: k_2, cii: CII_1}

steps:
  cef:
    of: [fuel]
    label: {en: Energy released per tonne of CO₂, ru: Энергия на тонну CO₂}
    symbol: CEF
    unit: MJ/t CO₂
    sheet: inline
    formula: fuels[fuel].lcv / fuels[fuel].c_f
  cef_from:
    label: {en: Carbon efficiency of the present fuel, ru: Углеродная эффективность исходного топлива}
    symbol: CEF_1
    unit: MJ/t CO₂
    formula: cef(switch.from_fuel)
  cef_to:
    label: {en: Carbon efficiency of the new fuel, ru: Углеродная эффективность нового топлива}
    symbol: CEF_2
    unit: MJ/t CO₂
    formula: cef(switch.to_fuel)
  koet_from:
    label: {en: Present fuel relative to heavy fuel, ru: Исходное топливо относительно тяжёлого}
    symbol: K_1
    formula: cef_from / cef("hfo")
  koet_to:
    label: {en: New fuel relative to heavy fuel, ru: Новое топливо относительно тяжёлого}
    symbol: K_2
    formula: cef_to / cef("hfo")
  ratio:
    label: {en: "Carbon intensity, after over before", ru: Отношение новой углеродной интенсивности к исходной}
    symbol: r
    formula: (koet_from * switch.to_loss_factor) / (koet_to * switch.from_loss_factor)
  change_pct:
    label: {en: Change in carbon intensity, ru: Изменение углеродной интенсивности}
    symbol: δ
    unit: "%"
    formula: 100 * (ratio - 1)
  cii_after:
    label: {en: CII on the new fuel, ru: CII на новом топливе}
    symbol: CII_2
    unit: g/(t·nm)
    formula: ratio * switch.cii

verdicts:
  - needs: change_pct
    show: cii_after
    verdict: info
    figure: ratio
    message:
      en: >-
        Going from {fuels[switch.from_fuel].title} to {fuels[switch.to_fuel].title} changes the carbon intensity by
        {round(change_pct, 1)} %.
      ru: >-
        Смена топлива ({fuels[switch.from_fuel].title} → {fuels[switch.to_fuel].title}) меняет углеродную
        интенсивность на {round(change_pct, 1)} %.

notes:
  - when: worked(cii_after)
    text:
      en: CII goes from {switch.cii} to {cii_after}.
      ru: CII изменится с {switch.cii} до {cii_after}.

not_checked:
  - {en: Any change in engine efficiency, ru: Изменение КПД двигателей}
  - {en: Emissions other than exhaust CO₂, ru: "Выбросы, кроме CO₂ в отработавших газах"}
