# The moment-curvature curve and the capacities of each section that a pushover bends.

pushover_layout:
  title: {en: Sections of the pushover, ja: プッシュオーバー解析の断面の抽出}
  clause: 3.2.4(2)
  for: frame_load
  detail: true
  applies: load_pushed
  solver: pushover.sections
  with: {conditions: frame_analysis.conditions}
  gives: {rows: ''}

pushover_section:
  title: {en: Section of the pushover, ja: プッシュオーバー解析の断面}
  clause: 3.2.4(2)
  for: frame_load
  rows: pushover_layout.rows
  fields: {member: '', part: '', face: '', width: mm, height: mm, axial: kN}

pushover_points:
  title: {en: Yield and peak of a section, ja: 断面の降伏点と最大耐力点}
  clause: 3.2.4(2), 3.4.3(3)
  for: pushover_section
  detail: true
  use: section_points
  with: &section
    b: pushover_section.width
    h: pushover_section.height
    depths: >-
      At([part_outer_cover, pushover_section.height - part_inner_cover] if pushover_section.face == 'inner'
      else [pushover_section.height - part_outer_cover, part_inner_cover], frame_part, pushover_section.part)
    areas: At([part_outer_area, part_inner_area], frame_part, pushover_section.part)
    fck: pushover_fck
    gamma_c: response_concrete_factor
    fyd: At(part_fy, frame_part, pushover_section.part) / steel_factor
    N: pushover_section.axial
  examples:
    # The bars in the compressed face are too few to count: x = T / (17/21 k1 f'cd b), Mu = T (d - 99/238 x).
    - given: &wall
        frame_part: [wall]
        pushover_section.part: wall
        pushover_section.face: inner
        pushover_section.width: 1000
        pushover_section.height: 600
        pushover_section.axial: 0
        part_fck: 21
        part_fy: 340
        part_outer_cover: 70
        part_inner_cover: 100
        part_outer_area: 0.001
        part_inner_area: 1700
      expect: {ultimate_moment: 279.382, ultimate_curvature: 0.0875}
      tolerance: 1.0e-4
    - given: {<<: *wall, pushover_section.face: outer, part_outer_area: 1700, part_inner_area: 0.001}
      expect: {ultimate_moment: 296.722}
      tolerance: 1.0e-4

pushover_strong_points:
  title: {en: Yield and peak with the stronger bars assumed for shear, ja: せん断の照査用に鉄筋強度を割り増した降伏点と最大耐力点}
  clause: 3.2.4(2), 3.4.3(3)
  for: pushover_section
  detail: true
  use: section_points
  with:
    <<: *section
    fyd: nonlinear_steel_correction * At(part_fy, frame_part, pushover_section.part) / steel_factor
  examples:
    - {given: *wall, expect: {ultimate_moment: 332.951}, tolerance: 1.0e-4}  # T = 693.6 kN, x = 48 mm

pushover_limit_points:
  title: {en: Peak of a section with design strengths, ja: 設計強度による断面の最大耐力点}
  clause: 3.2.4(2), 3.4.3(3)
  for: pushover_section
  detail: true
  use: section_points
  with:
    <<: *section
    gamma_c: concrete_factor
  examples:
    - {given: *wall, expect: {ultimate_curvature: 0.0673077}, tolerance: 1.0e-4}  # x = 52 mm

pushover_fck:
  title: {en: Concrete strength, ja: コンクリートの設計基準強度}
  clause: 3.2.4(2)
  symbol: f_ck'
  for: pushover_section
  unit: N/mm^2
  detail: true
  formula: At(part_fck, frame_part, pushover_section.part)

pushover_modulus:
  title: {en: Young's modulus of the concrete, ja: コンクリートのヤング係数}
  clause: 3.2.4(2)
  symbol: E_c
  for: pushover_section
  unit: N/mm^2
  detail: true
  formula: At(frame_modulus, frame_part, pushover_section.part)

pushover_cracking_strength:
  title: {en: Flexural cracking strength, ja: 曲げひび割れ強度}
  clause: 3.2.4(2)
  symbol: f_bck
  for: pushover_section
  detail: true
  use: cracking_strength
  with: {fck: pushover_fck, Ec: pushover_modulus, h: pushover_section.height}
  examples:
    - {given: {frame_part: [wall], pushover_section.part: wall, part_fck: 27, frame_modulus: 26500, pushover_section.height: 1000}, expect: 1.25485, tolerance: 1.0e-4}

pushover_cracking_moment:
  title: {en: Cracking moment, ja: ひび割れモーメント}
  clause: 3.2.4(2)
  symbol: M_c
  for: pushover_section
  detail: true
  use: cracking_moment
  with: {b: pushover_section.width, h: pushover_section.height, fbc: pushover_cracking_strength, N: pushover_section.axial}
  examples:
    - {given: {pushover_section.width: 1000, pushover_section.height: 600, pushover_cracking_strength: 1.5, pushover_section.axial: 300}, expect: 120}

pushover_cracking_curvature:
  title: {en: Cracking curvature, ja: ひび割れ曲率}
  clause: 3.2.4(2)
  symbol: phi_c
  for: pushover_section
  detail: true
  use: cracking_curvature
  with: {b: pushover_section.width, h: pushover_section.height, Ec: pushover_modulus, Mc: pushover_cracking_moment}
  examples:
    - {given: {pushover_section.width: 1000, pushover_section.height: 600, pushover_modulus: 25000, pushover_cracking_moment: 90}, expect: 0.0002}

member_sheared_in:
  title: {en: Member of the frame that a Level 2 shear check belongs to, ja: レベル2のせん断照査断面が属する骨組の部材}
  clause: 3.2.4(2)
  for: member
  detail: true
  applies: not member_is_listed and member_level == 2 and member_checks_shear
  formula: At(frame_section.member, frame_section, member.index - listed_count)
  examples:
    - given: {member: [a, b, c, d], listed_count: 1, frame_section.member: [roof_1, base_1, base_1], member_level: [2, 2, 1, 2], member_checks_shear: [true, true, true, false]}
      expect: [null, roof_1, null, null]

pushover_shear_capacity:
  title: {en: Shear capacity of the member, ja: 部材のせん断耐力}
  clause: 3.2.4(2), 3.4.3(1)
  for: pushover_section
  unit: kN
  detail: true
  formula: Smallest(shear_capacity, member, Applies(member_sheared_in) and member_sheared_in == pushover_section.member)
  reading:
    en: The whole member takes the lowest capacity among its Level 2 shear checks, which carry the seismic axial force.
    ja: 地震時の軸力を含むレベル2のせん断照査のうち、最小のせん断耐力を部材全体に用いる。
  examples:
    - given: {member: [a, b, c, d], member_sheared_in: [roof_1, roof_1, base_1, not_applicable], shear_capacity: [200, 180, 150, 90], pushover_section.member: roof_1}
      expect: 180
