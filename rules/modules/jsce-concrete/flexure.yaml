# For each `member`. The edition defines the rows, their sizes, bars and forces, and the safety factors.

member_fcd:
  title: {en: Design strength of concrete, ja: コンクリートの設計圧縮強度}
  clause: JSCE
  symbol: f_cd'
  unit: N/mm^2
  for: member
  detail: true
  formula: member_fck / concrete_factor
  examples:
    - {given: {member_fck: 26, concrete_factor: 1.3}, expect: 20}

member_fyd:
  title: {en: Design strength of the bars, ja: 鉄筋の設計降伏強度}
  clause: JSCE
  symbol: f_yd
  unit: N/mm^2
  for: member
  detail: true
  formula: member_fy / steel_factor
  examples:
    - {given: {member_fy: 345, steel_factor: 1.15}, expect: 300}

member_axial_carried:
  title: {en: The axial force is within the section's capacity, ja: 軸力が軸方向耐力以内であること}
  clause: JSCE
  for: member
  detail: true
  cases:
    - {when: member_axial < 0, formula: '-1000 * member_axial < member_fyd * Sum(member_bar_area, member_bar)'}
    - otherwise: >-
        1000 * member_axial < Interpolate(concrete_curve.k1, member_fck) * member_fcd * member_width * member_height
        + member_fyd * Sum(member_bar_area, member_bar)
  examples:
    - {given: {member_axial: [-299.9, -300], member_fyd: 300, member_bar_count: 1, member_bar_area: 1000}, expect: [true, false]}
    - given: {member_axial: [8799, 8800], member_fyd: 300, member_bar_count: 1, member_bar_area: 1000, member_fck: 26, member_fcd: 20, member_width: 1000, member_height: 500}
      expect: [true, false]

member_points:
  title: {en: Yield and maximum points with design strengths, ja: 設計強度による初降伏点と最大耐荷力点}
  clause: JSCE
  for: member
  detail: true
  use: section_points
  with:
    b: member_width
    h: member_height
    depths: Each(member_bar_depth, member_bar)
    areas: Each(member_bar_area, member_bar)
    fck: member_fck
    gamma_c: concrete_factor
    fyd: member_fyd
    N: member_axial
  examples:
    - given: {member_width: 1000, member_height: 600, member_bar_depth: 500, member_bar_count: 1, member_bar_area: 1700, member_fck: 27.3, concrete_factor: 1.3, member_fyd: 340, member_axial: 0}
      expect: {ultimate_moment: 279.382}
      tolerance: 1.0e-5

member_pure_bending:
  title: {en: Yield and maximum points without axial force, ja: 軸力を考慮しない初降伏点と最大耐荷力点}
  clause: JSCE
  for: member
  detail: true
  use: section_points
  with:
    b: member_width
    h: member_height
    depths: Each(member_bar_depth, member_bar)
    areas: Each(member_bar_area, member_bar)
    fck: member_fck
    gamma_c: concrete_factor
    fyd: member_fyd
    N: 0
  examples:
    - given: {member_width: 1000, member_height: 600, member_bar_depth: 500, member_bar_count: 1, member_bar_area: 1700, member_fck: 27.3, concrete_factor: 1.3, member_fyd: 340, member_axial: 500}
      expect: {ultimate_moment: 279.382}
      tolerance: 1.0e-5

flexural_capacity:
  title: {en: Flexural capacity, ja: 最大曲げ耐力}
  clause: JSCE
  symbol: M_ud
  unit: kN*m
  for: member
  formula: member_points.ultimate_moment / bending_member_factor
  examples:
    # A published calculation: 29 D32 at each face, and two D19 at each of nine depths.
    - given:
        member_width: 4500
        member_height: 2700
        member_fck: 27
        member_fy: 390
        member_axial: 15089.9
        member_bar_depth: [108, 350, 600, 850, 1100, 1350, 1600, 1850, 2100, 2350, 2592]
        member_bar_area: [23031.8, 573, 573, 573, 573, 573, 573, 573, 573, 573, 23031.8]
        concrete_factor: 1.3
        steel_factor: 1.0
        bending_member_factor: 1.1
      expect: 39497.2
      tolerance: 0.0012

member_concrete_modulus:
  title: {en: Young's modulus of the concrete, ja: 部材のコンクリートのヤング係数}
  clause: JSCE
  symbol: E_c
  for: member
  detail: true
  use: modulus_of_concrete
  with: {fck: member_fck}
  examples:
    - {given: {member_fck: [18, 24, 30, 40, 50, 60, 70, 80]}, expect: [22000, 25000, 28000, 31000, 33000, 35000, 37000, 38000]}

member_cracking_strength:
  title: {en: Flexural cracking strength of the member, ja: 部材の曲げひび割れ強度}
  clause: JSCE
  symbol: f_bck
  for: member
  detail: true
  use: cracking_strength
  with: {fck: member_fck, Ec: member_concrete_modulus, h: member_height}
  examples:
    - {given: {member_fck: 27, member_height: 1000}, expect: 1.25485, tolerance: 1.0e-4}

member_cracking_moment:
  title: {en: Cracking moment of the member, ja: 部材のひび割れモーメント}
  clause: JSCE
  symbol: M_c
  for: member
  detail: true
  use: cracking_moment
  with: {b: member_width, h: member_height, fbc: member_cracking_strength, N: member_axial}
  examples:
    - {given: {member_width: 1000, member_height: 600, member_cracking_strength: 1.5, member_axial: 300}, expect: 120}

member_cracking_curvature:
  title: {en: Cracking curvature of the member, ja: 部材のひび割れ曲率}
  clause: JSCE
  symbol: phi_c
  for: member
  detail: true
  use: cracking_curvature
  with: {b: member_width, h: member_height, Ec: member_concrete_modulus, Mc: member_cracking_moment}
  examples:
    - {given: {member_width: 1000, member_height: 600, member_fck: 24, member_cracking_moment: 90}, expect: 0.0002}
