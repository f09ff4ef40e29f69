# The fuel and distance that a report claims to leave out of its CII: which claims count, and what they deduct.
clause: G5 MEPC.355(78), 4
standing: text
uses: [energy/cii_rating]
expects:
  report: the annual report that is being rated

tables:
  claim_kinds:
    label: {en: Kinds of correction, ru: Виды поправок}
    keys: [kind]
    columns: [deducted_as, open_to, given_as]
    headings:
      kind: {en: Kind of claim, ru: Вид заявленной поправки}
      deducted_as: {en: Deducted as, ru: Вычитается как}
      open_to: {en: Open to, ru: Доступна для}
      given_as: {en: Given as, ru: Задаётся как}
    rows:
      - [ice,            voyage, ice_classed,  fuel]
      - [safety,         voyage, all,          fuel]
      - [sts,            tanker, tankers,      fuel]
      - [reefers,        cargo,  all,          energy]
      - [cargo_cooling,  cargo,  gas_carriers, energy]
      - [electric_pumps, cargo,  tankers,      energy]
      - [boiler,         cargo,  tankers,      fuel]
      - [engine_pumps,   cargo,  tankers,      fuel]

steps:
  is_shuttle:
    label: {en: Shuttle tanker with dynamic positioning, ru: Челночный танкер с динамическим позиционированием}
    clause: G5 MEPC.355(78), 2.9
    hidden: true
    formula: energy.dp_shuttle_tanker and ship_type == "tanker"
  has_sts_claim:
    label: {en: Ship-to-ship voyages are claimed, ru: Заявлены рейсы с перегрузкой с судна на судно}
    clause: G5 MEPC.355(78), 2.8, 4.2
    hidden: true
    formula: any(claim.kind == "sts" for claim in report.corrections) and kind == "tanker" and not is_shuttle
  refusal:
    of: [claim]
    label: {en: Why a claim is refused, ru: Причина отказа в поправке}
    hidden: true
    cases:
      - when: claim_kinds[claim.kind].open_to == "ice_classed" and stated_ice_class == "none"
        text: {en: the ship has no ice class, ru: у судна нет ледового класса}
      - when: claim_kinds[claim.kind].open_to == "tankers" and kind != "tanker"
        text: {en: it is open to tankers only, ru: она доступна только танкерам}
      - when: claim_kinds[claim.kind].open_to == "gas_carriers" and kind not in ["gas_carrier", "lng_carrier"]
        text: {en: it is open to gas and LNG carriers only, ru: она доступна только газовозам}
      - when: claim_kinds[claim.kind].deducted_as != "voyage" and is_shuttle
        text: {en: the shuttle tanker's factor takes its place, ru: её заменяет коэффициент челночного танкера}
      - when: claim_kinds[claim.kind].deducted_as == "cargo" and has_sts_claim
        text:
          en: it cannot be combined with a ship-to-ship claim
          ru: её нельзя сочетать с поправкой на перегрузку с судна на судно
      - formula: null
  accepted_claims:
    label: {en: Claims that are accepted, ru: Принятые поправки}
    hidden: true
    formula: "[claim for claim in report.corrections if refusal(claim) == null]"
  claims_deducted_as:
    label: {en: Accepted claims of one kind, ru: Принятые поправки одного вида}
    of: [deduction]
    hidden: true
    formula: "[claim for claim in accepted_claims if claim_kinds[claim.kind].deducted_as == deduction]"
  refused_claims:
    label: {en: Number of claims refused, ru: Число отклонённых поправок}
    formula: len(report.corrections) - len(accepted_claims)
  refusal_sentence:
    label: {en: Sentence that refuses a claim, ru: Текст отказа в поправке}
    of: [claim]
    text:
      en: The {claim.kind} claim is refused, because {refusal(claim)}.
      ru: Поправка {claim.kind} отклонена, так как {refusal(claim)}.
  refusal_sentences:
    label: {en: Sentences that refuse claims, ru: Тексты отказов в поправках}
    hidden: true
    formula: distinct([refusal_sentence(claim) for claim in report.corrections if refusal(claim) != null])

  claimed_energy:
    of: [claim]
    label: {en: Electric energy of a claim, ru: Заявленная электроэнергия}
    symbol: W
    unit: kWh
    clause: {en: "G5 MEPC.355(78), appendix 1, part A", ru: "G5 MEPC.355(78), дополнение 1, часть A"}
    cases:
      - when: claim.kind == "reefers" and not given(claim.energy_kwh) and given(claim.reefer_days)
        clause: {en: "G5 MEPC.355(78), appendix 1, A.1", ru: "G5 MEPC.355(78), дополнение 1, A.1"}
        formula: 2.75 * 24 * claim.reefer_days
      - formula: claim.energy_kwh
  electric_fuel:
    of: [claim]
    label: {en: Fuel burnt for that energy, ru: Расход топлива на эту энергию}
    symbol: FC_el
    unit: t
    clause: {en: "G5 MEPC.355(78), appendix 1, part A", ru: "G5 MEPC.355(78), дополнение 1, часть A"}
    formula: claimed_energy(claim) * claim.sfc_g_kwh / 10 ** 6
  claim_co2:
    of: [claim]
    label: {en: CO₂ of a claim, ru: Выброс CO₂ по заявленной поправке}
    symbol: M_claim
    unit: t
    clause: {en: "G5 MEPC.355(78), 4 and appendix 1", ru: "G5 MEPC.355(78), 4 и дополнение 1"}
    cases:
      - when: claim_kinds[claim.kind].given_as == "energy"
        formula: electric_fuel(claim) * fuels[claim.fuel].c_f
      - formula: fuel_co2(claim.fuel_t)
  voyage_co2_t:
    label: {en: CO₂ of voyages in ice or in danger, ru: Выброс CO₂ при плавании во льдах или в опасности}
    symbol: M_voyage
    unit: t
    clause: G5 MEPC.355(78), 4.1
    cases:
      - {when: not given(report.corrections), formula: 0}
      - formula: sum(claim_co2(claim) for claim in claims_deducted_as("voyage"))
  excluded_nm:
    label: {en: Distance of those voyages, ru: Расстояние за эти периоды}
    symbol: D_x
    unit: nm
    clause: G5 MEPC.355(78), 4.1
    cases:
      - {when: not given(report.corrections), formula: 0}
      - formula: sum(claim.distance_nm for claim in claims_deducted_as("voyage"))
  af_tanker:
    label: {en: Factor for shuttle or ship-to-ship service, ru: Коэффициент челночных рейсов или перегрузки в море}
    symbol: AF_Tanker
    clause: G5 MEPC.355(78), 4.2
    cases:
      - when: is_shuttle
        formula: min(1, 5.6805 * dwt ** -0.208)
      - formula: min(1, 6.1742 * dwt ** -0.246)
  tanker_co2_t:
    label: {en: CO₂ deducted for that service, ru: Вычет CO₂ за такие рейсы}
    symbol: M_tanker
    unit: t
    clause: G5 MEPC.355(78), 4.2
    cases:
      - when: is_shuttle
        formula: (1 - af_tanker) * co2_t
      - when: has_sts_claim
        formula: (1 - af_tanker) * sum(claim_co2(claim) for claim in claims_deducted_as("tanker"))
      - formula: 0
  cargo_co2_t:
    label: {en: "CO₂ deducted for cooling, heating and pumping cargo", ru: Вычет CO₂ на обработку груза}
    symbol: M_cargo
    unit: t
    cases:
      - {when: not given(report.corrections), formula: 0}
      - formula: >-
          (0.75 - 0.03 * max(0, reported_year - 2023)) * sum(claim_co2(claim) for claim in claims_deducted_as("cargo"))

  # A report cannot claim more than it has.
  tonnes_of:
    label: {en: Tonnes of one fuel, ru: Масса одного топлива}
    of: [tonnes_by_fuel, wanted]
    hidden: true
    formula: sum(tonnes for fuel, tonnes in items(tonnes_by_fuel) if fuel == wanted)
  tonnes_claimed:
    label: {en: Tonnes of one fuel in a claim, ru: Масса одного топлива в поправке}
    of: [claim, wanted]
    hidden: true
    cases:
      - {when: 'claim_kinds[claim.kind].given_as == "fuel"', formula: "tonnes_of(claim.fuel_t, wanted)"}
      - {when: claim.fuel == wanted, formula: electric_fuel(claim)}
      - formula: 0
  overclaimed_fuels:
    label:
      en: Fuels of which more is claimed than was burnt
      ru: Топлива, которых заявлено больше, чем израсходовано
    hidden: true
    formula: >-
      [row.title for row in fuels if sum(tonnes_claimed(claim, row.fuel) for claim in accepted_claims)
      > (tonnes_of(report.fuel_t, row.fuel) if given(report.fuel_t) else 0)]
  deducted_co2:
    label: {en: All CO₂ deducted, ru: Общий вычет CO₂}
    symbol: M_x
    unit: t
    detail: true
    needs: [voyage_co2_t, tanker_co2_t, cargo_co2_t]
    cases:
      - when: given(report.corrections) and overclaimed_fuels != []
        standing: project
        review:
          en: >-
            The corrections claim more {join(overclaimed_fuels, " and ")} than the report's fuel_t shows. Correct the
            claims or the fuel burnt; no claim can be made on a biofuel.
          ru: >-
            В поправках заявлено больше топлива ({join(overclaimed_fuels, ", ")}), чем указано в fuel_t отчёта.
            Исправьте поправки или расход топлива; на биотопливо поправки не заявляются.
      - formula: voyage_co2_t + tanker_co2_t + cargo_co2_t
  counted_distance:
    label: {en: Distance that counts, ru: Учитываемое расстояние}
    symbol: D
    unit: nm
    detail: true
    cases:
      - when: excluded_nm >= report.distance_nm
        standing: project
        review:
          en: >-
            The corrections exclude a distance of {excluded_nm} nm, which leaves nothing of the report's
            {report.distance_nm} nm. Correct the claims or the year's distance.
          ru: >-
            Поправки исключают {excluded_nm} миль, и от расстояния {report.distance_nm} миль в отчёте ничего не
            остаётся. Исправьте поправки или расстояние за год.
      - formula: report.distance_nm - excluded_nm

notes:
  - when: given(report.corrections) and worked(rating) and refusal_sentences != []
    text: '{join(refusal_sentences, " ")}'

not_checked:
  - en: The evidence for a correction (logbook, meters, ice charts), and that no period is claimed twice
    ru: Подтверждение поправок (судовой журнал, счётчики, ледовые карты) и отсутствие двойного учёта периодов
  - en: That each ship-to-ship voyage was within 600 nm and 72 hours
    ru: Что каждый рейс с перегрузкой с судна на судно не превышал 600 миль и 72 часов
