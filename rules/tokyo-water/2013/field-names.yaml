# Fields of rows and solvers, and columns of tables, as a report names them.
terms:
  group: {en: group, ja: 区分}
  heading: {en: heading, ja: 項目}
  show: {en: shows, ja: 表示する値}
  when: {en: when, ja: 条件}
  rows: {en: rows, ja: 行}
  face: {en: face, ja: 引張側}
  events: {en: events, ja: 損傷過程}
  curves: {en: curves, ja: 荷重－変位曲線}
  yield_kh: {en: Kh at yield, ja: 降伏時の水平震度}
  yield_displacement: {en: yield displacement, ja: 降伏変位}
  limit: {en: limit, ja: 限界状態}
  limit_place: {en: place of the limit, ja: 限界状態に達する位置}
  limit_kh: {en: Kh at the limit, ja: 限界時の水平震度}
  limit_displacement: {en: displacement at the limit, ja: 限界変位}
  limit_drift: {en: drift at the limit, ja: 限界時の層間変形角}
  elastic_capacity: {en: equivalent elastic Kh, ja: 等価な弾性震度}
  response_kh: {en: Kh of the response, ja: 応答時の水平震度}
  final_drift: {en: final drift, ja: 載荷終了時の層間変形角}
  order: {en: order, ja: 順序}
  kind: {en: kind, ja: 種類}
  kh: {en: Kh, ja: 水平震度}
  past_limit: {en: past the limit, ja: 限界状態以降}
  mean: {en: mean, ja: 平均}
  sv: {en: Sv, ja: 応答速度}
  sa: {en: Sa, ja: 応答加速度}
  ratio: {en: ratio, ja: 比}
  acceleration: {en: acceleration, ja: 加速度}
  value: {en: value, ja: 値}
  duration: {en: duration, ja: 継続時間}
  top: {en: top, ja: 上端}
  bottom: {en: bottom, ja: 下端}
  vs: {en: Vs, ja: せん断弾性波速度}
  shear_modulus: {en: shear modulus, ja: せん断弾性係数}
  displacement_top: {en: displacement at the top, ja: 上端の変位}
  displacement_bottom: {en: displacement at the bottom, ja: 下端の変位}
  stress_top: {en: shear stress at the top, ja: 上端のせん断応力}
  stress_bottom: {en: shear stress at the bottom, ja: 下端のせん断応力}
  acceleration_top: {en: acceleration at the top, ja: 上端の加速度}
  acceleration_bottom: {en: acceleration at the bottom, ja: 下端の加速度}
  length_over_depth: {en: length over depth, ja: 池の長さと水深の比}
  beta: {en: β, ja: 補正係数 β}
  inner: {en: inner face, ja: 内側}
  outer: {en: outer face, ja: 外側}
  frame_basin.key: {en: basin length, ja: 池の内のり長さ}
  pushover_section.width: {en: section width, ja: 断面幅}
  pushover_section.height: {en: section height, ja: 断面高}
  pushover_section.axial: {en: axial force, ja: 軸力}
  pushover_section.face: {en: face in tension, ja: 引張側の面}
  pushover_section.part: {en: part of the section, ja: 断面の部位}
  shaken_slice.top: {en: top of the slice, ja: 分割層の上端}
  shaken_slice.bottom: {en: bottom of the slice, ja: 分割層の下端}
  shaken_slice.displacement_top: {en: displacement at its top, ja: 分割層上端の変位}
  shaken_slice.displacement_bottom: {en: displacement at its bottom, ja: 分割層下端の変位}
  standard_factors.factor: {en: factor, ja: 係数}
  standard_factors.value: {en: standard value, ja: 標準値}
  concrete_factor: {en: concrete (capacity), ja: コンクリート（限界値）}
  response_concrete_factor: {en: concrete (response), ja: コンクリート（応答値）}
  steel_factor: {en: steel, ja: 鋼材}
  bending_member_factor: {en: bending, ja: 曲げ}
  concrete_shear_factor: {en: shear by concrete, ja: せん断（コンクリート）}
  steel_shear_factor: {en: shear by steel, ja: せん断（鉄筋）}
  structure_factor: {en: structure, ja: 構造物}
  linear_steel_correction: {en: steel (linear analysis), ja: 鉄筋（線形解析）}
  nonlinear_steel_correction: {en: steel (nonlinear analysis), ja: 鉄筋（非線形解析）}
  ground_response: {en: ground response, ja: 一次元地盤応答解析}
  static_sum: {en: sum of static results, ja: 静的解析の集計}
