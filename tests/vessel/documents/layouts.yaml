# Invented documents. Each gives exactly the figures under `ships`, and has a doubt about each path under `doubts`.
# `me` stands for machinery.main_engines[0], and `reports` for energy.annual_reports.

two columns of labels and values:
  text: |
    PRINCIPAL PARTICULARS
    Vessel name        NORTH STAR           Call sign           9HA123
    IMO number         9074729              Flag                Malta
    Type               Bulk carrier         Ice class           1C
    Length overall     189.99 m             Gross tonnage       32,987
    Length b.p.        185.00 m             Net tonnage         19,231
    Breadth (mld)      32.26 m              Suez gross tonnage  33,900
    Depth (mld)        18.00 m              Deadweight          56,800 t
    Summer draft       12.80 m              Air draft           46.2 m
    Delivered          14 March 2012        Keel laid           2010
  ships:
    - {name: NORTH STAR, imo_number: "9074729", flag: Malta, ship_type: bulk_carrier, ice_class: IC,
       dates.delivery: "2012-03-14", hull.length_oa_m: 189.99, hull.length_bp_m: 185, hull.breadth_m: 32.26,
       hull.depth_m: 18, hull.draught_m: 12.8, hull.deadweight_t: 56800, hull.gross_tonnage: 32987}
  doubts: [dates.keel_laid]

an empty value is not filled from the next block:
  text: |
    Ship name      ALDER          Agent        Harbour Agency
    Flag                          Charterer    Grain Traders
    Hull No.                      Insurer      Mutual Club
    Ship type      Tanker         Trade        Worldwide
    Breadth                       Cabins       24
    Depth          12.5 m         Berths       30
  ships: [{name: ALDER, ship_type: tanker, hull.depth_m: 12.5}]

design and scantling draughts in columns:
  text: |
    Ship name          BIRCH
    Length overall     229.00 m

                       Design      Scantling
    Draught (m)        12.20       14.45
    Deadweight (t)     65,000      82,000
  ships: [{name: BIRCH, hull.length_oa_m: 229}]
  doubts: [hull.draught_m, hull.deadweight_t]

design and summer draughts in columns:
  text: |
    Ship name          BIRCH
    Length overall     229.00 m

                       Design      Summer
    Draught (m)        12.20       14.45
    Deadweight (t)     65,000      82,000
  ships: [{name: BIRCH, hull.length_oa_m: 229, hull.draught_m: 14.45, hull.deadweight_t: 82000}]

words after a figure qualify it:
  text: |
    Name of ship: CEDAR
    Draught: 11.3 m (design)
    Draught: 12.9 m (summer)
    Deadweight: 47,000 t at design draught
    Displacement: 69,100 t at 12.9 m summer draught
    Service speed: 14.5 kn
    MCR: 9,480 kW (12,900 PS) at 127 rpm
    NCR: 8,060 kW
    SFOC: 169 g/kWh at NCR
  ships: [{name: CEDAR, hull.draught_m: 12.9, hull.displacement_t: 69100, me.mcr_kw: 9480}]
  doubts: [hull.deadweight_t, energy.reference_speed_knots, me.sfc_g_kwh]

a plain deadweight below the scantling one:
  text: |
    Ship name: DOGWOOD
    Deadweight: 40,000 t
    Deadweight (scantling): 50,000 t
  ships: [{name: DOGWOOD}]
  doubts: [hull.deadweight_t]

a list under a title:
  text: |
    Ship name            ELM
    Deadweight
    at design draught    40,000 t
    at summer draught    50,000 t
    Depth                19.1 m
  ships: [{name: ELM, hull.depth_m: 19.1, hull.deadweight_t: 50000}]

a label that wraps:
  text: |
    Ship name            FIR
    Suez Canal
    gross tonnage        31000
    Deadweight           41000 t
    (design draught)
    Length between
    perpendiculars       174.0 m
  ships: [{name: FIR, hull.length_bp_m: 174}]

feet, pounds and horsepower:
  text: |
    Vessel name: GULF HAND
    Length overall: 110' 6"
    Beam: 34 ft
    Depth: 17
    Lightship: 896,000 lb
    Deadweight: 310 LT
    Displacement: 710 tons
    Main engines: 2 x 2,500 BHP
    Bow thruster: 400 hp
  ships:
    - {name: GULF HAND, hull.length_oa_m: 33.6804, hull.breadth_m: 10.3632, hull.lightweight_t: 406.42,
       hull.deadweight_t: 314.96, me.count: 2, me.mcr_kw: 1864.25, machinery.bow_thruster_kw: 298.28}
  doubts: [hull.depth_m, hull.displacement_t]

Russian with units in the labels and decimal commas:
  text: |
    Основные характеристики
    | № | Параметр | Значение |
    |---|---|---|
    | 1 | Название судна | «Онега» |
    | 2 | Длина наибольшая, м | 140,85 |
    | 3 | Длина между перпендикулярами, м | 137,10 |
    | 4 | Ширина габаритная, м | 16,86 |
    | 5 | Ширина, м | 16,70 |
    | 6 | Высота борта, м | 6,00 |
    | 7 | Осадка по ЛГВЛ, м | 4,200 |
    | 8 | Осадка в реке, м | 3,60 |
    | 9 | Дедвейт в море, т | 7 022 |
    | 10 | Дедвейт в реке, т | 5 420 |
    | 11 | Валовая вместимость | 5 075 |
    | 12 | Мощность ГД, кВт | 2 х 1200 |
    | 13 | Мощность дизель-генераторов, кВт | 3 х 292 |
    | 14 | Ледовый класс | ЛУ1 |
    | 15 | Скорость, уз | 10,5 |
  ships:
    - {name: Онега, ice_class: Ice1, hull.length_oa_m: 140.85, hull.length_bp_m: 137.1, hull.breadth_m: 16.7,
       hull.depth_m: 6, hull.draught_m: 4.2, hull.gross_tonnage: 5075, me.count: 2, me.mcr_kw: 1200}

Russian with leaders, dashes and sections:
  text: |
    т/х «Ладога»
    Номер ИМО — 9074729
    Флаг — Россия
    Дедвейт, т ............ 3 850,5
    Водоизмещение порожнем ..... 1 420 т
    Главный двигатель
    Марка: 6ЧН36/45
    Количество: 1
    Мощность: 1 500 л.с.
    Удельный расход топлива: 150 г/л.с.·ч
    Вспомогательные двигатели
    Мощность: 150 кВт
    Удельный расход топлива: 224 г/кВт·ч
    Аварийный дизель-генератор
    Мощность: 60 кВт
    Удельный расход топлива: 240 г/кВт·ч
  ships:
    - {name: Ладога, imo_number: "9074729", flag: Россия, hull.deadweight_t: 3850.5, hull.lightweight_t: 1420,
       me.count: 1, me.mcr_kw: 1103.25, me.sfc_g_kwh: 203.94, machinery.auxiliary.sfc_g_kwh: 224}

points for thousands beside decimal commas:
  text: |
    Ship name: HAZEL
    LOA: 134,40 m
    Deadweight: 11.200 t
    Gross tonnage: 9.981
  ships: [{name: HAZEL, hull.length_oa_m: 134.4, hull.deadweight_t: 11200, hull.gross_tonnage: 9981}]

points for both thousands and decimals:
  text: |
    Ship name: HAZEL
    LOA: 134.40 m
    Deadweight: 11.200 t
  ships: [{name: HAZEL, hull.length_oa_m: 134.4}]
  doubts: [hull.deadweight_t]

numbered questions:
  text: |
    1.2	Vessel's name:	IVY
    1.3	Vessel's previous name(s):	OLD IVY
    1.4	Date delivered:	Jun 03, 2015
    1.5	Flag:	Marshall Islands
    1.8	Type of vessel:	Oil Tanker
    1.27	Length overall (LOA):	183.00 Metres
    1.28	Length between perpendiculars (LBP):	174.00 Metres
    1.29	Extreme breadth (Beam):	32.23 Metres
    1.30	Moulded depth:	19.10 Metres
    1.36	Gross Tonnage / Reduced Gross Tonnage:	29,700	22,800
    1.39	Loadline	Freeboard	Draft	Deadweight	Displacement
    	Summer:	5.81 Metres	13.32 Metres	49,990 Metric Tonnes	60,900 Metric Tonnes
    	Winter:	6.09 Metres	13.04 Metres	48,550 Metric Tonnes	59,460 Metric Tonnes
    	Lightship:	16.4 Metres	2.70 Metres	Not Applicable	10,910 Metric Tonnes
  ships:
    - {name: IVY, flag: Marshall Islands, ship_type: tanker, dates.delivery: "2015-06-03", hull.length_oa_m: 183,
       hull.length_bp_m: 174, hull.depth_m: 19.1, hull.draught_m: 13.32, hull.deadweight_t: 49990,
       hull.displacement_t: 60900, hull.lightweight_t: 10910}

engines under their own titles:
  text: |
    Ship name           JUNIPER
    1.2 Main engine
    Manufacturer        Example Works
    Type                6S70
    Maximum continuous rating (MCR)    15,000 kW x 80 rpm
    SFC at 75% MCR      165.0 g/kWh
    Number of sets      1
    Fuel type           Diesel Oil
    1.3 Auxiliary engine
    Manufacturer        Example Works
    Type                5L20
    Maximum continuous rating (MCR)    600 kW x 900 rpm
    SFC at 50% MCR      220.0 g/kWh
    Number of sets      3
    Fuel type           HFO
  ships:
    - {name: JUNIPER, me.count: 1, me.mcr_kw: 15000, me.sfc_g_kwh: 165, me.fuel: diesel,
       machinery.auxiliary.sfc_g_kwh: 220, machinery.auxiliary.fuel: hfo}

engines in columns:
  text: |
    Ship name | KAURI
    Item | Main engine | Auxiliary engine
    MCR (kW) | 8200 | 750
    SFOC (g/kWh) | 172 | 205
    Fuel type | HFO | MGO
  ships:
    - {name: KAURI, me.mcr_kw: 8200, me.sfc_g_kwh: 172, me.fuel: hfo, machinery.auxiliary.sfc_g_kwh: 205,
       machinery.auxiliary.fuel: diesel}

engines in columns with the auxiliary first:
  text: |
    Ship name | KAURI
    Item | Auxiliary engine | Main engine
    MCR (kW) | 750 | 8200
    Fuel type | MGO | HFO
  ships: [{name: KAURI, me.mcr_kw: 8200, me.fuel: hfo, machinery.auxiliary.fuel: diesel}]

engines in rows:
  text: |
    Ship name | LARCH
    Engine | Number | MCR (kW) | SFOC (g/kWh)
    Main engine | 1 | 8200 | 172
    Auxiliary engine | 3 | 750 | 205
  ships: [{name: LARCH, me.count: 1, me.mcr_kw: 8200, me.sfc_g_kwh: 172, machinery.auxiliary.sfc_g_kwh: 205}]

a table of one auxiliary engine:
  text: |
    Ship name | LARCH
    Auxiliary engines
    MCR (kW) | SFOC (g/kWh)
    750 | 205
  ships: [{name: LARCH, machinery.auxiliary.sfc_g_kwh: 205}]

two engines and a power that may be their sum:
  text: |
    Ship name: MAPLE
    Main engines: 2 x Example 8L32
    Power: 8000 kW
  ships: [{name: MAPLE, me.count: 2}]
  doubts: [me.mcr_kw]

port and starboard engines:
  text: |
    Ship name: MAPLE
    Main engine, port
    MCR: 4000 kW
    Main engine, starboard
    MCR: 4000 kW
  ships: [{name: MAPLE}]
  doubts: [me.mcr_kw]

an engine described in one line:
  text: |
    Ship name: NUTMEG
    Main engine: Example 6S50, 9,480 kW at 127 rpm
    LOA 189.9 m, Beam 32.2 m, Depth 17.9 m
    Generators: 3 x 600 kW
    IMO: 9074729 Flag: Panama
    Gross tonnage: 31000
  ships:
    - {name: NUTMEG, imo_number: "9074729", flag: Panama, me.mcr_kw: 9480, hull.length_oa_m: 189.9,
       hull.breadth_m: 32.2, hull.depth_m: 17.9, hull.gross_tonnage: 31000}

the dimensions of other things:
  text: |
    Ship name      OAK
    Hatches
    Length         25.6 m
    Breadth        15.2 m
    Rescue boat
    Length overall     4.5 m
    Owner
    Name           Example Shipping
    Tank capacities
    HFO            1200 t
    MGO            150 t
  ships: [{name: OAK}]

a hydrostatic table:
  text: |
    Ship name: PINE
    Draught (m) | Displacement (t) | Deadweight (t) | TPC
    4.0 | 6200 | 3100 | 16.9
    5.0 | 7900 | 4800 | 17.3
  ships: [{name: PINE}]

a loading condition:
  text: |
    Ship name: PINE
    Condition 4: ballast, arrival
    Lightship: 3100 t
    Deadweight: 2900 t
    Displacement: 6000 t
    Trim: 1.2 m
  ships: [{name: PINE, hull.lightweight_t: 3100}]
  doubts: [hull.deadweight_t, hull.displacement_t]

labels above their values:
  text: |
    | Name of ship | Port of registry | IMO Number |
    | QUINCE | Valletta | 9074729 |

    | Length BP (m) | Breadth (m) | Moulded depth (m) |
    | 120.4 | 20.8 | 11.0 |
  ships: [{name: QUINCE, imo_number: "9074729", hull.length_bp_m: 120.4, hull.breadth_m: 20.8, hull.depth_m: 11}]

ships in rows with a row of units and a total:
  text: |
    Fleet list
    | Name | Type | DWT | LOA | Flag
    | | | LT | ft |
    ROWAN | Tanker | 10000 | 400 | Liberia
    SPRUCE | Bulk carrier | - | 500 | Malta
    Total | | 10000 | |
  ships:
    - {name: ROWAN, ship_type: tanker, flag: Liberia, hull.deadweight_t: 10160, hull.length_oa_m: 121.92}
    - {name: SPRUCE, ship_type: bulk_carrier, flag: Malta, hull.length_oa_m: 152.4}

sisters side by side:
  text: |
    Ship name        TEAK         WALNUT
    IMO No.          9074729      9176187
    Deadweight (t)   37500        37420
    Lightship (t)                 8900
    Flag             Malta        Cyprus
  ships:
    - {name: TEAK, imo_number: "9074729", flag: Malta, hull.deadweight_t: 37500}
    - {name: WALNUT, imo_number: "9176187", flag: Cyprus, hull.deadweight_t: 37420, hull.lightweight_t: 8900}

one ship after another:
  text: |
    Ship name: TEAK
    Deadweight: 37500 t
    Ship name: WALNUT
    Gross tonnage: 23000
  ships: [{name: TEAK, hull.deadweight_t: 37500}, {name: WALNUT, hull.gross_tonnage: 23000}]

ships told apart only by their titles:
  text: |
    M/V TEAK
    Deadweight: 37500 t
    Flag: Malta
    Depth: 15 m
    M/V WALNUT
    Gross tonnage: 23000
  ships:
    - {name: TEAK, flag: Malta, hull.depth_m: 15, hull.deadweight_t: 37500}
    - {name: WALNUT, hull.gross_tonnage: 23000}

the figures of a sister ship:
  text: |
    Ship name: TEAK
    Deadweight: 37500 t
    Sister vessel: WALNUT
    Lightship: 8900 t
  ships: [{name: TEAK, hull.deadweight_t: 37500}]

two years of fuel in columns:
  text: |
    Ship name | YEW
    Item | 2023 | 2024
    Distance travelled (nm) | 61000 | 58000
    HFO (t) | 5100.5 | 4800
    MGO (t) | 310 | 295
  ships:
    - {name: YEW, "reports[0].year": 2023, "reports[0].distance_nm": 61000, "reports[0].fuel_t.hfo": 5100.5,
       "reports[0].fuel_t.diesel": 310, "reports[1].year": 2024, "reports[1].distance_nm": 58000,
       "reports[1].fuel_t.hfo": 4800, "reports[1].fuel_t.diesel": 295}

one fuel of unknown grade withholds the others:
  text: |
    Ship name: YEW
    Reporting year: 2024
    Distance travelled: 58000 nm
    Fuel consumption (t)
    VLSFO    4800
    MGO      295
  ships: [{name: YEW, "reports[0].year": 2024, "reports[0].distance_nm": 58000}]
  doubts: ["reports[0].fuel_t.diesel"]

a fuel that is not in the list withholds the others:
  text: |
    Ship name: YEW
    Reporting year: 2024
    Fuel consumption (t)
    HFO          4800
    Waste oil    295
  ships: [{name: YEW, "reports[0].year": 2024}]
  doubts: ["reports[0].fuel_t.hfo"]

a part of a year:
  text: |
    Ship name: YEW
    Reporting period: 01.01.2024 - 30.06.2024
    Distance travelled: 30000 nm
    HFO consumption: 2400 t
  ships: [{name: YEW, "reports[0].year": 2024}]
  doubts: ["reports[0].fuel_t.hfo", "reports[0].distance_nm"]

a daily consumption:
  text: |
    Ship name: YEW
    Reporting year: 2024
    HFO consumption: 24 t/day
  ships: [{name: YEW, "reports[0].year": 2024}]

figures that contradict each other:
  text: |
    Ship name: ASH
    IMO number: 9074728
    Depth: 9.0 m
    Summer draught: 10.2 m
    LOA: 1200 m
    Breadth: 20 m
    Breadth: 22 m
    Gross tonnage: 5000-5200
  ships: [{name: ASH}]
  doubts: [imo_number, hull.depth_m, hull.draught_m, hull.length_oa_m, hull.breadth_m, hull.gross_tonnage]

both languages and both systems of units:
  text: |
    Название судна / Ship name | Нева | Neva
    Длина наибольшая / Length overall | 100.0 m | 328.08 ft
    Дедвейт / Deadweight | т / t | 5000
    Ширина / Breadth | м | 16.5
  ships: [{name: Нева, hull.length_oa_m: 100, hull.breadth_m: 16.5, hull.deadweight_t: 5000}]

a value before and after a conversion:
  text: |
    Ship name | BEECH
    Item | Before | After
    Length overall (m) | 120 | 140
    Deadweight (t) | 7000 |
    Ship type | Tanker | Bulk carrier
  ships: [{name: BEECH}]

a table of one hatch:
  text: |
    Ship name | BEECH
    Hatch covers
    Length (m) | Breadth (m)
    25.6 | 15.2
  ships: [{name: BEECH}]

a thousands comma that is not quoted:
  text: |
    Ship name | BEECH
    Deadweight (t) | 47 | 000
  ships: [{name: BEECH}]

a calculation with inputs and results:
  text: |
    EEXI technical file
    Name of ship                      CYPRESS
    Shipbuilder                       Example Yard
    Hull no.                          H-1042
    Type of ship                      Container ship
    Summer load line draught, moulded       14.0 m
    Deadweight at summer load line draught  60,000 tons
    Main engine
    Maximum continuous rating (MCR)   36,000 kW
    Limited maximum continuous rating with the engine power limitation    24,000 kW
    SFC at 75% of MCR                 171.5 g/kWh
    Ship speed
    Reference speed (Vref)            21.3 knots
    Calculation
    Capacity (70% DWT)                42,000 t
    PME (75% MCR)                     27,000 kW
    PAE                               1,150 kW
  ships:
    - {name: CYPRESS, hull_number: H-1042, ship_type: container_ship, hull.draught_m: 14, hull.deadweight_t: 60000,
       me.mcr_kw: 36000, me.limited_mcr_kw: 24000, me.sfc_g_kwh: 171.5, energy.reference_speed_knots: 21.3}

a tug's sheet in Markdown:
  text: |
    # Tug data sheet
    **Name:** HARBOUR ONE
    **Flag:** Netherlands
    **Length o.a.:** 32.70 m
    **Beam:** 12.82 m
    **Draught aft:** 5.5 m
    **GT:** 450
    ## Propulsion
    **Main engines:** 2 x Example 3516
    **Total power:** 5,050 kW
    **Bollard pull:** 85 t
    **Propeller diameter:** 3,000 mm
  ships:
    - {name: HARBOUR ONE, flag: Netherlands, hull.length_oa_m: 32.7, hull.breadth_m: 12.82, hull.gross_tonnage: 450,
       me.count: 2, machinery.propellers.diameter_m: 3}
  doubts: [me.mcr_kw]

groups in the first column:
  text: |
    | General | Ship name | DAMSON |
    | | GT | 12000 |
    | Auxiliary engines | Maker | Example |
    | | MCR (kW) | 500 |
    | | SFOC (g/kWh) | 210 |
    | Main engine | Maker | Example |
    | | MCR (kW) | 6300 |
    | | SFOC (g/kWh) | 176 |
    | Suez | Gross tonnage | 12900 |
  ships:
    - {name: DAMSON, hull.gross_tonnage: 12000, me.mcr_kw: 6300, me.sfc_g_kwh: 176, machinery.auxiliary.sfc_g_kwh: 210}

a form filled in with one ship to a row and years:
  text: |
    Vessel | IMO | Year | Distance (nm) | HFO (mt) | MGO (mt) | DWT
    ELDER | 9074729 | 2023 | 50000 | 4000 | 200 | 50000
    ELDER | 9074729 | 2024 | 52000 | 4100 | 0 | 50000
  ships:
    - {name: ELDER, imo_number: "9074729", hull.deadweight_t: 50000, "reports[0].year": 2023,
       "reports[0].distance_nm": 50000, "reports[0].fuel_t.hfo": 4000, "reports[0].fuel_t.diesel": 200,
       "reports[1].year": 2024, "reports[1].distance_nm": 52000, "reports[1].fuel_t.hfo": 4100}

fuel by month:
  text: |
    Ship name | FIG
    Reporting year | 2024
    Month | Distance travelled (nm) | HFO consumption (t)
    January | 5000 | 400
    February | 4800 | 390
  ships: [{name: FIG}]

a voyage is not a year:
  text: |
    Ship name: FIG
    Voyage: 12/2024
    Distance travelled: 5000 nm
    HFO consumption: 400 t
  ships: [{name: FIG}]

sentences:
  text: |
    Ship name: GUM
    The rule applies to ships of gross tonnage 5000 and above.
    Deadweight 20000 t and above
    Breadth: see drawing 1234
    Flag: to be advised
    Depth 12
    Page 3
  ships: [{name: GUM, hull.depth_m: 12}]

two labels and two figures on a line:
  text: |
    NAME OF VESSEL : BLUE SEA
    L.O.A. : 183.00 M     L.B.P. : 174.00 M
    GRT / NRT : 29,700 / 12,100
    Deadweight / Draught (design) : 40,000 t / 11 m
    MAIN ENGINE : EXAMPLE 6S50
    M.C.R. : 12,900 BHP X 127 RPM
    N.C.R. : 11,600 BHP X 122 RPM
    GENERATOR : 3 X 900 KW
    LIGHT SHIP : 10,910 MT
  ships:
    - {name: BLUE SEA, hull.length_oa_m: 183, hull.length_bp_m: 174, hull.gross_tonnage: 29700, me.mcr_kw: 9619.53,
       hull.lightweight_t: 10910}

the name of a person:
  text: |
    Name: The master
    Rank: Captain
    Flag: Malta
    Vessel: BLUE SEA
    Type: Tanker
  ships: [{name: BLUE SEA, flag: Malta, ship_type: tanker}]

numbered engines and their sum:
  text: |
    Ship name: HOLLY
    Main engine No. 1: Example
    Main engine No. 2: Example
    MCR: 2400 kW
  ships: [{name: HOLLY}]

fuel on board below the fuel burnt:
  text: |
    Ship name: HOLLY
    Reporting year: 2024
    Fuel consumption (t)
    HFO                  3000
    Remaining on board   Quantity
    MGO                  100
  ships: [{name: HOLLY, "reports[0].year": 2024}]

a deadweight in the river only:
  text: |
    Ship name | HOLLY
    Item | River | Sea
    Deadweight, t | 5400 |
  ships: [{name: HOLLY}]
