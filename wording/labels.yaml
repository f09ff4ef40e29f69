# Why a label in a document, or a heading in a table, cannot be taken for a field without asking.
which_length:
  en: the label does not say whether this is the length overall or between perpendiculars
  ru: не указано, наибольшая это длина или между перпендикулярами
which_breadth:
  en: this is the extreme breadth, which may be more than the moulded breadth
  ru: это габаритная ширина, она может быть больше теоретической
which_draught:
  en: the label does not say that this is at the summer load line
  ru: не указано, что значение относится к летней грузовой марке
each_or_all:
  en: this may be the power of all the engines together, and the field holds the power of one
  ru: это может быть суммарная мощность, а в поле указывается мощность одного двигателя
limit_fitted:
  en: this may be a calculated limit rather than one that is fitted
  ru: это может быть расчётное, а не установленное ограничение
which_speed:
  en: a design, service or trial speed need not be the reference speed of EEDI and EEXI
  ru: проектная, эксплуатационная или сдаточная скорость может отличаться от расчётной скорости для EEDI и EEXI
which_fuel:
  en: the name does not give the grade of the fuel; take the ISO 8217 grade from the bunker delivery note
  ru: название не определяет марку топлива; возьмите марку по ISO 8217 из бункерной накладной
wrong_unit:
  en: "the unit {unit} does not suit this field"
  ru: "единица {unit} не подходит для этого поля"
