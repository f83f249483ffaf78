# Allowable stresses before any increase for earthquakes. The road bridge code has other values.

allowable_concrete:
  title: {en: Allowable stresses of concrete, ja: コンクリートの許容応力度}
  clause: JSCE
  detail: true
  table:
    columns: [fck, compression, shear, reinforced_shear]
    units: {fck: N/mm^2, compression: N/mm^2, shear: N/mm^2, reinforced_shear: N/mm^2}
    rows: [[18, 7, 0.4, 1.8], [24, 9, 0.45, 2.0], [30, 11, 0.5, 2.2], [40, 14, 0.55, 2.4]]
  provenance: unverified
  source:
    en: コンクリート標準示方書 (2002), appendix. Only the shear stress of 0.45 is confirmed
    ja: コンクリート標準示方書 (2002) 付録。確認できたのは許容せん断応力度 0.45 のみ

allowable_steel:
  title: {en: Allowable tensile stresses of bars, ja: 鉄筋の許容引張応力度}
  clause: JSCE
  detail: true
  table:
    columns: [fy, tension]
    units: {fy: N/mm^2, tension: N/mm^2}
    rows: [[235, 137], [295, 176], [345, 196], [390, 206]]
  provenance: unverified
  source:
    en: コンクリート標準示方書 (2002), appendix, not confirmed against the text
    ja: コンクリート標準示方書 (2002) 付録。原文とは未照合

modular_ratio:
  title: {en: Modular ratio, ja: ヤング係数比}
  clause: JSCE
  symbol: n
  detail: true
  value: 15
  overridable: true
  provenance: cited
  source:
    en: コンクリート標準示方書, from a published calculation
    ja: コンクリート標準示方書（公開された計算例による）
  examples:
    - {expect: 15}

member_allowable_compression:
  title: {en: Allowable compressive stress in bending, ja: 許容曲げ圧縮応力度}
  clause: JSCE
  symbol: sigma_ca
  unit: N/mm^2
  for: member
  detail: true
  formula: Interpolate(allowable_concrete.compression, Min(member_fck, 40))
  provenance: unverified
  source:
    en: コンクリート標準示方書 (2002), appendix, not confirmed against the text
    ja: コンクリート標準示方書 (2002) 付録。原文とは未照合
  examples:
    - {given: {member_fck: [18, 21, 24, 30, 40, 50]}, expect: [7, 8, 9, 11, 14, 14]}
    - {given: {member_fck: 17}, status: out_of_range}

member_allowable_tension:
  title: {en: Allowable tensile stress of the main bars, ja: 主鉄筋の許容引張応力度}
  clause: JSCE
  symbol: sigma_sa
  unit: N/mm^2
  for: member
  detail: true
  formula: Interpolate(allowable_steel.tension, Min(member_fy, 390))
  provenance: unverified
  source:
    en: コンクリート標準示方書 (2002), appendix, not confirmed against the text
    ja: コンクリート標準示方書 (2002) 付録。原文とは未照合
  examples:
    - {given: {member_fy: [235, 295, 345, 390, 490]}, expect: [137, 176, 196, 206, 206]}

member_allowable_stirrup_tension:
  title: {en: Allowable tensile stress of the stirrups, ja: せん断補強鉄筋の許容引張応力度}
  clause: JSCE
  symbol: sigma_sa
  unit: N/mm^2
  for: member
  detail: true
  formula: Interpolate(allowable_steel.tension, Min(member_stirrup_fy, 390))
  provenance: unverified
  source:
    en: コンクリート標準示方書 (2002), appendix, not confirmed against the text
    ja: コンクリート標準示方書 (2002) 付録。原文とは未照合
  examples:
    - {given: {member_stirrup_fy: [295, 390, 490]}, expect: [176, 206, 206]}

member_allowable_shear_stress:
  title: {en: Allowable shear stress of concrete alone, ja: コンクリートだけで負担する場合の許容せん断応力度}
  clause: JSCE
  symbol: tau_a1
  unit: N/mm^2
  for: member
  detail: true
  formula: Interpolate(allowable_concrete.shear, Min(member_fck, 40))
  provenance: unverified
  source:
    en: コンクリート標準示方書 (2002), appendix. Only the value of 0.45 is confirmed
    ja: コンクリート標準示方書 (2002) 付録。確認できたのは 0.45 の値のみ
  examples:
    - {given: {member_fck: [18, 24, 30, 40, 50]}, expect: [0.4, 0.45, 0.5, 0.55, 0.55]}

member_allowable_reinforced_stress:
  title: {en: Allowable shear stress with stirrups, ja: 斜引張鉄筋の計算をする場合の許容せん断応力度}
  clause: JSCE
  symbol: tau_a2
  unit: N/mm^2
  for: member
  detail: true
  formula: Interpolate(allowable_concrete.reinforced_shear, Min(member_fck, 40))
  provenance: unverified
  source:
    en: コンクリート標準示方書 (2002), appendix, not confirmed against the text
    ja: コンクリート標準示方書 (2002) 付録。原文とは未照合
  examples:
    - {given: {member_fck: [18, 24, 30, 40, 50]}, expect: [1.8, 2.0, 2.2, 2.4, 2.4]}

member_allowable_shear:
  title: {en: Allowable shear force, ja: 許容せん断力}
  clause: JSCE
  symbol: V_a
  unit: kN
  for: member
  detail: true
  cases:
    - when: member_has_stirrups
      formula: >-
        Min(member_allowable_reinforced_stress, Max(member_allowable_shear_stress, member_allowable_shear_stress / 2
        + member_stirrup_area * member_allowable_stirrup_tension / (member_width * member_stirrup_spacing)))
        * member_width * 7 / 8 * member_effective_depth / 1000
    - otherwise: member_allowable_shear_stress * member_width * 7 / 8 * member_effective_depth / 1000
  provenance: unverified
  source:
    en: コンクリート標準示方書 (2002), appendix. A published calculation confirms the case without stirrups
    ja: コンクリート標準示方書 (2002) 付録。スターラップのない場合は公開された計算例で確認した
  reading:
    en: The lever arm is 7/8 of the effective depth. Where stirrups are relied on, the concrete carries half its allowable stress.
    ja: 応力中心間距離は有効高さの7/8とする。せん断補強鉄筋に期待する場合、コンクリートは許容応力度の1/2を負担する。
  examples:
    # The first is published.
    - {given: {member_has_stirrups: false, member_fck: 24, member_width: 1000, member_effective_depth: 504.5}, expect: 198.6, tolerance: 3.0e-4}
    - given: {member_has_stirrups: true, member_fck: 24, member_width: 1000, member_effective_depth: 800, member_stirrup_fy: 345,
        member_stirrup_area: [100, 1000, 3000], member_stirrup_spacing: 196}
      expect: [315, 857.5, 1400]

member_stresses:
  title: {en: Stresses of the cracked section, ja: ひび割れ断面の応力度}
  clause: JSCE
  for: member
  detail: true
  solver: sections.working_stresses
  with:
    width: member_width
    height: member_height
    bar_depths: Each(member_bar_depth, member_bar)
    bar_areas: Each(member_bar_area, member_bar)
    axial: member_axial
    moment: Abs(member_moment)
    modular_ratio: modular_ratio
  gives: {concrete: N/mm^2, steel: N/mm^2}
  expects: {width: mm, height: mm, bar_depths: mm, bar_areas: mm^2, axial: kN, moment: kN*m}
  examples:
    # np = 0.025 gives k = 0.2 and j = 14/15.
    - given: {member_width: 1200, member_height: 600, member_bar_depth: 500, member_bar_count: 1, member_bar_area: 1000, member_axial: 0, member_moment: -70}
      expect: {concrete: 2.5, steel: 150}
