# One row for each section to verify: the project's members, then the sections of the frame.
terms:
  beam: {en: beam, ja: はり}

listed_count:
  title: {en: Number of listed members, ja: 入力された部材の数}
  clause: 3.4.3
  detail: true
  formula: Count(listed_member) if Given(Count(listed_member)) else 0
  examples:
    - {given: {listed_member.width: [1000, 1000]}, expect: 2}
    - {expect: 0}

member:
  title: {en: Section, ja: 照査断面}
  clause: 3.4.3
  # A frame that waits for input does not hold the listed members back. members_level2_check waits for it.
  rows: >-
    Union(Range(listed_count), Each(frame_section.key, frame_section))
    if has_frame and Given(Count(frame_section)) else Range(listed_count)
  label: >-
    member_name if member_is_listed
    else At([frame_load.name, frame_section.name], frame_section, member.index - listed_count)

member_is_listed:
  title: {en: The section is listed in the project, ja: 入力された部材への該当}
  clause: 3.4.3
  for: member
  detail: true
  formula: member.index <= listed_count
  examples:
    - {given: {member: [a, b], listed_count: 1}, expect: [true, false]}

of_member:
  title: {en: Value of a listed member or of a section of the frame, ja: 入力部材または骨組の断面の値}
  clause: 3.4.3
  parameters: [listed, framed]
  cases:
    - {when: member_is_listed, formula: 'At(listed, listed_member, member.index)'}
    - otherwise: At(framed, frame_section, member.index - listed_count)

member_name:
  title: {en: Name, ja: 名称}
  clause: 3.4.3
  for: member
  detail: true
  applies: not member_is_listed or At(Given(listed_member.name), listed_member, member.index)
  use: of_member
  with: {listed: listed_member.name, framed: frame_section.name}
  examples:
    - {given: {listed_member.name: [W1, null]}, expect: [W1, null]}

member_level:
  title: {en: Level, ja: 地震動レベル}
  clause: 3.4.3
  for: member
  cases:
    - {when: not member_is_listed, formula: 'At(frame_section.level, frame_section, member.index - listed_count)'}
    - when: At(Given(listed_member.level), listed_member, member.index)
      formula: 1 if At(listed_member.level, listed_member, member.index) == 'level1' else 2
    - value: 2
      assume: {en: A member without a level is verified for Level 2, ja: 地震動レベルの入力がない部材はレベル2地震動で照査した}
  examples:
    - {given: {has_frame: true, frame_section.key: [a, b], frame_section.level: [1, 2], listed_member.level: level2}, expect: [2, 1, 2]}
    - {given: {listed_member.level: [level1, level2]}, expect: [1, 2], assumed: false}
    - {given: {listed_member.width: 1000}, expect: 2, assumed: true}

dynamic_only_levels:
  title: {en: Levels verified by dynamic results alone, ja: 動的解析の結果だけで照査する地震動レベル}
  clause: 3.4.3, 3.1.2
  detail: true
  formula: Union([1] if level1_dynamic_only else [], [2] if level2_dynamic_only else [])
  reading:
    en: Where a level is declared to be verified dynamically alone, the frame's static sections do not count, and its results must be listed.
    ja: 動的解析だけで照査するレベルでは、骨組の静的解析の断面力は照査せず、動的解析の応答値の入力を求める。
  examples:
    - {given: {listed_member.level: [level1, level2], design.level2_analysis: [dynamic_nonlinear]}, expect: [2]}
    - {given: {listed_member.level: [level1, level2], design.level1_analysis: [dynamic_nonlinear]}, expect: [1]}
    - {given: {listed_member.analysis: static_linear, design.level2_analysis: [static_linear, dynamic_nonlinear]}, expect: []}

member_checks_bending:
  title: {en: Bending is verified here, ja: 曲げの照査位置への該当}
  clause: 3.4.3(1)
  for: member
  detail: true
  use: of_member
  with:
    listed: not Given(listed_member.checks) or listed_member.checks != 'shear'
    framed: frame_section.checks_bending and frame_section.level not in dynamic_only_levels
  examples:
    - {given: {listed_member.checks: [null, bending_and_shear, bending, shear]}, expect: [true, true, true, false]}

member_checks_shear:
  title: {en: Shear is verified here, ja: せん断の照査位置への該当}
  clause: 3.4.3(1)
  for: member
  detail: true
  use: of_member
  with:
    listed: not Given(listed_member.checks) or listed_member.checks != 'bending'
    framed: frame_section.checks_shear
  examples:
    - {given: {listed_member.checks: [null, bending_and_shear, bending, shear]}, expect: [true, true, false, true]}

member_shear_verified:
  title: {en: The shear force here is verified, ja: せん断力を照査する断面への該当}
  clause: 3.4.3(1)
  for: member
  detail: true
  formula: member_checks_shear and (member_is_listed or member_level not in dynamic_only_levels)
  examples:
    - {given: {member_checks_shear: true, member_is_listed: [true, false, false], member_level: [2, 2, 1], dynamic_only_levels: [2]}, expect: [true, false, true]}

member_axial:
  title: {en: Design axial force, ja: 設計軸方向圧縮力}
  clause: 3.4.3
  symbol: N_d'
  unit: kN
  for: member
  detail: true
  cases:
    - {when: Given(member_given_axial), formula: member_given_axial}
    - value: 0
      assume:
        en: Without an axial force, capacities are shown for none, and no check passes until it is given
        ja: 軸力の入力がない部材の耐力は軸力0での参考値であり、入力されるまで照査は合格としない
  examples:
    - {given: {member_given_axial: -50}, expect: -50, assumed: false}
    - {given: {listed_member.width: 1000}, expect: 0, assumed: true}

member_axial_stated:
  title: {en: The axial force is given, ja: 軸力が入力されていること}
  clause: 3.4.3
  for: member
  detail: true
  # Tension lowers both capacities, and compression can turn the failure mode to shear, so 0 is not the safe side.
  formula: member_axial == member_given_axial
  examples:
    - {given: {listed_member.axial: [0, -50]}, expect: [true, true]}
    - {given: {listed_member.width: 1000}, status: needs_input}

member_curvature:
  title: {en: Response curvature, ja: 発生曲率}
  clause: 3.4.3(1)
  symbol: phi_d
  unit: 1/m
  for: member
  detail: true
  applies: member_is_listed
  formula: At(listed_member.curvature, listed_member, member.index)
  examples:
    - {given: {listed_member.curvature: 0.01}, expect: 0.01}

member_part:
  title: {en: Part, ja: 部位}
  clause: 3.4.3
  for: member
  detail: true
  use: of_member
  with: {listed: listed_member.part, framed: frame_section.part}
  examples:
    - {given: {listed_member.part: wall}, expect: wall}

member_width:
  title: {en: Width, ja: 部材幅}
  clause: 3.4.3
  symbol: b
  unit: mm
  for: member
  detail: true
  use: of_member
  with: {listed: listed_member.width, framed: frame_section.width}
  examples:
    - {given: {listed_member.width: 1000}, expect: 1000}

member_height:
  title: {en: Height, ja: 部材高}
  clause: 3.4.3
  symbol: h
  unit: mm
  for: member
  detail: true
  use: of_member
  with: {listed: listed_member.height, framed: frame_section.height}
  examples:
    - {given: {listed_member.height: 600}, expect: 600}

member_fck:
  title: {en: Concrete strength, ja: コンクリートの設計基準強度}
  clause: 3.4.3
  symbol: f_ck'
  unit: N/mm^2
  for: member
  detail: true
  use: of_member
  with: {listed: listed_fck, framed: 'At(part_fck, frame_part, frame_section.part)'}
  examples:
    - {given: {listed_fck: 24}, expect: 24}

member_fy:
  title: {en: Yield strength of the bars, ja: 鉄筋の降伏強度}
  clause: 3.4.3
  symbol: f_yk
  unit: N/mm^2
  for: member
  detail: true
  use: of_member
  with: {listed: listed_fy, framed: 'At(part_fy, frame_part, frame_section.part)'}
  examples:
    - {given: {listed_fy: 345}, expect: 345}

member_moment:
  title: {en: Design moment, ja: 設計曲げモーメント}
  clause: 3.4.3
  symbol: M_d
  unit: kN*m
  for: member
  detail: true
  use: of_member
  with: {listed: listed_member.moment, framed: frame_section.moment}
  examples:
    - {given: {listed_member.moment: -150}, expect: -150}

member_shear:
  title: {en: Design shear force, ja: 設計せん断力}
  clause: 3.4.3
  symbol: V_d
  unit: kN
  for: member
  detail: true
  use: of_member
  with: {listed: listed_member.shear, framed: frame_section.shear}
  examples:
    - {given: {listed_member.shear: 80}, expect: 80}

member_given_axial:
  title: {en: Axial force as given, ja: 軸力の入力値}
  clause: 3.4.3
  unit: kN
  for: member
  detail: true
  use: of_member
  with: {listed: listed_member.axial, framed: frame_section.axial}
  examples:
    - {given: {listed_member.axial: 200}, expect: 200}

member_shear_span:
  title: {en: Shear span, ja: せん断スパン}
  clause: 3.4.3
  symbol: a
  unit: mm
  for: member
  detail: true
  use: of_member
  with: {listed: listed_member.shear_span, framed: 1000 * frame_section.shear_span}
  examples:
    - {given: {listed_member.shear_span: 1500}, expect: 1500}
    - {given: {has_frame: true, frame_section.key: [a], frame_section.shear_span: [1.5]}, expect: [1500]}
