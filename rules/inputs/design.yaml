# What the designer used, to be checked against the edition, and the facts that steer the choice of method.

design.kh1:
  title: {en: Level 1 horizontal coefficient used, ja: 採用したレベル1設計水平震度}
  min: 0
  max: 5
  help: {en: Copy Kh1 from the design calculation., ja: 設計計算書の Kh1 を記入してください。}
design.kh2:
  title: {en: Level 2 horizontal coefficient used, ja: 採用したレベル2設計水平震度}
  min: 0
  max: 5
  help:
    en: Copy Kh2 from the design calculation, after multiplying by Cs.
    ja: 設計計算書の Kh2（Cs を乗じた後の値）を記入してください。
design.kv1: {title: {en: Level 1 vertical coefficient used, ja: 採用したレベル1設計鉛直震度}, min: 0, max: 5}
design.kv2: {title: {en: Level 2 vertical coefficient used, ja: 採用したレベル2設計鉛直震度}, min: 0, max: 5}
design.cs:
  title: {en: Structural characteristic factor used, ja: 採用した構造物特性係数}
  above: 0
  max: 2
  help:
    en: Copy Cs from the design calculation; 1.0 where no reduction was made.
    ja: 設計計算書の Cs を記入してください。低減していなければ1.0です。
design.level1_analysis:
  title: {en: Level 1 analyses used, ja: 採用したレベル1地震動の耐震計算法}
  type: choices
  choices:
    static_linear: [静的解析（線形）, 静的線形解析, 静的線形]
    static_nonlinear: [静的解析（非線形）, 静的非線形解析, 静的非線形]
    dynamic_nonlinear: [動的解析（非線形）, 動的非線形解析, 動的非線形]
design.level2_analysis:
  title: {en: Level 2 analyses used, ja: 採用したレベル2地震動の耐震計算法}
  type: choices
  choices:
    static_linear: [静的解析（線形）, 静的線形解析, 静的線形]
    static_nonlinear: [静的解析（非線形）, 静的非線形解析, 静的非線形]
    dynamic_nonlinear: [動的解析（非線形）, 動的非線形解析, 動的非線形]
  help:
    en: List every analysis made for Level 2, such as [static_linear, dynamic_nonlinear].
    ja: レベル2地震動で実施した解析をすべて記入してください（例 [static_linear, dynamic_nonlinear]）。
design.static_method:
  title: {en: Static method used, ja: 採用した静的解析の手法}
  type: choice
  choices:
    seismic_coefficient: [震度法]
    response_displacement: [応答変位法]
    both_methods: [震度法と応答変位法の併用, 併用, both]
design.dominant_effect:
  title: {en: Effect found to dominate the response, ja: 支配的と判断した地震の影響}
  type: choice
  choices: {inertia: [慣性力], ground_displacement: [地盤変位, 地盤変形]}
  help:
    en: Give it only where a study has shown which dominates. The 2013 edition then sets its 10 m guide aside, on a recorded judgement if that lowers Cs.
    ja: 検討により明らかな場合だけ記入してください。2013年版では深さ10mの目安より優先し、Cs が下がる場合は判断の記録を求めます。
design.level1_load_cases:
  title: {en: Level 1 load cases used, ja: 採用したレベル1地震動の荷重ケース}
  type: choices
  choices:
    full: [満水]
    empty: [空水]
    one_side_empty: [片側空水]
    one_empty: [1池空水]
    lowest_operating: [実運用上の最低水位, 最低水位]
  help:
    en: List every water level calculated for Level 1.
    ja: レベル1地震動で計算した水位の状態をすべて記入してください。
design.level2_load_cases:
  title: {en: Level 2 load cases used, ja: 採用したレベル2地震動の荷重ケース}
  type: choices
  choices:
    full: [満水]
    empty: [空水]
    one_side_empty: [片側空水]
    one_empty: [1池空水]
    lowest_operating: [実運用上の最低水位, 最低水位]
  help:
    en: List every water level calculated for Level 2.
    ja: レベル2地震動で計算した水位の状態をすべて記入してください。
design.wave_count:
  title: {en: Number of waves in the dynamic analysis, ja: 動的解析に用いた波形の数}
  type: integer
  min: 0
  max: 1000
  help:
    en: Count the waves of methods 2 and 3 together.
    ja: 方法2と方法3の波形数の合計を記入してください。
design.records:
  title: {en: Method 3 records used, ja: 採用した方法3の強震記録}
  type: choices
  choices:
    kobe_jma: [神戸海洋気象台 NS, 神戸海洋気象台]
    takatori: [JR鷹取駅 NS, JR鷹取駅]
    higashi_kobe: [東神戸大橋 N78E, 東神戸大橋]
    port_island: [ポートアイランド NS, ポートアイランド]
    tokamachi: [K-NET 十日町 NS, 十日町]
    kariwa: [刈羽村 NS, 刈羽村]
    mashiki: [KiK-net 益城 EW, 益城, 益城町]
    chokubetsu: [K-NET 直別 EW, 直別]
    hitachi: [K-NET 日立 NS, 日立]
design.pushover:
  title: {en: Pushover analysis made for crisis resilience, ja: 危機耐性のプッシュオーバー解析の実施}
  type: boolean

facility.kind:
  title: {en: Kind of structure, ja: 構造物の種類}
  type: choice
  choices:
    concrete_basin: [池状コンクリート構造物]
    other_basin: [コンクリート造以外の池状構造物]
    surface_tank: [地上水槽, PCタンク, 鋼製タンク, tank]
    pipe_bridge: [水管橋]
    shaft: [立坑]
    culvert: [暗渠, 暗きょ]
    building: [建築構造物, 複合構造物]
facility.station_capacity:
  title: {en: Effective capacity of the whole supply station, ja: 給水所全体の有効容量}
  unit: m^3
  above: 0
  help:
    en: Give it only for a basin that is one of several in a supply station.
    ja: 給水所内に複数ある池の一つを対象とする場合だけ記入してください。
structure.sloshing:
  title: {en: Sloshing affects the structure, ja: スロッシングの影響の有無}
  type: boolean
site.ground_deformation:
  title: {en: Ground deformation expected from a cause other than liquefaction, ja: 液状化以外の原因による地盤変状の想定}
  type: boolean
