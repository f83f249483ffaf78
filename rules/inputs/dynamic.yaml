# The conditions of a dynamic analysis made with another program, to be checked against the edition.

dynamic:
  title: {en: Conditions of the dynamic analysis, ja: 動的解析の条件}
  type: block
dynamic.program:
  title: {en: Program and version, ja: 解析コード}
  type: text
dynamic.coupling:
  title: {en: Model system, ja: 解析モデル系}
  type: choice
  choices:
    coupled: [地盤-構造物連成系モデル, 連成系]
    uncoupled: [構造物独立モデル, 独立]
dynamic.dimensions:
  title: {en: Dimensions of the model, ja: 解析モデルの次元}
  type: integer
  min: 1
  max: 3
dynamic.method:
  title: {en: Dynamic method, ja: 動的解析法}
  type: choice
  choices:
    direct_integration: [時刻歴応答解析（直接積分法）, 直接積分法]
    frequency_response: [周波数応答解析法]
    modal: [モード解析法]
    response_spectrum: [応答スペクトル法]
    nonlinear_spectrum: [非線形スペクトル法]
dynamic.integration:
  title: {en: Integration scheme and time step, ja: 数値積分法と時間刻み}
  type: text
dynamic.input_wave:
  title: {en: Kind of input wave, ja: 入力波の種類}
  type: choice
  choices:
    outcrop_2e: [2E波, 2E]
    within_e_f: [E+F波, E+F]
dynamic.input_at:
  title: {en: Where the motion is applied, ja: 地震動の入力位置}
  type: choice
  choices:
    at_bedrock: [工学的基盤面]
    at_nodes: [各構造要素・節点]
    above_bedrock: [表層地盤内・地表面]
dynamic.deconvolution:
  title: {en: How records were taken down to bedrock, ja: 引き戻し解析の方法}
  type: choice
  choices:
    equivalent_linear: [等価線形法, SHAKE]
    frequency_dependent: [周波数依存型の等価線形法, FDEL, DYNEQ]
    already_outcrop: [不要（すべて2E波で入手）, 不要]
    other_method: [その他の方法, その他]
dynamic.deconvolution_strain:
  title: {en: Largest shear strain in the deconvolution, ja: 引き戻し解析の最大せん断ひずみ}
  above: 0
  max: 0.2
  help:
    en: As a decimal, so 1% is 0.01.
    ja: 小数で記入してください。1%は0.01です。
dynamic.level1_wave_fitted:
  title: {en: Level 1 wave fitted to the design spectrum, ja: レベル1地震動の波形のスペクトルフィッティング}
  type: boolean
  help:
    en: Needed where Level 1 is analysed dynamically. taishin fit makes such a wave.
    ja: レベル1地震動を動的解析する場合に記入してください。波形は taishin fit で作成できます。
dynamic.soil_analysis:
  title: {en: Treatment of the soil, ja: 地盤の非線形性の扱い}
  type: choice
  choices:
    total_stress: [非線形（全応力）, 全応力]
    effective_stress: [非線形（有効応力）, 有効応力]
    equivalent_linear: [等価線形法, 等価線形]
    linear_elastic: [線形]
dynamic.soil_hysteresis:
  title: {en: Soil hysteresis models, ja: 地盤の非線形履歴モデル}
  type: choices
  choices:
    ramberg_osgood: [R-Oモデル, R-O]
    hardin_drnevich: [H-Dモデル, H-D]
    modified_ghe: [修正GHEモデル]
    improved_ro_hd: [R-O・H-Dのその他の改良モデル]
    elastoplastic_sand: [砂の弾塑性モデル]
    other_model: [その他のモデル, その他]
  help:
    en: List the model of every layer.
    ja: 各層に用いたモデルをすべて記入してください。
dynamic.soil_curves:
  title: {en: Source of the G and h curves, ja: 動的変形特性の設定根拠}
  type: choice
  choices:
    site_tests: [対象土の試験結果]
    published_curves: [土木研究所等の既往の試験結果, 土研式]
dynamic.soil_sampled:
  title: {en: Soil model based on laboratory tests of site samples, ja: 現地採取土による土質試験の実施}
  type: boolean
dynamic.element_simulation:
  title: {en: Parameters fitted by element simulation, ja: 要素シミュレーションの実施}
  type: boolean
dynamic.liquefaction_tests:
  title: {en: Undrained cyclic tests made, ja: 繰返し非排水三軸試験等の実施}
  type: boolean
dynamic.springs:
  title: {en: Ground springs of a structure modelled alone, ja: 構造物周辺ばねのモデル}
  type: choice
  choices:
    bilinear_passive: [受働土圧を上限とするバイリニア型, バイリニア]
    linear_elastic: [線形]
    other_model: [その他のモデル, その他]
dynamic.member_hysteresis:
  title: {en: Moment-curvature model of the members, ja: 部材の非線形履歴モデル}
  type: choice
  choices:
    trilinear: [トリリニアモデル, トリリニア]
    modified_takeda: [修正武田モデル]
    other_trilinear: [その他のトリリニア型モデル]
    bilinear: [バイリニアモデル]
    linear_elastic: [線形]
    other_model: [その他のモデル, その他]
dynamic.material_curves:
  title: {en: Source of the concrete and steel curves, ja: コンクリート・鉄筋の応力-ひずみ関係}
  type: choice
  choices:
    concrete_specification: [コンクリート標準示方書]
    material_tests: [実験値]
    other_model: [その他のモデル, その他]
dynamic.interface:
  title: {en: Contact between soil and structure, ja: 地盤と構造物の接触面}
  type: choice
  choices:
    bonded: [剥離・すべりなし, 固着]
    joint_elements: [ジョイント要素]
dynamic.interface_behaves:
  title: {en: Response near the joint elements found natural, ja: ジョイント要素周辺の挙動の確認}
  type: boolean
dynamic.joints:
  title: {en: Model of the structural joints, ja: 構造目地のモデル}
  type: choice
  choices:
    no_joints: [目地なし]
    compression_only: [ばね要素（圧縮のみ伝達）, 圧縮のみ]
    other_model: [その他のモデル, その他]
dynamic.water:
  title: {en: Model of the stored water, ja: 内容水のモデル}
  type: choice
  choices:
    added_mass: [付加質量]
    fluid_elements: [流体要素]
    not_modelled: [考慮しない]
dynamic.side_boundary:
  title: {en: Side boundary, ja: 側方境界}
  type: choice
  choices:
    roller: [水平ローラー]
    viscous: [粘性境界]
    pseudo_free: [擬似自由境界, 繰返し境界, 等変位境界]
    fixed_boundary: [固定境界, 固定]
dynamic.base_boundary:
  title: {en: Base boundary, ja: 底面境界}
  type: choice
  choices:
    viscous: [粘性境界]
    fixed_boundary: [固定境界, 固定, 剛基盤]
dynamic.model_depth:
  title: {en: Depth of the soil model, ja: 解析領域の深さ}
  unit: m
  above: 0
  max: 3000
dynamic.side_width:
  title: {en: Width of soil on each side, ja: 解析領域の片側幅}
  unit: m
  above: 0
  max: 20000
  help:
    en: From the face of the structure to the nearer side boundary.
    ja: 構造物の側面から、近い方の側方境界までの距離を記入してください。
dynamic.structure_width:
  title: {en: Width of the structure in the section analysed, ja: 解析断面での構造物幅}
  unit: m
  min: 1
  max: 1000
dynamic.boundary_compared:
  title: {en: Response at the boundary compared with the 1D analysis, ja: 境界部の応答と1次元解析の比較}
  type: boolean
dynamic.damping:
  title: {en: Viscous damping, ja: 粘性減衰}
  type: choice
  choices:
    rayleigh: [レーリー減衰, Rayleigh減衰]
    mass_and_stiffness: [その他の質量・剛性比例減衰]
    other_model: [その他のモデル, その他]
dynamic.damping_excludes_yielding:
  title: {en: Viscous damping leaves out the energy absorbed by yielding, ja: 粘性減衰に塑性化による吸収を含めない設定}
  type: boolean
  help:
    en: True where the eigenvalue analysis used the damping ratios of the linear range.
    ja: 固有値解析に線形時の減衰定数を用いていれば true としてください。
dynamic.drained:
  title: {en: Parts of the model that drain, ja: 排水条件とした部分}
  type: choices
  choices:
    soil_elements: [地盤要素]
    water_table: [地下水位面]
    outer_boundary: [解析領域境界]
dynamic.three_d:
  title: {en: Allowance for three-dimensional effects, ja: 3次元効果の考慮方法}
  type: choice
  choices:
    ignored: [考慮しない]
    braces: [ブレース置換法]
    wall_elements: [壁エレメント置換法]
    plate_elements: [有限要素法, 板要素]
    shear_springs: [ばね置換法]
    other_method: [その他の方法, その他]
dynamic.initial_state:
  title: {en: Static state found first with the same nonlinear model, ja: 同じ非線形モデルによる常時応答値の算定}
  type: boolean
dynamic.outputs:
  title: {en: Results output and reviewed, ja: 出力・評価した応答値}
  type: choices
  choices:
    ground_maxima: [地盤の最大応答分布図]
    model_histories: [モデル全体の時刻歴図]
    point_histories: [着目点の時刻歴応答]
    member_maxima: [躯体の最大応答分布図]
    pore_pressure: [過剰間隙水圧比]
dynamic.verified:
  title: {en: Items verified, ja: 照査項目}
  type: choices
  choices:
    flexure: [曲げ]
    shear: [せん断]
    failure_mode: [破壊モード]
    joint_displacement: [構造目地の相対変位]
    pipe_displacement: [取合い管路の相対変位]
    vertical_displacement: [傾斜・沈下・浮上量]
    member_deformation: [部材の変形量]
dynamic.local_cs:
  title: {en: Cs for local members verified by static linear analysis, ja: 静的線形解析で照査した局部部材の構造物特性係数}
  above: 0
  max: 2
dynamic.pile_free_model:
  title: {en: Further analysis made without the piles, ja: 杭を除いたモデルによる追加解析}
  type: boolean
dynamic.liquefaction_settlement:
  title: {en: Permanent ground displacement from liquefaction, ja: 液状化による地盤の沈下等の塑性変位量}
  unit: m
  min: 0
  max: 5
  help:
    en: From a 1D effective stress analysis followed by consolidation. In metres, so 2 cm is 0.02.
    ja: 1次元の有効応力解析と圧密解析の結果を m で記入してください。2cmは0.02です。
dynamic.like_total_stress:
  title: {en: Effective and total stress ground responses nearly alike, ja: 有効応力解析と全応力解析の地盤応答がほぼ同じ}
  type: boolean
dynamic.response_settled:
  title: {en: Responses steady by the end of the shaking, ja: 地震継続時間内での応答値の安定}
  type: boolean
dynamic.consolidation:
  title: {en: Consolidation analysis made after the shaking, ja: 過剰間隙水圧の消散に伴う圧密解析の実施}
  type: boolean
dynamic.free_field:
  title: {en: One-dimensional analysis of the ground, ja: 1次元地盤の地震応答解析}
  type: block
dynamic.free_field.soil_analysis:
  title: {en: Treatment of the soil in the 1D analysis, ja: 1次元解析での地盤の非線形性の扱い}
  type: choice
  choices:
    total_stress: [非線形（全応力）, 全応力]
    effective_stress: [非線形（有効応力）, 有効応力]
    equivalent_linear: [等価線形法, 等価線形]
    linear_elastic: [線形]
    not_made: [実施していない]
dynamic.free_field.peak_strain:
  title: {en: Largest shear strain in the 1D analysis, ja: 1次元解析の最大せん断ひずみ}
  above: 0
  max: 0.2
  help:
    en: As a decimal, so 1% is 0.01.
    ja: 小数で記入してください。1%は0.01です。
dynamic.free_field.same_model:
  title: {en: Every distinct soil column of the 2D model analysed, ja: 2次元モデルの各地盤条件についての実施}
  type: boolean
dynamic.free_field.mesh_confirmed:
  title: {en: 'Layering, element size and soil curves confirmed', ja: 地層分割・要素分割・非線形特性の妥当性確認}
  type: boolean
dynamic.free_field.outputs:
  title: {en: Results output from the 1D analysis, ja: 1次元解析で出力した応答値}
  type: choices
  choices:
    depth_profiles: [最大値の深度分布]
    point_histories: [着目点の時刻歴応答]
    stress_strain: [応力-ひずみ関係]
    pore_pressure: [過剰間隙水圧比]

# The static formulas that the table of design conditions lists.
design.earth_pressure:
  title: {en: Seismic earth pressure formula used, ja: 採用した地震時土圧式}
  type: choice
  choices:
    modified_mononobe_okabe: [修正物部・岡部式]
    other_formula: [その他の式, その他]
design.water_pressure:
  title: {en: Dynamic water pressure formula used, ja: 採用した動水圧式}
  type: choice
  choices:
    corrected_westergaard: [ウエスタガードの補正式]
    other_formula: [その他の式, その他]
