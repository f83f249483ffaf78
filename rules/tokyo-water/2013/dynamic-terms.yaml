terms:
  coupled: {en: coupled soil-structure model, ja: 地盤-構造物連成系モデル}
  uncoupled: {en: 'structure alone, on springs', ja: 構造物独立モデル}
  direct_integration: {en: time history by direct integration, ja: 時刻歴応答解析（直接積分法）}
  frequency_response: {en: frequency response, ja: 周波数応答解析法}
  modal: {en: modal analysis, ja: モード解析法}
  response_spectrum: {en: response spectrum, ja: 応答スペクトル法}
  nonlinear_spectrum: {en: nonlinear spectrum, ja: 非線形スペクトル法}
  outcrop_2e: {en: 2E (outcrop) wave, ja: 2E波}
  within_e_f: {en: E+F (within) wave, ja: E+F波}
  at_bedrock: {en: engineering bedrock, ja: 工学的基盤面}
  at_nodes: {en: the elements and nodes of the structure, ja: 各構造要素・節点}
  above_bedrock: {en: within or on the surface soil, ja: 表層地盤内・地表面}
  equivalent_linear: {en: equivalent linear, ja: 等価線形法}
  frequency_dependent: {en: frequency-dependent equivalent linear, ja: 周波数依存型の等価線形法}
  already_outcrop: {en: 'none, as every wave was given as 2E', ja: 不要（すべて2E波で入手）}
  other_method: {en: another method, ja: その他の方法}
  total_stress: {en: 'nonlinear, total stress', ja: 非線形（全応力）}
  effective_stress: {en: 'nonlinear, effective stress', ja: 非線形（有効応力）}
  linear_elastic: {en: linear, ja: 線形}
  hardin_drnevich: {en: Hardin-Drnevich, ja: H-Dモデル}
  modified_ghe: {en: modified GHE, ja: 修正GHEモデル}
  improved_ro_hd: {en: another improvement of R-O or H-D, ja: R-O・H-Dのその他の改良モデル}
  elastoplastic_sand: {en: elastoplastic sand model, ja: 砂の弾塑性モデル}
  other_model: {en: another model, ja: その他のモデル}
  site_tests: {en: tests on soil from the site, ja: 対象土の試験結果}
  published_curves: {en: published curves, ja: 土木研究所等の既往の試験結果}
  bilinear_passive: {en: 'bilinear, limited by passive pressure', ja: 受働土圧を上限とするバイリニア型}
  trilinear: {en: trilinear, ja: トリリニアモデル}
  modified_takeda: {en: modified Takeda, ja: 修正武田モデル}
  other_trilinear: {en: 'another model with cracking, yield and failure points', ja: その他のトリリニア型モデル}
  bilinear: {en: bilinear, ja: バイリニアモデル}
  concrete_specification: {en: JSCE Standard Specifications, ja: コンクリート標準示方書}
  material_tests: {en: experiments, ja: 実験値}
  bonded: {en: bonded, ja: 剥離・すべりなし}
  joint_elements: {en: joint elements, ja: ジョイント要素}
  no_joints: {en: no joints, ja: 目地なし}
  compression_only: {en: springs that carry compression only, ja: ばね要素（圧縮のみ伝達）}
  added_mass: {en: added mass, ja: 付加質量}
  fluid_elements: {en: fluid elements, ja: 流体要素}
  not_modelled: {en: not modelled, ja: 考慮しない}
  roller: {en: horizontal rollers, ja: 水平ローラー}
  viscous: {en: viscous boundary, ja: 粘性境界}
  pseudo_free: {en: periodic or tied boundary, ja: 擬似自由境界}
  fixed_boundary: {en: fixed, ja: 固定境界}
  rayleigh: {en: Rayleigh damping, ja: レーリー減衰}
  mass_and_stiffness: {en: other damping proportional to both mass and stiffness, ja: その他の質量・剛性比例減衰}
  soil_elements: {en: soil elements, ja: 地盤要素}
  water_table: {en: water table, ja: 地下水位面}
  outer_boundary: {en: outer boundary, ja: 解析領域境界}
  ignored: {en: not allowed for, ja: 考慮しない}
  braces: {en: equivalent braces, ja: ブレース置換法}
  wall_elements: {en: equivalent columns, ja: 壁エレメント置換法}
  plate_elements: {en: plate elements, ja: 有限要素法}
  shear_springs: {en: shear springs, ja: ばね置換法}
  ground_maxima: {en: largest ground response over the model, ja: 地盤の最大応答分布図}
  model_histories: {en: whole model over time, ja: モデル全体の時刻歴図}
  point_histories: {en: time histories at chosen points, ja: 着目点の時刻歴応答}
  member_maxima: {en: largest member response, ja: 躯体の最大応答分布図}
  pore_pressure: {en: excess pore pressure ratio, ja: 過剰間隙水圧比}
  flexure: {en: flexural damage, ja: 曲げ}
  shear: {en: shear, ja: せん断}
  failure_mode: {en: failure mode, ja: 破壊モード}
  joint_displacement: {en: displacement at joints, ja: 構造目地の相対変位}
  pipe_displacement: {en: displacement at pipe connections, ja: 取合い管路の相対変位}
  vertical_displacement: {en: 'tilt, settlement or uplift', ja: 傾斜・沈下・浮上量}
  member_deformation: {en: member deformation, ja: 部材の変形量}
  not_made: {en: no such analysis, ja: 実施していない}
  depth_profiles: {en: largest values by depth, ja: 最大値の深度分布}
  stress_strain: {en: stress-strain loops, ja: 応力-ひずみ関係}
  modified_mononobe_okabe: {en: modified Mononobe-Okabe, ja: 修正物部・岡部式}
  other_formula: {en: another formula, ja: その他の式}
  corrected_westergaard: {en: corrected Westergaard, ja: ウエスタガードの補正式}
