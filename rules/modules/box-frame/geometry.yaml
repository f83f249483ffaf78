terms:
  width: {en: across the width, ja: 幅方向}
  length: {en: along the length, ja: 長さ方向}
  roof: {en: roof, ja: 頂版}
  wall: {en: wall, ja: 側壁}
  base: {en: base slab, ja: 底版}
  partition: {en: partition, ja: 隔壁}
  column: {en: column, ja: 柱}

has_frame:
  title: {en: The project describes a frame, ja: 骨組モデルの入力の有無}
  clause: frame
  detail: true
  formula: Given(structure.sections) or Given(structure.frame)
  examples:
    - {expect: false}
    - {given: {structure.sections: [wall]}, expect: true}

frame_along:
  title: {en: Direction in which the section runs, ja: 解析断面の方向}
  clause: frame
  applies: has_frame
  cases:
    - {when: Given(structure.frame.along), formula: structure.frame.along}
    - value: width
      assume: {en: The analysed section is taken to run across the width, ja: 解析断面は幅方向とした}
  note:
    en: Only shaking in this direction is analysed. The other direction needs a run of its own.
    ja: この方向の地震動だけを計算している。直交方向は別に計算すること。
  examples:
    - {given: {has_frame: true, structure.frame.along: length}, expect: length, assumed: false}
    - {given: {has_frame: true}, expect: width, assumed: true}

frame_span:
  title: {en: Outside size along the section, ja: 解析断面方向の外形寸法}
  clause: frame
  symbol: B
  unit: m
  detail: true
  formula: structure.width if frame_along == 'width' else structure.length
  examples:
    - {given: {frame_along: width, structure.width: 20}, expect: 20}
    - {given: {frame_along: length, structure.length: 30}, expect: 30}

frame_breadth:
  title: {en: Outside size at right angles to the section, ja: 奥行方向の外形寸法}
  clause: frame
  symbol: L
  unit: m
  detail: true
  formula: structure.length if frame_along == 'width' else structure.width
  examples:
    - {given: {frame_along: width, structure.length: 30}, expect: 30}
    - {given: {frame_along: length, structure.width: 20}, expect: 20}

frame_basins:
  title: {en: Basins across the section, ja: 断面内の池数}
  clause: frame
  detail: true
  cases:
    - {when: Given(structure.frame.basins), formula: structure.frame.basins}
    - {when: "Given(structure.sections['partition'])", needs_input: structure.frame.basins}
    - value: 1
      assume: {en: 'With no partition given, the section is taken as one basin', ja: 隔壁の入力がないため、1池とした}
  examples:
    - {given: {structure.frame.basins: 3}, expect: 3}
    - {given: {structure.sections.partition: true}, status: needs_input}
    - {expect: 1, assumed: true}

frame_bays:
  title: {en: Bays in each basin, ja: 1池当たりの径間数}
  clause: frame
  detail: true
  cases:
    - {when: Given(structure.frame.bays), formula: structure.frame.bays}
    - {when: "Given(structure.sections['column'])", needs_input: structure.frame.bays}
    - value: 1
      assume: {en: 'With no column given, each basin is taken as one bay', ja: 柱の入力がないため、各池は1径間とした}
  examples:
    - {given: {structure.frame.bays: 3}, expect: 3}
    - {given: {structure.sections.column: true}, status: needs_input}
    - {expect: 1, assumed: true}

frame_roofed:
  title: {en: The structure has a roof, ja: 頂版の有無}
  clause: frame
  detail: true
  cases:
    - {when: "Given(structure.sections['roof'])", value: true}
    - value: false
      assume: {en: 'With no roof given, the structure is taken as open', ja: 頂版の入力がないため、無蓋の構造物とした}
  examples:
    - {given: {structure.sections.roof: true}, expect: true}
    - {expect: false, assumed: true}

frame_parts:
  title: {en: Parts of the frame, ja: 骨組の部位}
  clause: frame
  detail: true
  formula: >-
    Complement(['roof', 'wall', 'base', 'partition', 'column'], Union([] if frame_roofed else ['roof'], Union(
    [] if frame_basins > 1 or Given(structure.sections['partition']) else ['partition'],
    [] if frame_bays > 1 or Given(structure.sections['column']) else ['column'])))
  examples:
    - {given: {frame_roofed: false, frame_basins: 1, frame_bays: 1}, expect: [wall, base]}
    - {given: {frame_roofed: true, frame_basins: 2, frame_bays: 2}, expect: [roof, wall, base, partition, column]}

frame_part:
  title: {en: Part, ja: 部位}
  clause: frame
  applies: has_frame
  rows: frame_parts

frame_thickness:
  title: {en: Thickness, ja: 部材厚}
  clause: frame
  symbol: h
  for: frame_part
  unit: mm
  detail: true
  formula: structure.sections[frame_part.key].thickness
  examples:
    - {given: {frame_part: [wall], structure.sections.wall.thickness: 600}, expect: [600]}

frame_haunch:
  title: {en: Haunch, ja: ハンチ}
  clause: frame
  symbol: c
  for: frame_part
  unit: mm
  detail: true
  formula: structure.sections[frame_part.key].haunch if Given(structure.sections[frame_part.key].haunch) else 0
  examples:
    - {given: {frame_part: [wall, base], structure.sections.wall.haunch: 300}, expect: [300, 0]}

concrete_unit_weight:
  title: {en: Unit weight of reinforced concrete, ja: 鉄筋コンクリートの単位体積重量}
  clause: frame
  symbol: gamma_c
  unit: kN/m^3
  detail: true
  value: 24.5
  provenance: unverified
  source:
    en: The usual value of the road bridge and concrete codes; not confirmed against their text
    ja: 道路橋示方書、コンクリート標準示方書の慣用値。原文とは未照合
  examples:
    - {expect: 24.5}

frame_box:
  title: {en: Layout of the frame, ja: 骨組の形状}
  clause: frame
  detail: true
  applies: has_frame
  solver: frame.box
  with:
    span: frame_span
    height: structure.height
    base_depth: structure.base_depth
    basins: frame_basins
    bays: frame_bays
    spans: structure.frame.spans
    unit_weight: concrete_unit_weight
    haunch_slope: effective_haunch_slope
    part: Each(frame_part.key, frame_part)
    thickness: Each(frame_thickness / 1000, frame_part)
    haunch: Each(frame_haunch / 1000, frame_part)
    width: Each(structure.sections[frame_part.key].width / 1000 if frame_part.key == 'column' else 1, frame_part)
    strip: Each(structure.sections[frame_part.key].spacing / 1000 if frame_part.key == 'column' else 1, frame_part)
    modulus: Each(frame_modulus * 1000, frame_part)
    rigid_beyond: Each(rigid_zone_of_upright / 1000, frame_part)
    roof_rigid_beyond: Each(rigid_zone_of_roof / 1000 if frame_roofed else 0, frame_part)
    base_rigid_beyond: Each(rigid_zone_of_base / 1000, frame_part)
  optional: [spans]
  expects:
    span: m
    height: m
    base_depth: m
    spans: m
    thickness: m
    haunch: m
    width: m
    strip: m
    rigid_beyond: m
    roof_rigid_beyond: m
    base_rigid_beyond: m
    unit_weight: kN/m^3
    modulus: kN/m^2
  gives: {layout: '', concrete_weight: kN/m, clear_height: m, basin_lengths: m, symmetric: ''}
  examples:
    - given:
        {has_frame: true, frame_span: 10, structure.height: 5, structure.base_depth: 0, frame_basins: 1, frame_bays: 2,
         frame_roofed: true, frame_part: [roof, wall, base, column], frame_thickness: [400, 500, 600, 400],
         frame_haunch: [0, 200, 0, 0], frame_modulus: 25000, structure.sections.roof.thickness: 400,
         structure.sections.base.thickness: 600, structure.sections.column.width: 500, structure.sections.column.spacing: 4000}
      expect:   # 24.5 × (10 of slabs + 4 of walls + 0.2 of columns + 0.08 of haunches)
        concrete_weight: 349.86
        clear_height: 4
        basin_lengths: [9]
        layout: {parts: {wall: {modulus: 25e6, rigid_beyond: -0.05, roof_rigid_beyond: 0, base_rigid_beyond: -0.1, strip: 1}, column: {roof_rigid_beyond: -0.1}}}
    - given:
        {has_frame: true, frame_span: 10, structure.height: 5, structure.base_depth: 0, frame_basins: 1, frame_bays: 1,
         frame_roofed: false, frame_part: [wall, base], frame_thickness: [500, 600], frame_modulus: 25000, structure.sections.base.thickness: 600}
      expect: {concrete_weight: 254.8, layout: {parts: {wall: {roof_rigid_beyond: 0}}}}

frame_cover:
  title: {en: Depth of the top of the buried walls, ja: 土被り厚}
  clause: frame
  symbol: h_c
  unit: m
  detail: true
  formula: Max(0, structure.base_depth - structure.height)
  examples:
    - {given: {structure.base_depth: 7.5, structure.height: 6}, expect: 1.5}
    - {given: {structure.base_depth: 4, structure.height: 6}, expect: 0}

frame_base_layer:
  title: {en: Layer under the base, ja: 底面直下の地層}
  clause: frame
  detail: true
  applies: has_frame
  cases:
    - {when: log_depth > structure.base_depth, formula: 'First(layer.index, layer, layer_bottom > structure.base_depth)'}
    - out_of_range:
        en: The log ends above the ground that carries the base. Add the layers below structure.base_depth
        ja: 柱状図が底面より下の地盤に達していません。structure.base_depth より深い地層を追加してください
  examples:
    - {given: {has_frame: true, layer.thickness: [6, 2], structure.base_depth: 6}, expect: 2}
    - {given: {has_frame: true, layer.thickness: [6], structure.base_depth: 6}, status: out_of_range}
