# The words for each value that a choice in the vessel file can take.

# Regions, areas and members of an ice-strengthened hull.
bow: {en: bow, ru: нос}
midbody: {en: midbody, ru: средняя часть}
stern: {en: stern, ru: корма}
bow_intermediate_icebelt: {en: bow intermediate ice belt, ru: "промежуточный, пояс"}
bow_intermediate_lower: {en: bow intermediate lower, ru: "промежуточный, низ борта"}
bow_intermediate_bottom: {en: bow intermediate bottom, ru: "промежуточный, днище"}
midbody_icebelt: {en: midbody ice belt, ru: "середина, пояс"}
midbody_lower: {en: midbody lower, ru: "середина, низ борта"}
midbody_bottom: {en: midbody bottom, ru: "середина, днище"}
stern_icebelt: {en: stern ice belt, ru: "корма, пояс"}
stern_lower: {en: stern lower, ru: "корма, низ борта"}
stern_bottom: {en: stern bottom, ru: "корма, днище"}
plating: {en: plating, ru: обшивка}
framing: {en: framing, ru: набор}
top_wing_tank: {en: up to a top wing tank, ru: до подпалубной цистерны}
single_deck: {en: tank top to single deck, ru: от второго дна до палубы}
continuous: {en: continuous, ru: неразрезной}
two_decks: {en: between two decks, ru: между двумя палубами}

# Ship types.
bulk_carrier: {en: bulk carrier, ru: навалочное судно}
gas_carrier: {en: gas carrier, ru: газовоз}
tanker: {en: tanker, ru: танкер}
chemical_tanker: {en: chemical tanker, ru: химовоз}
container_ship: {en: container ship, ru: контейнеровоз}
general_cargo: {en: general cargo ship, ru: судно для генеральных грузов}
refrigerated_cargo: {en: refrigerated cargo ship, ru: рефрижераторное судно}
combination_carrier: {en: combination carrier, ru: комбинированное судно}
lng_carrier: {en: LNG carrier, ru: газовоз СПГ}
vehicle_carrier: {en: vehicle carrier, ru: автомобилевоз}
roro_cargo: {en: ro-ro cargo ship, ru: грузовое накатное судно}
roro_passenger: {en: ro-ro passenger ship, ru: пассажирское накатное судно}
cruise_passenger: {en: cruise ship, ru: круизное судно}
passenger: {en: passenger ship, ru: пассажирское судно}
livestock_carrier: {en: livestock carrier, ru: судно для перевозки скота}
tug: {en: tug, ru: буксир}
icebreaker: {en: icebreaker, ru: ледокол}
offshore: {en: offshore vessel, ru: судно обеспечения}
fishing: {en: fishing vessel, ru: рыболовное судно}
submersible: {en: submersible, ru: подводный аппарат}
other: {en: other, ru: прочее}

# Fuels and machinery.
diesel: {en: diesel, ru: дизель}
lfo: {en: light fuel oil, ru: лёгкое топливо}
hfo: {en: heavy fuel oil, ru: тяжёлое топливо}
propane: {en: propane, ru: пропан}
butane: {en: butane, ru: бутан}
ethane: {en: ethane, ru: этан}
lng: {en: LNG, ru: СПГ}
methanol: {en: methanol, ru: метанол}
ethanol: {en: ethanol, ru: этанол}
diesel_electric: {en: diesel-electric, ru: дизель-электрическая}
steam_turbine: {en: steam turbine, ru: паротурбинная}
hybrid: {en: hybrid, ru: гибридная}
fixed: {en: fixed, ru: фиксированный}
controllable: {en: controllable, ru: регулируемый}
propulsion: {en: propulsion, ru: на движение}
auxiliary: {en: auxiliary, ru: вспомогательная}
mechanical: {en: mechanical, ru: механическая}
electric: {en: electric, ru: электрическая}
hydraulic: {en: hydraulic, ru: гидравлическая}

# Ice.
level: {en: level ice, ru: ровный лёд}
brash_channel: {en: brash channel, ru: канал с ледяной кашей}
broken: {en: broken ice, ru: битый лёд}
winter_spring: {en: winter and spring, ru: зимне-весенний}
summer_autumn: {en: summer and autumn, ru: летне-осенний}
transverse: {en: transverse, ru: поперечная}
longitudinal: {en: longitudinal, ru: продольная}
one_icebreaker: {en: behind one icebreaker, ru: за одним ледоколом}
two_icebreakers: {en: behind two icebreakers, ru: за двумя ледоколами}
sinuous: {en: in a sinuous channel, ru: в извилистом канале}
independent: {en: independent, ru: самостоятельное плавание}
ice_free: {en: ice-free, ru: чистая вода}
new: {en: new ice, ru: начальные виды льда}
grey: {en: grey ice, ru: серый лёд}
grey_white: {en: grey-white ice, ru: серо-белый лёд}
thin_first_year_1: {en: "thin first-year ice, 30–50 cm", ru: "тонкий однолетний лёд, 30–50 см"}
thin_first_year_2: {en: "thin first-year ice, 50–70 cm", ru: "тонкий однолетний лёд, 50–70 см"}
medium_first_year_1: {en: "medium first-year ice, 70–100 cm", ru: "однолетний лёд средней толщины, 70–100 см"}
medium_first_year_2: {en: "medium first-year ice, 100–120 cm", ru: "однолетний лёд средней толщины, 100–120 см"}
thick_first_year: {en: thick first-year ice, ru: толстый однолетний лёд}
second_year: {en: second-year ice, ru: двухлетний лёд}
light_multi_year: {en: light multi-year ice, ru: лёгкий многолетний лёд}
heavy_multi_year: {en: heavy multi-year ice, ru: тяжёлый многолетний лёд}

# Escort notations.
preliminary: {en: preliminary, ru: предварительная}
final: {en: final, ru: окончательная}

# Port calls.
arrival: {en: arrival, ru: подход}
departure: {en: departure, ru: отход}
flood: {en: flood, ru: прилив}
ebb: {en: ebb, ru: отлив}
port: {en: port, ru: левый}
starboard: {en: starboard, ru: правый}
oil: {en: oil, ru: нефть или нефтепродукты}
ballast: {en: empty and not gas-free, ru: "пусты, не дегазированы"}
gas_free: {en: gas-free, ru: дегазированы}

# Shells and girders.
cylinder: {en: cylinder, ru: цилиндрическая обечайка}
cone: {en: cone, ru: коническая обечайка}
elliptical_head: {en: elliptical head, ru: эллиптическое днище}
hemispherical_head: {en: hemispherical head, ru: полусферическое днище}
flat_cover: {en: flat cover, ru: плоская крышка}
pipe: {en: pipe, ru: труба}
forging: {en: forging or bar, ru: поковка или пруток}
internal: {en: inside, ru: изнутри}
external: {en: outside, ru: снаружи}
carbon_steel: {en: carbon steel, ru: углеродистая сталь}
austenitic_steel: {en: austenitic steel, ru: аустенитная сталь}
aluminium: {en: aluminium alloy, ru: алюминиевый сплав}
titanium: {en: titanium alloy, ru: титановый сплав}
round: {en: round, ru: круглая}
sharp: {en: sharp, ru: острая}
conventional: {en: conventional, ru: с неповоротными движителями}
asd_stern: {en: "azimuth stern drive, towing over the stern", ru: "кормовые колонки, буксировка с кормы"}
asd_bow: {en: "azimuth stern drive, towing over the bow", ru: "кормовые колонки, буксировка с носа"}
tractor_stern: {en: "tractor, towing over the stern", ru: "трактор, буксировка с кормы"}
tractor_bow: {en: "tractor, towing over the bow", ru: "трактор, буксировка с носа"}
stiffener: {en: stiffener, ru: ребро}
plate: {en: plate, ru: лист}
corner: {en: hard corner, ru: жёсткий угол}
flat: {en: flat bar, ru: полоса}
tee: {en: tee, ru: тавр}
angle: {en: angle, ru: уголок}

# Words that rules use as values, keys and subjects.
any: {en: any, ru: любое}
early: {en: early, ru: ранний}
usual: {en: usual, ru: обычный}
late: {en: late, ru: поздний}
given: {en: given, ru: задано}
curve: {en: curve, ru: по кривой}
scaled: {en: scaled, ru: пересчётом}
approximated: {en: approximated, ru: приближённо}
estimate: {en: estimate, ru: оценка}
table: {en: table, ru: таблица}
frames: {en: the frames as given, ru: по заданному набору}
declared: {en: as declared, ru: как заявлено}
class: {en: the class, ru: по классу}
frame: {en: frame, ru: балка набора}
class_load: {en: load of the class, ru: нагрузка по классу}
annex_ii: {en: Annex II, ru: приложение II}
normal: {en: normal, ru: обычная эксплуатация}
elevated: {en: elevated, ru: повышенный риск}
special: {en: special, ru: особое рассмотрение}
opened: {en: opened, ru: льдина отведена}
passed: {en: passed, ru: льдина пройдена}
stopped: {en: stopped, ru: остановка}
model: {en: model, ru: модельные испытания}
trial: {en: trial, ru: натурные испытания}
deep: {en: deep draught, ru: большая осадка}
high_sided: {en: high-sided, ru: высокобортное}
thruster: {en: with a thruster, ru: с подруливающим устройством}
no_thruster: {en: without a thruster, ru: без подруливающего устройства}
hogging: {en: hogging, ru: перегиб}
sagging: {en: sagging, ru: прогиб}

# Classes and categories, whose names are the same in both languages.
none: {en: none, ru: нет}
Ice1: {en: Ice1, ru: Ice1}
Ice2: {en: Ice2, ru: Ice2}
Ice3: {en: Ice3, ru: Ice3}
Arc4: {en: Arc4, ru: Arc4}
Arc5: {en: Arc5, ru: Arc5}
Arc6: {en: Arc6, ru: Arc6}
Arc7: {en: Arc7, ru: Arc7}
Arc8: {en: Arc8, ru: Arc8}
Arc9: {en: Arc9, ru: Arc9}
Icebreaker6: {en: Icebreaker6, ru: Icebreaker6}
Icebreaker7: {en: Icebreaker7, ru: Icebreaker7}
Icebreaker8: {en: Icebreaker8, ru: Icebreaker8}
Icebreaker9: {en: Icebreaker9, ru: Icebreaker9}
IC: {en: IC, ru: IC}
IB: {en: IB, ru: IB}
IA: {en: IA, ru: IA}
IA Super: {en: IA Super, ru: IA Super}
PC1: {en: PC1, ru: PC1}
PC2: {en: PC2, ru: PC2}
PC3: {en: PC3, ru: PC3}
PC4: {en: PC4, ru: PC4}
PC5: {en: PC5, ru: PC5}
PC6: {en: PC6, ru: PC6}
PC7: {en: PC7, ru: PC7}
A: {en: A, ru: A}
B: {en: B, ru: B}
C: {en: C, ru: C}

# Corrections to a year's fuel or distance, for the CII.
ice: {en: ice conditions, ru: ледовые условия}
safety: {en: safety, ru: обеспечение безопасности}
sts: {en: ship-to-ship transfer, ru: перегрузка с судна на судно}
reefers: {en: refrigerated containers, ru: рефрижераторные контейнеры}
cargo_cooling: {en: cargo cooling, ru: охлаждение груза}
electric_pumps: {en: electric cargo pumps, ru: грузовые насосы с электроприводом}
boiler: {en: boiler, ru: котёл}
engine_pumps: {en: engine-driven cargo pumps, ru: грузовые насосы с приводом от двигателя}

# Gas compressors.
low_pressure: {en: low pressure, ru: низкого давления}
high_pressure: {en: high pressure, ru: высокого давления}

# Profiles of frames.
flat_bar: {en: flat bar, ru: полоса}
bulb: {en: bulb flat, ru: полособульб}

# Fuels in a report for the EU, their origins and what burns them.
biodiesel: {en: biodiesel (FAME), ru: биодизель (FAME)}
hvo: {en: hydrotreated vegetable oil (HVO), ru: гидроочищенное растительное масло (HVO)}
hydrogen: {en: hydrogen, ru: водород}
ammonia: {en: ammonia, ru: аммиак}
fossil: {en: fossil, ru: ископаемое}
bio: {en: biofuel, ru: биотопливо}
rfnbo: {en: "renewable, non-biological (RFNBO)", ru: возобновляемое небиологическое (RFNBO)}
otto_medium: {en: "dual-fuel engine, Otto cycle, medium speed", ru: "двухтопливный среднеоборотный, цикл Отто"}
otto_slow: {en: "dual-fuel engine, Otto cycle, slow speed", ru: "двухтопливный малооборотный, цикл Отто"}
diesel_slow: {en: "dual-fuel engine, Diesel cycle, slow speed", ru: "двухтопливный малооборотный, цикл Дизеля"}
lean_burn: {en: lean-burn spark-ignited engine, ru: газовый двигатель с искровым зажиганием}
fuel_cell: {en: fuel cell, ru: топливный элемент}
