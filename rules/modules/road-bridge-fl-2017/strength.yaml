fines_cfc:
  title: {en: Fines factor cFC, ja: 細粒分含有率によるN値の補正係数 cFC}
  clause: FL method
  symbol: c_FC
  for: point
  detail: true
  expects: {point_fc: '%'}
  continuous: true
  cases:
    - {when: point_fc < 10, value: 1}
    - {when: 10 <= point_fc < 40, formula: (point_fc + 20) / 30}
    - {when: 40 <= point_fc, formula: (point_fc - 16) / 12}
  provenance: cited
  source:
    en: 道路橋示方書 V (2017), from one secondary source (the w-geo program)
    ja: 道路橋示方書 V (2017)（二次資料1件による。プログラム w-geo）
  examples:
    - {given: {point_fc: [9.95, 10, 10.03, 39.97, 40, 40.12]}, expect: [1, 1, 1.001, 1.999, 2, 2.01]}

sand_na:
  title: {en: Corrected N of sandy soil, ja: 砂質土の補正N値}
  clause: FL method
  symbol: N_a
  for: point
  detail: true
  formula: fines_cfc * (n1 + 2.47) - 2.47
  provenance: cited
  source:
    en: 道路橋示方書 V (2017), from two secondary sources that agree
    ja: 道路橋示方書 V (2017)（一致する二次資料2件による）
  examples:
    - {given: {n1: [5, 10, 5], point_fc: [5, 25, 50]}, expect: [5, 16.235, 18.695]}

loose_rl:
  title: {en: Cyclic triaxial strength ratio where Na is under 14, ja: Na が14未満の繰返し三軸強度比}
  clause: FL method
  symbol: R_L
  for: point
  detail: true
  formula: 0.0882 * sqrt((0.85 * na + 2.1) / 1.7)
  provenance: cited
  source:
    en: 道路橋示方書 V (2017), from two secondary sources that agree
    ja: 道路橋示方書 V (2017)（一致する二次資料2件による）
  examples:
    - {given: {na: [0, 5]}, expect: [0.0980288, 0.170463], tolerance: 1e-5}
