# An illustrative rule to start from. Replace its texts, steps and requirement with your own.
# Write the texts in your own language. For English and Russian together, write each as {en: …, ru: …}.
id: group.rule
edition: 1
authority: organisation
title: Breadth within a lock
source: Illustrative; name your document here
clause: "1.1"
standing: unconfirmed
runs_on: hull

steps:
  greatest_breadth:
    label: Greatest breadth allowed
    symbol: B_max
    unit: m
    formula: 18 - 2 * 0.5

require: hull.breadth_m <= greatest_breadth

not_checked:
  - Length and draught

levers:
  - vary: hull.breadth_m
