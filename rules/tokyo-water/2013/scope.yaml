terms:
  concrete_basin: {en: concrete basin, ja: 池状コンクリート構造物}
  other_basin: {en: basin not of concrete, ja: コンクリート造以外の池状構造物}
  surface_tank: {en: above-ground tank, ja: 地上水槽}
  pipe_bridge: {en: pipe bridge, ja: 水管橋}
  shaft: {en: shaft, ja: 立坑}
  culvert: {en: culvert, ja: 暗渠}
  building: {en: building or composite structure, ja: 建築構造物・複合構造物}

covered_kinds:
  title: {en: Structures the guideline covers, ja: 対象とする構造物}
  clause: '1.2'
  detail: true
  value: [concrete_basin, other_basin]
  examples:
    - {expect: [concrete_basin, other_basin]}

in_scope:
  title: {en: Within the scope of the guideline, ja: 適用範囲への該当}
  clause: '1.2'
  force: required
  cases:
    - when: not Given(facility.kind)
      value: true
      assume: {en: The structure is taken to be a concrete basin, ja: 構造物は池状コンクリート構造物とした}
    - {when: facility.kind in covered_kinds, value: true}
    - out_of_range:
        en: This kind of structure is designed to the national waterworks guideline, allowing for its natural period. The results here are for reference only
        ja: この種類の構造物は、固有周期などを考慮して水道施設耐震工法指針により設計する。ここでの結果は参考値である
  examples:
    - {expect: true, assumed: true}
    - {given: {facility.kind: concrete_basin}, expect: true, assumed: false}
    - {given: {facility.kind: surface_tank}, status: out_of_range}
    - {given: {facility.kind: culvert}, status: out_of_range}
