layer_reaction_modulus:
  title: {en: Deformation modulus for ground springs in the normal state, ja: 地盤反力係数の算定に用いる変形係数（常時）}
  clause: ground springs
  symbol: alpha E_0
  for: layer
  unit: kN/m^2
  detail: true
  expects: {layer_n: ''}
  cases:
    - {when: Given(layer.deformation_modulus), formula: 4 * layer.deformation_modulus}
    - otherwise: 2800 * layer_n
  provenance: cited
  source:
    en: 道路橋示方書 IV (2012), from published calculations
    ja: 道路橋示方書 IV (2012)（公開された計算例による）
  examples:
    - {given: {layer.deformation_modulus: [5000, null], layer_n: [3, 10]}, expect: [20000, 28000]}

seismic_reaction_factor:
  title: {en: Ratio of α in an earthquake to α in the normal state, ja: 地震時と常時の係数αの比}
  clause: ground springs
  symbol: r_α
  detail: true
  value: 2
  provenance: cited
  source:
    en: 道路橋示方書 IV (2012), from published calculations
    ja: 道路橋示方書 IV (2012)（公開された計算例による）
  examples:
    - {expect: 2}

shear_spring_ratio:
  title: {en: Shear spring over normal spring, ja: せん断地盤反力係数の比}
  clause: ground springs
  symbol: lambda
  detail: true
  formula: 1 / 3
  provenance: unverified
  source:
    en: 道路橋示方書 IV gives 1/3 to 1/4; not confirmed against the text
    ja: 道路橋示方書 IV では 1/3～1/4。原文とは未照合
  examples:
    - {expect: 1/3}
