# Read by the underground rulebook. The box itself is `structure`, as for a frame analysis.

buried: {title: {en: Underground structure, ja: 地下構造物}, type: block}
buried.velocity:
  title: {en: Velocity response Sv at bedrock, ja: 基盤面の速度応答スペクトル}
  unit: m/s
  above: 0
  max: 5
  excludes: [unit_velocity]
  help:
    en: Read it at Ts from the standard that you follow, in m/s. For a spectrum per unit coefficient, give unit_velocity instead.
    ja: 準拠する基準から、Ts に対する値を m/s で記入します。単位震度当たりの値は unit_velocity に記入します。
buried.unit_velocity: {title: {en: Velocity response Sv per unit coefficient, ja: 単位震度当たりの速度応答スペクトル}, unit: m/s, above: 0, max: 5}
buried.standard_kh: {title: {en: Standard seismic coefficient k0, ja: 標準設計水平震度}, above: 0, max: 2, needs: [unit_velocity]}
buried.zone_factor: {title: {en: Zone factor, ja: 地域別係数}, above: 0, max: 3, needs: [unit_velocity]}
buried.ground_factor: {title: {en: Ground factor, ja: 地盤特性による補正係数}, above: 0, max: 3, needs: [unit_velocity]}
buried.other_factor: {title: {en: Other factor, ja: その他の補正係数}, above: 0, max: 3, needs: [unit_velocity]}
buried.cover_velocity:
  title: {en: Velocity response Sv at the period of the soil cover, ja: 上載土の固有周期に対する速度応答スペクトル}
  unit: m/s
  above: 0
  max: 5
  help:
    en: Read the design spectrum at cover_period, in m/s, with the seismic coefficient included.
    ja: 設計用速度応答スペクトルの cover_period に対する値（震度を含む）を m/s で記入します。
buried.period_formula:
  title: {en: Formula for the ground period, ja: 固有周期の算定式}
  type: choice
  choices: {travel_time: [伝播時間の和], mean_velocity: [等価単層地盤]}
buried.kh: {title: {en: Seismic coefficient of the box, ja: 躯体の設計水平震度}, above: 0, max: 3}
buried.base_shear_method:
  title: {en: Method for the shear under the base, ja: 底版の周面せん断力の算定方法}
  type: choice
  choices: {free_field: [自然地盤のせん断応力], equilibrium: [釣合式]}
buried.base_shear_strength:
  title: {en: Shear strength of the ground under the base, ja: 底版下の地盤のせん断強度}
  unit: kN/m^2
  min: 1
  max: 20000
  help: {en: 'Such as c + σ tan φ at the underside, in kN/m².', ja: 底面位置の c + σ tan φ などを kN/m² で記入します。}

buried.wide_method: {title: {en: Use the short method for wide structures, ja: 幅広地下構造物の簡便法の適用}, type: boolean}
buried.irregular_ground:
  title: {en: The ground is markedly irregular, ja: 地盤の著しい不整形性}
  type: boolean
  help:
    en: True if the surface or bedrock slopes steeply, or the ground changes too much in depth or plan to count as level layers.
    ja: 地表面や基盤が大きく傾く場合や、深さ方向・平面方向の変化が大きく水平成層とみなせない場合は true とします。
buried.bends_as_plate: {title: {en: The whole structure bends out of plane like a plate, ja: 構造物全体の面外変形の影響}, type: boolean}

buried.tunnel: {title: {en: Springs along a tunnel, ja: トンネルの地盤ばね}, type: block}
buried.tunnel.shear_modulus: {title: {en: Shear modulus of the ground, ja: 地盤のせん断弾性係数}, unit: kN/m^2, min: 500, max: 50000000}
buried.tunnel.diameter: {title: {en: Outside diameter, ja: 外径}, unit: m, min: 0.1, max: 50}
buried.tunnel.plate_reaction:
  title: {en: Subgrade reaction kH0 of a 0.3 m plate, ja: 水平方向地盤反力係数の基準値}
  unit: kN/m^3
  min: 500
  max: 100000000
  needs: [diameter]

buried.earth_pressure: {title: {en: Seismic earth pressure, ja: 地震時土圧}, type: block}
buried.earth_pressure.height: {title: {en: Height of the wall, ja: 壁の鉛直高さ}, unit: m, above: 0, max: 100}
buried.earth_pressure.unit_weight: {title: {en: Unit weight, ja: 単位体積重量}, unit: kN/m^3, min: 5, max: 35}
buried.earth_pressure.friction_angle: {title: {en: Friction angle, ja: 内部摩擦角}, unit: deg, min: 5, max: 60}
buried.earth_pressure.wall_friction: {title: {en: Wall friction angle, ja: 壁面摩擦角}, unit: deg, min: 0, max: 60, at_most: friction_angle}
buried.earth_pressure.back_angle:
  title: {en: Angle of the back to the horizontal, ja: 背面傾斜角}
  unit: deg
  min: 45
  max: 120
  help: {en: '90 for a vertical wall, and less where the soil rests on the back.', ja: 鉛直壁は90、背面に土が載る側へ傾く壁は90未満です。}
buried.earth_pressure.slope: {title: {en: Slope of the backfill, ja: 裏込め面の傾斜角}, unit: deg, min: -40, max: 45}
buried.earth_pressure.surcharge: {title: {en: Surcharge, ja: 等分布荷重}, unit: kN/m^2, min: 0, max: 2000}
buried.earth_pressure.kh: {title: {en: Horizontal coefficient, ja: 水平震度}, min: 0, max: 2}
buried.earth_pressure.kv: {title: {en: 'Vertical coefficient, upward positive', ja: 鉛直震度}, min: -0.9, max: 0.9}

buried.liquefaction:
  title: {en: FL of the level ground, ja: 水平地盤部の液状化抵抗率}
  type: list
  most: 200
  help:
    en: List depth and fl for every metre of soil other than clay, from the water table to 20 m.
    ja: 地下水面から深さ20mまでの粘性土以外の土層について、1mごとに depth と fl を記入します。
buried.liquefaction[].depth: {title: {en: Depth, ja: 深度}, unit: m, notation: depth, min: 0, max: 100, required: true}
buried.liquefaction[].fl: {title: {en: FL, ja: FL値}, above: 0, max: 1000, required: true}
buried.uplift_fl: {title: {en: FL used in the uplift calculation, ja: 浮上がりの検討に用いたFL値}, above: 0, max: 1000}

buried.members: {title: {en: Members verified for performance 2, ja: 耐震性能2を照査する部材}, type: list, most: 500}
buried.members[].name: {title: {en: Name, ja: 名称}, type: text, required: true}
buried.members[].shear_at_flexural_capacity: {title: {en: Shear when the flexural capacity is reached, ja: 曲げ耐力に達するときのせん断力}, unit: kN, above: 0, max: 1000000}
buried.members[].shear_capacity: {title: {en: Shear capacity, ja: せん断耐力}, unit: kN, above: 0, max: 1000000}
buried.members[].shear: {title: {en: Shear force with that of the normal state, ja: せん断力}, unit: kN, min: -1000000, max: 1000000}
buried.members[].ductility_demand: {title: {en: Ductility demand, ja: 塑性率}, above: 0, max: 100}
buried.members[].ductility_capacity: {title: {en: Ductility capacity, ja: 靱性率}, min: 1, max: 100}
buried.margin: {title: {en: Margin required of capacity over demand, ja: 照査の裕度}, min: 1, max: 5}
