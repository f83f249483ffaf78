# The bars of each section, turned so that depths are from the face that its moment compresses.

member_layered:
  title: {en: The bars are listed layer by layer, ja: 鉄筋を段ごとに入力した部材への該当}
  clause: 3.4.2
  for: member
  detail: true
  formula: member_is_listed and At(not Given(listed_member.tension_bars), listed_member, member.index)
  examples:
    - {given: {listed_member.width: 1000}, expect: true}
    - {given: {member_is_listed: false}, expect: false}

member_bar_count:
  title: {en: Layers of bars, ja: 鉄筋の段数}
  clause: 3.4.2
  for: member
  detail: true
  cases:
    - {when: member_layered, formula: 'At(Count(listed_bar), listed_member, member.index)'}
    - {when: 'member_is_listed and At(not Given(listed_member.compression_bars), listed_member, member.index)', value: 1}
    - value: 2
  examples:
    - {given: {listed_bar.depth: [100, 300, 500]}, expect: 3}
    - {given: {listed_member.width: 1000, member_layered: false}, expect: 1}
    - {given: {member_is_listed: false}, expect: 2}

member_bar:
  title: {en: Layer of bars, ja: 鉄筋の段}
  clause: 3.4.2
  for: member
  detail: true
  rows: Range(member_bar_count)

member_reversed:
  title: {en: The moment is negative, ja: 負曲げへの該当}
  clause: 3.4.2
  for: member
  detail: true
  cases:
    - {when: not member_is_listed, formula: member_moment < 0}
    - when: member_moment < 0 if Given(member_moment) and member_moment != 0 else Given(member_curvature) and member_curvature < 0
      value: true
      assume:
        en: A negative moment or curvature is taken to put in tension the face that the bars call compressed
        ja: 負の曲げモーメント・曲率では、配筋の入力で圧縮側とした縁が引張になるものとした
    - value: false
  examples:
    - {given: {member_is_listed: false, member_moment: [0.001, 0, -0.001]}, expect: [false, false, true], assumed: false}
    - {given: {listed_member.moment: [0.001, 0, null]}, expect: [false, false, false], assumed: false}
    - given: {listed_member.moment: [-0.001, null, 0, null], listed_member.curvature: [null, -0.0001, -0.0001, 0]}
      expect: [true, true, true, false]
      assumed: true

member_bar_position:
  title: {en: Depth of a layer under a positive moment, ja: 正曲げの圧縮縁から鉄筋までの距離}
  clause: 3.4.2
  symbol: d_0
  unit: mm
  for: member_bar
  detail: true
  cases:
    - {when: member_layered, formula: 'At(At(listed_bar.depth, listed_bar, member_bar.index), listed_member, member.index)'}
    - when: member_tension_cover > member_height / 2 or (member_bar.index == 2 and member_compression_cover > member_height / 2)
      out_of_range: {en: The cover is more than half the height of the section, ja: 芯かぶりが部材高の1/2を超えています}
    - {when: member_bar.index == 1, formula: member_height - member_tension_cover}
    - otherwise: member_compression_cover
  examples:
    - {given: {listed_bar.depth: [100, 500]}, expect: [100, 500]}
    - {given: {member_is_listed: false, member_height: 600, member_tension_cover: 100, member_compression_cover: 70}, expect: [500, 70]}
    - {given: {member_is_listed: false, member_height: 600, member_tension_cover: 300, member_compression_cover: 300}, expect: [300, 300]}
    - {given: {member_is_listed: false, member_height: 600, member_tension_cover: 300.1, member_compression_cover: 70}, status: out_of_range}
    - {given: {member_is_listed: false, member_height: 600, member_tension_cover: 70, member_compression_cover: 300.1}, status: out_of_range}

member_bar_depth:
  title: {en: Depth of a layer from the compressed face, ja: 圧縮縁から鉄筋までの距離}
  clause: 3.4.2
  symbol: d_i
  unit: mm
  for: member_bar
  detail: true
  cases:
    - when: member_bar_position >= member_height
      out_of_range: {en: A layer of bars lies outside the section, ja: 鉄筋の位置が断面の外にあります}
    - {when: member_reversed, formula: member_height - member_bar_position}
    - otherwise: member_bar_position
  examples:
    - {given: {member_bar_position: [500], member_height: 600, member_reversed: false}, expect: 500}
    - {given: {member_bar_position: [500], member_height: 600, member_reversed: true}, expect: 100}
    - {given: {member_bar_position: 600, member_height: 600}, status: out_of_range}

member_bar_area:
  title: {en: Area of a layer, ja: 各段の鉄筋量}
  clause: 3.4.2
  symbol: A_si
  unit: mm^2
  for: member_bar
  detail: true
  cases:
    - {when: member_layered, formula: 'At(At(listed_bar_area, listed_bar, member_bar.index), listed_member, member.index)'}
    - {when: member_bar.index == 1, formula: member_tension_area}
    - otherwise: member_compression_area
  examples:
    - {given: {listed_bar.area: [993, 1435]}, expect: [993, 1435]}
    - {given: {member_is_listed: false, member_tension_area: 1435, member_compression_area: 993}, expect: [1435, 993]}

member_has_stirrups:
  title: {en: The section has stirrups, ja: せん断補強鉄筋の有無}
  clause: 3.4.2
  for: member
  detail: true
  cases:
    - {when: member_stirrups_given, formula: member_stirrup_area > 0}
    - value: false
      assume: {en: A member without stirrups given is taken to have none, ja: せん断補強鉄筋の入力がない部材は、配置されていないものとした}
  examples:
    - {given: {member_stirrups_given: true, member_stirrup_area: [0.001, 0]}, expect: [true, false], assumed: false}
    - {given: {member_stirrups_given: false}, expect: false, assumed: true}

member_stirrup_fy:
  title: {en: Yield strength of the stirrups, ja: せん断補強鉄筋の降伏強度}
  clause: 3.4.2
  symbol: f_wyk
  unit: N/mm^2
  for: member
  detail: true
  cases:
    - {when: Given(member_stirrup_given_fy), formula: member_stirrup_given_fy}
    - formula: member_fy
      assume:
        en: Stirrups without a strength are taken to be of the same steel as the main bars
        ja: 降伏強度の入力がないせん断補強鉄筋は、主鉄筋と同じ種類とした
  examples:
    - {given: {member_stirrup_given_fy: 295, member_fy: 345}, expect: 295, assumed: false}
    - {given: {member_stirrup_given_fy: needs_input, member_fy: 345}, expect: 345, assumed: true}

member_tension_area:
  title: {en: Bars in tension under a positive moment, ja: 正曲げの引張鉄筋量}
  clause: 3.4.2
  symbol: A_s
  unit: mm^2
  for: member
  detail: true
  use: of_member
  with: {listed: listed_tension_area, framed: 'At(part_inner_area, frame_part, frame_section.part)'}
  examples:
    - {given: {listed_tension_area: 1435}, expect: 1435}

member_compression_area:
  title: {en: Bars in compression under a positive moment, ja: 正曲げの圧縮鉄筋量}
  clause: 3.4.2
  symbol: A_s'
  unit: mm^2
  for: member
  detail: true
  use: of_member
  with: {listed: listed_compression_area, framed: 'At(part_outer_area, frame_part, frame_section.part)'}
  examples:
    - {given: {listed_compression_area: 993}, expect: 993}

member_tension_cover:
  title: {en: Cover in tension under a positive moment, ja: 正曲げの引張側の芯かぶり}
  clause: 3.4.2
  symbol: c
  unit: mm
  for: member
  detail: true
  use: of_member
  with: {listed: listed_cover, framed: 'At(part_inner_cover, frame_part, frame_section.part)'}
  examples:
    - {given: {listed_cover: 100}, expect: 100}

member_compression_cover:
  title: {en: Cover in compression under a positive moment, ja: 正曲げの圧縮側の芯かぶり}
  clause: 3.4.2
  symbol: c'
  unit: mm
  for: member
  detail: true
  use: of_member
  with: {listed: listed_compression_cover, framed: 'At(part_outer_cover, frame_part, frame_section.part)'}
  examples:
    - {given: {listed_compression_cover: 70}, expect: 70}

member_stirrup_area:
  title: {en: Area of one set of stirrups, ja: 1組のせん断補強鉄筋量}
  clause: 3.4.2
  symbol: A_w
  unit: mm^2
  for: member
  detail: true
  use: of_member
  with: {listed: listed_stirrup_area, framed: 'At(part_stirrup_area, frame_part, frame_section.part)'}
  examples:
    - {given: {listed_stirrup_area: 253.4}, expect: 253.4}

member_stirrup_spacing:
  title: {en: Spacing of the stirrups, ja: せん断補強鉄筋の間隔}
  clause: 3.4.2
  symbol: s_s
  unit: mm
  for: member
  detail: true
  use: of_member
  with:
    listed: listed_member.stirrups.spacing
    framed: structure.sections[frame_section.part].stirrups.spacing
  examples:
    - {given: {listed_member.stirrups.spacing: 200}, expect: 200}

member_stirrup_given_fy:
  title: {en: Yield strength of the stirrups as given, ja: せん断補強鉄筋の降伏強度の入力値}
  clause: 3.4.2
  unit: N/mm^2
  for: member
  detail: true
  use: of_member
  with:
    listed: listed_member.stirrups.fy if Given(listed_member.stirrups.fy) else listed_member.stirrup_fy
    framed: structure.sections[frame_section.part].stirrups.fy if Given(structure.sections[frame_section.part].stirrups.fy) else structure.sections[frame_section.part].stirrup_fy
  examples:
    - given: {has_frame: true, frame_section.key: [a, b], frame_section.part: [wall, base], structure.sections.wall.stirrups.fy: 295, structure.sections.base.stirrup_fy: 345}
      expect: [295, 345]
    - {given: {listed_member.stirrups.fy: 345}, expect: 345}
    - {given: {listed_member.stirrup_fy: 295}, expect: 295}

member_stirrups_given:
  title: {en: Stirrups are given, ja: せん断補強鉄筋の入力の有無}
  clause: 3.4.2
  for: member
  detail: true
  use: of_member
  with:
    listed: Given(listed_member.stirrups)
    framed: Given(structure.sections[frame_section.part].stirrups)
  examples:
    - {given: {listed_member.width: 1000}, expect: false}
