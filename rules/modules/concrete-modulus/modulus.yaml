concrete_moduli:
  title: {en: Young's modulus of concrete, ja: コンクリートのヤング係数}
  clause: JSCE
  detail: true
  table:
    columns: [fck, modulus]
    units: {fck: N/mm^2, modulus: N/mm^2}
    rows: [[18, 22000], [24, 25000], [30, 28000], [40, 31000], [50, 33000], [60, 35000], [70, 37000], [80, 38000]]
  provenance: unverified
  source:
    en: コンクリート標準示方書 設計編, not confirmed against the text
    ja: コンクリート標準示方書 設計編。原文とは未照合

modulus_of_concrete:
  title: {en: Young's modulus for a strength, ja: 強度に応じたヤング係数}
  clause: JSCE
  parameters: [fck]
  unit: N/mm^2
  formula: Interpolate(concrete_moduli.modulus, fck)
  provenance: unverified
  source:
    en: コンクリート標準示方書 設計編, not confirmed against the text
    ja: コンクリート標準示方書 設計編。原文とは未照合
  examples:
    - {given: {fck: 21}, expect: 23500}
    - {given: {fck: 35}, expect: 29500}
    - {given: {fck: 55}, expect: 34000}
    - {given: {fck: 75}, expect: 37500}
    - {given: {fck: 15}, status: out_of_range}
