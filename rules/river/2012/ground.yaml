layer_bedrock_n:
  clause: '4.7'
  formula: 25 if Given(layer.soil) and layer.soil == 'clay' else 50
  why: &bedrock
    en: In the river guideline bedrock has Vs of about 300 m/s, which is N of 25 in clay and 50 in sand.
    ja: 河川の指針の基盤面は Vs 300m/s 程度（粘性土でN値25、砂質土でN値50）以上の土層の上面であるため。
  examples:
    - {given: {layer.soil: [clay, sand, gravel, rock]}, expect: [25, 50, 50, 50]}

bedrock_vs:
  title: {en: Shear wave velocity of bedrock, ja: 基盤のせん断弾性波速度}
  clause: '4.7'
  unit: m/s
  detail: true
  value: 300
  reading: {en: About 300 m/s is read as 300 m/s or more., ja: 「300m/s程度以上」は300m/s以上と読む。}
  why: *bedrock
  examples:
    - {expect: 300}

bedrock_run:
  title: {en: Thickness over which bedrock must continue, ja: 基盤とみなす連続層厚}
  clause: '4.7'
  unit: m
  detail: true
  overridable: true
  value: 5
  provenance: cited
  source:
    en: A seismic guideline for waterworks (2024), on the depth of borings
    ja: 水道施設の耐震設計に関する技術資料 (2024) のボーリング深度の規定
  reading:
    en: Bedrock must extend around the site, and no thickness is given. A firm layer under 5 m thick with softer soil below is taken as a lens.
    ja: 基盤には広がりが求められるが、層厚の定めはない。下位に軟らかい土層がある厚さ5m未満の堅固な層は、挟み層とみなす。
  examples:
    - {expect: 5}

bedrock_layer:
  title: {en: The layer is firm enough to be bedrock, ja: 十分堅固な土層}
  clause: '4.7'
  for: layer
  detail: true
  cases:
    - {when: Given(layer.vs), formula: layer.vs >= bedrock_vs}
    - when: not Given(layer.n) and layer_tests > 0
      formula: All(test.n >= layer_bedrock_n, test, layer_top <= test.depth < layer_bottom and Given(test.n))
    - otherwise: layer_n >= layer_bedrock_n
  reading:
    en: The N values are derived from the velocity, so a measured Vs decides where there is one.
    ja: N値の目安はせん断弾性波速度から導かれたものなので、実測値があればそれによる。
  why: *bedrock
  examples:
    - {given: {layer.vs: [299, 300], layer.n: [50, 10]}, expect: [false, true]}
    - {given: {layer.soil: [clay, clay, sand, sand], layer.n: [24.9, 25, 49.9, 50]}, expect: [false, true, false, true]}
    # A mean of 27 does not make the soft top of the clay bedrock.
    - {given: {layer.thickness: [3, 3], layer.soil: [clay, clay], test.depth: [1, 2, 4], test.n: [4, 50, 25]}, expect: [false, true]}
    - {given: {layer.thickness: 3, layer.soil: clay, test.depth: [1], test.n: [25]}, expect: true, assumed: false}
    - {given: {layer.soil: rock}, status: needs_input}

bedrock_depth:
  clause: '4.7'
  title: {en: Depth of bedrock, ja: 耐震性能照査上の基盤面の深度}
  force: required
  why: *bedrock
  examples:
    - {given: {site.bedrock_depth: 12}, expect: 12}
    - {given: {layer.thickness: [3, 5], layer.soil: [sand, clay], layer.n: [5, 25]}, expect: 3, assumed: false}
    - {given: {layer.thickness: [3, 2, 4, 1], layer.soil: [sand, clay, sand, sand], layer.n: [5, 25, 20, 50]}, expect: 9, assumed: true}
    - {given: {layer.thickness: 30, layer.soil: sand, layer.n: 49}, status: needs_input}

layer_vs_from_n:
  title: {en: Vs estimated from N, ja: N値から推定したせん断弾性波速度}
  clause: '4.5'
  symbol: V_si
  for: layer
  unit: m/s
  detail: true
  expects: {layer_n_for_vs: ''}
  cases:
    - {when: layer_n_for_vs == 0, value: 50}
    - {when: layer.soil == 'clay' and 1 <= layer_n_for_vs <= 25, formula: 100 * layer_n_for_vs**(1/3)}
    - {when: "layer.soil in ['sand', 'gravel'] and 1 <= layer_n_for_vs <= 50", formula: 80 * layer_n_for_vs**(1/3)}
    - when: Given(bedrock_depth) and layer_top >= bedrock_depth
      not_applicable: {en: 'In bedrock, where Vs is not needed', ja: 基盤面以深のため Vs を要しない}
    - out_of_range:
        en: Vs follows from N only for N of 0, 1 to 25 in clay and 1 to 50 in sand, and not in rock. Give vs for this layer
        ja: N値から Vs を推定できるのは、N値0、粘性土の1～25、砂質土の1～50に限られ、岩は対象外である。この層に vs を与える
  reading:
    en: Gravel takes the formula for sand. N is neither capped nor rounded into the stated range, so a mean between 0 and 1 is outside it.
    ja: 礫質土には砂質土の式を用いる。N値を適用範囲内に丸めることはしないため、0と1の間の平均N値も範囲外となる。
  why:
    en: The river guideline estimates Vs as 100 N^(1/3) in clay and 80 N^(1/3) in sand, whatever the age.
    ja: 河川の指針は、堆積時代によらず粘性土で 100N^(1/3)、砂質土で 80N^(1/3) により Vs を推定するため。
  examples:
    - {given: {layer.soil: [clay, clay, clay, clay], layer.n: [0, 1, 8, 25]}, expect: [50, 100, 200, 292.40177]}
    - {given: {layer.soil: [sand, gravel, sand], layer.n: [1, 27, 50]}, expect: [80, 240, 294.72252]}
    - {given: {layer.soil: clay, layer.n: 25.1}, status: out_of_range}
    - {given: {layer.soil: sand, layer.n: 50.1}, status: out_of_range}
    - {given: {layer.soil: clay, layer.n: 0.5}, status: out_of_range}
    - {given: {layer.soil: rock, layer.n: 30}, status: out_of_range}
    - {given: {layer.thickness: 5, layer.soil: clay, layer.n: 30, bedrock_depth: 0}, status: not_applicable}

ground_period:
  title: {en: Characteristic period of the ground, ja: 地盤の特性値}
  clause: '4.5'

ground_class:
  title: {en: Ground class, ja: 耐震性能照査上の地盤種別}
  clause: 4.5, table 4.5.1
  force: required
  formula: period_class
  reading:
    en: Bedrock at the surface gives TG = 0, and so class I.
    ja: 地表面が基盤面であれば TG = 0 でI種地盤となる。
  why:
    en: The river guideline classes the ground by TG alone.
    ja: 河川の指針は地盤種別を TG だけで区分するため。
  examples:
    - {given: {bedrock_depth: 0}, expect: I}
    - {given: {ground_period: 0.6}, expect: III}
