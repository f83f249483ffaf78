has_crest:
  title: {en: The crest is to be compared with the water level, ja: 天端高と外水位の比較の要否}
  clause: '3'
  detail: true
  formula: is_levee or Given(river.crest.level) or Given(river.crest.settlement) or Given(river.crest.subsidence)
  examples:
    - {given: {river.crest.subsidence: 0.2}, expect: true}
    - {given: {river.kind: levee}, expect: true}
    - {expect: false}

ordinary_water_level:
  title: {en: Highest ordinary water level, ja: 平常時の最高水位}
  clause: '2.2'
  unit: m
  detail: true
  cases:
    - when: not river.water_level.estuary and not Given(river.water_level.high_tide)
      formula: river.water_level.normal_high
    - when: Given(river.water_level.normal_high)
      formula: Max(river.water_level.normal_high, river.water_level.high_tide + river.water_level.waves)
    - otherwise: river.water_level.high_tide + river.water_level.waves
  reading:
    en: Near the mouth, or wherever a tide is given, the waves are added to the spring high tide. A higher river level still governs.
    ja: 河口部付近（潮位の入力がある場合を含む）では、朔望平均満潮位に波浪の影響を加える。河川の水位の方が高ければそれによる。
  examples:
    - {given: {river.water_level.estuary: false, river.water_level.normal_high: 3}, expect: 3}
    - {given: {river.water_level.estuary: true, river.water_level.high_tide: 1, river.water_level.waves: 0.5}, expect: 1.5}
    - {given: {river.water_level.normal_high: 2, river.water_level.high_tide: 1, river.water_level.waves: 0.5}, expect: 2}
    - {given: {river.water_level.estuary: true, river.water_level.normal_high: 3}, status: needs_input}
    - {given: {river.water_level.normal_high: 3}, status: needs_input}

outside_water_level:
  title: {en: Outside water level for the verification, ja: 耐震性能の照査において考慮する外水位}
  clause: '2.2'
  unit: m
  force: required
  applies: >-
    has_crest or Given(river.water_level.normal_high) or Given(river.water_level.estuary) or Given(river.water_level.high_tide)
    or Given(river.water_level.waves) or Given(river.water_level.tsunami_expected) or Given(river.water_level.tsunami)
  cases:
    - when: Given(river.water_level.tsunami) or river.water_level.tsunami_expected
      formula: Max(ordinary_water_level, river.water_level.tsunami)
    - otherwise: ordinary_water_level
  reading:
    en: >-
      The tsunami is the one for planning facilities, as the commentary and foreword call it; one copy of the clause garbles
      the name. Its height is an elevation that includes the tide, so it is compared with the ordinary level, not added.
    ja: 条文の写しにある「施設画面上の津波高」は、解説のとおり「施設計画上の津波高」と読む。潮位を含む標高とし、平常時の最高水位には加算せず高い方を採る。
  examples:
    - {given: {ordinary_water_level: 1.5, river.water_level.tsunami: 2.6}, expect: 2.6}
    - {given: {ordinary_water_level: 1.5, river.water_level.tsunami_expected: false}, expect: 1.5}
    - {given: {ordinary_water_level: 1.5, river.water_level.tsunami_expected: true}, status: needs_input}
    - {status: not_applicable}

crest_level_after:
  title: {en: Crest level after the earthquake, ja: 地震後の天端高}
  clause: '3'
  unit: m
  applies: has_crest
  formula: river.crest.level - river.crest.settlement - river.crest.subsidence
  examples:
    - {given: {river.crest.level: 5, river.crest.settlement: 1.2, river.crest.subsidence: 0.5}, expect: 3.3}
    - {given: {river.crest.level: 5, river.crest.settlement: 1.2}, status: needs_input}

crest_check:
  title: {en: The crest stays at or above the outside water level, ja: 地震後の天端高と外水位の比較}
  clause: 2.2, 3
  applies: has_crest
  check: crest_level_after >= outside_water_level
  reading:
    en: >-
      The common part asks that regional subsidence enter any comparison with the outside water level, and leaves the
      criterion to the other parts. No freeboard is added, and subsidence lowers the structure but not the water.
    ja: 共通編は外水位との比較に広域な地盤沈降を含めることを求め、照査基準は各編に委ねている。余裕高は加えず、地盤沈降では構造物だけが下がるものとする。
  examples:
    - {given: {river.kind: levee, crest_level_after: 2.6, outside_water_level: 2.6}, status: pass}
    - {given: {river.kind: levee, crest_level_after: 2.59, outside_water_level: 2.6}, status: fail}
    - {given: {river.kind: levee}, status: needs_input}
    - {status: not_applicable}
