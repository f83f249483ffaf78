# Table 3.17, one value to a rule. Its analysis and load factors are all 1.0, so forces are used as they are.

concrete_factor:
  title: {en: Material factor of concrete for limit values, ja: コンクリートの材料係数（限界値）}
  clause: 3.4.3(3), table 3.17
  symbol: gamma_c
  detail: true
  value: 1.3
  overridable: true
  examples:
    - {expect: 1.3}

response_concrete_factor:
  title: {en: Material factor of concrete for responses, ja: コンクリートの材料係数（応答値）}
  clause: 3.4.3(3), table 3.17
  symbol: gamma_c
  detail: true
  value: 1.0
  overridable: true
  examples:
    - {expect: 1.0}

steel_factor:
  title: {en: Material factor of steel, ja: 鋼材の材料係数}
  clause: 3.4.3(3), table 3.17
  symbol: gamma_s
  detail: true
  value: 1.0
  overridable: true
  examples:
    - {expect: 1.0}

bending_member_factor:
  title: {en: Member factor in bending, ja: 部材係数（曲げ）}
  clause: 3.4.3(3), table 3.17
  symbol: gamma_b
  detail: true
  value: 1.0
  overridable: true
  examples:
    - {expect: 1.0}

concrete_shear_factor:
  title: {en: Member factor of concrete in shear, ja: 部材係数（せん断、コンクリート）}
  clause: 3.4.3(3), table 3.17
  symbol: gamma_b
  detail: true
  value: 1.3
  overridable: true
  examples:
    - {expect: 1.3}

steel_shear_factor:
  title: {en: Member factor of steel in shear, ja: 部材係数（せん断、鉄筋）}
  clause: 3.4.3(3), table 3.17
  symbol: gamma_b
  detail: true
  value: 1.1
  overridable: true
  examples:
    - {expect: 1.1}

structure_factor:
  title: {en: Structure factor, ja: 構造物係数}
  clause: 3.4.3(3), table 3.17
  symbol: gamma_i
  detail: true
  value: 1.0
  overridable: true
  examples:
    - {expect: 1.0}

linear_steel_correction:
  title: {en: Correction of steel strength for a linear shear response, ja: 鉄筋強度の材料修正係数（せん断応答値、線形解析）}
  clause: 3.4.3(3), table 3.17
  symbol: rho_m
  detail: true
  value: 1.0
  overridable: true
  examples:
    - {expect: 1.0}

nonlinear_steel_correction:
  title: {en: Correction of steel strength for a nonlinear shear response, ja: 鉄筋強度の材料修正係数（せん断応答値、非線形解析）}
  clause: 3.4.3(3), table 3.17
  symbol: rho_m
  detail: true
  value: 1.2
  overridable: true
  examples:
    - {expect: 1.2}
