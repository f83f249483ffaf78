layer_diluvial:
  title: {en: The layer counts as diluvial for liquefaction, ja: 液状化判定で洪積層として扱う層}
  clause: FL method
  for: layer
  detail: true
  cases:
    - when: >-
        not Given(layer.age) and not Given(layer.fc) and not (Given(layer.fill) and layer.fill)
        and Given(bedrock_depth) and layer_top >= bedrock_depth
      value: true
      assume:
        en: A layer within bedrock that has neither an age nor a grading is taken as diluvial for liquefaction
        ja: 年代も粒度も不明な工学的基盤面以深の層は、液状化判定では洪積層とした
    - otherwise: layer_age == 'diluvial'
  examples:
    - {given: {layer.age: [alluvial, diluvial], layer.thickness: [2, 3], bedrock_depth: 0}, expect: [false, true], assumed: false}
    - given: {layer.thickness: [2, 3, 1, 1], layer.fc: [null, null, 8, null], layer.fill: [false, false, false, true], bedrock_depth: 2}
      expect: [false, true, false, false]

fl_inland:
  title: {en: FL in an inland earthquake, ja: 液状化に対する抵抗率（レベル2・直下型）}
  clause: FL method
  symbol: F_L
  for: point
  detail: true
  use: fl_at
  with: {kh: fl_kh_inland, cw: cw_inland}
  examples:
    - {given: {point_assessed: true, rl: 0.255, point_depth: 10, fl_kh_inland: 0.6, total_stress: 180, effective_stress: 90}, expect: 0.377875}

liquefies:
  title: {en: The ground liquefies, ja: 液状化の判定}
  clause: FL method
  force: required
  cases:
    - when: Given(water_table_shallow) and not water_table_shallow
      value: false
      note: {en: The water table is deeper than 10 m, ja: 地下水位が10mより深い}
    - {when: 'Any(point_liquefies, point)', value: true}
    - {when: liquefaction_covered, value: false}
  examples:
    - {given: {site.groundwater_depth: 12}, expect: false}
    - {given: {water_depth: 2, point_liquefies: [null, true]}, expect: true}
    - {given: {water_depth: 2, point_liquefies: [false, false], liquefaction_covered: true}, expect: false}
    - {given: {water_depth: 2, point_liquefies: [false, null], liquefaction_covered: true}, status: needs_input}
    - {given: {water_depth: 2, layer.thickness: 12, layer.soil: clay, layer.n: 2}, status: needs_input}
