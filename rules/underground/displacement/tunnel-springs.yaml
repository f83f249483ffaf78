# The examples are table 3.4.7, in its own tf/m²: each of these springs is a multiple of Gs, in any unit.

terms:
  waterworks_springs: {en: '[1] waterworks guideline', ja: '[1]水道施設の方法'}
  utility_duct_springs: {en: '[2] utility duct guideline', ja: '[2]共同溝の方法'}
  takada_springs: {en: '[3] Takada', ja: '[3]高田の方法'}
  road_bridge_springs: {en: '[4] road bridge code', ja: '[4]道示の方法'}
  shiba_springs: {en: '[5] Shiba', ja: '[5]志波の方法'}

spring_methods:
  title: {en: Methods for the springs of a tunnel, ja: トンネルの地盤ばねの評価方法}
  clause: 3.4.8, table 3.4.6
  detail: true
  cases:
    - {when: Given(buried.tunnel.plate_reaction), value: [waterworks_springs, utility_duct_springs, takada_springs, road_bridge_springs, shiba_springs]}
    - value: [waterworks_springs, utility_duct_springs, takada_springs, shiba_springs]
  examples:
    - {expect: [waterworks_springs, utility_duct_springs, takada_springs, shiba_springs]}
    - {given: {buried.tunnel.plate_reaction: 9000}, expect: [waterworks_springs, utility_duct_springs, takada_springs, road_bridge_springs, shiba_springs]}

spring_method:
  title: {en: Method, ja: 評価方法}
  clause: 3.4.8, table 3.4.6
  applies: Given(buried.tunnel)
  rows: spring_methods

tunnel_modulus:
  title: {en: kH0 times the width of the plate, ja: kH0 に載荷板の幅を乗じた値}
  clause: 3.4.8, table 3.4.6
  unit: kN/m^2
  detail: true
  expects: {buried.tunnel.plate_reaction: kN/m^3}
  formula: buried.tunnel.plate_reaction * 0.3
  examples:
    - {given: {buried.tunnel.plate_reaction: 80000}, expect: 24000}

tunnel_subgrade:
  title: {en: Subgrade reaction over the width of the tunnel, ja: トンネル幅に対する地盤反力係数}
  clause: 3.4.8, table 3.4.6
  symbol: k_H
  unit: kN/m^3
  detail: true
  use: subgrade_reaction
  with: {modulus: tunnel_modulus, area: buried.tunnel.diameter**2}
  provenance: printed
  reading: {en: The 30 of method 4 is the width of the plate in centimetres., ja: '方法[4]の30は、載荷板の幅（cm）と読む。'}
  examples:
    - {given: {buried.tunnel.plate_reaction: 80000, buried.tunnel.diameter: 4.8}, expect: 10000}

tunnel_axial_spring:
  title: {en: Spring along the tunnel, ja: 軸方向の地盤ばね定数}
  clause: 3.4.8, tables 3.4.6, 3.4.7
  symbol: K_1
  for: spring_method
  unit: kN/m^2
  force: required
  cases:
    - {when: spring_method.key == 'waterworks_springs', formula: 3 * buried.tunnel.shear_modulus}
    - {when: spring_method.key == 'utility_duct_springs', formula: buried.tunnel.shear_modulus}
    - {when: spring_method.key == 'takada_springs', formula: pi * buried.tunnel.shear_modulus}
    - not_applicable: {en: The method gives no axial spring, ja: この方法には軸方向のばねがない}
  reading:
    en: Table 3.4.6 prints tf/m³ for the springs and for Gs. Both are force per area, as in table 3.4.7, since the springs are per length of tunnel.
    ja: 表3.4.6はばね定数と Gs の単位を tf/m³ としているが、トンネルの単位長さ当たりの値なので、表3.4.7と同じ tf/m² の次元と読む。
  examples:
    - given: &table {spring_method: [waterworks_springs, utility_duct_springs, takada_springs, shiba_springs], buried.tunnel.shear_modulus: 9450}
      expect: [28350, 9450, 29680, null]
      tolerance: 3e-4

tunnel_lateral_spring:
  title: {en: Horizontal spring across the tunnel, ja: 軸直角水平方向の地盤ばね定数}
  clause: 3.4.8, tables 3.4.6, 3.4.7
  symbol: K_2
  for: spring_method
  unit: kN/m^2
  force: required
  cases:
    - {when: "spring_method.key in ['waterworks_springs', 'utility_duct_springs']", formula: tunnel_axial_spring}
    - {when: spring_method.key == 'takada_springs', formula: 16 * buried.tunnel.shear_modulus}
    - {when: spring_method.key == 'road_bridge_springs', formula: tunnel_subgrade * buried.tunnel.diameter}
    - otherwise: 8 * pi * buried.tunnel.shear_modulus
  reading:
    en: Table 3.4.7 does not state Gs, and method 2 shows it to be 9,450 tf/m². For method 5 it prints 237,800, where 8πGs is 237,500; the formula is followed.
    ja: '表3.4.7の Gs は方法[2]から 9,450 tf/m² と分かる。方法[5]の表の値は 237,800 だが 8πGs は 237,500 であり、式による。'
  examples:
    - {given: *table, expect: [28350, 9450, 151200, 237800], tolerance: 1.3e-3}
    - {given: {spring_method: [road_bridge_springs], buried.tunnel.plate_reaction: 80000, buried.tunnel.diameter: 4.8}, expect: [48000]}

tunnel_vertical_spring:
  title: {en: Vertical spring across the tunnel, ja: 軸直角鉛直方向の地盤ばね定数}
  clause: 3.4.8, tables 3.4.6, 3.4.7
  symbol: K_3
  for: spring_method
  unit: kN/m^2
  force: required
  formula: 3 * buried.tunnel.shear_modulus if spring_method.key == 'utility_duct_springs' else tunnel_lateral_spring
  examples:
    - {given: *table, expect: [28350, 28350, 151200, 237800], tolerance: 1.3e-3}
