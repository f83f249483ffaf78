# The edition says which layers qualify as a whole (bedrock_layer). A layer that does not, and is known only from its
# penetration tests, is followed test by test, so that bedrock can start or stop inside it.

layer_bedrock_n:
  title: {en: N that a test in the layer must reach to count as bedrock, ja: 基盤相当とみなす試験のN値}
  clause: soil column
  for: layer
  detail: true
  formula: refusal_n
  examples:
    - {given: {layer.thickness: 2}, expect: 50}

layer_by_tests:
  title: {en: The layer is judged test by test, ja: 試験ごとに基盤かどうかを判定する層}
  clause: soil column
  for: layer
  detail: true
  formula: layer_tests > 0 and not Given(layer.n) and not Given(layer.vs) and not bedrock_layer
  examples:
    - given:
        layer_tests: [2, 0, 2, 2, 2]
        layer.n: [null, null, 30, null, null]
        layer.vs: [null, null, null, 200, null]
        bedrock_layer: [false, false, false, false, true]
      expect: [true, false, false, false, false]

test_bedrock_ratio:
  title: {en: N of the test over that of bedrock, ja: 基盤相当のN値に対する試験のN値の比}
  clause: soil column
  for: test
  detail: true
  applies: Given(test.n)
  formula: test.n / Last(layer_bedrock_n, layer, layer_top <= test.depth)
  examples:
    - {given: {layer.thickness: [2, 2], layer_bedrock_n: [25, 50], test.depth: [1, 2], test.n: [20, 20]}, expect: [0.8, 0.4]}

bedrock_near_miss:
  title: {en: Share of the N of bedrock that a lone lower test must reach, ja: 基盤内で許容する単発のN値の下限（比）}
  clause: soil column
  detail: true
  value: 0.9
  provenance: unverified
  source:
    en: No standard gives it. A few blows are within the scatter of the test; a value of 1 allows no shortfall
    ja: 基準に定めはない。数回の打撃回数の差は試験のばらつきの範囲にある。1 とすれば不足を認めない
  examples:
    - {expect: 0.9}

test_breaks_bedrock:
  title: {en: The test shows ground that is not bedrock, ja: 基盤相当でないことを示す試験}
  clause: soil column
  for: test
  detail: true
  cases:
    - {when: not Given(test.n) or test_bedrock_ratio >= 1, value: false}
    - {when: 'not Any(layer_by_tests, layer, layer_top <= test.depth < layer_bottom)', value: false}
    - when: >-
        Count(test, Given(test.n) and Abs(test.depth - Outer(test.depth)) <= bedrock_run / 2 and test_bedrock_ratio < 1) == 1
        and Any(Given(test.n), test, 0 < Outer(test.depth) - test.depth <= bedrock_run / 2)
        and Any(Given(test.n), test, 0 < test.depth - Outer(test.depth) <= bedrock_run / 2)
        and test_bedrock_ratio >= bedrock_near_miss
      value: false
      assume:
        en: One test a little below the N of bedrock, between tests that reach it, is not taken to interrupt bedrock
        ja: 上下の試験が基盤相当で、1点だけN値がわずかに下回る場合は、基盤が連続するものとした
    - value: true
  examples:
    - {given: {layer.thickness: 9, layer_by_tests: true, test.depth: [1, 2, 3], test.n: [50, 45, 50]}, expect: [false, false, false], assumed: true}
    - {given: {layer.thickness: 9, layer_by_tests: true, test.depth: [1, 2, 3], test.n: [50, 44, 50]}, expect: [false, true, false]}
    - {given: {layer.thickness: 9, layer_by_tests: true, test.depth: [1, 2, 3, 4, 5], test.n: [50, 49, 50, 49, 50]}, expect: [false, true, false, true, false]}
    - {given: {layer.thickness: 9, layer_by_tests: true, test.depth: [1, 2, 3, 4], test.n: [49, 50, 50, 49]}, expect: [true, false, false, true]}
    # Neighbours at half the run, 2.5 m, still count.
    - {given: {layer.thickness: 9, layer_by_tests: true, test.depth: [1, 3.5, 6], test.n: [50, 45, 50]}, expect: [false, false, false]}
    - {given: {layer.thickness: 9, layer_by_tests: true, test.depth: [1, 2, 3, 4.5, 5.5], test.n: [50, 49, 50, 49, 50]}, expect: [false, true, false, true, false]}
    - {given: {layer.thickness: 9, layer_by_tests: false, test.depth: [1], test.n: [5]}, expect: [false]}

layer_starts_bedrock:
  title: {en: A continuous run of bedrock starts at the top of this layer, ja: この層の上端から基盤相当の地盤が連続する}
  clause: soil column
  for: layer
  detail: true
  formula: >-
    layer_starts_firm
    and All(layer_starts_firm, layer, layer.index > Outer(layer.index) and layer_top < Outer(layer_top) + bedrock_run)
    and not (has_tests and Any(test_breaks_bedrock, test, layer_top <= test.depth < layer_top + bedrock_run))
  examples:
    - given: {layer.thickness: [4.9, 1, 2, 3, 1], bedrock_layer: [true, false, true, true, false], bedrock_run: 5}
      expect: [false, false, true, false, false]
    - given: {layer.thickness: [1, 8], bedrock_layer: [false, false], bedrock_run: 5, test.depth: [0.5, 2, 4, 6], test.n: [9, 50, 50, 20]}
      expect: [false, true]
    - given: {layer.thickness: [4.9, 3], bedrock_layer: [true, false], bedrock_run: 5, test.depth: [2, 4, 5.5], test.n: [50, 50, 11]}
      expect: [false, false]

layer_starts_firm:
  title: {en: The top of the layer qualifies as bedrock, ja: 層の上端が基盤に相当する}
  clause: soil column
  for: layer
  detail: true
  formula: >-
    bedrock_layer or layer_by_tests
    and not AtSmallest(test_breaks_bedrock, test, test.depth, layer_top <= test.depth and Given(test.n))
  examples:
    - given: {layer.thickness: [3, 3], bedrock_layer: [false, false], test.depth: [1, 2, 4, 5], test.n: [50, 20, 20, 50]}
      expect: [true, false]

test_starts_bedrock:
  title: {en: A continuous run of bedrock starts at this test, ja: この試験の深度から基盤相当の地盤が連続する}
  clause: soil column
  for: test
  detail: true
  formula: >-
    Given(test.n) and test_bedrock_ratio >= 1
    and not Any(test_breaks_bedrock, test, Outer(test.depth) <= test.depth < Outer(test.depth) + bedrock_run)
    and All(layer_starts_firm, layer, test.depth < layer_top < test.depth + bedrock_run)
  examples:
    - given: {layer.thickness: 12, bedrock_layer: false, bedrock_run: 5, test.depth: [1, 2, 3, 7, 8], test.n: [90, 20, 50, 50, 20]}
      expect: [false, false, true, false, false]

layer_holds_bedrock:
  title: {en: A continuous run of bedrock starts in this layer, ja: この層の中から基盤相当の地盤が連続する}
  clause: soil column
  for: layer
  detail: true
  formula: layer_starts_bedrock or layer_by_tests and Any(test_starts_bedrock, test, layer_top <= test.depth < layer_bottom)
  examples:
    - given: {layer.thickness: [2, 8], bedrock_layer: [false, false], bedrock_run: 5, test.depth: [1, 3, 5, 9], test.n: [5, 20, 50, 50]}
      expect: [false, true]

logged_bedrock_depth:
  title: {en: Top of the shallowest continuous run of bedrock in the log, ja: 柱状図で基盤相当の地盤が連続する最も浅い深度}
  clause: soil column
  symbol: z_r
  unit: m
  detail: true
  cases:
    - when: not Any(layer_holds_bedrock, layer)
      needs_input: site.bedrock_depth
      note:
        en: The log does not reach bedrock. Add the deeper layers, or state the bedrock depth
        ja: 柱状図が基盤面に達していない。深部の地層を追加するか、基盤面の深度を指定する
    - {when: 'First(layer_starts_bedrock, layer, layer_holds_bedrock)', formula: 'First(layer_top, layer, layer_holds_bedrock)'}
    - formula: >-
        First(Smallest(test.depth, test, layer_top <= test.depth < layer_bottom and Given(test_starts_bedrock) and test_starts_bedrock),
        layer, layer_holds_bedrock)
      assume:
        en: Bedrock starts inside a layer, and is placed at the first test of the run
        ja: 層の途中から基盤相当となるため、連続する最初の試験の深度を基盤面とした
  examples:
    - {given: {layer.thickness: [2, 1, 3, 6], bedrock_layer: [false, true, false, true], bedrock_run: 5}, expect: 6}
    - {given: {layer.thickness: [2, 5, 3], bedrock_layer: [false, true, null], bedrock_run: 5}, expect: 2}
    - {given: {layer.thickness: [2, 5], bedrock_layer: [null, true], bedrock_run: 5}, status: needs_input}
    - {given: {layer.thickness: [2, 5], bedrock_layer: [false, false], bedrock_run: 5}, status: needs_input}
    - given: {layer.thickness: 9, bedrock_layer: false, bedrock_run: 5, test.depth: [1, 2, 3, 4, 5, 6, 7, 8], test.n: [33, 48, 115, 75, 56, 79, 47, 62]}
      expect: 3
      assumed: true
