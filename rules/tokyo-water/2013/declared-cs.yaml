# A departure from the standard Cs can be accepted. These rules keep it from excusing any other shortfall.

cs_declared:
  title: {en: Declared Cs that may be credited, ja: 採用値のうち見込める構造物特性係数}
  clause: 2.4.3(5), table 2.13
  symbol: C_s
  detail: true
  cases:
    - when: static_method_used == 'response_displacement'
      formula: Max(cs, design.cs)
      note: {en: The response displacement method allows no reduction, ja: 応答変位法では低減を認めない}
    - otherwise: design.cs
  examples:
    - {given: {static_method_used: seismic_coefficient, design.cs: 0.4}, expect: 0.4}
    - {given: {static_method_used: response_displacement, design.cs: 0.4}, expect: 1.0}

kh2_declared_cs:
  title: {en: Kh2 with the declared Cs, ja: 採用した構造物特性係数による設計水平震度}
  clause: 2.4.3(4), (5)
  symbol: K_h2
  detail: true
  cases:
    - when: underground
      formula: Max(0.3, cs_declared * (kh02 - depth_ratio * (kh02 - kh02_bedrock)))
    - otherwise: Max(0.3, cs_declared * kh02)
  round: 2
  examples:
    - {given: {underground: true, cs_declared: 0.45, kh02: 0.80, kh02_bedrock: 0.50, depth_ratio: 1/6}, expect: 0.34}
    - {given: {underground: true, cs_declared: 0.2, kh02: 0.80, kh02_bedrock: 0.50, depth_ratio: 1/6}, expect: 0.30}
    - {given: {underground: false, cs_declared: 0.6, kh02: 0.80}, expect: 0.48}
    - {given: {underground: false, cs_declared: 0.2, kh02: 0.80}, expect: 0.30}

kh2_declared_cs_check:
  title: {en: Level 2 coefficients against the declared Cs, ja: 採用した構造物特性係数とレベル2設計震度の整合}
  clause: 2.4.3(4), (5)
  applies: >-
    (Given(design.kh2) and (design.kh2 < kh2 or (Given(design.cs) and design.cs > cs)))
    or (Given(design.kv2) and design.kv2 < kv2)
  check: >-
    (not Given(design.kh2) or design.kh2 >= kh2_declared_cs)
    and (not Given(design.kv2) or design.kv2 >= kh2_declared_cs / 2)
  note:
    en: Whatever Cs is used, Kh2 must follow from it by the formula and be 0.3 or more, and Kv2 be half of that.
    ja: どの Cs を用いる場合も、Kh2 はその Cs から式で求めた値以上かつ0.3以上とし、Kv2 はその1/2以上とする。
  examples:
    - {given: {design.kh2: 0.34, kh2: 0.75, kh2_declared_cs: 0.34}, status: pass}
    - {given: {design.kh2: 0.33, kh2: 0.75, kh2_declared_cs: 0.34}, status: fail}
    - {given: {design.kh2: 0.34, design.kv2: 0.17, kh2: 0.75, kh2_declared_cs: 0.34}, status: pass}
    - {given: {design.kh2: 0.75, design.kv2: 0.37, kh2: 0.75, kh2_declared_cs: 0.75}, status: fail}
    - {given: {design.kh2: 0.34, design.cs: 0.6, cs: 0.45, kh2: 0.34, kh2_declared_cs: 0.45}, status: fail}
    - {given: {design.kh2: 0.34, kh2: 0.75, underground: false, kh02: 0.75}, status: needs_input}
    - {given: {design.kh2: 0.34, design.cs: 0.45, cs: 0.45, kh2: 0.34}, status: not_applicable}
