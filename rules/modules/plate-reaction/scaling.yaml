subgrade_reaction:
  title: {en: Coefficient of subgrade reaction, ja: 地盤反力係数}
  clause: ground springs
  parameters: [modulus, area]
  unit: kN/m^3
  expects: {modulus: kN/m^2, area: m^2}
  formula: modulus / 0.3 * (sqrt(area) / 0.3)**(-3 / 4)
  provenance: cited
  source:
    en: 道路橋示方書 IV (2012), from published calculations
    ja: 道路橋示方書 IV (2012)（公開された計算例による）
  examples:
    - {given: {modulus: 19600, area: 60}, expect: 5703.862}
