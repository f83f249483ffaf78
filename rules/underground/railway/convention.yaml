perimeter_shear:
  clause: 3.3.2(4)
  value: [roof]
  note:
    en: The reference also lists vertical inertia, liquefaction, water pressure and buoyancy. They are not applied here.
    ja: 参考資料が挙げる鉛直方向の慣性力、液状化、水圧・浮力は、ここでは載荷していない。
  why:
    en: The railway reference applies shear to the roof alone, as the effect of the soil cover.
    ja: 鉄道の参考資料は、上載土の影響として上床版だけにせん断力を作用させるため。
  examples:
    - {given: {has_frame: true}, expect: [roof]}

inertia_acts:
  clause: 3.3.2(4)
  value: true
  reading: null
  why: {en: The railway reference applies the inertia of the box., ja: 鉄道の参考資料は躯体の慣性力を作用させるため。}
  examples:
    - {expect: true}

roof_has_springs:
  clause: 3.3.2(4)
  value: false
  reading: {en: 'With no displacement applied to the roof, it has no springs either.', ja: 地盤変位を入力しない上床版には、地盤ばねも設けない。}
  why: {en: The railway reference applies no ground displacement to the roof., ja: 鉄道の参考資料は上床版に地盤変位を入力しないため。}
  examples:
    - {expect: false}

cover_period:
  title: {en: Natural period of the soil cover, ja: 上床版より上方の地盤の固有周期}
  clause: 3.3.2(4)
  symbol: T_S
  unit: s
  applies: has_frame and frame_cover > 0
  cases:
    - when: Given(buried.period_formula) and buried.period_formula == 'mean_velocity'
      formula: 4 * frame_cover**2 / Sum(layer_vs * (Min(layer_bottom, frame_cover) - layer_top), layer, layer_top < frame_cover)
    - otherwise: 4 * Sum((Min(layer_bottom, frame_cover) - layer_top) / layer_vs, layer, layer_top < frame_cover)
  why: &cover
    en: The top of the roof counts as bedrock for the soil above it, which shakes in its own first mode.
    ja: 上床版上面を見かけの基盤面とし、その上方の地盤が1次モードで振動すると考えるため。
  examples:
    - {given: {has_frame: true, frame_cover: 5, layer.thickness: [2, 9], layer.vs: [100, 150]}, expect: 0.16}
    - {given: {has_frame: true, frame_cover: 5, layer.thickness: [2, 9], layer.vs: [100, 150], buried.period_formula: mean_velocity}, expect: 2/13}
    - {given: {has_frame: true, frame_cover: 0.01, layer.thickness: [2], layer.vs: [100]}, expect: 0.0004}

cover_modulus:
  title: {en: Shear modulus of the soil cover, ja: 上載土のせん断弾性係数}
  clause: 3.3.2(4)
  symbol: G
  unit: kN/m^2
  detail: true
  overridable: true
  use: equivalent_layer_modulus
  with: {unit_weight: frame_cover_pressure / frame_cover, thickness: frame_cover, period: cover_period}
  why: *cover
  examples:
    - {given: {frame_cover_pressure: 98, frame_cover: 5, cover_period: 0.2}, expect: 20000}

roof_shear_stress:
  clause: 3.3.2(4), eq. 3.3.3
  formula: cover_modulus / (pi * frame_cover) * buried.cover_velocity * cover_period if frame_cover > 0 else 0
  reading:
    en: Sv is read at the period of the soil cover, so it is an input of its own. G is that of the cover too.
    ja: Sv は上載土の固有周期に対する値と読み、別の入力とする。G も上載土の値とする。
  why: *cover
  examples:
    - {given: {cover_modulus: 20000, frame_cover: 5, buried.cover_velocity: 0.1, cover_period: 0.2}, expect: 25.464791}
    - {given: {cover_modulus: 20000, frame_cover: 0.01, buried.cover_velocity: 0.1, cover_period: 0.0004}, expect: 25.464791}
    - {given: {frame_cover: 0}, expect: 0}
