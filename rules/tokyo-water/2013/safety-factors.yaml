# Table 3.17. Its analysis and load factors are all 1.0, so forces are used as they are.

standard_factors:
  title: {en: Standard safety and material factors, ja: 安全係数と材料修正係数の標準値}
  clause: 3.4.3(3), table 3.17
  detail: true
  table:
    columns: [factor, value]
    rows:
      - [concrete_factor, 1.3]
      - [response_concrete_factor, 1.0]
      - [steel_factor, 1.0]
      - [bending_member_factor, 1.0]
      - [concrete_shear_factor, 1.3]
      - [steel_shear_factor, 1.1]
      - [structure_factor, 1.0]
      - [linear_steel_correction, 1.0]
      - [nonlinear_steel_correction, 1.2]

concrete_factor:
  title: {en: Material factor of concrete for limit values, ja: コンクリートの材料係数（限界値）}
  clause: 3.4.3(3), table 3.17
  symbol: gamma_c
  detail: true
  formula: Lookup(standard_factors.value, 'concrete_factor')
  overridable: true
  examples:
    - {expect: 1.3}

response_concrete_factor:
  title: {en: Material factor of concrete for responses, ja: コンクリートの材料係数（応答値）}
  clause: 3.4.3(3), table 3.17
  symbol: gamma_c
  detail: true
  formula: Lookup(standard_factors.value, 'response_concrete_factor')
  overridable: true
  examples:
    - {expect: 1.0}

steel_factor:
  title: {en: Material factor of steel, ja: 鋼材の材料係数}
  clause: 3.4.3(3), table 3.17
  symbol: gamma_s
  detail: true
  formula: Lookup(standard_factors.value, 'steel_factor')
  overridable: true
  examples:
    - {expect: 1.0}

bending_member_factor:
  title: {en: Member factor in bending, ja: 部材係数（曲げ）}
  clause: 3.4.3(3), table 3.17
  symbol: gamma_b
  detail: true
  formula: Lookup(standard_factors.value, 'bending_member_factor')
  overridable: true
  examples:
    - {expect: 1.0}

concrete_shear_factor:
  title: {en: Member factor of concrete in shear, ja: 部材係数（せん断、コンクリート）}
  clause: 3.4.3(3), table 3.17
  symbol: gamma_b
  detail: true
  formula: Lookup(standard_factors.value, 'concrete_shear_factor')
  overridable: true
  examples:
    - {expect: 1.3}

steel_shear_factor:
  title: {en: Member factor of steel in shear, ja: 部材係数（せん断、鉄筋）}
  clause: 3.4.3(3), table 3.17
  symbol: gamma_b
  detail: true
  formula: Lookup(standard_factors.value, 'steel_shear_factor')
  overridable: true
  examples:
    - {expect: 1.1}

structure_factor:
  title: {en: Structure factor, ja: 構造物係数}
  clause: 3.4.3(3), table 3.17
  symbol: gamma_i
  detail: true
  formula: Lookup(standard_factors.value, 'structure_factor')
  overridable: true
  examples:
    - {expect: 1.0}

linear_steel_correction:
  title: {en: Correction of steel strength for a linear shear response, ja: 鉄筋強度の材料修正係数（せん断応答値、線形解析）}
  clause: 3.4.3(3), table 3.17
  symbol: rho_m
  detail: true
  formula: Lookup(standard_factors.value, 'linear_steel_correction')
  overridable: true
  examples:
    - {expect: 1.0}

nonlinear_steel_correction:
  title: {en: Correction of steel strength for a nonlinear shear response, ja: 鉄筋強度の材料修正係数（せん断応答値、非線形解析）}
  clause: 3.4.3(3), table 3.17
  symbol: rho_m
  detail: true
  formula: Lookup(standard_factors.value, 'nonlinear_steel_correction')
  overridable: true
  examples:
    - {expect: 1.2}

safety_factors_check:
  title: {en: The factors are no less safe than the standard ones, ja: 安全係数と材料修正係数の照査}
  clause: 3.4.3(3), table 3.17
  force: standard
  detail: true
  applies: Any(not member_by_stress, member)
  check: >-
    concrete_factor >= Lookup(standard_factors.value, 'concrete_factor')
    and response_concrete_factor <= Lookup(standard_factors.value, 'response_concrete_factor')
    and steel_factor >= Lookup(standard_factors.value, 'steel_factor')
    and bending_member_factor >= Lookup(standard_factors.value, 'bending_member_factor')
    and concrete_shear_factor >= Lookup(standard_factors.value, 'concrete_shear_factor')
    and steel_shear_factor >= Lookup(standard_factors.value, 'steel_shear_factor')
    and structure_factor >= Lookup(standard_factors.value, 'structure_factor')
    and linear_steel_correction >= Lookup(standard_factors.value, 'linear_steel_correction')
    and nonlinear_steel_correction >= Lookup(standard_factors.value, 'nonlinear_steel_correction')
  note:
    en: A factor under overrides is less safe than the table's. Restore it, or record the departure with a name and a reason.
    ja: overrides の係数が標準値より危険側である。標準値に戻すか、判断者と理由を記録する。
  examples:
    - {given: {member_by_stress: false}, status: pass}
    - {given: {member_by_stress: false, bending_member_factor: 1.1}, status: pass}
    - {given: {member_by_stress: false, structure_factor: 0.99}, status: fail}
    - {given: {member_by_stress: false, response_concrete_factor: 1.3}, status: fail}
    - {given: {member_by_stress: true}, status: not_applicable}
