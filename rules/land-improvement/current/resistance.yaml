front_layer:
  title: {en: Layer in front of the foundation, ja: 前面地盤の地層}
  clause: 4.3.3(4)
  applies: Given(front_ground)
  rows: front_ground.layers

front_unit_weight:
  title: {en: Effective unit weight, ja: 土の有効単位体積重量}
  clause: 4.3.3(4), table 4.3.2
  symbol: gamma_ti
  for: front_layer
  unit: kN/m^3
  detail: true
  cases:
    - {when: not Given(front_layer.state), formula: front_layer.unit_weight}
    - formula: >-
        (Lookup(unit_weight_table.loose, front_layer.soil) if front_layer.state == 'loose'
        else Lookup(unit_weight_table.dense, front_layer.soil)) - (9 if front_layer.submerged else 0)
      assume: {en: The unit weight is the typical one of table 4.3.2, ja: 単位体積重量は表-4.3.2 の値とした}
  examples:
    - {given: {front_layer.unit_weight: 8}, expect: 8}
    - {given: {front_layer.soil: [sand_or_gravel, sandy_soil, clay], front_layer.state: loose, front_layer.submerged: false}, expect: [18, 17, 14]}
    - {given: {front_layer.soil: [sand_or_gravel, sandy_soil, clay], front_layer.state: dense, front_layer.submerged: true}, expect: [11, 10, 9]}

front_bottom:
  title: {en: Depth of the bottom of the layer, ja: 層の下端の深さ}
  clause: 4.3.3(4)
  for: front_layer
  unit: m
  detail: true
  formula: Sum(front_layer.thickness, front_layer, front_layer.index <= Outer(front_layer.index))
  examples:
    - {given: {front_layer.thickness: [2, 3]}, expect: [2, 5]}

front_overburden:
  title: {en: Overburden at the top of the layer, ja: 層の上端の上載圧}
  clause: 4.3.3(4), eq. 4.3.28
  for: front_layer
  unit: kN/m^2
  detail: true
  formula: front_ground.surcharge + Sum(front_unit_weight * front_layer.thickness, front_layer, front_layer.index < Outer(front_layer.index))
  examples:
    - {given: {front_layer.thickness: [2, 3, 1], front_unit_weight: [18, 8, 9], front_ground.surcharge: 10}, expect: [10, 46, 70]}

front_wall_friction:
  title: {en: Wall friction angle in an earthquake, ja: 地震時の壁面摩擦角}
  clause: 4.3.3(4), eq. 4.3.29
  symbol: delta_E
  for: front_layer
  unit: deg
  detail: true
  formula: -front_layer.friction_angle / 6
  examples:
    - {given: {front_layer.friction_angle: 30}, expect: -5}

front_coefficient:
  title: {en: Coulomb's passive coefficient, ja: クーロンの受働土圧係数}
  clause: 4.3.3(4), eq. 4.3.29
  symbol: K_EP
  for: front_layer
  force: required
  use: mononobe_okabe_passive
  with: {phi: front_layer.friction_angle, delta: -front_wall_friction, alpha: 0, beta: 0, theta: 0}
  reading:
    en: The missing square root is restored. The equation is then 4.3.16 with α = β = θ = 0 and δ = −δE.
    ja: 抜けている根号を補う。補った式は、式(4.3.16)で α = β = θ = 0、δ = −δE としたものに等しい。
  examples:
    - {given: {front_layer.friction_angle: [30, 0]}, expect: [3.505, 1], tolerance: 0.0001}

front_passive:
  title: {en: Passive pressure in an earthquake, ja: 地震時受働土圧強度}
  clause: 4.3.3(4), eq. 4.3.28, eq. 4.3.30
  parameters: [overburden]
  for: front_layer
  unit: kN/m^2
  formula: front_coefficient * overburden + 2 * front_layer.cohesion * sqrt(front_coefficient)
  reading:
    en: The surcharge q′ is printed inside the sum, where it would count once for each layer. It is added once.
    ja: 載荷荷重 q′ は総和の中に書かれているが、層の数だけ重複するため、総和の外で一度だけ加える。

front_passive_top:
  title: {en: Passive pressure at the top of the layer, ja: 層上端の地震時受働土圧強度}
  clause: 4.3.3(4), eq. 4.3.28
  symbol: p_U
  for: front_layer
  unit: kN/m^2
  force: required
  use: front_passive
  with: {overburden: front_overburden}
  examples:
    - {given: {front_coefficient: 4, front_overburden: 10, front_unit_weight: 18, front_layer.cohesion: 5}, expect: 60}

front_passive_bottom:
  title: {en: Passive pressure at the bottom of the layer, ja: 層下端の地震時受働土圧強度}
  clause: 4.3.3(4), eq. 4.3.28
  symbol: p_U
  for: front_layer
  unit: kN/m^2
  force: required
  use: front_passive
  with: {overburden: front_overburden + front_unit_weight * front_layer.thickness}
  examples:
    - {given: {front_coefficient: 4, front_overburden: 10, front_unit_weight: 18, front_layer.cohesion: 5, front_layer.thickness: 2}, expect: 204}

pile_limit_factor:
  title: {en: Factor ηp·αp on the limit for piles, ja: 杭の水平地盤反力度の上限値の補正係数 ηp·αp}
  clause: 4.3.3(4)
  for: front_layer
  applies: Given(front_ground.piles)
  formula: front_layer.pile_factor
  examples:
    - {given: {front_ground.piles: true, front_layer.pile_factor: 2.5}, expect: 2.5}

pile_limit_top:
  title: {en: Limit of the reaction on a pile at the top of the layer, ja: 層上端の杭の水平地盤反力度の上限値}
  clause: 4.3.3(4)
  symbol: p_HU
  for: front_layer
  unit: kN/m^2
  force: required
  applies: Given(front_ground.piles)
  formula: pile_limit_factor * front_passive_top
  examples:
    - {given: {front_ground.piles: true, front_ground.piles.diameter: 1, pile_limit_factor: 2.5, front_passive_top: 100}, expect: 250}

pile_limit_bottom:
  title: {en: Limit of the reaction on a pile at the bottom of the layer, ja: 層下端の杭の水平地盤反力度の上限値}
  clause: 4.3.3(4)
  symbol: p_HU
  for: front_layer
  unit: kN/m^2
  force: required
  applies: Given(front_ground.piles)
  formula: pile_limit_factor * front_passive_bottom
  examples:
    - {given: {front_ground.piles: true, front_ground.piles.diameter: 1, pile_limit_factor: 2.5, front_passive_bottom: 200}, expect: 500}

footing_ground_reliable:
  title: {en: The ground in front of the footing can be relied on, ja: フーチング前面地盤の水平抵抗の考慮}
  clause: 4.3.3(4)
  applies: Given(front_ground.footing)
  question:
    en: Is the soil in front of the footing good, and either lasting or backfilled at least as strong as the original ground?
    ja: フーチング前面の土は良質で、長期にわたり安定して残るか、原地盤以上の強度に埋め戻されますか。
  accept: [true]

footing_layer_passive:
  title: {en: Passive pressure of the layer at the footing's depth, ja: 算定深さにおける層の地震時受働土圧強度}
  clause: 4.3.3(4), eq. 4.3.30
  for: front_layer
  unit: kN/m^2
  detail: true
  applies: front_bottom - front_layer.thickness < front_ground.footing.depth <= front_bottom
  use: front_passive
  with: {overburden: front_overburden + front_unit_weight * (front_ground.footing.depth - front_bottom + front_layer.thickness)}
  examples:
    - given: {front_layer.thickness: [2, 3], front_ground.footing.depth: 3, front_coefficient: 4, front_overburden: [0, 36],
        front_unit_weight: 18, front_layer.cohesion: 0}
      expect: [null, 216]

footing_passive:
  title: {en: Passive pressure in front of the footing, ja: フーチング前面の地震時受働土圧強度}
  clause: 4.3.3(4), eq. 4.3.30
  symbol: p_EP
  unit: kN/m^2
  applies: Given(front_ground.footing)
  cases:
    - when: front_ground.footing.depth > Sum(front_layer.thickness, front_layer)
      out_of_range:
        en: The layers end above that depth. Add layers down to front_ground.footing.depth
        ja: 地層が算定深さに達していません。front_ground.footing.depth までの地層を追加してください
    - otherwise: Sum(footing_layer_passive, front_layer)
  examples:
    - {given: {front_ground.footing: true, front_layer.thickness: [2, 3], front_ground.footing.depth: 5, footing_layer_passive: [not_applicable, 216]}, expect: 216}
    - {given: {front_ground.footing: true, front_layer.thickness: [2, 3], front_ground.footing.depth: 5.1}, status: out_of_range}

footing_limit_factor:
  title: {en: Factor on the limit for the footing, ja: フーチングの水平地盤反力度の上限値の割増し係数}
  clause: 4.3.3(4)
  symbol: alpha_p
  applies: Given(front_ground.footing)
  formula: front_ground.footing.factor
  examples:
    - {given: {front_ground.footing: true, front_ground.footing.factor: 1.2}, expect: 1.2}

footing_limit:
  title: {en: Limit of the reaction on the footing, ja: フーチング前面の水平地盤反力度の上限値}
  clause: 4.3.3(4)
  symbol: p_HU
  unit: kN/m^2
  force: required
  applies: Given(front_ground.footing)
  formula: footing_limit_factor * footing_passive
  examples:
    - {given: {front_ground.footing: true, front_ground.footing.depth: 2, footing_limit_factor: 1.2, footing_passive: 100}, expect: 120}
