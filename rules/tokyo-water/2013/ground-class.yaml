vs_from_n_table:
  title: {en: 'Vs = a N^b, by shear strain', ja: せん断ひずみ別の Vs = a N^b}
  clause: 2.4.2(4), table 2.11
  table:
    keys: 2
    columns: [age, soil, factor_large_strain, factor_medium_strain, factor, exponent]
    units: {factor_large_strain: m/s, factor_medium_strain: m/s, factor: m/s}
    rows:
      - [diluvial, clay, 129, 156, 172, 0.183]
      - [diluvial, sand, 123, 200, 205, 0.125]
      - [alluvial, clay, 122, 142, 143, 0.0777]
      - [alluvial, sand, 61.8, 90, 103, 0.211]

layer_n_for_vs:
  clause: 2.4.2(4), table 2.11

layer_vs_soil:
  title: {en: Soil for estimating Vs, ja: Vsの推定に用いる土質区分}
  clause: 2.4.2(4), table 2.11
  for: layer
  detail: true
  cases:
    - {when: layer.soil == 'clay', value: clay}
    - {when: "layer.soil in ['sand', 'gravel']", value: sand}
    - value: sand
      assume: {en: Vs of rock that was not measured is estimated from N as for sand, ja: 実測のない岩のVsは砂質土の式でN値から推定した}
  examples:
    - {given: {layer.soil: [clay, sand, gravel]}, expect: [clay, sand, sand], assumed: false}
    - {given: {layer.soil: rock}, expect: sand, assumed: true}

layer_vs_from_n:
  title: {en: Vs estimated from N, ja: N値から推定したせん断弾性波速度}
  clause: 2.4.2(4), table 2.11
  symbol: V_s
  for: layer
  unit: m/s
  detail: true
  cases:
    - {when: layer_n_for_vs == 0, value: 50}
    - when: layer_n_for_vs > 0
      formula: >-
        Lookup(vs_from_n_table.factor, layer_age, layer_vs_soil)
        * layer_n_for_vs ** Lookup(vs_from_n_table.exponent, layer_age, layer_vs_soil)
  reading:
    en: >-
      The column for a strain of 1e-6 is used, with gravel as sand and fill as alluvial. The table gives zero at
      N = 0, so 50 m/s is used there, as in the river structures guideline.
    ja: せん断ひずみ1e-6の式を用い、礫質土は砂質土、盛土・埋土は沖積層として扱う。N値0では式が0になるため、河川構造物の指針にならい50m/sとする。
  examples:
    - {given: {layer.n: 0}, expect: 50}
    - given: {layer.n: [1, 1, 1, 1], layer.age: [diluvial, diluvial, alluvial, alluvial], layer.soil: [clay, sand, clay, gravel]}
      expect: [172, 205, 143, 103]
    - given: {layer.n: [10, 10, 10, 10], layer.age: [diluvial, diluvial, alluvial, alluvial], layer.soil: [clay, sand, clay, sand]}
      expect: [262.137, 273.372, 171.016, 167.432]
      tolerance: 1e-5

ground_period:
  clause: 2.3.4, 2.4.2(4)
  overridable: true

measured_vs_check:
  title: {en: Vs above bedrock is measured, ja: 表層地盤のせん断弾性波速度の実測}
  clause: 2.3.2(2), 2.4.2(4)
  force: advice
  applies: bedrock_depth > 0
  check: All(Given(layer.vs), layer, layer_top < bedrock_depth)
  note: {en: 'An estimate from N is allowed, but PS logging or a seismic survey is preferred', ja: N値からの推定も認められるが、PS検層や弾性波探査による実測が望ましい}
  examples:
    - {given: {bedrock_depth: 4, layer.thickness: [4, 5], layer.vs: [150, null]}, status: pass}
    - {given: {bedrock_depth: 4.1, layer.thickness: [4, 5], layer.vs: [150, null]}, status: deviation}
    - {given: {bedrock_depth: 0}, status: not_applicable}

ground_period_level1:
  title: {en: Ground period under Level 1 motion, ja: 地震時（レベル1地震動）の地盤固有周期}
  clause: 2.3.4
  symbol: T_s
  unit: s
  formula: 1.25 * ground_period
  examples:
    - {given: {ground_period: 0.4}, expect: 0.5}

period_class:
  clause: 2.4.2(4), table 2.10

layer_soft:
  title: {en: The layer may count as soft, ja: 軟弱層に当たり得る層}
  clause: 2.4.2(4)
  for: layer
  detail: true
  cases:
    - {when: Given(layer.soil) and layer.soil == 'rock', value: false}
    - {when: not Given(layer_n), formula: layer_vs <= 160}
    - {when: Given(layer.soil) and layer.soil == 'clay', formula: layer_n_for_vs <= 4}
    - otherwise: layer_n_for_vs <= 10
  provenance: unverified
  source:
    en: Customary marks of soft ground. 160 m/s is about what table 2.11 gives for alluvial soil at those N values
    ja: 軟弱地盤の慣用的な目安。160 m/s は、このN値の沖積土に表2.11を適用した値にほぼ相当する
  reading:
    en: >-
      The guideline does not define a soft layer. The engineer is asked where clay has N of 4 or less, other soil
      has N of 10 or less, or, without N, Vs is 160 m/s or less.
    ja: 軟弱層の定義はない。粘性土でN値4以下、その他の土でN値10以下、N値がなければVs 160m/s以下の層があるときに判断を求める。
  examples:
    - {given: {layer.soil: [clay, clay, sand, sand, rock], layer.n: [4, 4.01, 10, 10.01, 3]}, expect: [true, false, true, false, false]}
    - {given: {layer.vs: [160, 161]}, expect: [true, false]}

soft_surface_as_class_ii:
  title: {en: Class I ground with a soft surface layer is taken as class II, ja: 表層に軟弱層があるI種地盤のII種地盤としての扱い}
  clause: 2.4.2(4)
  applies: period_class == 'I' and bedrock_depth > 0 and Any(layer_soft, layer, layer_top < bedrock_depth)
  question:
    en: The period gives class I, but a soft layer above bedrock may lengthen it in an earthquake. Should the ground be class II?
    ja: 固有周期ではI種地盤だが、表層の軟弱層により地震時の周期が長くなるおそれがある。II種地盤とみなすか。
  about: [ground_period, 'Each(layer.index, layer, layer_top < bedrock_depth and layer_soft)']
  examples:
    - {given: {period_class: I, bedrock_depth: 0.5, layer.thickness: [0.5, 5], layer_soft: [true, false]}, status: needs_judgement}
    - {given: {period_class: I, bedrock_depth: 3, layer.thickness: [3, 5], layer_soft: [false, true]}, status: not_applicable}
    - {given: {period_class: I, bedrock_depth: 0}, status: not_applicable}
    - {given: {period_class: II}, status: not_applicable}

ground_class:
  title: {en: Ground class, ja: 地盤種別}
  clause: 2.4.2(4), table 2.10
  force: required
  cases:
    - {when: period_class != 'I' or not Applies(soft_surface_as_class_ii), formula: period_class}
    - when: not Given(soft_surface_as_class_ii)
      value: I
      assume:
        en: Class I stands until the engineer decides whether the soft surface layer makes it class II
        ja: 表層の軟弱層によりII種地盤とみなすかの判断が済むまで、I種地盤とした
    - {when: soft_surface_as_class_ii, value: II, note: {en: Class II for its soft surface layer, ja: 表層の軟弱層によりII種地盤とみなす}}
    - value: I
  examples:
    - {given: {ground_period: 0.6}, expect: III}
    - {given: {bedrock_depth: 0}, expect: I, assumed: false}
    - {given: {ground_period: 0.1, bedrock_depth: 3, layer.thickness: 3, layer_soft: true}, expect: I, assumed: true}
    - {given: {ground_period: 0.1, soft_surface_as_class_ii: true}, expect: II}
    - {given: {ground_period: 0.1, soft_surface_as_class_ii: false}, expect: I, assumed: false}

ground_class_check:
  clause: 2.4.2(4)

terms:
  age: {en: age, ja: 堆積時代}
  factor_large_strain: {en: a at a strain of 1e-3, ja: 係数 a（ひずみ1e-3）}
  factor_medium_strain: {en: a at a strain of 1e-4, ja: 係数 a（ひずみ1e-4）}
  factor: {en: a at a strain of 1e-6, ja: 係数 a（ひずみ1e-6）}
  exponent: {en: exponent b, ja: 指数 b}
