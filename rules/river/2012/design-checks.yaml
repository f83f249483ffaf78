# What the designer used. Anything but a levee must state its coefficients, and a levee its crest,
# so that no project passes on computed values alone.

kh1_check:
  title: {en: The Level 1 coefficient used is sufficient, ja: 採用したレベル1地震動の水平震度の照査}
  clause: '5.6'
  applies: not is_levee or Given(design.kh1)
  check: design.kh1 >= kh1
  reading:
    en: design.kh1 is the Level 1 coefficient, which this guideline writes kh. Its kh1 is design.kh2_1.
    ja: design.kh1 はレベル1地震動の水平震度（指針の kh）である。指針の kh1 は design.kh2_1 に記入する。
  examples:
    - {given: {design.kh1: 0.25, kh_level1: 0.25}, status: pass}
    - {given: {design.kh1: 0.24, kh_level1: 0.25}, status: fail}
    - {given: {kh_level1: 0.25}, status: needs_input}
    - {given: {river.kind: levee}, status: not_applicable}

kh2_given_by_type:
  title: {en: The design has a coefficient for each Level 2 type, ja: レベル2地震動の種別ごとの採用値の有無}
  clause: '5.7'
  detail: true
  formula: Given(design.kh2_1) or Given(design.kh2_2)
  examples:
    - {given: {design.kh2_1: 0.4}, expect: true}
    - {given: {design.kh2: 0.4}, expect: false}

kh2_check:
  title: {en: The Level 2 coefficient used covers both types, ja: 採用したレベル2地震動の水平震度の照査}
  clause: '5.7'
  applies: Given(design.kh2) or not (is_levee or kh2_given_by_type)
  check: design.kh2 >= kh2
  note:
    en: Where each type had its own coefficient, give design.kh2_1 and design.kh2_2 in place of design.kh2
    ja: 種別ごとに水平震度を定めた場合は、design.kh2 に代えて design.kh2_1 と design.kh2_2 を記入する
  examples:
    - {given: {design.kh2: 0.79, kh2: 0.79}, status: pass}
    - {given: {design.kh2: 0.78, kh2: 0.79}, status: fail}
    - {given: {kh2: 0.79}, status: needs_input}
    - {given: {design.kh2_1: 0.4}, status: not_applicable}

kh_level2_1_check:
  title: {en: The Level 2-1 coefficient used is sufficient, ja: 採用したレベル2-1地震動の水平震度の照査}
  clause: 5.7(1)
  applies: kh2_given_by_type
  check: design.kh2_1 >= kh_level2_1
  examples:
    - {given: {design.kh2_1: 0.4, kh_level2_1: 0.4}, status: pass}
    - {given: {design.kh2_1: 0.39, kh_level2_1: 0.4}, status: fail}
    - {given: {design.kh2_2: 0.79, kh_level2_1: 0.4}, status: needs_input}

kh_level2_2_check:
  title: {en: The Level 2-2 coefficient used is sufficient, ja: 採用したレベル2-2地震動の水平震度の照査}
  clause: 5.7(2)
  applies: kh2_given_by_type
  check: design.kh2_2 >= kh_level2_2
  examples:
    - {given: {design.kh2_2: 0.79, kh_level2_2: 0.79}, status: pass}
    - {given: {design.kh2_2: 0.78, kh_level2_2: 0.79}, status: fail}
    - {given: {design.kh2_1: 0.4, kh_level2_2: 0.79}, status: needs_input}

ground_displacement_considered:
  title: {en: Ground displacement in the earthquake, ja: 地震時地盤変位の考慮}
  clause: '5.3'
  applies: Given(river.kind) and river.kind == 'pump_station'
  question:
    en: A pump station set deep for its size moves with the ground. Does the design allow for ground displacement, or show it to be negligible?
    ja: 寸法に比べて設置深度の大きい機場本体は地盤変位の影響を受ける。地震時地盤変位を考慮したか、または影響が小さいことを確認したか。
  accept: [true]
  examples:
    - {given: {river.kind: pump_station}, status: needs_judgement}
    - {given: {river.kind: pump_station}, answer: false, status: fail}
    - {given: {river.kind: weir}, status: not_applicable}
