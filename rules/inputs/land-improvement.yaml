# The loads on land improvement facilities. Each block is one part, and any may be left out.

wall: {title: {en: Wall and backfill, ja: 壁と背面土}, type: block}
wall.friction_angle: {title: {en: Friction angle of the soil, ja: 内部摩擦角}, unit: deg, min: 0, max: 60}
wall.wall_friction:
  title: {en: Wall friction angle, ja: 壁面摩擦角}
  unit: deg
  min: -60
  max: 60
  help:
    en: Give δ, or wall.type and wall.well_drained so that it is taken from table 4.3.6.
    ja: δ を記入するか、wall.type と wall.well_drained を与えて表-4.3.6 から求めてください。
wall.back_angle:
  title: {en: Angle of the back from the vertical, ja: 壁背面が鉛直面となす角}
  unit: deg
  min: -60
  max: 60
  help:
    en: Give α. It is 0 for a vertical back, positive where soil rests on the back, and negative for a wall that leans on the soil.
    ja: α を記入してください。鉛直は0、背面に土が載る向きが正、もたれ式の向きが負です。
wall.slope: {title: {en: Slope of the ground (rising away from the wall), ja: 地表面が水平面となす角}, unit: deg, min: -60, max: 60}
wall.kh: {title: {en: Horizontal seismic coefficient, ja: 設計水平震度}, min: 0, max: 3}
wall.kv: {title: {en: Vertical seismic coefficient, ja: 設計鉛直震度}, above: -1, below: 1}
wall.side:
  title: {en: The only pressure wanted, ja: 算定する土圧}
  type: choice
  choices: {active: [主働土圧, 主働], passive: [受働土圧, 受働]}
wall.type:
  title: {en: Type of wall, ja: 壁の種類}
  type: choice
  choices:
    gravity: [重力式擁壁]
    leaning: [もたれ式擁壁]
    cantilever: [逆T型・L型擁壁, 逆T型擁壁, L型擁壁]
    block: [ブロック積擁壁]
    channel: [開水路]
    other: [その他の構造物, 橋台, ファームポンド, ポンプ場]
wall.calculation:
  title: {en: Purpose of the calculation, ja: 計算の種類}
  type: choice
  choices: {stability: [安定計算], members: [部材計算]}
wall.contact:
  title: {en: Plane on which the pressure acts, ja: 土圧の作用面}
  type: choice
  choices: {soil_on_concrete: [土とコンクリート], soil_on_soil: [土と土]}
wall.well_drained: {title: {en: The back is well drained, ja: 背面の排水が十分}, type: boolean}
wall.level: {title: {en: Level of the motion, ja: 地震動レベル}, type: integer, min: 1, max: 2}
wall.height: {title: {en: Height, ja: 壁高}, unit: m, above: 0, max: 100}
wall.soil_class:
  title: {en: Soil class of table 4.3.4, ja: 土の種類}
  type: choice
  choices:
    fines_under_5: [細粒分5%未満]
    fines_5_to_15: [細粒分5～15%]
    fines_15_to_50: [細粒分15～50%]
wall.dense_backfill:
  title: {en: Backfill that is good and densely compacted, ja: 密に締め固めた良質な背面土}
  type: choice
  choices: {sand_or_gravel: [砂及び砂礫], sandy_soil: [砂質土]}
wall.unit_weight: {title: {en: Moist unit weight, ja: 湿潤単位体積重量}, unit: kN/m^3, min: 5, max: 30}
wall.saturated: {title: {en: The soil is below the water table, ja: 飽和土}, type: boolean}
wall.saturated_unit_weight: {title: {en: Saturated unit weight, ja: 飽和単位体積重量}, unit: kN/m^3, min: 10, max: 30}
wall.submerged_unit_weight:
  title: {en: Submerged unit weight, ja: 水中単位体積重量}
  unit: kN/m^3
  min: 2
  max: 15
  at_most: saturated_unit_weight
wall.cohesion: {title: {en: Cohesion, ja: 粘着力}, unit: kN/m^2, min: 0, max: 1000}
wall.surcharge:
  title: {en: Surcharge, ja: 載荷重}
  unit: kN/m^2
  min: 0
  max: 1000
  help:
    en: Give the load per unit of sloping area that is sure to act in an earthquake, or 0.
    ja: 地震時に確実に作用する単位斜面面積当たりの荷重を記入してください。ない場合は0とします。
wall.surface: {title: {en: Corners of a broken ground surface, ja: 地表面の折れ点}, type: list, most: 200, excludes: [slope]}
wall.surface[].distance: {title: {en: Distance from the top of the back, ja: 背面天端からの水平距離}, unit: m, above: 0, max: 1000, required: true}
wall.surface[].rise: {title: {en: Height above the top of the back, ja: 背面天端からの高さ}, unit: m, min: -200, max: 200, required: true}
wall.surface[].surcharge: {title: {en: Surcharge on the stretch ending here, ja: この点までの区間の載荷重}, unit: kN/m^2, min: 0, max: 1000}
wall.friction_slope:
  title: {en: Slope for the wall friction under a broken surface, ja: 壁面摩擦角に用いる地表面の傾き}
  unit: deg
  min: -60
  max: 60
  needs: [surface]
  help:
    en: Give β as figure 4.3.6 sets it, or give wall.wall_friction.
    ja: 図-4.3.6 による β を記入するか、wall.wall_friction を与えてください。

tank: {title: {en: Circular tank, ja: 円形水槽}, type: block}
tank.radius: {title: {en: Inside radius, ja: 内半径}, unit: m, above: 0, max: 150}
tank.water_depth: {title: {en: Water depth, ja: 水深}, unit: m, above: 0, max: 100}
tank.kh: {title: {en: Horizontal seismic coefficient, ja: 設計水平震度}, min: 0, max: 3}
tank.sv:
  title: {en: Velocity response at the sloshing period, ja: 速度応答スペクトル}
  unit: m/s
  above: 0
  max: 10
  help: {en: 'Give Sv at sloshing_period in m/s, not cm/s.', ja: スロッシング固有周期における Sv を m/s（cm/s ではありません）で記入してください。}
tank.very_important: {title: {en: The facility is of the highest importance, ja: 極めて重要な施設}, type: boolean}
tank.method:
  title: {en: The only method wanted, ja: 算定方法}
  type: choice
  choices: {housner: [Housner法], velocity_potential: [速度ポテンシャル法]}

waterway: {title: {en: Rectangular tank or waterway, ja: 矩形の水槽・水路}, type: block}
waterway.free_surface: {title: {en: The water has a free surface, ja: 自由水面あり}, type: boolean}
waterway.method:
  title: {en: Method, ja: 算定方法}
  type: choice
  choices: {westergaard: [Westergaard法], housner: [Housner法]}
waterway.kh: {title: {en: Horizontal seismic coefficient, ja: 設計水平震度}, min: 0, max: 3}
waterway.water_depth: {title: {en: Water depth, ja: 水深}, unit: m, above: 0, max: 100}
waterway.span: {title: {en: Inside length along the shaking, ja: 振動方向の内のり長さ}, unit: m, above: 0, max: 500}
waterway.next_span: {title: {en: That of the cell beyond a middle wall, ja: 中間壁を挟む隣の内のり長さ}, unit: m, above: 0, max: 500}
waterway.breadth: {title: {en: Breadth across the shaking, ja: 振動直角方向の躯体幅}, unit: m, above: 0, max: 500}

pier: {title: {en: Column standing in water, ja: 水中の柱状構造物}, type: block}
pier.kh: {title: {en: Horizontal seismic coefficient, ja: 設計水平震度}, min: 0, max: 3}
pier.water_depth: {title: {en: Water depth, ja: 水深}, unit: m, above: 0, max: 100}
pier.thickness: {title: {en: Size along the shaking, ja: 振動方向の躯体幅}, unit: m, above: 0, max: 100}
pier.breadth: {title: {en: Size across the shaking, ja: 振動直角方向の躯体幅}, unit: m, above: 0, max: 100}
pier.area: {title: {en: Area of the section, ja: 断面積}, unit: m^2, above: 0, max: 10000}

inertia_load: {title: {en: Inertia of the structure, ja: 慣性力の算定条件}, type: block}
inertia_load.weight: {title: {en: Own weight, ja: 躯体自重}, unit: kN, above: 0, max: 100000000}
inertia_load.carried_weight: {title: {en: Weight carried, ja: 上載荷重}, unit: kN, min: 0, max: 100000000}
inertia_load.level: {title: {en: Level of the motion, ja: 地震動レベル}, type: integer, min: 1, max: 2}
inertia_load.kh: {title: {en: Level 1 seismic coefficient, ja: レベル1設計水平震度}, above: 0, max: 1}
inertia_load.method:
  title: {en: Level 2 design method, ja: レベル2の耐震設計法}
  type: choice
  choices: {seismic_coefficient: [震度法], lateral_capacity: [地震時保有水平耐力法]}
inertia_load.cz: {title: {en: Zone factor, ja: 地域別補正係数}, min: 0.5, max: 2}
inertia_load.khc0: {title: {en: Standard Level 2 coefficient, ja: レベル2設計水平震度の標準値}, above: 0, max: 5}
inertia_load.eta: {title: {en: Plastic deformation ratio η, ja: 塑性変形倍率}, min: 0, max: 50}
inertia_load.ductility: {title: {en: Allowable ductility, ja: 許容塑性率}, min: 1, max: 50, excludes: [ultimate_displacement]}
inertia_load.yield_displacement: {title: {en: Yield displacement, ja: 降伏変位}, unit: m, above: 0, max: 2, at_most: ultimate_displacement}
inertia_load.ultimate_displacement: {title: {en: Ultimate displacement, ja: 終局変位}, unit: m, above: 0, max: 5}
inertia_load.safety_factor: {title: {en: Safety factor, ja: 安全係数}, min: 1, max: 10}

ground_loads: {title: {en: Loads from ground movement, ja: 地盤の変位・流動による荷重}, type: block}
ground_loads.structure:
  title: {en: Kind of structure, ja: 施設の種類}
  type: choice
  choices:
    buried_line: [線状地中構造物, パイプライン, 暗渠, ボックスカルバート]
    suction_tank: [ポンプ場（吸水槽）, ポンプ場, 吸水槽]
    other: [その他の構造物]
ground_loads.response_displacement: {title: {en: Level 2 uses the response displacement method, ja: レベル2に応答変位法を使用}, type: boolean}
ground_loads.may_flow: {title: {en: Liquefiable ground slopes or is loaded on one side, ja: 液状化による地盤流動のおそれ}, type: boolean}

front_ground: {title: {en: Ground that resists piles or a footing, ja: 杭・フーチングの前面地盤}, type: block}
front_ground.surcharge: {title: {en: Surcharge, ja: 載荷荷重}, unit: kN/m^2, min: 0, max: 1000}
front_ground.layers: {title: {en: Layers, ja: 地層}, type: list, most: 200}
front_ground.layers[].thickness: {title: {en: Thickness, ja: 層厚}, unit: m, above: 0, max: 200, required: true}
front_ground.layers[].soil:
  title: {en: Soil, ja: 土質}
  type: choice
  choices: {sand_or_gravel: [砂及び砂礫], sandy_soil: [砂質土], clay: [粘性土]}
front_ground.layers[].unit_weight: {title: {en: Unit weight (submerged below the water table), ja: 単位体積重量（地下水位以下は水中重量）}, unit: kN/m^3, min: 2.5, max: 30}
front_ground.layers[].state:
  title: {en: State for table 4.3.2, ja: 締まり具合}
  type: choice
  choices: {loose: [ゆるい], dense: [密な, 盛土]}
  excludes: [unit_weight]
front_ground.layers[].submerged: {title: {en: Below the water table, ja: 地下水位以下}, type: boolean, needs: [state]}
front_ground.layers[].friction_angle: {title: {en: Friction angle, ja: せん断抵抗角}, unit: deg, min: 0, max: 60}
front_ground.layers[].cohesion: {title: {en: Cohesion, ja: 粘着力}, unit: kN/m^2, min: 0, max: 5000}
front_ground.layers[].n: {title: {en: N value, ja: N値}, min: 0, max: 300}
front_ground.layers[].reaction: {title: {en: Seismic subgrade reaction kH of the pile, ja: 地震時水平方向地盤ばね定数}, unit: kN/m^3, min: 100, max: 100000000}
front_ground.layers[].pile_factor:
  title: {en: Product ηp·αp from section 6.9.5, ja: 杭の上限値の補正係数}
  above: 0
  max: 5
  help: &handbook
    en: The current handbook sets this factor in section 6.9.5, which is not encoded. The draft calculates it.
    ja: 現行の手引きでは 6.9.5（収録範囲外）で定める係数です。改定案では自動で算定します。
front_ground.piles: {title: {en: Piles, ja: 杭}, type: block}
front_ground.piles.diameter: {title: {en: Diameter, ja: 杭径}, unit: m, above: 0, max: 10, at_most: spacing}
front_ground.piles.spacing: {title: {en: Centre spacing across the load, ja: 載荷直角方向の杭中心間隔}, unit: m, above: 0, max: 50}
front_ground.footing: {title: {en: Footing, ja: フーチング}, type: block}
front_ground.footing.width: {title: {en: Effective front width, ja: 有効前面幅}, unit: m, above: 0, max: 200}
front_ground.footing.embedment: {title: {en: Effective embedment, ja: 有効根入れ長}, unit: m, above: 0, max: 50}
front_ground.footing.depth: {title: {en: Depth at which the limit is wanted, ja: 上限値を求める深さ}, unit: m, above: 0, max: 50}
front_ground.footing.plate_reaction: {title: {en: Seismic subgrade reaction kH0 of a 0.3 m plate, ja: 直径0.3mの剛体円板の地盤反力係数}, unit: kN/m^3, min: 100, max: 100000000}
front_ground.footing.factor: {title: {en: Factor αp from section 6.9.5, ja: 上限値の割増し係数}, min: 1, max: 5, help: *handbook}

open_channel: {title: {en: Load combinations of an open channel, ja: 開水路の荷重の組合せ}, type: block}
open_channel.base_projects: {title: {en: The base slab projects beyond the walls, ja: 底版の張出しあり}, type: boolean}
