# What a project asks of its wall, and the method that the clause gives it.

terms:
  trial_wedge: {en: trial wedge, ja: 試行くさび法}
  mononobe_okabe: {en: Mononobe-Okabe, ja: 物部・岡部法}
  modified_method: {en: modified Mononobe-Okabe, ja: 修正物部・岡部法}

wall_loaded:
  title: {en: 'Pressures are wanted, not coefficients alone', ja: 土圧係数に加えて土圧を算定する}
  clause: 4.3.3
  detail: true
  formula: >-
    Given(wall.height) or Given(wall.unit_weight) or Given(wall.surcharge) or Given(wall.cohesion)
    or Given(wall.surface) or Given(wall.level)
  examples:
    - {given: {wall.height: 4}, expect: true}
    - {given: {wall.kh: 0.2}, expect: false}

wall_by_wedge:
  title: {en: The trial wedge is used, ja: 試行くさび法による}
  clause: 4.3.3(3)
  detail: true
  formula: Given(wall.surface) or (Given(wall.type) and wall.type in ['gravity', 'leaning', 'cantilever'])
  examples:
    - {given: {wall.type: leaning}, expect: true}
    - {given: {wall.type: block}, expect: false}

wall_by_modified:
  title: {en: The modified method is used, ja: 修正物部・岡部法による}
  clause: 4.3.3(1)
  detail: true
  formula: >-
    Given(wall.dense_backfill) and wall_active and not Given(wall.surface)
    and (not Given(wall.type) or wall.type == 'other')
  examples:
    - {given: {wall.dense_backfill: sandy_soil}, expect: true}
    - {given: {wall.dense_backfill: sandy_soil, wall.type: gravity}, expect: false}

wall_by_coefficient:
  title: {en: The Mononobe-Okabe coefficients apply, ja: 物部・岡部の土圧係数を算定する}
  clause: 4.3.3(2)
  detail: true
  formula: Given(wall) and not Given(wall.surface) and not wall_by_modified
  examples:
    - {given: {wall: true, wall.kh: 0.2}, expect: true}
    - {expect: false}

wall_active:
  title: {en: Active pressure is wanted, ja: 主働土圧を算定する}
  clause: 4.3.3
  detail: true
  formula: not Given(wall.side) or wall.side == 'active'
  examples:
    - {given: {wall.side: passive}, expect: false}

wall_passive:
  title: {en: Passive pressure is wanted, ja: 受働土圧を算定する}
  clause: 4.3.3
  detail: true
  formula: not Given(wall.side) or wall.side == 'passive'
  examples:
    - {given: {wall.side: active}, expect: false}

earth_pressure_method:
  title: {en: Method for the earth pressure, ja: 地震時土圧の算定方法}
  clause: 4.3.3(1), (2), (3), eq. 4.3.23
  force: required
  applies: wall_loaded
  cases:
    - {when: "wall.type in ['gravity', 'leaning', 'cantilever']", value: trial_wedge}
    - when: Given(wall.surface)
      out_of_range:
        en: The formula for this type of wall needs a plane ground surface. Give wall.slope; the trial wedge is shown for reference
        ja: この種類の壁の土圧式は地表面が平面の場合に限られます。wall.slope を与えてください。試行くさび法の値は参考です
    - {when: "wall.type in ['block', 'channel']", value: mononobe_okabe}
    - {when: wall_by_modified, value: modified_method}
    - {when: wall.level == 1, value: mononobe_okabe}
    - out_of_range:
        en: At Level 2 the clause gives only the active pressure of good, densely compacted backfill (wall.dense_backfill). Mononobe-Okabe values are shown for reference
        ja: レベル2地震動で規定があるのは、密に締め固めた良質な背面土（wall.dense_backfill）の主働土圧だけです。物部・岡部法の値は参考です
  reading:
    en: Open channels and block walls use equation 4.3.23 at either level. With its θ = 90° − α and i = β, it is equation 4.3.3.
    ja: 開水路とブロック積擁壁は、地震動レベルによらず式(4.3.23)による。同式は θ = 90° − α、i = β とすれば式(4.3.3)に一致する。
  examples:
    - {given: {wall.height: 4, wall.type: gravity}, expect: trial_wedge}
    - {given: {wall.surface: true, wall.type: channel}, status: out_of_range}
    - {given: {wall.level: 2, wall.type: channel}, expect: mononobe_okabe}
    - {given: {wall.level: 2, wall.type: other, wall.dense_backfill: sandy_soil}, expect: modified_method}
    - {given: {wall.level: 1, wall.type: other}, expect: mononobe_okabe}
    - {given: {wall.level: 2, wall.type: other}, status: out_of_range}

wall_contact:
  title: {en: Plane on which the pressure acts, ja: 土圧の作用面}
  clause: 4.3.3(3), table 4.3.6
  detail: true
  cases:
    - {when: Given(wall.contact), formula: wall.contact}
    - {when: "not Given(wall.type) or wall.type == 'other'", needs_input: wall.contact}
    - when: wall.type == 'cantilever' and wall.calculation == 'stability'
      value: soil_on_soil
      note: {en: The vertical plane through the heel, ja: かかと版を通る鉛直な仮想背面}
    - value: soil_on_concrete
  examples:
    - {given: {wall.contact: soil_on_soil}, expect: soil_on_soil}
    - {given: {wall.type: other}, status: needs_input}
    - {given: {wall.type: cantilever, wall.calculation: stability}, expect: soil_on_soil}
    - {given: {wall.type: cantilever, wall.calculation: members}, expect: soil_on_concrete}

wall_friction_tabulated:
  title: {en: Wall friction is taken from the table, ja: 壁面摩擦角を表から求める}
  clause: 4.3.3(3), table 4.3.6
  detail: true
  formula: not Given(wall.wall_friction) and Given(wall.type) and wall.type not in ['channel', 'other']
  examples:
    - {given: {wall.type: block}, expect: true}
    - {given: {wall.type: channel}, expect: false}

wall_friction_slope:
  title: {en: Slope for the wall friction, ja: 壁面摩擦角に用いる地表面の傾き}
  clause: 4.3.3(3), table 4.3.6
  symbol: beta
  unit: deg
  detail: true
  formula: wall.friction_slope if Given(wall.surface) else wall.slope
  examples:
    - {given: {wall.surface: true, wall.friction_slope: 8}, expect: 8}
    - {given: {wall.slope: 5}, expect: 5}

normal_wall_friction:
  title: {en: Wall friction angle in the normal state, ja: 常時の壁面摩擦角}
  clause: 4.3.3(3), table 4.3.6
  symbol: delta_0
  unit: deg
  applies: wall_friction_tabulated
  cases:
    - {when: not wall.well_drained, value: 0}
    - {when: wall_contact == 'soil_on_concrete', formula: 2 / 3 * wall_phi}
    - otherwise: Min(wall_friction_slope, wall_phi)
  examples:
    - {given: {wall.type: gravity, wall.well_drained: false}, expect: 0}
    - {given: {wall.type: gravity, wall.well_drained: true, wall_phi: 30}, expect: 20}
    - {given: {wall.type: cantilever, wall.calculation: stability, wall.well_drained: true, wall_phi: 30, wall.slope: 35}, expect: 30}

horizontal_seismic_angle:
  title: {en: Seismic angle without vertical motion, ja: 地震合成角（水平震度のみ）}
  clause: 4.3.3(3), table 4.3.6
  symbol: theta
  unit: deg
  detail: true
  formula: deg(atan(wall.kh))
  examples:
    - {given: {wall.kh: 1}, expect: 45}

virtual_back_angle:
  title: {en: Angle θ + Δ − β on the virtual back, ja: 仮想背面の角 θ + Δ − β}
  clause: 4.3.3(3), table 4.3.6
  unit: deg
  applies: >-
    wall_friction_tabulated and wall.well_drained and wall_contact == 'soil_on_soil'
    and wall_friction_slope + horizontal_seismic_angle < wall_phi
  cases:
    - when: wall_friction_slope + horizontal_seismic_angle <= -wall_phi
      out_of_range:
        en: The ground falls away more steeply than it can stand
        ja: 地表面の下り勾配が急で、地盤が自立しません
    - otherwise: >-
        horizontal_seismic_angle - wall_friction_slope
        + deg(asin(sin(rad(wall_friction_slope + horizontal_seismic_angle)) / sin(rad(wall_phi))))
  reading:
    en: The table prints sin Δ = sin(β + θ)/sin θ, which exceeds 1 on any rising ground. The divisor is sin φ.
    ja: 表の sinΔ = sin(β+θ)/sinθ は上り勾配で1を超える。分母は sinφ の誤植とする。
  examples:
    - {given: {wall.type: cantilever, wall.calculation: stability, wall.well_drained: true,
        wall_friction_slope: 0, horizontal_seismic_angle: 30, wall_phi: 45}, expect: 75}
    - {given: {wall.type: cantilever, wall.calculation: stability, wall.well_drained: true,
        wall_friction_slope: -40, horizontal_seismic_angle: 10, wall_phi: 30}, status: out_of_range}

wall_delta:
  title: {en: Wall friction angle in an earthquake, ja: 地震時の壁面摩擦角}
  clause: 4.3.3(3), table 4.3.6
  symbol: delta
  unit: deg
  applies: Given(wall) and not wall_by_modified
  cases:
    - when: not wall_friction_tabulated and Abs(wall.wall_friction) > wall_phi
      out_of_range:
        en: The wall friction angle cannot exceed the soil's friction angle. Check wall.wall_friction
        ja: 壁面摩擦角が土の内部摩擦角を超えています。wall.wall_friction を確認してください
    - {when: not wall_friction_tabulated, formula: wall.wall_friction}
    - {when: not wall.well_drained, value: 0}
    - {when: wall_contact == 'soil_on_concrete', formula: wall_phi / 2}
    - {when: wall_friction_slope + horizontal_seismic_angle >= wall_phi, formula: wall_phi}
    - otherwise: >-
        deg(atan(sin(rad(wall_phi)) * sin(rad(virtual_back_angle))
        / (1 - sin(rad(wall_phi)) * cos(rad(virtual_back_angle)))))
  examples:
    - {given: {wall: true, wall.wall_friction: 31, wall_phi: 30}, status: out_of_range}
    - {given: {wall: true, wall.wall_friction: 30, wall_phi: 30}, expect: 30}
    - {given: {wall: true, wall.type: gravity, wall.well_drained: false}, expect: 0}
    - {given: {wall: true, wall.type: gravity, wall.well_drained: true, wall_phi: 30}, expect: 15}
    - {given: {wall: true, wall.type: cantilever, wall.calculation: stability, wall.well_drained: true, wall_phi: 30, wall.slope: 20, wall.kh: 0.2}, expect: 30}
    # At rest, Rankine's pressure is parallel to the slope.
    - {given: {wall: true, wall.type: cantilever, wall.calculation: stability, wall.well_drained: true, wall_phi: 30, wall.slope: 20, wall.kh: 0}, expect: 20}

passive_delta:
  title: {en: Wall friction angle for passive pressure, ja: 受働土圧に用いる壁面摩擦角}
  clause: 4.3.3(3), table 4.3.6
  symbol: delta
  unit: deg
  detail: true
  cases:
    - when: wall_friction_tabulated and wall.well_drained and wall_contact == 'soil_on_soil'
      out_of_range:
        en: The table's angle on a virtual back is that of the active state, and would overstate passive resistance. Give wall.wall_friction, or set wall.side to active
        ja: 表の仮想背面の壁面摩擦角は主働状態の値で、受働抵抗を過大にします。wall.wall_friction を与えるか、wall.side を active とします
    - otherwise: wall_delta
  examples:
    - {given: {wall.type: cantilever, wall.calculation: stability, wall.well_drained: true}, status: out_of_range}
    - {given: {wall.type: cantilever, wall.calculation: members, wall.well_drained: true, wall_delta: 15}, expect: 15}

horizontal_only_kh:
  title: {en: Seismic coefficient for a method without vertical motion, ja: 鉛直震度の項がない方法に用いる設計水平震度}
  clause: 4.3.3(1), (3)
  symbol: K_h
  detail: true
  cases:
    - when: Given(wall.kv) and wall.kv != 0
      out_of_range:
        en: The trial wedge and the modified method have no term for vertical motion. Leave out wall.kv
        ja: 試行くさび法と修正物部・岡部法には鉛直震度の項がありません。wall.kv を省いてください
    - otherwise: wall.kh
  examples:
    - {given: {wall.kh: 0.2, wall.kv: -0.1}, status: out_of_range}
    - {given: {wall.kh: 0.2, wall.kv: 0}, expect: 0.2}
