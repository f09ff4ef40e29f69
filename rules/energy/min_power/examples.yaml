# The vessels are illustrative.
as_of: 2026-06-01
vessels:
  ship:
    ship_type: tanker
    dates: {contract: 2021-01-01, delivery: 2023-06-01}
    hull: {deadweight_t: 50000}
    machinery: {main_engines: [{mcr_kw: 9220.2}]}
    energy: {international_voyages: true}

examples:
  - name: power on the line passes
    expect: {verdict: pass, values: {minimum_kw: 9220.2, installed_kw: 9220.2}}
  - name: below it a person must decide
    change: {"machinery.main_engines[0].mcr_kw": 9220}
    expect: {verdict: review, values: {minimum_kw: 9220.2, installed_kw: 9220}, says: level 2}
  - name: a permanent limit counts
    change: {energy.propulsion_limit_kw: 9000}
    expect: {verdict: review, values: {minimum_kw: 9220.2, installed_kw: 9000}}
  - name: an overridable one does not
    change: {"machinery.main_engines[0].limited_mcr_kw": 5000}
    expect: {verdict: pass, values: {minimum_kw: 9220.2, installed_kw: 9220.2}}
  - name: a bulk carrier of 144,999 t
    change: {ship_type: bulk_carrier, hull.deadweight_t: 144999}
    expect: {verdict: review, values: {minimum_kw: [14438, 1]}}
  - name: a bulk carrier of 145,000 t
    change: {ship_type: bulk_carrier, hull.deadweight_t: 145000}
    expect: {verdict: review, values: {minimum_kw: 14434}}
  - name: 20,000 t has a line
    change: {hull.deadweight_t: 20000}
    expect: {verdict: pass, values: {minimum_kw: 7264.2}}
  - name: 19,999 t has none
    change: {hull.deadweight_t: 19999}
    expect: {verdict: not_applicable}
  - name: nor has a container ship
    change: {ship_type: container_ship}
    expect: {verdict: not_applicable}
  - name: pods need a person
    change: {machinery.azimuth_propulsion: true}
    expect: {verdict: review, values: {minimum_kw: 9220.2, installed_kw: 9220.2}, says: pod}
  - name: a ship with no phase is not covered
    change: {dates: {contract: 2010-01-01, delivery: 2012-01-01}}
    expect: {verdict: not_applicable}
  - name: without its engines the ship is not judged
    change: {machinery: null}
    expect: {verdict: incomplete, missing: [machinery.main_engines]}
