# An illustrative rule to start from. Replace its texts, steps and requirement with your own.
id: group.rule
edition: 1
authority: organisation
title: {en: Breadth within a lock, ru: Ширина судна в шлюзе}
source: {en: Illustrative; name your document here, ru: Условный пример; укажите здесь свой документ}
clause: "1.1"
standing: unconfirmed
runs_on: hull

steps:
  greatest_breadth:
    label: {en: Greatest breadth allowed, ru: Наибольшая допустимая ширина}
    symbol: B_max
    unit: m
    formula: 18 - 2 * 0.5

require: hull.breadth_m <= greatest_breadth

not_checked:
  - {en: Length and draught, ru: Длина и осадка}

levers:
  - vary: hull.breadth_m
