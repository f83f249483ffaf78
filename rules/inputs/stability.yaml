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
  unit: kN
  min: 0
  max: 100000000
site.layers[].cohesion: {title: {en: Cohesion, ja: 粘着力}, unit: kN/m^2, min: 0, max: 10000}

joints:
  title: {en: Joints and pipe connections, ja: 目地・取合い管路}
  type: list
  most: 500
  help:
    en: List each expansion joint and pipe connection with its Level 2 displacements and allowances. Write [] if there is none.
    ja: 伸縮目地と取合い管路ごとに、レベル2地震動の相対変位と許容値を記入してください。ない場合は [] と書きます。
joints[].name: {title: {en: Name, ja: 名称}, type: text, required: true}
joints[].kind:
  title: {en: Kind, ja: 種類}
  type: choice
  choices: {expansion_joint: [伸縮目地, 構造目地, 目地, EXP.J, joint], pipe_connection: [取合い管路, 管路, 可とう管, pipe]}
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
joints[].vertical: {title: {en: Vertical relative displacement, ja: 鉛直相対変位}, unit: mm, min: 0, max: 5000}
joints[].settlement: {title: {en: Consolidation settlement, ja: 常時の圧密沈下量}, unit: mm, min: 0, max: 5000}
joints[].allowable_horizontal: {title: {en: Allowable horizontal displacement, ja: 許容水平変位}, unit: mm, above: 0, max: 5000}
joints[].allowable_vertical: {title: {en: Allowable vertical displacement, ja: 許容鉛直変位}, unit: mm, above: 0, max: 5000}
joints[].contact_stress: {title: {en: Bearing stress on the joint faces, ja: 接触面の支圧応力度}, unit: N/mm^2, min: 0, max: 200}
joints[].allowable_contact_stress: {title: {en: Allowable bearing stress, ja: 支圧応力度の限界値}, unit: N/mm^2, above: 0, max: 200}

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
