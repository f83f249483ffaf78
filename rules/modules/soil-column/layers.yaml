layer:
  title: {en: Layer, ja: 地層}
  clause: soil column
  rows: site.layers

test:
  title: {en: Standard penetration test, ja: 標準貫入試験}
  clause: soil column
  rows: site.spt

has_tests:
  title: {en: The log has penetration tests, ja: 標準貫入試験の有無}
  clause: soil column
  detail: true
  formula: Given(Count(test)) and Count(test) > 0
  examples:
    - {given: {test.depth: [1.3]}, expect: true}
    - {given: {test.depth: []}, expect: false}
    - {given: {layer.thickness: 2}, expect: false}

layer_top:
  title: {en: Top of layer, ja: 層の上端深度}
  clause: soil column
  symbol: z_t
  for: layer
  unit: m
  detail: true
  formula: Sum(layer.thickness, layer, layer.index < Outer(layer.index))
  examples:
    - {given: {layer.thickness: [2, 3, 4]}, expect: [0, 2, 5]}

layer_bottom:
  title: {en: Bottom of layer, ja: 層の下端深度}
  clause: soil column
  symbol: z_b
  for: layer
  unit: m
  formula: layer_top + layer.thickness
  examples:
    - {given: {layer.thickness: [2, 3, 4]}, expect: [2, 5, 9]}

log_depth:
  title: {en: Depth of the log, ja: 柱状図の下端深度}
  clause: soil column
  unit: m
  detail: true
  formula: Sum(layer.thickness, layer)
  examples:
    - {given: {layer.thickness: [2, 3, 4]}, expect: 9}

layer_age:
  title: {en: Geologic age, ja: 堆積時代}
  clause: soil column
  for: layer
  detail: true
  cases:
    - {when: Given(layer.fill) and layer.fill, value: alluvial, note: {en: Fill counts as alluvial, ja: 盛土・埋土は沖積層として扱う}}
    - {when: Given(layer.age), formula: layer.age}
    - when: Given(layer.soil) and layer.soil == 'rock'
      value: diluvial
      assume: {en: Rock of unknown age is taken as diluvial, ja: 年代不明の岩は洪積層と同等とした}
    - value: alluvial
      assume: {en: A layer of unknown age is taken as alluvial, ja: 年代不明の層は沖積層とした}
  examples:
    - {given: {layer.age: diluvial, layer.fill: false}, expect: diluvial, assumed: false}
    - {given: {layer.fill: true}, expect: alluvial, assumed: false}
    - {given: {layer.soil: rock}, expect: diluvial, assumed: true}
    - {given: {layer.soil: sand}, expect: alluvial, assumed: true}

refusal_n:
  title: {en: N at which a penetration test is stopped, ja: 標準貫入試験の打切り打撃回数}
  clause: soil column
  detail: true
  value: 50
  provenance: cited
  source: JIS A 1219
  examples:
    - {expect: 50}

test_reach:
  title: {en: Distance over which a test stands for a thin untested layer, ja: 試験のない薄層に近傍のN値を用いる範囲}
  clause: soil column
  unit: m
  detail: true
  value: 1.5
  provenance: unverified
  source:
    en: No standard gives it. Tests are usually 1 m apart, and the first lies 1.0 to 1.5 m down
    ja: 基準に定めはない。試験は通常 1 m 間隔で、最初の試験深度は 1.0～1.5 m である
  examples:
    - {expect: 1.5}

layer_tests:
  title: {en: Number of tests in the layer, ja: 層内の標準貫入試験の数}
  clause: soil column
  for: layer
  detail: true
  formula: Count(test, layer_top <= test.depth < layer_bottom and Given(test.n)) if has_tests else 0
  examples:
    - {given: {layer.thickness: [2, 3, 1], test.depth: [4, 0, 2, 2, 6, 3], test.n: [1, 2, 3, 4, 5, null]}, expect: [1, 3, 0]}
    - {given: {layer.thickness: 2}, expect: 0}

layer_test_above:
  title: {en: Depth of the last test above the layer, ja: 層の直上の試験深度}
  clause: soil column
  for: layer
  unit: m
  detail: true
  formula: Largest(test.depth, test, test.depth < layer_top and Given(test.n))
  examples:
    - {given: {layer.thickness: [3, 3], test.depth: [2, 1, 3], test.n: [5, 5, 5]}, expect: [null, 2]}

layer_cored:
  title: {en: Untested rock that follows refusal, ja: 貫入試験の打切りに続く試験のない岩盤}
  clause: soil column
  for: layer
  detail: true
  formula: >-
    has_tests and Given(layer.soil) and layer.soil == 'rock' and Given(layer_test_above)
    and All(Given(layer.soil) and layer.soil == 'rock', layer, Outer(layer_test_above) < layer_top < Outer(layer_top))
    and All(test.n >= refusal_n, test, layer_test_above <= test.depth <= layer_bottom + test_reach and Given(test.n))
  examples:
    - given: {layer.thickness: [3, 3, 3, 3, 3], layer.soil: [sand, rock, rock, clay, rock], test.depth: [1, 2], test.n: [9, 50]}
      expect: [false, true, true, false, false]
    - {given: {layer.thickness: [3, 3], layer.soil: [sand, rock], test.depth: [1, 2], test.n: [50, 49]}, expect: [false, false]}

layer_nearby_n:
  title: {en: Lowest N near the layer, ja: 層の近傍の最小N値}
  clause: soil column
  for: layer
  detail: true
  formula: Smallest(test.n, test, layer_top - test_reach <= test.depth <= layer_bottom + test_reach and Given(test.n))
  examples:
    - {given: {layer_top: 4, layer_bottom: 5, test.depth: [2.4, 2.5, 6.5, 6.6], test.n: [1, 7, 9, 2]}, expect: 7}
    - {given: {layer_top: 4, layer_bottom: 5, test.depth: [2.5, 6.5], test.n: [9, 7]}, expect: 7}

layer_n:
  title: {en: N value of the layer, ja: 層の代表N値}
  clause: soil column
  symbol: N
  for: layer
  cases:
    - {when: Given(layer.n), formula: layer.n}
    - when: layer_tests > 0
      formula: Mean(Min(test.n, refusal_n), test, layer_top <= test.depth < layer_bottom and Given(test.n))
      assume: {en: 'The N of a layer is the mean of the tests in it, each counted as at most 50', ja: 層のN値は層内の試験値（上限50）の平均とした}
    - when: layer_cored
      formula: refusal_n
      assume: {en: Rock that was not tested after the test above reached refusal is taken as N = 50, ja: 直上の試験がN値50以上で、以深の試験がない岩盤はN値50とした}
    - when: has_tests and layer.thickness <= test_reach and Given(layer_nearby_n)
      formula: Min(layer_nearby_n, refusal_n)
      assume: {en: A thin layer with no test in it takes the lowest N nearby, ja: 試験のない薄層のN値は近傍の最小値とした}
    - needs_input: layer.n
  reading:
    en: A converted N can run to hundreds, so one blow on a cobble is not allowed to make a loose layer firm.
    ja: 換算N値は数百に達することがあるため、1点の礫当たりで緩い層が堅固な層と判定されないようにした。
  examples:
    - {given: {layer.thickness: 4, layer.n: 7, test.depth: [1], test.n: [20]}, expect: 7, assumed: false}
    - {given: {layer.thickness: [2, 3], test.depth: [1, 4, 2, 5], test.n: [0, 4, 8, 30]}, expect: [0, 6], assumed: true}
    - {given: {layer.thickness: 4, test.depth: [1, 2], test.n: [10, 300]}, expect: 30}
    - {given: {layer.thickness: 4, test.depth: [1, 2, 3], test.n: [44, 50, 300]}, expect: 48, assumed: true}
    - {given: {layer.thickness: 4, test.depth: [1, 2, 3, 3.2, 3.4], test.n: [10, 10, 50, 50, 50]}, expect: 34}
    - {given: {layer.thickness: [2, 6], layer.soil: [gravel, rock], test.depth: [1], test.n: [90]}, expect: [50, 50], assumed: true}
    - {given: {layer.thickness: 1.5, test.depth: [2, 3], test.n: [9, 5]}, expect: 5, assumed: true}
    - {given: {layer.thickness: 1.6, test.depth: [2], test.n: [9]}, status: needs_input}
    - {given: {layer.thickness: 1, test.depth: [2.6], test.n: [9]}, status: needs_input}
    - {given: {layer.thickness: 1}, status: needs_input}

usual_unit_weights:
  title: {en: Usual unit weights of natural ground, ja: 自然地盤の単位体積重量の目安}
  clause: soil column
  provenance: cited
  source:
    en: 道路橋示方書 I 共通編 (2002), from two secondary sources that agree
    ja: 道路橋示方書 I 共通編 (2002)（一致する二次資料2件による）
  table:
    columns: [soil, loose, dense]
    units: {loose: kN/m^3, dense: kN/m^3}
    rows: [[gravel, 18, 20], [sand, 17, 19], [clay, 14, 18]]

layer_unit_weight:
  title: {en: Unit weight, ja: 単位体積重量}
  clause: soil column
  symbol: gamma_t
  for: layer
  unit: kN/m^3
  cases:
    - {when: Given(layer.unit_weight), formula: layer.unit_weight}
    - {when: not Given(layer.soil), needs_input: [layer.unit_weight, layer.soil]}
    - when: layer.soil == 'rock'
      formula: Lookup(usual_unit_weights.dense, 'gravel')
      assume: {en: Rock with no measured unit weight takes that of dense gravel, ja: 単位体積重量が未測定の岩は密な砂礫の値とした}
    - formula: (Lookup(usual_unit_weights.loose, layer.soil) + Lookup(usual_unit_weights.dense, layer.soil)) / 2
      assume: {en: An unmeasured unit weight is the middle of the usual range for the soil, ja: 未測定の単位体積重量は土質ごとの目安の中央値とした}
  examples:
    - {given: {layer.unit_weight: 17.5, layer.soil: clay}, expect: 17.5, assumed: false}
    - {given: {layer.soil: [clay, sand, gravel, rock]}, expect: [16, 18, 19, 20], assumed: true}
    - {given: {layer.thickness: 2}, status: needs_input}

terms:
  clay: {en: clay, ja: 粘性土}
  sand: {en: sand, ja: 砂質土}
  gravel: {en: gravel, ja: 礫質土}
  rock: {en: rock, ja: 岩盤}
  alluvial: {en: alluvial, ja: 沖積層}
  diluvial: {en: diluvial, ja: 洪積層}
  soil: {en: soil, ja: 土質}
  loose: {en: loose, ja: 緩いもの}
  dense: {en: dense, ja: 密なもの}
