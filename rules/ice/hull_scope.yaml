# What every limit set by hull strength or ice class leaves out.
not_checked:
  - en: Ridges, ice under pressure and glacial ice
    ru: Торосы, сжатия льда и лёд материкового происхождения
  - en: Ramming, turning and second impacts
    ru: Работа набегами, циркуляция и отражённые удары
  - en: A square blow on the stem or on a bulb
    ru: Прямой удар форштевнем или бульбом
  - en: The ship's Ice Certificate and Polar Water Operational Manual, which this finding does not replace
    ru: Ледовое свидетельство и Наставление по эксплуатации в полярных водах, которые этот вывод не заменяет
