fines_c1:
  title: {en: Fines factor c1, ja: 細粒分含有率によるN値の補正係数 c1}
  clause: FL method
  symbol: c_1
  for: point
  detail: true
  expects: {point_fc: '%'}
  continuous: true
  cases:
    - {when: point_fc < 10, value: 1}
    - {when: 10 <= point_fc < 60, formula: (point_fc + 40) / 50}
    - {when: 60 <= point_fc, formula: point_fc / 20 - 1}
  provenance: cited
  source: 道路橋示方書 V (2002) (河川構造物の耐震性能照査指針 解6.2.12)
  examples:
    - {given: {point_fc: [9.95, 10, 10.05, 59.9, 60, 60.1]}, expect: [1, 1, 1.001, 1.998, 2, 2.005]}

fines_c2:
  title: {en: Fines factor c2, ja: 細粒分含有率によるN値の補正係数 c2}
  clause: FL method
  symbol: c_2
  for: point
  detail: true
  expects: {point_fc: '%'}
  continuous: true
  cases:
    - {when: point_fc < 10, value: 0}
    - {when: 10 <= point_fc, formula: (point_fc - 10) / 18}
  provenance: cited
  source: 道路橋示方書 V (2002) (河川構造物の耐震性能照査指針 解6.2.13)
  examples:
    - {given: {point_fc: [9.95, 10, 10.09, 46]}, expect: [0, 0, 0.005, 2]}

sand_na:
  title: {en: Corrected N of sandy soil, ja: 砂質土の補正N値}
  clause: FL method
  symbol: N_a
  for: point
  detail: true
  formula: fines_c1 * n1 + fines_c2
  provenance: cited
  source: 道路橋示方書 V (2002) (河川構造物の耐震性能照査指針 解6.2.10)
  examples:
    - {given: {n1: [5, 10, 5], point_fc: [5, 25, 50]}, expect: [5, 13.833333, 11.222222]}

loose_rl:
  title: {en: Cyclic triaxial strength ratio where Na is under 14, ja: Na が14未満の繰返し三軸強度比}
  clause: FL method
  symbol: R_L
  for: point
  detail: true
  formula: 0.0882 * sqrt(na / 1.7)
  provenance: cited
  source: 道路橋示方書 V (2002) (河川構造物の耐震性能照査指針 解6.2.9)
  examples:
    - {given: {na: [0, 1.7, 6.8]}, expect: [0, 0.0882, 0.1764]}
