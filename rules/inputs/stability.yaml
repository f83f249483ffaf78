# Uplift, foundations, joints, pushover and crisis resilience.

uplift: {title: {en: Uplift, ja: 浮上り}, type: block}
uplift.weight:
  title: {en: Weight of the empty structure, ja: 構造物本体の重量（空水時）}
  unit: kN
  above: 0
  max: 100000000
  help:
    en: Give the weight of the whole structure without water, or structure.sections so that it is calculated.
    ja: 内容水を除く構造物全体の重量を記入するか、structure.sections を与えて算定させてください。
uplift.water_weight:
  title: {en: Weight of the water when full, ja: 満水時の内容水の重量}
  symbol: W_w
  unit: kN
  min: 0
  max: 100000000
site.layers[].cohesion: {title: {en: Cohesion, ja: 粘着力}, symbol: c, unit: kN/m^2, min: 0, max: 10000}

structure.has_joints: {title: {en: Has joints or pipe connections, ja: 目地・取合い管路の有無}, type: boolean}
joints:
  title: {en: Joints and pipe connections, ja: 目地・取合い管路}
  type: list
  most: 500
  help:
    en: List each expansion joint and pipe connection with its Level 2 displacements and allowances. If there is none, set structure.has_joints to false.
    ja: 伸縮目地と取合い管路ごとに、レベル2地震動の相対変位と許容値を記入してください。ない場合は structure.has_joints を false とします。
joints[].name: {title: {en: Name, ja: 名称}, type: text, required: true}
joints[].analysis:
  title: {en: Source of the displacements, ja: 変位の算定方法}
  type: choice
  choices:
    coupled_dynamic: [連成系の動的解析, 動的解析]
    ground_response: [一次元地盤応答解析]
    static_sum: [静的解析の集計, 静的解析]
joints[].kh02:
  title: {en: Surface coefficient of the motion used, ja: 算定に用いた地表面の基準水平震度}
  above: 0
  max: 5
  help:
    en: Give Kh02, before Cs, of the motion that the displacements were computed for (surface peak in gal / 980).
    ja: 変位の算定に用いた地震動の Kh02（Cs を乗じる前。地表面最大加速度 gal ÷ 980）を記入してください。
joints[].horizontal: {title: {en: Horizontal relative displacement, ja: 水平相対変位}, unit: mm, min: 0, max: 5000}
joints[].vertical: {title: {en: Vertical relative displacement, ja: 鉛直相対変位}, symbol: delta_ve, unit: mm, min: 0, max: 5000}
joints[].settlement: {title: {en: Consolidation settlement, ja: 常時の圧密沈下量}, symbol: S_c, unit: mm, min: 0, max: 5000}
joints[].allowable_horizontal: {title: {en: Allowable horizontal displacement, ja: 許容水平変位}, symbol: delta_ha, unit: mm, above: 0, max: 5000}
joints[].allowable_vertical: {title: {en: Allowable vertical displacement, ja: 許容鉛直変位}, symbol: delta_va, unit: mm, above: 0, max: 5000}
joints[].contact_stress: {title: {en: Stress at the joint faces or pipe penetration, ja: 接触面・貫通部の応力度}, symbol: sigma, unit: N/mm^2, min: 0, max: 200}
joints[].allowable_contact_stress: {title: {en: Limit on that stress, ja: 応力度の限界値}, symbol: sigma_a, unit: N/mm^2, above: 0, max: 200}

crisis: {title: {en: Crisis resilience, ja: 危機耐性}, type: block}
crisis.scenarios:
  title: {en: Damage scenarios, ja: 被災シナリオ}
  type: list
  most: 100
  help:
    en: List what shaking or ground deformation beyond Level 2 could do to the facility, each with a measure.
    ja: レベル2地震動を超える揺れや地盤変状による被災シナリオを、対策とともに記入してください。
crisis.scenarios[].name: {title: {en: Name, ja: 名称}, type: text, required: true}
crisis.scenarios[].damage: {title: {en: Damage and its effect, ja: 被害概要}, type: text}
crisis.scenarios[].measure: {title: {en: Measure, ja: 対策}, type: text}

foundation: {title: {en: Foundation, ja: 基礎}, type: block}
foundation.friction:
  title: {en: Friction coefficient of the base, ja: 底面の摩擦係数}
  symbol: mu
  min: 0
  max: 1
  help:
    en: Give tan φB, or foundation.bed with foundation.friction_angle so that it is estimated.
    ja: tanφB を記入するか、foundation.bed と foundation.friction_angle を与えて推定させてください。
foundation.bed:
  title: {en: What the base rests on, ja: 底面の条件}
  type: choice
  choices: {soil_bed: [土の上, 土, soil], crushed_stone: [砕石敷き, 砕石, 栗石], rock_bed: [岩盤の上, 岩盤, 岩, rock]}
foundation.friction_angle: {title: {en: Friction angle of the bearing soil, ja: 支持地盤のせん断抵抗角}, symbol: phi, unit: deg, min: 0, max: 55}
foundation.adhesion: {title: {en: Adhesion of the base, ja: 底面の付着力}, unit: kN/m^2, min: 0, max: 2000}
foundation.ultimate_bearing:
  title: {en: Ultimate bearing pressure, ja: 極限支持力度}
  symbol: q_d
  unit: kN/m^2
  min: 10
  max: 50000
  help:
    en: Give Qu over the effective area, allowing for the eccentric and inclined load; the lowest among the Level 1 cases.
    ja: 荷重の偏心傾斜を考慮した極限支持力 Qu を有効載荷面積で除した値を、レベル1の各ケースの最小値で記入してください。

foundation.loads:
  title: {en: Level 1 loads on the base from another analysis, ja: 別途求めたレベル1地震動の底面作用力}
  type: list
  most: 200
  help:
    en: Give the loads on the whole base for each Level 1 case, or structure.sections so that they are calculated.
    ja: レベル1地震動の各ケースで底面全体に作用する力を記入するか、structure.sections を与えて算定させてください。
foundation.loads[].name: {title: {en: Name, ja: 名称}, type: text, required: true}
foundation.loads[].load_case:
  title: {en: Load case, ja: 荷重ケース}
  type: choice
  choices: {full: [満水], empty: [空水], one_side_empty: [片側空水], one_empty: [1池空水]}
foundation.loads[].along:
  title: {en: Direction of the shaking, ja: 加振方向}
  type: choice
  choices: {width: [幅方向], length: [長さ方向]}
foundation.loads[].kh: &kh {title: {en: Seismic coefficient used, ja: 算定に用いた水平震度}, min: 0, max: 5}
foundation.loads[].vertical: {title: {en: Vertical load less buoyancy, ja: 鉛直力（浮力控除後）}, unit: kN, min: -100000000, max: 100000000}
foundation.loads[].horizontal: {title: {en: Horizontal load, ja: 水平力}, unit: kN, min: -100000000, max: 100000000}
foundation.loads[].moment: {title: {en: Moment about the middle of the base, ja: 底面中心まわりのモーメント}, unit: kN*m, min: -10000000000, max: 10000000000}

foundation.pile_method:
  title: {en: Method of the pile analysis, ja: 杭の耐震計算法}
  type: choice
  choices: {displacement_method: [変位法], response_displacement: [応答変位法]}
foundation.pile_limits:
  title: {en: Limits for one pile, ja: 杭1本の限界値}
  type: keyed
  choices: {level1: [レベル1, L1], level2: [レベル2, L2]}
  help:
    en: Allowable values at Level 1, and yield values at Level 2.
    ja: レベル1は許容値、レベル2は降伏に対する値を記入してください。
foundation.pile_limits.*: {title: {en: Limits, ja: 限界値}, type: block}
foundation.pile_limits.*.compression: &compression {title: {en: Compression, ja: 押込み力}, unit: kN, min: 0, max: 200000}
foundation.pile_limits.*.tension: &tension {title: {en: Tension, ja: 引抜き力}, unit: kN, min: 0, max: 200000}
foundation.pile_limits.*.shear: &shear {title: {en: Shear, ja: せん断力}, unit: kN, min: 0, max: 100000}
foundation.pile_limits.*.moment: &moment {title: {en: Moment, ja: 曲げモーメント}, unit: kN*m, min: 0, max: 200000}
foundation.pile_limits.*.displacement: &displacement {title: {en: Displacement of the head, ja: 杭頭の水平変位}, unit: mm, min: 0, max: 3000}
foundation.pile_limits.*.ductility: &ductility {title: {en: Ductility factor, ja: 塑性率}, min: 0, max: 50}
foundation.pile_forces:
  title: {en: Pile forces from another analysis, ja: 別途求めた杭の応答値}
  type: list
  most: 500
  help:
    en: Give the largest response of one pile at Level 1, and at Level 2 with Cs = 1.0.
    ja: レベル1地震動と、Cs=1.0 のレベル2地震動について、杭1本の最大応答値を記入してください。
foundation.pile_forces[].name: {title: {en: Name, ja: 名称}, type: text, required: true}
foundation.pile_forces[].level: {title: {en: Level of motion, ja: 地震動レベル}, type: integer, min: 1, max: 2, required: true}
foundation.pile_forces[].kh: *kh
foundation.pile_forces[].compression: *compression
foundation.pile_forces[].tension: *tension
foundation.pile_forces[].shear: *shear
foundation.pile_forces[].moment: *moment
foundation.pile_forces[].displacement: *displacement
foundation.pile_forces[].ductility: *ductility

pushover: {title: {en: Pushover analysis, ja: プッシュオーバー解析}, type: block}
pushover.run:
  title: {en: Run it on the frame, ja: 骨組モデルでの実行}
  type: boolean
  help:
    en: True runs it where the edition does not require it. False leaves it out.
    ja: true で、必須でない場合も実行します。false で実行しません。
pushover.results:
  title: {en: Results from another program, ja: 別途実施した解析の結果}
  type: block
  excludes: [run]
pushover.results.capacity:
  needs: [final_drift]
  title: {en: Elastic seismic coefficient at the safety limit, ja: 安全限界に相当する弾性応答の水平震度}
  above: 0
  max: 50
  help:
    en: The coefficient, before Cs, of the motion that takes the structure to its safety limit.
    ja: 構造物が安全限界に達する地震動の水平震度（Cs を乗じる前）を記入してください。
pushover.results.final_drift:
  needs: [capacity]
  title: {en: Drift angle at the end of the run, ja: 載荷終了時の層間変形角}
  above: 0
  max: 0.2
  help: {en: 'As a decimal: 1.5/100 is 0.015', ja: 小数で書く（1.5/100 は 0.015）}
