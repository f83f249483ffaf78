terms:
  travel_time: {en: sum of travel times, ja: 伝播時間の和}
  mean_velocity: {en: one equivalent layer, ja: 等価単層地盤}

layer_vs_from_n:
  title: {en: Vs estimated from N, ja: N値から推定したせん断弾性波速度}
  clause: 3.2.3(2)
  for: layer
  unit: m/s
  detail: true
  cases:
    - when: Given(bedrock_depth) and layer_top >= bedrock_depth
      not_applicable: {en: 'In bedrock, where Vs is not needed', ja: 基盤面以深のため Vs を要しない}
    - needs_input: layer.vs
      note: {en: The chapter has no formula for Vs from N, ja: この章にはN値から Vs を求める式がない}
  examples:
    - {given: {layer_top: 5, bedrock_depth: 5}, status: not_applicable}
    - {given: {layer_top: 4.9, bedrock_depth: 5}, status: needs_input}

bedrock_layer:
  title: {en: The layer is firm enough to be bedrock, ja: 基盤に相当する地層}
  clause: 3.4.7
  for: layer
  detail: true
  formula: layer.vs >= 300 if Given(layer.vs) else layer_n >= layer_bedrock_n
  reading:
    en: The chapter names both N of 50 and Vs of about 300 m/s. Vs decides where it is given, as in 3.2.3(3).
    ja: N値50以上と Vs 300m/s 程度以上が併記されている。3.2.3(3)にならい、Vs があればそれによる。
  examples:
    - {given: {layer.vs: [299, 300, null, null], layer.n: [50, 10, 49, 50]}, expect: [false, true, false, true]}

bedrock_run:
  title: {en: Thickness over which bedrock must continue, ja: 基盤とみなす連続層厚}
  clause: 3.4.7
  unit: m
  detail: true
  value: 5
  provenance: unverified
  source:
    en: The chapter gives none; 5 m is what a seismic guideline for waterworks asks of a boring
    ja: この章に定めはない。5 m は、水道施設の耐震設計に関する技術資料がボーリングに求める確認厚さ
  examples:
    - {expect: 5}

bedrock_depth:
  title: {en: Thickness of the surface layers, ja: 表層地盤の厚さ}
  clause: 3.4.7
  applies: has_frame or Given(site.bedrock_depth) or Given(Count(layer))
  examples:
    - {given: {site.bedrock_depth: 12}, expect: 12}
    - {status: not_applicable}
    - {given: {layer.thickness: [3, 5], layer.vs: [100, 300]}, expect: 3, assumed: false}
    - {given: {layer.thickness: [3, 4], layer.vs: [100, 300]}, expect: 3, assumed: true}

ground_period:
  title: {en: Ground period from travel times, ja: 表層地盤の固有周期（伝播時間の和）}
  clause: 3.2.3(2), eq. 3.2.7
  force: null
  why: {en: The period that binds is that of the chosen formula., ja: 判定には、選択した式による固有周期を用いるため。}

layer_above_bedrock:
  title: {en: Thickness above bedrock, ja: 基盤面以浅の層厚}
  clause: 3.2.3(2)
  symbol: H_i
  for: layer
  unit: m
  detail: true
  cases:
    - {when: log_depth >= bedrock_depth, formula: 'Max(0, Min(layer_bottom, bedrock_depth) - layer_top)'}
    - needs_input: site.layers
      note: {en: The layers end above bedrock. Add those down to it, ja: 地層が基盤面に達していない。基盤面までの地層を追加する}
  examples:
    - {given: {layer.thickness: [2, 3, 4], bedrock_depth: 4}, expect: [2, 2, 0]}
    - {given: {layer.thickness: 2, bedrock_depth: 4}, status: needs_input}

mean_velocity_period:
  title: {en: Ground period of one equivalent layer, ja: 表層地盤の固有周期（等価単層地盤）}
  clause: 3.2.3(2), eq. 3.2.8
  unit: s
  cases:
    - {when: bedrock_depth == 0, value: 0}
    - otherwise: 4 * bedrock_depth**2 / Sum(layer_vs * layer_above_bedrock, layer, layer_top < bedrock_depth)
  examples:   # a mean Vs of 130 m/s over 5 m; travel times give 0.16 s
    - {given: {layer.thickness: [2, 3, 9], layer.vs: [100, 150, 400]}, expect: 2/13}
    - {given: {bedrock_depth: 0}, expect: 0}

surface_period:
  title: {en: Natural period of the surface layers, ja: 表層地盤の固有周期}
  clause: 3.2.3(2)
  symbol: T_S
  unit: s
  force: required
  overridable: true
  applies: Applies(bedrock_depth)
  cases:
    - when: not Given(buried.period_formula)
      formula: ground_period
      assume: {en: The ground period is taken from travel times (eq. 3.2.7), ja: 固有周期は伝播時間の和（式3.2.7）によるものとした}
    - {when: buried.period_formula == 'travel_time', formula: ground_period}
    - otherwise: mean_velocity_period
  reading:
    en: Either formula is allowed. Vs is used as given, with no reduction for strain, so give the values that hold in the earthquake.
    ja: どちらの式によってもよい。Vs はひずみによる低減をせずに用いるので、地震時の値を与えること。
  examples:
    - {given: {bedrock_depth: 5, ground_period: 0.6}, expect: 0.6, assumed: true}
    - {given: {bedrock_depth: 5, ground_period: 0.6, buried.period_formula: travel_time}, expect: 0.6, assumed: false}
    - {given: {bedrock_depth: 5, mean_velocity_period: 0.5, buried.period_formula: mean_velocity}, expect: 0.5}

surface_unit_weight:
  title: {en: Mean unit weight of the surface layers, ja: 表層地盤の平均単位体積重量}
  clause: 3.3.2(3)
  symbol: gamma_t
  unit: kN/m^3
  detail: true
  formula: Sum(layer_unit_weight * layer_above_bedrock, layer, layer_top < bedrock_depth) / bedrock_depth
  examples:
    - {given: {layer.thickness: [2, 8], layer.unit_weight: [15, 18], bedrock_depth: 6}, expect: 17}

equivalent_layer_modulus:
  title: {en: Shear modulus of one layer with a given period, ja: 固有周期が等しい単層地盤のせん断弾性係数}
  clause: 3.3.2(3)
  parameters: [unit_weight, thickness, period]
  unit: kN/m^2
  formula: unit_weight / 9.8 * (4 * thickness / period)**2
  reading:
    en: The chapter writes G, Gh and GD for one modulus and does not say how to find it. The layers count as one, with their mean unit weight and Vs = 4H/Ts.
    ja: G、Gh、GD は同じ量を指し、求め方は示されていない。地層を一層とみなし、平均単位体積重量と Vs = 4H/Ts から求める。

surface_modulus:
  title: {en: Dynamic shear modulus of the surface layers, ja: 表層地盤の動的せん断弾性係数}
  clause: 3.3.2(3)
  symbol: G
  unit: kN/m^2
  detail: true
  overridable: true
  use: equivalent_layer_modulus
  with: {unit_weight: surface_unit_weight, thickness: bedrock_depth, period: surface_period}
  examples:
    - {given: {surface_unit_weight: 19.6, bedrock_depth: 20, surface_period: 0.8}, expect: 20000}
