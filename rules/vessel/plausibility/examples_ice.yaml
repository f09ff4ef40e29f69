# For each ice class, the highest claim that it supports and the next one up.
as_of: 2026-06-01
vessels:
  bare: {}
examples:
  - name: Ice1 supports the POLARIS class none and category C
    change: {ice_class: Ice1, ice.polaris_class: none, energy.polar_category: C}
    expect: []
  - name: Ice1 does not support IC
    change: {ice_class: Ice1, ice.polaris_class: IC}
    expect: {verdict: review, values: {suspect: [ice_classes]}, says: ice.polaris_class is IC}
  - name: Ice1 does not support category B
    change: {ice_class: Ice1, energy.polar_category: B}
    expect: {verdict: review, values: {suspect: [ice_classes]}, says: energy.polar_category is B}
  - name: Ice2 supports the POLARIS class IC and category C
    change: {ice_class: Ice2, ice.polaris_class: IC, energy.polar_category: C}
    expect: []
  - name: Ice2 does not support IB
    change: {ice_class: Ice2, ice.polaris_class: IB}
    expect: {verdict: review, values: {suspect: [ice_classes]}, says: ice.polaris_class is IB}
  - name: Ice2 does not support category B
    change: {ice_class: Ice2, energy.polar_category: B}
    expect: {verdict: review, values: {suspect: [ice_classes]}, says: energy.polar_category is B}
  - name: IB supports the POLARIS class IB and category C
    change: {ice_class: IB, ice.polaris_class: IB, energy.polar_category: C}
    expect: []
  - name: IB does not support IA
    change: {ice_class: IB, ice.polaris_class: IA}
    expect: {verdict: review, values: {suspect: [ice_classes]}, says: ice.polaris_class is IA}
  - name: IB does not support category B
    change: {ice_class: IB, energy.polar_category: B}
    expect: {verdict: review, values: {suspect: [ice_classes]}, says: energy.polar_category is B}
  - name: Arc4 supports the POLARIS class PC7 and category B
    change: {ice_class: Arc4, ice.polaris_class: PC7, energy.polar_category: B}
    expect: []
  - name: Arc4 does not support IA Super
    change: {ice_class: Arc4, ice.polaris_class: IA Super}
    expect: {verdict: review, values: {suspect: [ice_classes]}, says: ice.polaris_class is IA Super}
  - name: Arc4 does not support category A
    change: {ice_class: Arc4, energy.polar_category: A}
    expect: {verdict: review, values: {suspect: [ice_classes]}, says: energy.polar_category is A}
  - name: IA Super supports the POLARIS class PC6 and category B
    change: {ice_class: IA Super, ice.polaris_class: PC6, energy.polar_category: B}
    expect: []
  - name: IA Super does not support PC5
    change: {ice_class: IA Super, ice.polaris_class: PC5}
    expect: {verdict: review, values: {suspect: [ice_classes]}, says: ice.polaris_class is PC5}
  - name: IA Super does not support category A
    change: {ice_class: IA Super, energy.polar_category: A}
    expect: {verdict: review, values: {suspect: [ice_classes]}, says: energy.polar_category is A}
  - name: Arc5 supports the POLARIS class PC5 and category B
    change: {ice_class: Arc5, ice.polaris_class: PC5, energy.polar_category: B}
    expect: []
  - name: Arc5 does not support PC4
    change: {ice_class: Arc5, ice.polaris_class: PC4}
    expect: {verdict: review, values: {suspect: [ice_classes]}, says: ice.polaris_class is PC4}
  - name: Arc5 does not support category A
    change: {ice_class: Arc5, energy.polar_category: A}
    expect: {verdict: review, values: {suspect: [ice_classes]}, says: energy.polar_category is A}
  - name: PC5 supports the POLARIS class PC5 and category A
    change: {ice_class: PC5, ice.polaris_class: PC5, energy.polar_category: A}
    expect: []
  - name: PC5 does not support PC4
    change: {ice_class: PC5, ice.polaris_class: PC4}
    expect: {verdict: review, values: {suspect: [ice_classes]}, says: ice.polaris_class is PC4}
  - name: Arc6 supports the POLARIS class PC4 and category A
    change: {ice_class: Arc6, ice.polaris_class: PC4, energy.polar_category: A}
    expect: []
  - name: Arc6 does not support PC3
    change: {ice_class: Arc6, ice.polaris_class: PC3}
    expect: {verdict: review, values: {suspect: [ice_classes]}, says: ice.polaris_class is PC3}
  - name: Arc7 supports the POLARIS class PC3 and category A
    change: {ice_class: Arc7, ice.polaris_class: PC3, energy.polar_category: A}
    expect: []
  - name: Arc7 does not support PC2
    change: {ice_class: Arc7, ice.polaris_class: PC2}
    expect: {verdict: review, values: {suspect: [ice_classes]}, says: ice.polaris_class is PC2}
  - name: Icebreaker7 supports the POLARIS class PC2 and category A
    change: {ice_class: Icebreaker7, ice.polaris_class: PC2, energy.polar_category: A}
    expect: []
  - name: Icebreaker7 does not support PC1
    change: {ice_class: Icebreaker7, ice.polaris_class: PC1}
    expect: {verdict: review, values: {suspect: [ice_classes]}, says: ice.polaris_class is PC1}
  - name: Arc8 supports the POLARIS class PC1 and category A
    change: {ice_class: Arc8, ice.polaris_class: PC1, energy.polar_category: A}
    expect: []
