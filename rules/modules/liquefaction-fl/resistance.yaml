# Equation numbers in the sources are those of the river structures guideline (2012), which prints the 2002 form.

n1:
  title: {en: N at an effective overburden of 100 kN/m^2, ja: 有効上載圧100kN/m^2相当に換算したN値}
  clause: FL method
  symbol: N_1
  for: point
  detail: true
  expects: {effective_stress: kN/m^2}
  formula: 170 * point_n / (effective_stress + 70)
  provenance: cited
  source: 道路橋示方書 V (河川構造物の耐震性能照査指針 解6.2.11)
  examples:
    - {given: {point_n: [10, 10, 0], effective_stress: [100, 30, 30]}, expect: [10, 17, 0]}

na:
  title: {en: N corrected for grading, ja: 粒度の影響を考慮した補正N値}
  clause: FL method
  symbol: N_a
  for: point
  detail: true
  expects: {point_d50: mm}
  cases:
    - {when: not Given(point_d50) and Given(point_fc) and point_fc >= 50 or point_d50 < 2, formula: sand_na}
    - {when: point_d50 >= 2, formula: (1 - 0.36 * log10(point_d50 / 2)) * n1}
  provenance: cited
  source: 道路橋示方書 V (河川構造物の耐震性能照査指針 解6.2.10, 解6.2.14)
  reading: {en: The formula for gravel applies where D50 is 2 mm or more., ja: 礫質土の式は D50 が2mm以上の場合に用いる。}
  examples:
    - {given: {point_d50: [1.999, 2, 10], n1: [10, 10, 10], sand_na: [13, 13, 13]}, expect: [13, 10, 7.483708]}
    - {given: {point_fc: 50, sand_na: 13}, expect: 13}
    - {given: {point_fc: 49.9, sand_na: 13}, status: needs_input}

rl:
  title: {en: Cyclic triaxial strength ratio, ja: 繰返し三軸強度比}
  clause: FL method
  symbol: R_L
  for: point
  detail: true
  continuous: true
  cases:
    - {when: na < 14, formula: loose_rl}
    - {when: na >= 14, formula: 0.0882 * sqrt(na / 1.7) + 1.6e-6 * (na - 14)**4.5}
  provenance: cited
  source: 道路橋示方書 V (河川構造物の耐震性能照査指針 解6.2.9)
  examples:
    - {given: {na: [13.99, 14, 20, 30], loose_rl: [0.2, 0.2, 0.2, 0.2]}, expect: [0.2, 0.253109, 0.307603, 0.789944], tolerance: 1e-5}

cw_inland:
  title: {en: Motion factor for an inland earthquake, ja: 地震動特性による補正係数（内陸直下型）}
  clause: FL method
  symbol: c_w
  for: point
  detail: true
  continuous: 0.006  # 1.99 meets 2.0
  cases:
    - {when: rl <= 0.1, value: 1.0}
    - {when: 0.1 < rl <= 0.4, formula: 3.3 * rl + 0.67}
    - {when: 0.4 < rl, value: 2.0}
  provenance: cited
  source: 道路橋示方書 V (河川構造物の耐震性能照査指針 解6.2.8)
  examples:
    - {given: {rl: [0.099, 0.1, 0.1005, 0.4, 0.401]}, expect: [1, 1, 1.00165, 1.99, 2]}

rd:
  title: {en: Reduction of shear stress with depth, ja: 地震時せん断応力比の深さ方向の低減係数}
  clause: FL method
  symbol: r_d
  for: point
  detail: true
  expects: {point_depth: m}
  formula: 1.0 - 0.015 * point_depth
  provenance: cited
  source: 道路橋示方書 V (河川構造物の耐震性能照査指針 解6.2.4)
  examples:
    - {given: {point_depth: [0, 10]}, expect: [1, 0.85]}

fl_at:
  title: {en: FL = R / L at a given seismic coefficient, ja: 所定の水平震度に対する FL = R / L}
  clause: FL method
  parameters: [kh, cw]
  cases:
    - {when: point_assessed, formula: (cw * rl) / (rd * kh * total_stress / effective_stress)}
  provenance: cited
  source: 道路橋示方書 V (河川構造物の耐震性能照査指針 解6.2.1～解6.2.3)
