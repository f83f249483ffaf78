terms:
  full: {en: full, ja: 満水}
  empty: {en: empty, ja: 空水}
  one_side_empty: {en: one side empty, ja: 片側空水}
  one_empty: {en: one basin empty, ja: 1池空水}
  lowest_operating: {en: lowest operating level, ja: 実運用上の最低水位}

level1_load_cases:
  title: {en: Level 1 load cases, ja: レベル1地震動の荷重の組合せ}
  clause: 3.2.4(4), table 3.9
  force: required
  cases:
    - {when: facility.basins == 'many', value: [full, empty, one_empty]}
    - value: [full, empty, one_side_empty]
  note:
    en: Besides the finished state, consider the one-sided pressure when ground is dug away for an extension.
    ja: 完成状態のほか、増設の掘削で片側土圧または片側水圧となる状態も考慮する。
  examples:
    - {given: {facility.basins: few}, expect: [full, empty, one_side_empty]}
    - {given: {facility.basins: many}, expect: [full, empty, one_empty]}

level2_load_cases:
  title: {en: Level 2 load cases, ja: レベル2地震動の荷重の組合せ}
  clause: 3.2.4(4), table 3.9
  force: required
  cases:
    - {when: facility.basins == 'many', value: [full, one_empty]}
    - value: [full]
  examples:
    - {given: {facility.basins: few}, expect: [full]}
    - {given: {facility.basins: many}, expect: [full, one_empty]}

level1_load_cases_check:
  title: {en: Level 1 load cases used in the design, ja: レベル1地震動の荷重の組合せの照査}
  clause: 3.2.4(4), table 3.9
  force: standard
  check: Subset(level1_load_cases, design.level1_load_cases)
  note: {en: Calculate every Level 1 load case in the table., ja: 表に示すレベル1地震動の組合せをすべて計算する。}
  examples:
    - {given: {facility.basins: few, design.level1_load_cases: [empty, full, one_side_empty, one_empty]}, status: pass}
    - {given: {facility.basins: few, design.level1_load_cases: [full, empty]}, status: fail}
    - {given: {facility.basins: few}, status: needs_input}

level2_load_cases_check:
  title: {en: Level 2 load cases used in the design, ja: レベル2地震動の荷重の組合せの照査}
  clause: 3.2.4(4), table 3.9
  force: standard
  check: Subset(level2_load_cases, design.level2_load_cases)
  note: {en: Calculate every Level 2 load case in the table., ja: 表に示すレベル2地震動の組合せをすべて計算する。}
  examples:
    - {given: {level2_load_cases: [full], design.level2_load_cases: [full, empty]}, status: pass}
    - {given: {level2_load_cases: [full, one_empty], design.level2_load_cases: [full]}, status: fail}
    - {given: {level2_load_cases: [full]}, status: needs_input}

extension_side:
  title: {en: Side dug away for an extension, ja: 増設状態で掘削する側}
  clause: 3.2.4(4)ア(イ)
  force: required
  applies: has_frame and structure.base_depth > 0
  formula: structure.frame.extension
  reading:
    en: The extension state is analysed for every load case of both levels. The dug side has no soil, groundwater or springs, down to the underside.
    ja: 増設状態は、両レベルの全荷重ケースで計算する。掘削側には、底版下面まで土圧、地下水圧、地盤ばねを考慮しない。
  examples:
    - {given: {has_frame: true, structure.base_depth: 0.001, structure.frame.extension: left_side}, expect: left_side}
    - {given: {has_frame: true, structure.base_depth: 6}, status: needs_input}
    - {given: {has_frame: true, structure.base_depth: 0}, status: not_applicable}

load_groundwater_depth:
  title: {en: Design groundwater depth, ja: 設計用計画地下水位}
  clause: 3.2.4(4)カ
  symbol: h_w
  for: frame_load
  unit: m
  detail: true
  cases:
    - {when: frame_load.state == 'completed', formula: water_depth}
    - {when: Given(structure.frame.extension_groundwater_depth), formula: structure.frame.extension_groundwater_depth}
    - formula: Max(water_depth, structure.base_depth)
      assume: {en: Groundwater is taken as lowered to the underside during the extension, ja: 増設時の地下水位は底版下端まで低下するものとした}
  examples:
    - {given: {frame_load.state: [completed, extension], water_depth: 2, structure.base_depth: 6}, expect: [2, 6]}
    - {given: {frame_load.state: extension, water_depth: 8, structure.base_depth: 6}, expect: 8, assumed: true}
    - {given: {frame_load.state: extension, structure.frame.extension_groundwater_depth: 4}, expect: 4}
