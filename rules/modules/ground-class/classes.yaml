terms:
  I: {en: I, ja: I種}
  II: {en: II, ja: II種}
  III: {en: III, ja: III種}

layer_n_for_vs:
  title: {en: N for estimating Vs, ja: Vsの推定に用いるN値}
  clause: ground class
  symbol: N
  for: layer
  detail: true
  cases:
    - when: >-
        not Given(layer.n) and layer_tests > 0 and Given(bedrock_depth) and bedrock_depth < layer_bottom
        and Any(layer_top <= test.depth < bedrock_depth and Given(test.n), test)
      formula: Mean(Min(test.n, refusal_n), test, layer_top <= test.depth < bedrock_depth and Given(test.n))
      assume:
        en: In the layer where bedrock starts, Vs is estimated from the tests above bedrock, each counted as at most 50
        ja: 基盤面を含む層のVsは、基盤面より浅い試験のN値（上限50）の平均から推定した
    - otherwise: layer_n
  examples:
    - {given: {layer.thickness: 9, bedrock_depth: 3, test.depth: [1, 2, 3, 4], test.n: [10, 20, 50, 50]}, expect: 15}
    - {given: {layer.thickness: 9, bedrock_depth: 9, test.depth: [1, 2, 3, 4], test.n: [10, 20, 50, 50]}, expect: 32.5}
    - {given: {layer.n: 7}, expect: 7}

period_class:
  title: {en: Ground class by period, ja: 地盤固有周期による地盤種別}
  clause: ground class
  detail: true
  cases:
    - {when: ground_period < 0.2, value: I}
    - {when: 0.2 <= ground_period < 0.6, value: II}
    - {when: 0.6 <= ground_period, value: III}
  reading:
    en: TG is not rounded. One that is exactly 0.2 s or 0.6 s on paper falls in the softer class.
    ja: TG は丸めない。計算上ちょうど0.2秒または0.6秒のときは軟らかい側の種別とする。
  examples:
    - {given: {ground_period: 0.1999}, expect: I}
    - {given: {ground_period: 0.2}, expect: II}
    - {given: {ground_period: 0.5999}, expect: II}
    - {given: {ground_period: 0.6}, expect: III}

ground_class_check:
  title: {en: The design uses this ground class, ja: 設計に用いた地盤種別の照査}
  clause: ground class
  force: standard
  applies: Given(design.ground_class)
  check: design.ground_class == ground_class
  examples:
    - {given: {design.ground_class: II, ground_class: II}, status: pass}
    - {given: {design.ground_class: III, ground_class: II}, status: fail}
    - {given: {ground_class: II}, status: not_applicable}
