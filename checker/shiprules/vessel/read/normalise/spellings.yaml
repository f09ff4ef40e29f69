# Spellings of ship types, ice classes, fuels and steels. Those under `read` stand for one value; those under `ask`
# are refused with the reason and the candidates. Case, spaces, hyphens, underscores, points and brackets are ignored,
# so a pattern is written in lower case and without them.

ship_type:
  read:
    bulk_carrier: [bulker, ore carrier, балкер, навалочник, навалочное судно]
    tanker: [oil tanker, crude oil tanker, crude tanker, product tanker, products tanker, oil products tanker,
             танкер, нефтяной танкер, нефтеналивное судно]
    chemical_tanker: [химовоз]
    gas_carrier: [LPG carrier, LPG tanker]
    lng_carrier: [LNG tanker, газовоз СПГ, метановоз]
    container_ship: [container vessel, container carrier, контейнеровоз]
    general_cargo:
      [general cargo ship, general cargo vessel, general dry cargo ship, судно для перевозки генеральных грузов,
       "судно, предназначенное для перевозки сухих генеральных грузов"]
    refrigerated_cargo: [refrigerated cargo carrier, reefer, рефрижераторное судно]
    combination_carrier: [OBO, комбинированное судно]
    vehicle_carrier: [ro-ro cargo ship (vehicle carrier), car carrier, PCC, PCTC, автомобилевоз]
    roro_cargo: [ro-ro ship, ro-ro cargo ship, ролкер]
    roro_passenger: [ro-pax ship, ro-pax, ro-ro passenger ship, автомобильно-пассажирский паром]
    cruise_passenger: [cruise passenger ship, cruise ship, passenger ship (cruise passenger ship), круизное судно]
    livestock_carrier: [скотовоз]
    tug: [буксир]
    icebreaker: [ледокол]
    offshore: [PSV, AHTS]
    fishing: [траулер]
    other: [other ship types]
  ask:
    - spellings: [oil/chemical tanker, chemical/oil tanker, chemical/products tanker, танкер-химовоз]
      choose: [tanker, chemical_tanker]
      why:
        en: it names two types, and f_c lowers the attained EEDI of a chemical tanker alone
        ru: названы два типа, а коэффициент f_c снижает достигнутый EEDI только у химовоза
    - spellings: [passenger ship, пассажирское судно, ferry, паром]
      choose: [passenger, cruise_passenger, roro_passenger]
      why:
        en: it fits several types, and EU MRV files list cruise ships as passenger ships too
        ru: так называют суда нескольких типов, а в данных EU MRV к пассажирским отнесены и круизные
    - spellings: [container/ro-ro cargo ship, ConRo, ro-ro]
      choose: [roro_cargo, container_ship, vehicle_carrier, roro_passenger]
      why: &several_types {en: it fits several types, ru: так называют суда нескольких типов}
    - spellings: [сухогруз, dry cargo, cargo, multi-purpose, MPP]
      choose: [general_cargo, bulk_carrier]
      why: *several_types
    - spellings: [газовоз, gas tanker]
      choose: [gas_carrier, lng_carrier]
      why: *several_types
    - spellings: [Aframax, Panamax, Handysize, Волго-Дон макс]
      why: {en: "it is a size, not a type", ru: "это размерная группа, а не тип судна"}

ice_class:
  read:
    none: [no ice class, нет, без ледового класса]
    # ЛУ and ЛЛ are the Russian Register's names of 1999-2007; the ЛЛ pairs are unconfirmed.
    Ice1: [ЛУ1, LU1]
    Ice2: [ЛУ2, LU2]
    Ice3: [ЛУ3, LU3]
    Arc4: [ЛУ4, LU4]
    Arc5: [ЛУ5, LU5]
    Arc6: [ЛУ6, LU6]
    Arc7: [ЛУ7, LU7]
    Arc8: [ЛУ8, LU8]
    Arc9: [ЛУ9, LU9]
    Icebreaker6: [ЛЛ6, LL6]
    Icebreaker7: [ЛЛ7, LL7]
    Icebreaker8: [ЛЛ8, LL8]
    Icebreaker9: [ЛЛ9, LL9]
    IC: [1C, Ice-1C, Ice IC, Ice class 1C, Ice class IC, E1]
    IB: [1B, Ice-1B, Ice IB, Ice class 1B, Ice class IB, E2]
    IA: [1A, Ice-1A, Ice IA, Ice class 1A, Ice class IA, E3]
    IA Super: [1A Super, 1AS, IAS, ICE-1A*, 1A*, E4, IA Supper] # EU MRV files print "Supper"
    PC1: [Polar Class 1]
    PC2: [Polar Class 2]
    PC3: [Polar Class 3]
    PC4: [Polar Class 4]
    PC5: [Polar Class 5]
    PC6: [Polar Class 6]
    PC7: [Polar Class 7]
  ask:
    - spellings: [Л4]
      choose: [Ice1]
      why: &before_1999
        en: it is a class from before 1999, only near a present one, so check the class certificate
        ru: это класс по правилам до 1999 года, лишь близкий к нынешнему, сверьтесь с классификационным свидетельством
    - spellings: [Л3]
      choose: [Ice2, IB]
      why:
        en: it is a class from before 1999, only near Ice2; published EEDI work takes Л3 as IB but Ice2 as IC
        ru: это класс до 1999 года, лишь близкий к Ice2; в публикации по EEDI Л3 приравнен к IB, а Ice2 — к IC
    - {spellings: [Л2], choose: [Ice3], why: *before_1999}
    - {spellings: [Л1], choose: [Arc4], why: *before_1999}
    - {spellings: [УЛ, UL], choose: [Arc5], why: *before_1999}
    - {spellings: [УЛА, ULA], choose: [Arc7], why: *before_1999}
    - spellings: [L1, L2, L3, L4, L1A]
      why:
        en: it may be an old Russian class in Latin letters or a class of the Polish Register
        ru: это может быть прежний российский класс латиницей или класс Польского регистра
    - spellings: [ЛЛ1, ЛЛ2, ЛЛ3, ЛЛ4, LL1, LL2, LL3, LL4]
      choose: [Icebreaker6, Icebreaker7, Icebreaker8, Icebreaker9]
      why:
        en: it is an icebreaker class from before 1999, when the numbers ran the other way and 1 was the strongest
        ru: это класс ледокола до 1999 года, когда нумерация была обратной и высшим был класс 1
    - spellings: [ICE-C, E, II, III, 1D]
      choose: [none]
      why:
        en: it is below IC, so it is not IC and usually counts as no ice class
        ru: этот класс ниже IC, не равен ему и обычно означает отсутствие ледового класса
    - spellings: [{pattern: "лед[0-9]+"}]
      why:
        en: it is a notation of the Russian River Register, with no sea-going equivalent here
        ru: это обозначение Российского Речного Регистра, морского аналога для него здесь нет
    - spellings: [1A1, A0, A1, A2, A3, ICE-10, "yes"]
      why: {en: it does not name one ice class, ru: это не обозначение одного ледового класса}

fuel:
  read:
    diesel:
      [MGO, MDO, MDO/MGO, LSMGO, diesel oil, gas oil, diesel/gas oil, DMX, DMA, DMZ, DMB,
       DieselGasOil, marine diesel oil, marine gas oil, distillate fuel, дизельное топливо, ДТ, газойль]
    lfo: [light fuel oil, light fuel, {pattern: "rm[abd][0-9]*"}, мазут флотский, флотский мазут]
    hfo: [heavy fuel oil, heavy fuel, {pattern: "rm[egk][0-9]*"}, HFO 380, IFO 180, IFO 380, тяжёлое топливо]
    lng: [liquefied natural gas, СПГ]
    propane: [LPG (propane), пропан]
    butane: [LPG (butane), бутан]
    ethane: [этан]
    methanol: [MeOH, CH3OH, метанол]
    ethanol: [EtOH, этанол]
  ask:
    - spellings: [VLSFO, ULSFO, LSFO, HSFO, VLSHFO, LSHFO]
      choose: [diesel, lfo, hfo]
      why:
        en: >-
          it states sulphur, not grade, and heavy fuel oil gives 2.9 % less CO₂ a tonne than diesel,
          so take the ISO 8217 grade from the bunker delivery note: RME to RMK is heavy fuel oil,
          RMA to RMD is light fuel oil, and DMX, DMA, DMZ or DMB is diesel
        ru: >-
          названо содержание серы, а не марка, при этом тонна тяжёлого топлива даёт на 2.9 % меньше CO₂,
          чем тонна дизельного; возьмите марку по ISO 8217 из бункерной накладной: от RME до RMK — тяжёлое топливо,
          от RMA до RMD — лёгкое, а DMX, DMA, DMZ или DMB — дизельное
    - spellings: [мазут, М-100, fuel oil, FO, {pattern: "ifo[0-9]*"}, DMC]
      choose: [diesel, lfo, hfo]
      why: {en: the ISO 8217 grade is needed, ru: нужна марка по ISO 8217}
    - spellings: [LPG, СУГ]
      choose: [propane, butane]
      why: &which_gas {en: it does not say which gas, ru: "не указано, какой именно газ"}
    - spellings: [gas, газ, CNG]
      choose: [lng, propane, butane, ethane]
      why: *which_gas
    - spellings: [dual fuel, DF, HFO/MDO]
      why: {en: it does not name one fuel, ru: нужно назвать одно топливо}
    - spellings: [ammonia, аммиак, hydrogen, водород]
      why:
        en: this fuel is not in the fuel list, and must not be entered as diesel
        ru: этого топлива нет в перечне, и указывать вместо него diesel нельзя
    - spellings: [biodiesel, biofuel, биодизель, биотопливо, FAME, HVO, {pattern: "b[0-9]{1,3}"}]
      why:
        en: >-
          this fuel is not in the fuel list, and must not be entered as diesel; in an annual report, list it under
          biofuels
        ru: >-
          этого топлива нет в перечне, и указывать вместо него diesel нельзя; в годовом отчёте укажите его в списке
          biofuels

eu_fuel:
  extends: fuel
  read:
    biodiesel: [biodiesel, FAME, биодизель]
    hvo: [HVO, hydrotreated vegetable oil]
    hydrogen: [hydrogen, H2, водород]
    ammonia: [ammonia, NH3, аммиак]
  ask:
    - spellings: [biofuel, биотопливо, {pattern: "b[0-9]{1,3}"}]
      choose: [biodiesel, hvo]
      why:
        en: it does not say which biofuel, and each part of a blend must be an item of its own
        ru: не указан вид биотоплива, а каждый компонент смеси нужно указать отдельно

# A grade's letters may be Cyrillic, their Latin spelling, or the Latin letters that look like them.
steel_grade:
  read:
    "Ст3": [{pattern: "(сталь|steel)?(ст|st|ct)3(сп5?|пс|кп|sp5?|ps|kp)?"}]
    "09Г2С": [{pattern: "(сталь|steel)?09[гg]2[сsc]"}]
    "16ГС": [{pattern: "(сталь|steel)?16[гg][сsc]"}]
    "20": [{pattern: "(сталь|steel)?20"}]
    "20К": [{pattern: "(сталь|steel)?20[кk]"}]
    "10": [{pattern: "(сталь|steel)?10"}]
    "12Х18Н10Т": [{pattern: "(сталь|steel)?12(х|kh|h|x)18[нnh]10[тt]"}]
    "12Х18Н12Т": [{pattern: "(сталь|steel)?12(х|kh|h|x)18[нnh]12[тt]"}]
    "10Х17Н13М2Т": [{pattern: "(сталь|steel)?10(х|kh|h|x)17[нnh]13[мm]2[тt]"}]
    "10Х17Н13М3Т": [{pattern: "(сталь|steel)?10(х|kh|h|x)17[нnh]13[мm]3[тt]"}]
    "08Х18Н10Т": [{pattern: "(сталь|steel)?08(х|kh|h|x)18[нnh]10[тt]"}]
    "08Х18Н12Т": [{pattern: "(сталь|steel)?08(х|kh|h|x)18[нnh]12[тt]"}]
    "08Х17Н13М2Т": [{pattern: "(сталь|steel)?08(х|kh|h|x)17[нnh]13[мm]2[тt]"}]
    "08Х17Н15М3Т": [{pattern: "(сталь|steel)?08(х|kh|h|x)17[нnh]15[мm]3[тt]"}]
  if_unlisted:
    en: >-
      for any other grade, leave the grade out and give the properties: kind, yield_mpa, tensile_mpa and
      elastic_modulus_mpa for a part, or allowable_stress_mpa for a nozzle
    ru: >-
      для другой марки не указывайте grade, а задайте свойства: kind, yield_mpa, tensile_mpa и elastic_modulus_mpa
      для элемента или allowable_stress_mpa для штуцера
