# The units that documents and table headings use, under the vessel file's unit that they convert to.
# Spellings are compared without case, spaces or punctuation, so `g/kWh` also matches `g/(kW·h)`.
# `imperial` marks a document in which a figure with no unit, or in plain tons, cannot be taken as metric.

m:
  m: {factor: 1, spellings: [metre, metres, meter, meters, mtr, mtrs, м, метр, метра, метров, метры]}
  mm: {factor: 0.001, spellings: [мм]}
  cm: {factor: 0.01, spellings: [см]}
  ft: {factor: 0.3048, imperial: true, spellings: [feet, foot, фут, фута, футов, футы]}
t:
  t: {factor: 1, spellings: [mt, mts, tonne, tonnes, m tonnes, metric ton, metric tons, metric tonnes, dwt, tdw,
                             т, тн, тонн, тонна, тонны]}
  tons: {factor: 1, if_metric: true, spellings: [ton]}
  long tons: {factor: 1.016, imperial: true, spellings: [long ton, lt, ltons]}
  short tons: {factor: 0.90718, imperial: true, spellings: [short ton, st]}
  kg: {factor: 0.001, spellings: [кг]}
  lb: {factor: 0.00045359237, imperial: true, spellings: [lbs, pounds]}
m²:
  m²: {factor: 1, spellings: [sqm, square metres, square meters, м2, кв м]}
  ft²: {factor: 0.09290304, imperial: true, spellings: [sqft, square feet]}
m³:
  m³: {factor: 1, spellings: [cbm, cum, cubic metres, cubic meters, м3, куб м]}
  ft³: {factor: 0.028316847, imperial: true, spellings: [cbft, cuft, cft, cubic feet]}
  bbl: {factor: 0.158987, spellings: [bbls, barrels]}
kW:
  kW: {factor: 1, spellings: [kilowatts, кВт]}
  MW: {factor: 1000, spellings: [МВт]}
  hp: {factor: 0.7457, spellings: [bhp, horsepower]}
  PS: {factor: 0.7355, spellings: [л.с., э.л.с., metric hp]}
g/kWh:
  g/kWh: {factor: 1, spellings: [g/kWhr, gr/kWh, г/кВт·ч, г/кВт·час]}
  kg/kWh: {factor: 1000, spellings: [кг/кВт·ч]}
  g/hp·h: {factor: 1.341022, spellings: [g/bhp·h, g/bhp·hr, g/hp·hr]}
  g/PS·h: {factor: 1.359619, spellings: [г/л.с.·ч, г/э.л.с.·ч]}
  lb/hp·h: {factor: 608.277, imperial: true, spellings: [lb/bhp·h, lb/hp·hr, lb/bhp·hr]}
knots:
  knots: {factor: 1, spellings: [knot, kn, kt, kts, уз, узл, узел, узла, узлов, узлы]}
  km/h: {factor: 0.539957, spellings: [км/ч]}
nm:
  nm: {factor: 1, spellings: [nmi, n miles, nautical miles, miles, миль, мили, морских миль, морские мили]}
  km: {factor: 0.539957, spellings: [км]}
"°":
  deg: {factor: 1, spellings: [degree, degrees, град, градусов, градусы]}
