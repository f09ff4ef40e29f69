# The labels that documents and table headings give to the fields of a vessel file.
#
# A text matches an entry when it holds every word of one of its `labels`, in any order, and no other words than those
# of the entry's labels, its `with` list and the `filler` list. One unknown word means no match, so that
# "Moonpool breadth" is not the breadth. A unit and a year are taken off before the words are compared.
#
#   vague       labels that name the field in a table of ships, but may name anything elsewhere
#   with_unit   labels that count only when a unit of the right kind is written with them
#   doubt       the label is near the field but may mean something else; the key of the reason in wording/labels.yaml

# Spellings that count as one word. A star stands for any ending.
words:
  ship: [ships, vessel, vessels, судна, судно]
  number: ["no", nr, num, номер]
  draught: [draft, draughts, drafts, осадк*]
  deadweight: [dead weight, dwt, dwat, дедвейт*]
  displacement: [displ, водоизмещение]
  lightweight: [light ship, lightship, light weight, ldt, lwt]
  length: [длина]
  breadth: [beam, ширина]
  overall: [over all, oa, o a]
  perpendiculars: [perpendicular, perp, perps, pp, p p, bp, b p, перпендикуляр*]
  waterline: [water line, wl, ватерлини*, квл]
  moulded: [molded, mld, теоретическ*, расчетная]
  maximum: [max, наибольш*, максимальн*]
  summer: [летн*, лгвл, ssw]
  loadline: [load line, грузовую марку, грузовой марке, грузовая марка]
  design: [designed, проектн*, конструктивн*, спецификационн*]
  me: [main engine, main engines, m e, гд, главн* двигател*]
  ae: [auxiliary engine, auxiliary engines, aux engine, aux engines, auxiliary, auxiliaries, aux, a e, diesel generator,
       diesel generators, generator engine, generator engines, вд, вдг, дг, вспомогательн* двигател*,
       вспомогательн* дизель генератор*, дизель генератор*]
  mcr: [smcr, mco, cmcr, maximum continuous rating, max continuous rating, maximum continuous output, мдм]
  power: [output, мощност*]
  rated: [номинальн*]
  sfc: [sfoc, specific fuel oil consumption, specific fuel consumption, удельный расход топлива, удельный расход]
  at75: [75 mcr, 75 of mcr, 75 load, 75 smcr, 75 мощности]
  at50: [50 mcr, 50 of mcr, 50 load, 50 мощности]
  fuel: [топлив*]
  type: [тип, вид]
  speed: [скорость]
  vref: [v ref]
  each: [per engine, per unit, каждый, каждого, одного]
  total: [суммарн*, общая, всего]
  count: [quantity, qty, sets, количество, число, кол во]
  date: [дата]
  year: [год, года, г]
  consumption: [consumed, cons, burnt, burned, расход, израсходовано, потребление]
  propeller: [propellers, гребн* винт*, винт*]
  thruster: [thrusters, подруливающ* устройств*, подруливающ*]
  generator: [generators, gen, генератор*]

filler: [the, of, at, "on", in, to, for, if applicable, ship, по, на, при, в, за]

fields:
  - {path: name, labels: [ship name, ship название, ship наименование, ship имя, main name], with: [current]}
  - {path: name, vague: [name, ship, название, наименование]}
  - {path: imo_number, labels: [imo, имо], with: [number, id, identification, lr]}
  - {path: hull_number, labels: [hull number, yard number, заводской номер, строительный номер],
     with: [shipbuilder, builder, shipyard]}
  - {path: flag, labels: [flag, флаг], with: [state, приписки, государство]}
  - {path: ship_type, labels: [ship type, ship назначение], with: [new], vague: [type]}
  - {path: ice_class, labels: [ice class, ледовый класс, ледовая категория, категория ледовых усилений],
     with: [notation]}

  - {path: dates.contract, labels: [contract date, building contract, date контракта], with: [signed, постройку]}
  - {path: dates.keel_laid, labels: [keel laid, keel laying, закладки киля, закладка киля], with: [date]}
  - {path: dates.delivery, labels: [delivery date, delivery year, date built, year built, date build, year build,
     date поставки, date сдачи, date постройки, year постройки], vague: [built, delivered, delivery]}

  - {path: hull.length_oa_m, labels: [length overall, loa, l overall, length maximum, length габаритная], with: [lнб]}
  - {path: hull.length_bp_m, labels: [length perpendiculars, lbp, lpp, l perpendiculars],
     with: [between, btw, betw, между, lпп]}
  - {path: hull.length_wl_m, labels: [length waterline, lwl]}
  - {path: hull.length_oa_m, or: [hull.length_bp_m], labels: [length], with: [l], doubt: which_length}
  - {path: hull.breadth_m, labels: [breadth, width], with: [moulded, b, midships], with_unit: [b]}
  - {path: hull.breadth_m, labels: [breadth extreme, breadth overall, breadth maximum, breadth габаритная],
     doubt: which_breadth}
  - {path: hull.depth_m, labels: [depth, высота борта], with: [moulded, main, upper, deck, d, h, midships, миделе]}
  - {path: hull.draught_m, labels: [summer draught, draught loadline], with_unit: [ds],
     with: [corresponding, moulded, salt, water, sw, d, t]}
  - {path: hull.draught_m, labels: [draught], doubt: which_draught,
     with: [design, scantling, maximum, moulded, loaded, full, load, extreme, d, t, td, ts, грузу, waterline]}
  - {path: hull.deadweight_t, labels: [deadweight, sdwt],
     with: [summer, draught, loadline, tonnage, corresponding, salt, water, sw]}
  - {path: hull.deadweight_t, labels: [deadweight design, deadweight scantling, deadweight maximum], with: [draught],
     doubt: which_draught}
  - {path: hull.displacement_t, labels: [displacement],
     with: [summer, draught, loadline, full, load, loaded, salt, water, sw, весовое, полное, грузу, полном]}
  - {path: hull.displacement_t, labels: [displacement design, displacement scantling, displacement maximum],
     with: [draught], doubt: which_draught}
  - {path: hull.lightweight_t, labels: [lightweight, light displacement, displacement порожнем, масса порожнем,
     вес порожнем], with: [weight, mass]}
  - {path: hull.gross_tonnage, labels: [gross tonnage, gt, grt, gross tons, валовая вместимость],
     with: [international, itc, registered, register]}
  - {path: hull.cargo_volume_m3, labels: [cargo volume], with: [total], with_unit: [cargo capacity, cargo tank capacity,
     cargo tanks capacity, cube, объем грузовых помещений, вместимость грузовых танков]}
  - {path: hull.cargo_volume_m3, vague: [capacity], with_unit: [capacity]}
  - {path: hull.block_coefficient, labels: [block coefficient, коэффициент общей полноты], with: [cb, summer, draught]}

  - {path: machinery.power_plant, labels: [propulsion type, power plant, type энергетической установки]}
  - {path: "machinery.main_engines[0].count", labels: [me number, me count]}
  - {path: "machinery.main_engines[0].mcr_kw", labels: [mcr, me power, me rating, mep], with: [rated, each, engine],
     with_unit: [me]}
  - {path: "machinery.main_engines[0].mcr_kw", labels: [propulsion power, total power, total mcr, installed power],
     with: [main, me, rated], doubt: each_or_all}
  - {path: "machinery.main_engines[0].limited_mcr_kw", labels: [epl, shapoli, limited mcr, limited power, power limit,
     engine power limitation], with: [me, overridable, each, with]}
  - {path: "machinery.main_engines[0].limited_mcr_kw", labels: [mcrlim, mcr lim], with: [me, calculated],
     doubt: limit_fitted}
  - {path: "machinery.main_engines[0].sfc_g_kwh", labels: [sfc], with: [me, at75, liquid, fuel, certified]}
  - {path: "machinery.main_engines[0].limited_sfc_g_kwh", labels: [sfc epl, sfc limited, sfc shapoli, sfc mcrlim],
     with: [me, power, mcr, with]}
  - {path: "machinery.main_engines[0].fuel", labels: [fuel type, me fuel, fuel grade], with: [liquid, oil],
     vague: [fuel]}
  - {path: machinery.auxiliary.sfc_g_kwh, labels: [ae sfc], with: [at50, liquid, fuel, certified]}
  - {path: machinery.auxiliary.fuel, labels: [ae fuel], with: [type, grade, liquid, oil]}
  - {path: machinery.shaft_generator_kw, labels: [shaft generator, pto, валогенератор, валогенератора],
     with: [p, rated, power]}
  - {path: machinery.bow_thruster_kw, labels: [bow thruster, носовое thruster, носового thruster], with: [power]}
  - {path: machinery.stern_thruster_kw, labels: [stern thruster, кормовое thruster, кормового thruster], with: [power]}
  - {path: machinery.propellers.count, labels: [propeller number, propeller count]}
  - {path: machinery.propellers.diameter_m, labels: [propeller diameter, propeller диаметр]}

  - {path: energy.reference_speed_knots, labels: [vref, reference speed, ref speed, eedi speed, eexi speed], with: [design]}
  - {path: energy.reference_speed_knots, labels: [design speed, service speed, trial speed], doubt: which_speed}
  - {path: "energy.annual_reports[0].year", labels: [reporting year, reporting period, calendar year, отчетный year,
     отчетный период], with: [data], vague: [year]}
  - {path: "energy.annual_reports[0].distance_nm", vague: [distance, dist, miles, nautical miles, расстояние,
     пройдено], with: [total, annual, over, ground],
     labels: [distance travelled, distance traveled, distance sailed, пройденное расстояние]}

# Words that may stand beside the name of a fuel in the label of a year's consumption, as in "HFO consumed 2025".
fuel_burnt: [consumption, total, annual, year, count, годовой]

# What a document is speaking of. A bare label such as "Power" belongs to the subject that was named last.
subjects:
  machine: [generator, emergency, emer, harbour, boiler, boilers, thruster, pump, pumps, crane, cranes, winch, windlass,
            compressor, ventilation, incinerator, lifeboat, lifeboats, boat, tender, аварийн*, котел, котл*, насос*,
            кран*, шлюпк*]
  ae: [ae]
  me: [me, propulsion]
  part: [hold, holds, hatch, hatches, ramp, moonpool, helideck, rudder, propeller, tank, tanks, berth, lock, channel,
         canal, suez, panama, barge, трюм*, люк*, цистерн*]
  person: [owner, owners, manager, operator, master, surveyor, verifier, company, contact, судовладел*]
# Labels made only of these words go on describing the same subject.
details: [maker, make, manufacturer, builder, model, type, name, number, count, engine, engines, power, rated, rating,
          mcr, ncr, csr, rpm, speed, revolutions, bore, stroke, cylinders, fuel, oil, grade, liquid, pilot, gas, sfc,
          kj, at75, at50, limited, each, total, and, serial, length, overall, breadth, width, depth, height, capacity,
          diameter, марка, модель, изготовитель, производитель, частота, вращения, высота]

# Labels and headings that are not fields, but tell how to read what stands near them.
marks:
  period_start: [period start date, start date, period start, начало периода, date начала периода, date начала,
                 start date dcs]
  period_end: [period end date, end date, period end, конец периода, окончание периода, date окончания периода,
               date окончания, end date dcs]
  fuel_section: [fuel consumption, fuel oil consumption, annual fuel consumption, annual fuel oil consumption,
                 consumption, годовой fuel consumption]
  other_fuel: [biofuel, biodiesel, bio, blend, fame, hvo, b20, b24, b30, b50, b100, ammonia, hydrogen, other fuel,
               биотопливо]
  value_column: [value, value en, value ru, count, consumption, fuel consumption, amount, mass, значение, величина,
                 масса]
  unit_column: [unit, units, dimension, размерность, ед изм, единица, единица измерения]
  total_row: [total, totals, fleet total, grand total, subtotal, average, sum, итого]
  summer: [summer, summer loadline, summer salt water, summer sw]
  other_draught: [design, scantling, winter, tropical, fresh, fresh water, tropical fresh, ballast, normal ballast,
                  river, зимняя, тропическая, балласте, река, реке]
  remark: [design, scantling, summer, ballast, each, total, ncr, csr, day, hour, сут, сутки, kva]
  condition: [loading condition, load case, loadcase, condition number, ballast condition, departure condition,
              arrival condition, draught survey, случай нагрузки, случай загрузки, вариант загрузки, состояние загрузки]
  condition_figure: [trim, heel, gz, gm, draught fore, draught forward, draught aft, mean draught, дифферент,
                     угол заливания]
  particulars: [particulars, main dimensions, principal dimensions, general, главные размерения,
                основные характеристики]
  other_ship: [sister, sisters, similar, parent, prototype, прототип, прототипа, аналог]
  other_state: [before, previous, original, proposed, required, до модернизации, до переоборудования]
  of_a_person: [rank, position, signature, title, должность, подпись]
  title_word: [particulars, report, specification, data, file, booklet, certificate, description]
  other_label: [call sign, mmsi, port of registry, home port, class, classification, classification society, owner,
                owners, operator, manager, builder, shipyard, official number, net tonnage, nt, nrt, crew, speed,
                freeboard, remarks, позывной, порт приписки, класс, судовладелец, чистая вместимость, экипаж]

# Words in a fleet table's headings, or in the group titles above them, that change what a column holds.
fleet_headings:
  # A column that is not understood and has one of these words may hold fuel that was burnt.
  fuel: [fuel, fuels, bunker, bunkers, consumption, bio*, blend, биотоплив*]
  not_burnt: [day, daily, mtpd, tpd, hour, kwh, sfc, capacity, capacities, tank, tanks, rob, price, cost, usd, eur, density,
              sulphur, sulfur, lcv, factor, co2, emission, emissions, cargo, type, grade, lub*, сут*, запас*, цена]
  part_of_year: [eu, mrv, ets, voyage, laden, ballast, port, berth, sea, q1, q2, q3, q4, h1, h2, ytd, month, monthly,
                 budget, plan, planned, forecast, bunkered]
  other_condition: [design, scantling, winter, tropical, fresh, ballast, suez, panama, sister, original, previous]

# The labels of a loading condition. They are read only in a document that has a GZ table, and word order is ignored.
conditions:
  name: [loading condition, load case, loadcase, condition, случай нагрузки, случай загрузки, вариант загрузки,
         состояние загрузки, наименование теста]
  fields:
    heel_deg: [heel, heel angle, angle of heel, heeling angle, heel to starboard, heel to port, θ, φ, крен, угол крена]
    gz_m: [gz, corrected gz, righting lever, righting arm, righting lever gz, righting arm gz, l, плечо остойчивости,
           плечо статической остойчивости, плечо статической остойчивости l]
    displacement_t: [displacement, водоизмещение, водоизмещение весовое]
    draught_m: [mean draught, mean draft, mean moulded draught, draught amidships, draft amidships, средняя осадка]
    downflooding_deg: [downflooding angle, down flooding angle, flooding angle, angle of flooding,
                       angle of downflooding, угол заливания]
    deck_edge_deg: [deck edge immersion angle, angle of deck edge immersion, deck immersion angle,
                    угол входа в воду кромки палубы, угол входа палубы в воду]
    windage_area_m2: [windage area, lateral windage area, площадь парусности]
  # These are taken only with one of the words under `corrected`.
  need_correction:
    kg_m: [kg, vcg, аппликата центра тяжести]
    gm_m: [gm, gmt, metacentric height, метацентрическая высота, поперечная метацентрическая высота]
  corrected: [corrected, fluid, corrected for free surface, исправленная]
