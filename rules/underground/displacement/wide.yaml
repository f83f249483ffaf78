# The short method of 3.4.12 is its own convention, so it is the same in all four editions.

wide_asked:
  title: {en: The short method is asked for, ja: 簡便法の適用の指定}
  clause: 3.4.12
  detail: true
  formula: Given(buried.wide_method) and buried.wide_method
  examples:
    - {expect: false}
    - {given: {buried.wide_method: true}, expect: true}

wide_structure:
  title: {en: The width is over five times the height, ja: 幅広地下構造物（幅高さ比が5を超える）への該当}
  clause: 3.4.12
  applies: has_frame
  formula: frame_span / structure.height > 5
  examples:
    - {given: {has_frame: true, frame_span: 30, structure.height: 6}, expect: false}
    - {given: {has_frame: true, frame_span: 30.1, structure.height: 6}, expect: true}

dynamic_analysis_advised:
  title: {en: A dynamic analysis is advisable, ja: 動的解析による照査が望ましい条件への該当}
  clause: 3.4.12
  force: required
  applies: has_frame and (wide_structure or Given(buried.irregular_ground) or Given(buried.bends_as_plate))
  formula: buried.irregular_ground or buried.bends_as_plate
  reading:
    en: Condition (b) speaks of ground that deforms markedly in plan. It is read as ground that changes markedly, and counted as irregular.
    ja: 条件(b)の「平面的に著しく変形する」は「変化する」と読み、地盤の不整形性に含める。
  examples:
    - {given: {has_frame: true, buried.irregular_ground: false, buried.bends_as_plate: true}, expect: true}
    - {given: {has_frame: true, buried.irregular_ground: false, buried.bends_as_plate: false}, expect: false}
    - {given: {has_frame: true, wide_structure: true}, status: needs_input}

static_analysis_suffices:
  title: {en: Nothing calls for a dynamic analysis, ja: 静的解析の適用条件}
  clause: 3.4.12
  force: advice
  check: not dynamic_analysis_advised
  note: {en: Verify the structure by a dynamic analysis as well., ja: 動的解析でも安全性を照査することが望ましい。}
  examples:
    - {given: {dynamic_analysis_advised: false}, status: pass}
    - {given: {dynamic_analysis_advised: true}, status: deviation}

wide_factors:
  title: {en: Factors for the loads left off the walls, ja: 割増し係数}
  clause: 3.4.12, table 3.4.9
  detail: true
  table:
    columns: [part, factor]
    rows: [[roof, 1.6], [wall, 1.6], [base, 1.6], [partition, 1.1], [column, 1.1]]
  reading: {en: 'The roof, walls and base are the members that touch the ground.', ja: 地盤に接している部材は、上床版、側壁、底版とする。}

wide_factor:
  title: {en: Factor of the short method, ja: 簡便法の割増し係数}
  clause: 3.4.12, table 3.4.9
  for: frame_part
  detail: true
  cases:
    - when: not wide_structure
      out_of_range: {en: The short method needs a width over five times the height, ja: 簡便法は幅と高さの比が5を超える場合に限られます}
    - when: dynamic_analysis_advised
      out_of_range:
        en: The short method does not hold in irregular ground, or where the structure bends as a plate. Use a dynamic analysis
        ja: 地盤の不整形性や面外変形を無視できない場合、簡便法は適用できません。動的解析によってください
    - otherwise: Lookup(wide_factors.factor, frame_part.key)
  reading:
    en: The text runs irregular ground and out-of-plane bending together. They are read as two conditions, as in the list that follows it.
    ja: 本文の「地盤の不整形性の構造物の面外への変形」は、続く箇条と同じく2つの条件と読む。
  examples:
    - {given: {wide_structure: true, dynamic_analysis_advised: false, frame_part: [roof, wall, base, partition, column]}, expect: [1.6, 1.6, 1.6, 1.1, 1.1]}
    - {given: {wide_structure: false, frame_part: [roof]}, status: out_of_range}
    - {given: {wide_structure: true, dynamic_analysis_advised: true, frame_part: [roof]}, status: out_of_range}

wide_analysis:
  title: {en: Frame under slab shear and inertia alone, ja: 上下面のせん断力と慣性力だけによる骨組解析}
  clause: 3.4.12
  for: frame_load
  detail: true
  use: bonded_frame
  with:
    coefficient: free_field_kh
    top_shear: First(free_field_shear, station)
    bottom_shear: Last(free_field_shear, station)
    side_shear: 0
    displacement: 0
    top_spring: 0
    top_shear_spring: 0
  reading:
    en: The model is a missing figure. The springs of the walls and base stay, as in the car park guideline, and only the loads on the walls are left off. The shear is not capped.
    ja: 解析モデルの図は参照できない。駐車場指針と同じく側壁と底版のばねは残し、側壁への荷重だけを除く。せん断力に上限は設けない。
  # The box of the example of frame_analysis. Soft shear springs on its walls supply the shear that is left off.
  examples:
    - given:
        has_frame: true
        structure.width: 10.1
        structure.height: 10.1
        structure.base_depth: 12
        structure.sections.roof.thickness: 100
        structure.sections.wall.thickness: 100
        structure.sections.base.thickness: 100
        frame_roofed: true
        frame_modulus: 25000
        free_field_shear: 0.01
        free_field_kh: 0
        station_subgrade: 1e-8
        base_subgrade: 1e-12
        shear_spring_ratio: 1e5
      expect: {racking: 0.00394}
      tolerance: 2e-3

wide_section:
  title: {en: Section under the short method, ja: 簡便法の照査断面}
  clause: 3.4.12
  for: frame_load
  applies: wide_asked
  rows: wide_analysis.sections
  label: wide_section.name
  fields: {name: '', part: '', moment: kN*m, shear: kN, checks_bending: '', checks_shear: ''}

wide_moment:
  title: {en: Largest seismic moment by the short method, ja: 簡便法による地震時増分曲げモーメントの最大値}
  clause: 3.4.12
  for: frame_part
  unit: kN*m
  force: required
  applies: wide_asked
  formula: wide_factor * Largest(Abs(wide_section.moment), wide_section, wide_section.part == frame_part.key and wide_section.checks_bending)
  examples:
    - given: {wide_asked: true, frame_part: [roof], wide_factor: 1.6, wide_section.part: [roof, roof], wide_section.moment: [30, -40], wide_section.checks_bending: [true, true]}
      expect: [64]

wide_shear:
  title: {en: Largest seismic shear force by the short method, ja: 簡便法による地震時増分せん断力の最大値}
  clause: 3.4.12
  for: frame_part
  unit: kN
  force: required
  applies: wide_asked
  formula: wide_factor * Largest(Abs(wide_section.shear), wide_section, wide_section.part == frame_part.key and wide_section.checks_shear)
  examples:
    - given: {wide_asked: true, frame_part: [roof], wide_factor: 1.6, wide_section.part: [roof, roof], wide_section.shear: [30, -40], wide_section.checks_shear: [true, false]}
      expect: [48]
