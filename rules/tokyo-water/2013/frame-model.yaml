terms:
  neither_side: {en: no extension, ja: 増設なし}
  left_side: {en: left side, ja: 左側}
  right_side: {en: right side, ja: 右側}

frame_modulus:
  title: {en: Young's modulus of the concrete, ja: コンクリートのヤング係数}
  clause: 3.2.4(1)
  symbol: E_c
  for: frame_part
  unit: N/mm^2
  detail: true
  use: modulus_of_concrete
  with: {fck: part_fck}
  examples:
    - {given: {frame_part: [wall, base], structure.sections.wall.fck: 30, structure.materials.fck: 24}, expect: [28000, 25000]}

frame_ground_moves:
  title: {en: The frame is loaded by ground displacement, ja: 応答変位法による載荷}
  clause: 3.2.3(1)
  detail: true
  formula: static_method_used == 'response_displacement'
  examples:
    - {given: {static_method_used: response_displacement}, expect: true}
    - {given: {static_method_used: seismic_coefficient}, expect: false}

frame_load_cases:
  title: {en: Load cases of the frame, ja: 骨組解析の荷重ケース}
  clause: 3.2.4(4)ア
  detail: true
  solver: frame.load_cases
  with:
    level1: level1_load_cases
    level2: level2_load_cases
    unreduced: frame_on_piles or (pushover_asked and cs < 1)
    basins: frame_basins
    symmetric: frame_box.symmetric and not frame_on_piles
    dug_side: extension_side if Given(extension_side) else 'neither_side'
  gives: {cases: ''}
  examples:
    - given:
        {level1_load_cases: [one_side_empty], level2_load_cases: [full], frame_on_piles: false, pushover_asked: false,
         frame_basins: 2, frame_box.symmetric: true, extension_side: not_applicable}
      expect: {cases: [{key: level1.left_empty}, {key: level2.full}]}
    - given:
        {level1_load_cases: [empty], level2_load_cases: [full], frame_on_piles: false, pushover_asked: true, cs: 1,
         frame_basins: 1, frame_box.symmetric: true, extension_side: left_side}
      expect: {cases: [{key: level1.empty}, {key: level1.empty.extension}, {key: level2.full}, {key: level2.full.extension}]}

load_kh:
  title: {en: Seismic coefficient of the load case, ja: 荷重ケースの設計水平震度}
  clause: 3.2.4(4)ウ, (5)イ
  symbol: K_h
  for: frame_load
  detail: true
  cases:
    - {when: frame_load.level == 1, formula: kh1}
    - when: frame_load.unreduced
      formula: kh2_unreduced
      note: {en: Piles and pushover take Cs = 1.0, ja: 杭基礎の照査とプッシュオーバー解析は Cs = 1.0 による}
    - otherwise: kh2
  examples:
    - {given: {frame_load.level: [1, 2], frame_load.unreduced: [false, false], kh1: 0.19, kh2: 0.34}, expect: [0.19, 0.34]}
    - given: {frame_load.level: 2, frame_load.unreduced: true, kh2: 0.34, underground: true, kh02: 0.8, kh02_bedrock: 0.5, depth_ratio: 0.16}
      expect: 0.75
    - {given: {frame_load.level: 2, frame_load.unreduced: true, kh2: 0.36, underground: false, kh02: 0.8}, expect: 0.8}

frame_surcharge:
  title: {en: Surcharge on the ground, ja: 地表面の上載荷重}
  clause: 3.2.4(4)エ
  symbol: q
  unit: kN/m^2
  detail: true
  cases:
    - {when: Given(structure.frame.surcharge), formula: structure.frame.surcharge}
    - value: 0
      assume: {en: No surcharge is taken to act on the ground, ja: 地表面の上載荷重はないものとした}
  examples:
    - {given: {structure.frame.surcharge: 10}, expect: 10}
    - {expect: 0, assumed: true}

frame_roof_load:
  title: {en: Fixed load on the roof, ja: 頂版上の固定荷重}
  clause: 3.2.4(4)ウ
  symbol: q_D
  unit: kN/m^2
  detail: true
  cases:
    - {when: not frame_roofed, value: 0}
    - {when: structure.base_depth < structure.height, formula: frame_roof_finishes}
    - otherwise: frame_roof_finishes + frame_cover_pressure + frame_surcharge
  reading:
    en: Inertia acts on all of it, soil cover included, in both static methods. The surcharge reaches a roof at or below ground level.
    ja: 震度法、応答変位法とも、覆土を含む全体に慣性力を作用させる。上載荷重は、地表面以下にある頂版に載荷する。
  examples:
    - {given: {frame_roofed: false}, expect: 0}
    - {given: {frame_roofed: true, structure.base_depth: 5, structure.height: 6, frame_roof_finishes: 2}, expect: 2}
    - given: {frame_roofed: true, structure.base_depth: 7, structure.height: 6, frame_roof_finishes: 2, frame_cover_pressure: 18, frame_surcharge: 5}
      expect: 25

frame_dead_weight:
  title: {en: Dead weight per metre, ja: 奥行1m当たりの固定荷重}
  clause: 3.2.4(4)ウ
  symbol: W_D
  unit: kN/m
  detail: true
  applies: has_frame
  formula: >-
    frame_box.concrete_weight + frame_floor_load * frame_inside_length
    + ((frame_roof_finishes + frame_cover_pressure) * frame_span if frame_roofed else 0)
  examples:
    - given: {has_frame: true, frame_box.concrete_weight: 700, frame_floor_load: 2, frame_inside_length: 18, frame_roofed: true, frame_roof_finishes: 3, frame_cover_pressure: 17, frame_span: 20}
      expect: 1136
    - {given: {has_frame: true, frame_box.concrete_weight: 700, frame_floor_load: 2, frame_inside_length: 18, frame_roofed: false}, expect: 736}

frame_water_weight:
  title: {en: Weight of the water per metre when full, ja: 奥行1m当たりの満水時の内容水重量}
  clause: 3.2.4(4)ウ
  symbol: W_w
  unit: kN/m
  detail: true
  applies: has_frame
  formula: water_unit_weight * frame_full_depth * frame_inside_length
  examples:
    - {given: {has_frame: true, frame_full_depth: 4, frame_inside_length: 10}, expect: 392}

frame_parts_verified:
  title: {en: Dynamic results cover every part of the frame, ja: 動的解析の応答値による全部位の照査}
  clause: 3.2.4(1), 3.4.3
  applies: has_frame and Size(dynamic_only_levels) > 0
  check:
    - when: >-
        All(Subset(frame_parts, Each(member_part, member, member_is_listed and Given(member_part) and member_level == dynamic_level.key)), dynamic_level)
      value: true
    - needs_input: members
      note:
        en: The frame's static sections do not count at a level verified dynamically alone. List a section, with its `part`, for each part in structure.sections
        ja: 動的解析だけで照査するレベルでは骨組の断面力を用いない。structure.sections の部位ごとに、part を付けて照査断面を記入する
  examples:
    - {given: {has_frame: true, dynamic_only_levels: [2], frame_parts: [wall, base], member: [a, b], member_is_listed: true, member_part: [wall, base], member_level: [2, 2]}, status: pass}
    - {given: {has_frame: true, dynamic_only_levels: [2], frame_parts: [wall, base], member: [a, b], member_is_listed: true, member_part: [wall, base], member_level: [2, 1]}, status: needs_input}
    - {given: {has_frame: true, dynamic_only_levels: []}, status: not_applicable}

dynamic_level:
  title: {en: Level verified dynamically alone, ja: 動的解析だけで照査する地震動レベル}
  clause: 3.2.4(1)
  applies: has_frame
  rows: dynamic_only_levels
