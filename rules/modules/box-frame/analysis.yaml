# The importing edition defines frame_load_cases (a call of frame.load_cases), frame_modulus, and the load_*,
# station_* and water_station_* rules named under frame_analysis. A load that it does not have is 0.

terms:
  rightward: {en: rightward, ja: 右向き}
  leftward: {en: leftward, ja: 左向き}
  at_rest: {en: normal state, ja: 常時}
  completed: {en: completed, ja: 完成状態}
  extension: {en: during an extension, ja: 増設状態}

frame_load:
  title: {en: Load case, ja: 荷重ケース}
  clause: frame
  applies: has_frame
  rows: frame_load_cases.cases
  label: frame_load.name
  fields: {name: '', level: '', load_case: '', state: '', unreduced: '', empty_basins: '', description: ''}

station_intervals:
  title: {en: Intervals between the depths at which pressures are found, ja: 荷重を算定する深度の分割数}
  clause: frame
  detail: true
  value: 16
  examples:
    - {expect: 16}

station:
  title: {en: Depth on the wall, ja: 側壁の荷重算定点}
  clause: frame
  for: frame_load
  rows: Range(station_intervals + 1) if structure.base_depth > 0 else []
  label: Round(station_depth, 2)

station_depth:
  title: {en: Depth below ground, ja: 地表面からの深さ}
  clause: frame
  symbol: z
  for: station
  unit: m
  detail: true
  formula: frame_cover + (structure.base_depth - frame_cover) * (station.index - 1) / station_intervals
  examples:
    - {given: {frame_cover: 1, structure.base_depth: 9, station_intervals: 2}, expect: [1, 5, 9]}

frame_basin:
  title: {en: Basin, ja: 池}
  clause: frame
  for: frame_load
  rows: frame_box.basin_lengths
  label: frame_basin.index

water_station:
  title: {en: Depth in the water, ja: 水圧の算定点}
  clause: frame
  for: frame_basin
  rows: Range(station_intervals + 1) if basin_water_depth > 0 else []
  label: Round(water_station_depth, 2)

water_station_depth:
  title: {en: Depth below the water surface, ja: 水面からの深さ}
  clause: frame
  symbol: z
  for: water_station
  unit: m
  detail: true
  # Closer together near the surface, where the hydrodynamic pressure curves most.
  formula: basin_water_depth * ((water_station.index - 1) / station_intervals)**2
  examples:
    - {given: {basin_water_depth: 4, station_intervals: 2}, expect: [0, 1, 4]}
    - {given: {basin_water_depth: 0.01, station_intervals: 1}, expect: [0, 0.01]}

frame_on_piles:
  title: {en: The frame stands on piles, ja: 杭基礎への該当}
  clause: frame
  detail: true
  cases:
    - when: structure.foundation == 'spread' and Given(structure.frame.piles)
      out_of_range:
        en: Piles are given for a spread foundation. Remove structure.frame.piles, or correct structure.foundation
        ja: 直接基礎に杭が入力されています。structure.frame.piles を削除するか structure.foundation を修正してください
    - otherwise: structure.foundation == 'piles'
  examples:
    - {given: {structure.foundation: piles}, expect: true}
    - {given: {structure.foundation: spread}, expect: false}
    - {given: {structure.foundation: spread, structure.frame.piles: true}, status: out_of_range}

frame_analysis:
  title: {en: Frame analysis, ja: 骨組解析}
  clause: frame
  for: frame_load
  detail: true
  solver: frame.analyse
  with:
    layout: frame_box.layout
    case: frame_load.description
    kh: load_kh
    roof_load: frame_roof_load
    floor_load: frame_floor_load
    uplift: load_uplift
    seismic_uplift: load_seismic_uplift
    base_spring_at_rest: 0 if frame_on_piles else base_spring_at_rest
    base_spring: 0 if frame_on_piles else load_base_spring
    shear_spring_ratio: 0 if frame_on_piles else shear_spring_ratio
    roof_shear: load_roof_shear
    base_shear: load_base_shear
    roof_spring: load_roof_spring
    roof_shear_spring: load_roof_spring * shear_spring_ratio if load_roof_spring > 0 else 0
    depth: Each(station_depth, station)
    earth_at_rest: Each(station_earth_at_rest, station)
    groundwater: Each(station_groundwater, station)
    earth_increase: Each(station_earth_increase, station)
    wall_spring: Each(station_spring, station)
    wall_shear_spring: Each(station_shear_spring, station)
    wall_shear: Each(station_shear, station)
    ground_displacement: Each(station_displacement, station)
    ground_moves: frame_ground_moves
    water_height: Each(Each(basin_water_depth - water_station_depth, water_station), frame_basin)
    water_static: Each(Each(water_station_static, water_station), frame_basin)
    water_dynamic: Each(Each(water_station_dynamic, water_station), frame_basin)
    pile_positions: structure.frame.piles.positions if frame_on_piles else []
    pile_spacing: structure.frame.piles.spacing if frame_on_piles else 1
    pile_springs: >-
      [structure.frame.piles.axial_spring, structure.frame.piles.lateral_spring,
      structure.frame.piles.coupling_spring, structure.frame.piles.rotation_spring] if frame_on_piles else []
  expects:
    roof_load: kN/m^2
    floor_load: kN/m^2
    uplift: kN/m^2
    seismic_uplift: kN/m^2
    roof_shear: kN/m^2
    base_shear: kN/m^2
    earth_at_rest: kN/m^2
    groundwater: kN/m^2
    earth_increase: kN/m^2
    wall_shear: kN/m^2
    water_static: kN/m^2
    water_dynamic: kN/m^2
    base_spring_at_rest: kN/m^3
    base_spring: kN/m^3
    roof_spring: kN/m^3
    roof_shear_spring: kN/m^3
    wall_spring: kN/m^3
    wall_shear_spring: kN/m^3
    depth: m
    ground_displacement: m
    water_height: m
    pile_positions: m
    pile_spacing: m
  gives: {conditions: '', cases: '', sections: '', residual: ''}
  examples:   # an empty open box on the ground, of 24.5 × (6 + 4.4) kN/m, at Kh = 0.2
    - given:
        has_frame: true
        structure.width: 10
        structure.height: 5
        structure.base_depth: 0
        structure.sections.wall.thickness: 500
        structure.sections.base.thickness: 600
        frame_modulus: 25000
        frame_load.description: {key: a, level: 2, load_case: empty, state: completed, unreduced: false, dug_side: neither_side}
        frame_load.level: 2
        basin_water_depth: 0
        load_kh: 0.2
        load_uplift: 0
        base_spring_at_rest: 5000
        load_base_spring: 10000
        structure.foundation: spread
      expect:
        cases: [{vertical: 254.8, horizontal: 50.96}, {base_vertical: 254.8, base_horizontal: 50.96}]
        conditions: {pile_spacing: 1, roof_shear_spring: 0}
    - given:   # the same on two pinned piles, each taking 2 × (254.8 / 2 ± 69.188 / 9.5) kN
        has_frame: true
        structure.width: 10
        structure.height: 5
        structure.base_depth: 0
        structure.sections.wall.thickness: 500
        structure.sections.base.thickness: 600
        frame_modulus: 25000
        frame_load.description: {key: a, level: 2, load_case: empty, state: completed, unreduced: false, dug_side: neither_side}
        basin_water_depth: 0
        load_kh: 0.2
        load_uplift: 0
        load_roof_spring: 0.003
        structure.foundation: piles
        structure.frame.piles.positions: [0.25, 9.75]
        structure.frame.piles.spacing: 2
        structure.frame.piles.axial_spring: 200000
        structure.frame.piles.lateral_spring: 30000
        structure.frame.piles.coupling_spring: 0
        structure.frame.piles.rotation_spring: 0
      expect:
        cases: [{pile_compression: 269.3659}, {overturning: 69.188}]
        conditions: {base_spring_at_rest: 0, base_spring: 0, shear_spring_ratio: 0, roof_shear_spring: 0.001}

frame_case:
  title: {en: Direction of loading, ja: 載荷方向}
  clause: frame
  for: frame_load
  rows: frame_analysis.cases
  label: frame_case.name
  fields:
    name: ''
    level: ''
    load_case: ''
    state: ''
    direction: ''
    unreduced: ''
    vertical: kN/m
    horizontal: kN/m
    overturning: kN*m/m
    base_vertical: kN/m
    base_horizontal: kN/m
    base_moment: kN*m/m
    base_pressure: kN/m^2
    contact_ratio: ''
    pile_compression: kN
    pile_tension: kN
    pile_shear: kN
    pile_moment: kN*m
    displacement: m
    base_displacement: m
    drift: ''
    residual: ''

frame_section:
  title: {en: Checked section, ja: 照査断面}
  clause: frame
  for: frame_load
  rows: frame_analysis.sections
  label: frame_section.name
  fields:
    name: ''
    member: ''
    part: ''
    level: ''
    load_case: ''
    state: ''
    direction: ''
    position: m
    width: mm
    height: mm
    thickness: mm
    axial: kN
    moment: kN*m
    shear: kN
    checks_bending: ''
    checks_shear: ''
    clear_span: m
    shear_span: m

frame_equilibrium:
  title: {en: Every load case of the frame is solved and in equilibrium, ja: 骨組解析の全荷重ケースのつり合い}
  clause: frame
  applies: has_frame
  check:
    - when: Count(frame_load) == 0 or Any(not Applies(frame_analysis.residual), frame_load)
      out_of_range: {en: A load case could not be analysed, ja: 解析できない荷重ケースがあります}
    - otherwise: Largest(frame_analysis.residual, frame_load) <= 1e-6
  examples:
    - {given: {has_frame: true, frame_load: [a, b], frame_analysis.residual: [0, 1e-6]}, status: pass}
    - {given: {has_frame: true, frame_load: [a, b], frame_analysis.residual: [0, 1.001e-6]}, status: fail}
    - {given: {has_frame: true, frame_load: [a, b], frame_analysis.residual: [0, not_applicable]}, status: out_of_range}
    - {given: {has_frame: true, frame_load: []}, status: out_of_range}
    - {given: {has_frame: false}, status: not_applicable}
