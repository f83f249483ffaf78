terms:
  kh01: {en: Surface coefficient, ja: 地表面の基準水平震度}

cz:
  title: {en: Zone factor, ja: 地域別補正係数}
  clause: 2.4.2(3)
  symbol: C_z
  detail: true
  value: 1.0
  examples:
    - {expect: 1.0}

kh01:
  title: {en: Level 1 surface coefficient, ja: レベル1地表面の基準水平震度}
  clause: 2.4.2(3), table 2.12
  symbol: K_h01
  table:
    by: [ground_class]
    columns: [ground_class, kh01]
    rows: [[I, 0.16], [II, 0.20], [III, 0.24]]
  examples:
    - {given: {ground_class: I}, expect: 0.16}
    - {given: {ground_class: II}, expect: 0.20}
    - {given: {ground_class: III}, expect: 0.24}

kh01_bedrock:
  title: {en: Level 1 bedrock coefficient, ja: レベル1工学的基盤面の基準水平震度}
  clause: 2.4.2(5), table 2.12
  symbol: K_h01'
  detail: true
  value: 0.15
  examples:
    - {expect: 0.15}

kh1:
  title: {en: Level 1 design seismic coefficient, ja: レベル1設計水平震度}
  clause: 2.4.2(3), (5)
  symbol: K_h1
  force: required
  cases:
    - when: underground
      formula: cz * (kh01 - depth_ratio * (kh01 - kh01_bedrock))
    - otherwise: cz * kh01
  round: 2
  reading:
    en: The guideline gives no rounding rule. Kh1 is rounded half up to two decimals, as Kh2 is in the worked example.
    ja: 端数処理の規定はない。計算例の Kh2 にならい、小数第3位を四捨五入する。
  examples:
    - {given: {underground: true, kh01: 0.20, depth_ratio: 1/6}, expect: 0.19}  # 0.1917
    - {given: {underground: true, kh01: 0.20, depth_ratio: 0.3}, expect: 0.19}  # 0.185
    - {given: {underground: true, kh01: 0.20, depth_ratio: 0.31}, expect: 0.18}  # 0.1845
    - {given: {underground: true, kh01: 0.24, depth_ratio: 1}, expect: 0.15}
    - {given: {underground: false, kh01: 0.24}, expect: 0.24}

kv1:
  title: {en: 'Level 1 vertical coefficient, where considered', ja: レベル1設計鉛直震度（考慮する場合）}
  clause: 2.4.2(3), (5)
  symbol: K_v1
  formula: kh1 / 2
  examples:
    - {given: {kh1: 0.19}, expect: 0.095}

kh1_check:
  title: {en: Level 1 coefficient used in the design, ja: レベル1設計水平震度の照査}
  clause: 2.4.2(3), (5)
  applies: Given(design.kh1) or not level1_dynamic_only
  check: design.kh1 >= kh1
  note: {en: The Level 1 calculation must use Kh1 or more., ja: レベル1地震動の計算には Kh1 以上の震度を用いる。}
  examples:
    - {given: {design.kh1: 0.19, kh1: 0.19}, status: pass}
    - {given: {design.kh1: 0.20, kh1: 0.19}, status: pass}
    - {given: {design.kh1: 0.189, kh1: 0.19}, status: fail}
    - {given: {kh1: 0.19}, status: needs_input}
    - {given: {kh1: 0.19, design.level1_analysis: [dynamic_nonlinear]}, status: not_applicable}

kv1_check:
  title: {en: Level 1 vertical coefficient used in the design, ja: レベル1設計鉛直震度の照査}
  clause: 2.4.2(3), (5)
  applies: Given(design.kv1)
  check: design.kv1 >= kv1
  note:
    en: Use half of Kh1 or more. Where vertical motion is not considered, leave design.kv1 out.
    ja: Kh1 の1/2以上を用いる。鉛直震度を考慮しない場合は design.kv1 を記入しない。
  examples:
    - {given: {design.kv1: 0.095, kv1: 0.095}, status: pass}
    - {given: {design.kv1: 0.094, kv1: 0.095}, status: fail}
    - {given: {kv1: 0.095}, status: not_applicable}
