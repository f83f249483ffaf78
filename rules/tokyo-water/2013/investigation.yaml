investigation_table:
  title: {en: Investigation items by analysis, ja: 解析条件に応じた調査項目}
  clause: 2.3.1(5), table 2.5
  table:
    columns: [item, static_work, dynamic_work]
    rows:
      - [n_value, usual, usual]
      - [layer_thickness, usual, usual]
      - [groundwater, usual, usual]
      - [deformation_modulus, usual, usual]
      - [ps_logging, usual, usual]
      - [microtremor, occasional, occasional]
      - [permeability, occasional, occasional]
      - [density_logging, occasional, usual]
      - [unit_weight, usual, usual]
      - [water_content, usual, usual]
      - [wet_density, usual, usual]
      - [mean_grain_size, usual, usual]
      - [fines_content, usual, usual]
      - [cohesion, usual, usual]
      - [friction_angle, usual, usual]
      - [plasticity_index, usual, usual]
      - [compression_index, occasional, occasional]
      - [volume_compressibility, occasional, occasional]
      - [modulus_reduction, occasional, usual]
      - [soil_damping, occasional, usual]
      - [liquefaction_strength, occasional, usual]

investigation:
  title: {en: Investigation item, ja: 調査項目}
  clause: 2.3.1(5), table 2.5
  rows: investigation_table

investigation_grade:
  title: {en: How often the item is used for this analysis, ja: この解析での調査項目の使用頻度}
  clause: 2.3.1(5), table 2.5
  for: investigation
  detail: true
  formula: investigation.dynamic_work if 'dynamic_nonlinear' in level2_analysis else investigation.static_work
  examples:
    - given: {level2_analysis: [static_linear]}
      expect: [usual, usual, usual, usual, usual, occasional, occasional, occasional, usual, usual, usual,
        usual, usual, usual, usual, usual, occasional, occasional, occasional, occasional, occasional]
    - given: {level2_analysis: [dynamic_nonlinear]}
      expect: [usual, usual, usual, usual, usual, occasional, occasional, usual, usual, usual, usual,
        usual, usual, usual, usual, usual, occasional, occasional, usual, usual, usual]

usual_investigations:
  title: {en: Investigations usual for the required analysis, ja: 必要な解析で多く用いられる調査項目}
  clause: 2.3.1(5), table 2.5
  formula: Each(investigation.key, investigation, investigation_grade == 'usual')
  examples:
    - given: {investigation: [n_value, microtremor, soil_damping], level2_analysis: [static_linear]}
      expect: [n_value]
    - given: {investigation: [n_value, microtremor, soil_damping], level2_analysis: [dynamic_nonlinear]}
      expect: [n_value, soil_damping]

investigations_not_done:
  title: {en: Usual investigations that were not done, ja: 多く用いられる調査項目のうち未実施のもの}
  clause: 2.3.1(5), table 2.5
  applies: Given(site.investigations)
  formula: Complement(usual_investigations, site.investigations)
  examples:
    - {given: {usual_investigations: [n_value, ps_logging], site.investigations: [n_value, microtremor]}, expect: [ps_logging]}
    - {given: {usual_investigations: [n_value]}, status: not_applicable}

usual_investigations_check:
  title: {en: The usual investigations were done, ja: 多く用いられる調査項目の実施}
  clause: 2.3.1(5), table 2.5
  force: advice
  applies: Given(site.investigations)
  check: Size(investigations_not_done) == 0
  examples:
    - {given: {usual_investigations: [n_value], site.investigations: [n_value, microtremor]}, status: pass}
    - {given: {usual_investigations: [n_value, ps_logging], site.investigations: [n_value]}, status: deviation}
    - {given: {usual_investigations: [n_value]}, status: not_applicable}

minimum_investigations_check:
  title: {en: The minimum investigations were done, ja: 最低限必要な調査項目の実施}
  clause: 2.3.1(3)
  force: standard
  applies: Given(site.investigations)
  check: >-
    Subset(['layer_thickness', 'groundwater', 'n_value'], site.investigations)
    and ('cohesion' in site.investigations or 'friction_angle' in site.investigations)
    and ('wet_density' in site.investigations or 'unit_weight' in site.investigations)
  note:
    en: Layer thickness, groundwater, N, shear strength and density are the minimum. Existing records count
    ja: 層厚、地下水位、N値、せん断強さ、密度は最低限必要である。既存の資料によるものも含めてよい
  reading:
    en: >-
      The deformation modulus and the soil section, also listed, can be derived from the other items and are not checked.
      Since 2.3.1(2) allows design from existing records, a gap can be accepted as a deviation.
    ja: 変形係数と土質断面図は他の項目から求められるため照査しない。2.3.1(2)が既存の資料による設計を認めるので、不足は理由を付して受け入れられる。
  examples:
    - {given: {site.investigations: [layer_thickness, groundwater, n_value, cohesion, wet_density]}, status: pass}
    - {given: {site.investigations: [layer_thickness, groundwater, n_value, friction_angle, unit_weight]}, status: pass}
    - {given: {site.investigations: [layer_thickness, n_value, cohesion, wet_density]}, status: fail}
    - {given: {site.investigations: [layer_thickness, groundwater, n_value, wet_density]}, status: fail}
    - {given: {site.investigations: [layer_thickness, groundwater, n_value, cohesion]}, status: fail}
    - {status: not_applicable}

terms:
  item: {en: item, ja: 調査項目}
  static_work: {en: static analysis, ja: 静的解析}
  dynamic_work: {en: dynamic analysis, ja: 動的解析}
  usual: {en: usual, ja: 多く用いる}
  occasional: {en: occasional, ja: 用いる場合がある}
  layer_thickness: {en: layer thickness, ja: 層厚}
  groundwater: {en: groundwater level, ja: 自然地下水位}
  deformation_modulus: {en: deformation modulus by borehole loading test, ja: 変形係数（孔内水平載荷試験）}
  ps_logging: {en: wave velocities by PS logging, ja: 弾性波速度（PS検層）}
  microtremor: {en: predominant period by microtremor, ja: 卓越周期・増幅率（常時微動測定）}
  permeability: {en: permeability, ja: 透水係数}
  density_logging: {en: density logging, ja: 地盤密度（密度検層）}
  unit_weight: {en: unit weight, ja: 単位体積重量}
  water_content: {en: water content, ja: 含水比}
  wet_density: {en: wet density, ja: 湿潤密度}
  mean_grain_size: {en: mean grain size, ja: 平均粒径}
  fines_content: {en: fines content, ja: 細粒分含有率}
  cohesion: {en: cohesion, ja: 粘着力}
  friction_angle: {en: friction angle, ja: 内部摩擦角}
  plasticity_index: {en: plasticity index, ja: 塑性指数}
  compression_index: {en: compression index, ja: 圧縮指数}
  volume_compressibility: {en: volume compressibility, ja: 体積圧縮係数}
  modulus_reduction: {en: modulus reduction G/G0, ja: せん断弾性係数比 G/G0}
  soil_damping: {en: soil damping, ja: 減衰定数}
  liquefaction_strength: {en: liquefaction strength ratio, ja: 液状化強度比}
