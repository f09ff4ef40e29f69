# Why a label in a document, or a heading in a table, cannot be taken for a field without asking.
which_length: the label does not say whether this is the length overall or between perpendiculars
which_breadth: this is the extreme breadth, which may be more than the moulded breadth
which_draught: the label does not say that this is at the summer load line
each_or_all: this may be the power of all the engines together, and the field holds the power of one
limit_fitted: this may be a calculated limit rather than one that is fitted
which_speed: a design, service or trial speed need not be the reference speed of EEDI and EEXI
which_fuel: the name does not give the grade of the fuel; take the ISO 8217 grade from the bunker delivery note
wrong_unit: the unit {unit} does not suit this field
