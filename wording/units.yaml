# Units as rules and fields write them.
"%": {en: "%", ru: "%"}
"°": {en: "°", ru: "°"}
"°C": {en: "°C", ru: "°C"}
GT: {en: GT, ru: ед. вал. вместимости}
MJ/t CO₂: {en: MJ/t CO₂, ru: МДж/т CO₂}
MN: {en: MN, ru: МН}
MN/m: {en: MN/m, ru: МН/м}
MPa: {en: MPa, ru: МПа}
MPa/m: {en: MPa/m, ru: МПа/м}
N: {en: N, ru: Н}
1/m: {en: 1/m, ru: 1/м}
g/(t·nm): {en: g/(t·nm), ru: г/(т·миля)}
g/kWh: {en: g/kWh, ru: г/(кВт·ч)}
h: {en: h, ru: ч}
kJ: {en: kJ, ru: кДж}
kN: {en: kN, ru: кН}
kN/knot: {en: kN/knot, ru: кН/уз}
kN·m: {en: kN·m, ru: кН·м}
Pa: {en: Pa, ru: Па}
kPa: {en: kPa, ru: кПа}
kW: {en: kW, ru: кВт}
kips: {en: kips, ru: кип}
hp: {en: hp, ru: брит. л. с.}
thousand long tons: {en: thousand long tons, ru: тыс. длинных тонн}
long tons: {en: long tons, ru: длинных тонн}
cm²: {en: cm², ru: см²}
cm³: {en: cm³, ru: см³}
kg/m³: {en: kg/m³, ru: кг/м³}
knots: {en: knots, ru: уз}
m: {en: m, ru: м}
m/s: {en: m/s, ru: м/с}
m/s²: {en: m/s², ru: м/с²}
mm: {en: mm, ru: мм}
mm²: {en: mm², ru: мм²}
mm⁴: {en: mm⁴, ru: мм⁴}
m²: {en: m², ru: м²}
m³: {en: m³, ru: м³}
m·rad: {en: m·rad, ru: м·рад}
m·°: {en: m·°, ru: м·°}
m⁴: {en: m⁴, ru: м⁴}
nm: {en: nm, ru: миль}
s: {en: s, ru: с}
t: {en: t, ru: т}
t/m³: {en: t/m³, ru: т/м³}
tenths: {en: tenths, ru: баллов}
tf: {en: tf, ru: тс}
kg: {en: kg, ru: кг}
g/h: {en: g/h, ru: г/ч}
g/MJ: {en: g/MJ, ru: г/МДж}
MJ/kg: {en: MJ/kg, ru: МДж/кг}
kWh/kg: {en: kWh/kg, ru: кВт·ч/кг}
"%/day": {en: "%/day", ru: "%/сут"}
kWh: {en: kWh, ru: кВт·ч}
MJ: {en: MJ, ru: МДж}
mm⁶: {en: mm⁶, ru: мм⁶}
EUR: {en: EUR, ru: евро}
allowances: {en: allowances, ru: квот}
t CO₂eq: {en: t CO₂eq, ru: т CO₂-экв.}
