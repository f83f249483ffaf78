# For the inertia of soil, earth pressure and liquefaction. Neither Cs nor a floor applies.

terms:
  ground_class: {en: ground class, ja: 地盤種別}
  standard_ground_kh: {en: standard value, ja: 標準値}

standard_ground_kh_level1:
  title: {en: Standard coefficient of Level 1 at the ground surface, ja: レベル1地震動の地盤面における水平震度の標準値}
  clause: '5.6'
  symbol: k_hg0
  detail: true
  table:
    by: [ground_class]
    columns: [ground_class, standard_ground_kh]
    rows: [[I, 0.16], [II, 0.20], [III, 0.24]]
  examples:
    - {given: {ground_class: I}, expect: 0.16}
    - {given: {ground_class: II}, expect: 0.20}
    - {given: {ground_class: III}, expect: 0.24}

ground_kh_level1:
  title: {en: Coefficient of Level 1 at the ground surface, ja: レベル1地震動の地盤面における水平震度}
  clause: '5.6'
  symbol: k_hg
  force: required
  formula: zone_factor * standard_ground_kh_level1
  round: 2
  examples:
    - {given: {site.zone: weak, ground_class: I}, expect: 0.11}

standard_ground_kh_level2_1:
  title: {en: Standard coefficient of Level 2-1 at the ground surface, ja: レベル2-1地震動の地盤面における水平震度の標準値}
  clause: 5.7(1)
  symbol: k_h1g0
  detail: true
  table:
    by: [ground_class]
    columns: [ground_class, standard_ground_kh]
    rows: [[I, 0.30], [II, 0.35], [III, 0.40]]
  examples:
    - {given: {ground_class: I}, expect: 0.30}
    - {given: {ground_class: II}, expect: 0.35}
    - {given: {ground_class: III}, expect: 0.40}

ground_kh_level2_1:
  title: {en: Coefficient of Level 2-1 at the ground surface, ja: レベル2-1地震動の地盤面における水平震度}
  clause: 5.7(1)
  symbol: k_h1g
  force: required
  formula: zone_factor * standard_ground_kh_level2_1
  round: 2
  examples:
    - {given: {site.zone: weak, ground_class: II}, expect: 0.25}

standard_ground_kh_level2_2:
  title: {en: Standard coefficient of Level 2-2 at the ground surface, ja: レベル2-2地震動の地盤面における水平震度の標準値}
  clause: 5.7(2)
  symbol: k_h2g0
  detail: true
  table:
    by: [ground_class]
    columns: [ground_class, standard_ground_kh]
    rows: [[I, 0.80], [II, 0.70], [III, 0.60]]
  examples:
    - {given: {ground_class: I}, expect: 0.80}
    - {given: {ground_class: II}, expect: 0.70}
    - {given: {ground_class: III}, expect: 0.60}

ground_kh_level2_2:
  title: {en: Coefficient of Level 2-2 at the ground surface, ja: レベル2-2地震動の地盤面における水平震度}
  clause: 5.7(2)
  symbol: k_h2g
  force: required
  formula: zone_factor * standard_ground_kh_level2_2
  round: 2
  examples:
    - {given: {site.zone: moderate, ground_class: II}, expect: 0.60}
