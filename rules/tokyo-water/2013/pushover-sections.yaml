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

pushover_strong_points:
  title: {en: Yield and peak with the stronger bars assumed for shear, ja: せん断の照査用に鉄筋強度を割り増した降伏点と最大耐力点}
  clause: 3.2.4(2), 3.4.3(3)
  for: pushover_section
  detail: true
  use: section_points
  with:
    <<: *section
    fyd: nonlinear_steel_correction * At(part_fy, frame_part, pushover_section.part) / steel_factor

pushover_limit_points:
  title: {en: Peak of a section with design strengths, ja: 設計強度による断面の最大耐力点}
  clause: 3.2.4(2), 3.4.3(3)
  for: pushover_section
  detail: true
  use: section_points
  with:
    <<: *section
    gamma_c: concrete_factor

pushover_fck:
  title: {en: Concrete strength, ja: コンクリートの設計基準強度}
  clause: 3.2.4(2)
  for: pushover_section
  unit: N/mm^2
  detail: true
  formula: At(part_fck, frame_part, pushover_section.part)

pushover_modulus:
  title: {en: Young's modulus of the concrete, ja: コンクリートのヤング係数}
  clause: 3.2.4(2)
  for: pushover_section
  unit: N/mm^2
  detail: true
  formula: At(frame_modulus, frame_part, pushover_section.part)

pushover_cracking_strength:
  title: {en: Flexural cracking strength, ja: 曲げひび割れ強度}
  clause: 3.2.4(2)
  for: pushover_section
  detail: true
  use: cracking_strength
  with: {fck: pushover_fck, Ec: pushover_modulus, h: pushover_section.height}

pushover_cracking_moment:
  title: {en: Cracking moment, ja: ひび割れモーメント}
  clause: 3.2.4(2)
  for: pushover_section
  detail: true
  use: cracking_moment
  with: {b: pushover_section.width, h: pushover_section.height, fbc: pushover_cracking_strength, N: pushover_section.axial}

pushover_cracking_curvature:
  title: {en: Cracking curvature, ja: ひび割れ曲率}
  clause: 3.2.4(2)
  for: pushover_section
  detail: true
  use: cracking_curvature
  with: {b: pushover_section.width, h: pushover_section.height, Ec: pushover_modulus, Mc: pushover_cracking_moment}

member_sheared_in:
  title: {en: Member of the frame that a Level 2 shear check belongs to, ja: レベル2のせん断照査断面が属する骨組の部材}
  clause: 3.2.4(2)
  for: member
  detail: true
  applies: not member_is_listed and member_level == 2 and member_checks_shear
  formula: At(frame_section.member, frame_section, member.index - listed_count)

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
