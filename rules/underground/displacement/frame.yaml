# The box of the box-frame module, under the seismic increment alone.

terms:
  seismic_increment: {en: seismic increment, ja: 地震時増分}

frame_modulus:
  title: {en: Young's modulus of the concrete, ja: コンクリートのヤング係数}
  clause: 3.3.4
  symbol: E_c
  for: frame_part
  unit: N/mm^2
  detail: true
  use: modulus_of_concrete
  with: {fck: 'structure.sections[frame_part.key].fck if Given(structure.sections[frame_part.key].fck) else structure.materials.fck'}
  examples:
    - {given: {frame_part: [roof, base], structure.sections.roof.fck: 40, structure.materials.fck: 24}, expect: [31000, 25000]}

box_described:
  title: {en: The box is described, ja: 躯体の入力}
  clause: 3.3.1
  detail: true
  force: required
  applies: >-
    Given(buried.velocity) or Given(buried.unit_velocity) or Given(buried.cover_velocity) or Given(buried.kh)
    or Given(buried.base_shear_method) or Given(buried.base_shear_strength) or wide_asked
    or Given(buried.irregular_ground) or Given(buried.bends_as_plate) or Given(structure.height)
  cases:
    - {when: has_frame, value: true}
    - needs_input: structure.sections
  examples:
    - {given: {buried.velocity: 0.24, has_frame: true}, expect: true}
    - {given: {buried.velocity: 0.24}, status: needs_input}
    - {given: {structure.height: 6}, status: needs_input}

box_load_cases:
  title: {en: Load cases of the box, ja: 躯体の荷重ケース}
  clause: 3.3.1
  detail: true
  cases:
    - when: not frame_roofed or structure.base_depth < structure.height
      out_of_range:
        en: The method is for a closed box wholly in the ground. Give a roof, and a base_depth of at least the height
        ja: 全体が地中にある閉じた断面が対象です。頂版を記入し、base_depth を高さ以上としてください
    - when: Given(structure.frame.piles) or Given(structure.foundation) and structure.foundation == 'piles' or Given(structure.frame.water_depth)
      out_of_range:
        en: These conventions have no loads or springs for piles, or for water in the box
        ja: これらの方法には、杭や内容水に対する荷重とばねの定めがありません
    - value: [seismic_increment]
  examples:
    - {given: {frame_roofed: true, structure.base_depth: 6, structure.height: 6}, expect: [seismic_increment]}
    - {given: {frame_roofed: true, structure.base_depth: 5.9, structure.height: 6}, status: out_of_range}
    - {given: {frame_roofed: true, structure.base_depth: 8, structure.height: 6, structure.foundation: piles}, status: out_of_range}
    - {given: {frame_roofed: true, structure.base_depth: 8, structure.height: 6, structure.frame.water_depth: 2}, status: out_of_range}

frame_load:
  clause: 3.3.1
  rows: box_load_cases
  label: null
  fields: null
  why: &increment
    en: The chapter treats the seismic increment of a dry box that stays bonded to the ground.
    ja: この章は、地盤と密着した内容水のない躯体の地震時増分を扱うため。

frame_basin: {removed: true, why: *increment}
water_station: {removed: true, why: *increment}
water_station_depth: {removed: true, why: *increment}
frame_on_piles: {removed: true, why: *increment}
frame_case: {removed: true, why: *increment}

loading_spring:
  title: {en: Spring through which the ground loads the wall, ja: 地盤変位を側壁に伝える地盤ばね}
  clause: 3.3.4
  symbol: k_H
  for: station
  unit: kN/m^3
  detail: true
  cases:
    - {when: station_subgrade > 0 and base_subgrade > 0, formula: station_subgrade}
    - out_of_range:
        en: Soil with N of 0 beside or under the box gives no spring, so the ground would not load it. Give that layer its deformation_modulus
        ja: 躯体に接する層のN値が0のため地盤ばねが0となり、地盤変位が作用しません。その層に deformation_modulus を与えてください
  examples:
    - {given: {base_subgrade: 5000, station_subgrade: [8000, 0]}, expect: [8000, null], status: out_of_range}
    - {given: {base_subgrade: 0, station_subgrade: [8000]}, status: out_of_range}

bonded_frame:
  title: {en: Frame on bonded springs, ja: 地盤ばねで支持した骨組}
  clause: 3.3.3, 3.3.4
  parameters: [coefficient, top_shear, bottom_shear, side_shear, displacement, top_spring, top_shear_spring]
  solver: frame.increment
  with:
    layout: frame_box.layout
    kh: coefficient
    roof_load: frame_roof_finishes
    floor_load: frame_floor_load
    base_spring: base_subgrade
    shear_spring_ratio: shear_spring_ratio
    roof_shear: top_shear
    base_shear: bottom_shear
    roof_spring: top_spring
    roof_shear_spring: top_shear_spring
    depth: Each(station_depth, station)
    wall_spring: Each(loading_spring, station)
    wall_shear_spring: Each(shear_spring_ratio * station_subgrade, station)
    wall_shear: Each(side_shear, station)
    ground_displacement: Each(displacement, station)
  expects:
    roof_load: kN/m^2
    floor_load: kN/m^2
    roof_shear: kN/m^2
    base_shear: kN/m^2
    wall_shear: kN/m^2
    base_spring: kN/m^3
    roof_spring: kN/m^3
    roof_shear_spring: kN/m^3
    wall_spring: kN/m^3
    wall_shear_spring: kN/m^3
    depth: m
    ground_displacement: m
  gives: {sections: '', racking: m, storey: m, residual: ''}
  reading:
    en: As 3.3.3 supposes, members are elastic and the ground neither parts nor slips, so springs pull as well as push.
    ja: 3.3.3の前提に従い、部材は弾性とし、剥離やすべりは考えない。ばねは引張にも抵抗する。

frame_analysis:
  clause: 3.3.3, 3.3.4
  use: bonded_frame
  with:
    coefficient: box_kh
    top_shear: roof_shear
    bottom_shear: base_shear
    side_shear: wall_shear
    displacement: relative_displacement
    top_spring: roof_spring
    top_shear_spring: shear_spring_ratio * roof_spring
  why: *increment
  # A thin square box in pure shear, with next to no springs, racks by P h² (h + w) / (24 EI). Here P = τ w,
  # EI = 2083.3 kN m², and the rigid zones leave 0.995³ of that.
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
        box_kh: 0
        roof_shear: 0.01
        base_shear: 0.01
        wall_shear: 0.01
        relative_displacement: 0
        station_subgrade: 0.001
        base_subgrade: 0.001
        roof_spring: 0.001
      expect: {racking: 0.00394, storey: 10}
      tolerance: 2e-3

frame_section:
  clause: 3.3.4
  fields: {name: '', part: '', moment: kN*m, shear: kN, checks_bending: '', checks_shear: ''}
  why: *increment

largest_moment:
  title: {en: Largest seismic moment, ja: 地震時増分曲げモーメントの最大値}
  clause: 3.3.4
  symbol: M
  for: frame_part
  unit: kN*m
  force: required
  formula: Largest(Abs(frame_section.moment), frame_section, frame_section.part == frame_part.key and frame_section.checks_bending)
  note: &per
    en: Per metre, or for one column. Add it, with either sign, to the normal state.
    ja: 奥行1m当たり（柱は1本当たり）の値。正負両方向について常時の断面力に重ね合わせること。
  examples:
    - given: {frame_part: [roof, wall], frame_section.part: [roof, roof, wall, wall], frame_section.moment: [30, -40, 50, 60], frame_section.checks_bending: [true, true, true, false]}
      expect: [40, 50]

largest_shear:
  title: {en: Largest seismic shear force, ja: 地震時増分せん断力の最大値}
  clause: 3.3.4
  symbol: V
  for: frame_part
  unit: kN
  force: required
  formula: Largest(Abs(frame_section.shear), frame_section, frame_section.part == frame_part.key and frame_section.checks_shear)
  note: *per
  examples:
    - given: {frame_part: [roof, wall], frame_section.part: [roof, roof, wall, wall], frame_section.shear: [30, -40, 50, 60], frame_section.checks_shear: [true, true, true, false]}
      expect: [40, 50]

racking:
  title: {en: Racking of the box, ja: 躯体の層間変位（せん断変形）}
  clause: 3.3.4
  symbol: delta
  unit: mm
  applies: has_frame
  formula: 1000 * First(frame_analysis.racking, frame_load)
  note: {en: 'Between the centre lines of the slabs, less the rocking of the whole box.', ja: 上床版と底版の軸線間の値で、剛体回転による分を除く。}
  examples:
    - {given: {has_frame: true, frame_load: [a], frame_analysis.racking: 0.012}, expect: 12}

racking_ratio:
  title: {en: Shear strain of the box over that of the ground, ja: 地盤のせん断ひずみに対する躯体の変形角の比}
  clause: 3.3.3
  applies: has_frame
  formula: racking / First(frame_analysis.storey, frame_load) / (ground_racking / structure.height)
  examples:
    - {given: {has_frame: true, racking: 12, frame_load: [a], frame_analysis.storey: 5, ground_racking: 9, structure.height: 6}, expect: 1.6}

members_verified:
  title: {en: The members are verified with the normal state added, ja: 常時の断面力と重ね合わせた部材の照査}
  clause: 3.4.7, 3.4.10
  applies: has_frame
  question:
    en: Were the members verified, by the standard that you follow, for these increments added to the normal state?
    ja: この地震時増分断面力を常時の断面力に重ね合わせ、準拠する基準で部材を照査しましたか。
  accept: [true]
