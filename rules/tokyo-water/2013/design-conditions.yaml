# The list of design conditions that every calculation report carries.

terms:
  basic_conditions: {en: Basic conditions, ja: 耐震設計の基本条件}
  static_conditions: {en: Static analysis, ja: 静的解析の条件}
  dynamic_method_conditions: {en: Dynamic analysis, ja: 動的解析の解析手法}
  dynamic_motion_conditions: {en: Input motion, ja: 動的解析の入力地震動}
  dynamic_model_conditions: {en: Dynamic model, ja: 動的解析の解析モデル}
  dynamic_verified_conditions: {en: Dynamic verification, ja: 動的解析の照査}
  beams_on_springs: {en: linear beam elements on ground springs, ja: はり要素（線形）と地盤ばね}
  working_stress: {en: working stress (Level 1), ja: 許容応力度（レベル1地震動）}
  member_capacity: {en: flexural and shear capacity (Level 2), ja: 曲げ耐力・せん断耐力（レベル2地震動）}

standard_static_applies:
  title: {en: A static analysis is part of the design, ja: 静的解析の有無}
  clause: 3.1.5(2)
  detail: true
  formula: not (level1_dynamic_only and level2_dynamic_only)
  examples:
    - {given: {level1_dynamic_only: true, level2_dynamic_only: true}, expect: false}
    - {given: {level1_dynamic_only: false, level2_dynamic_only: true}, expect: true}

standard_static_level2:
  title: {en: Level 2 has a static analysis, ja: レベル2地震動の静的解析の有無}
  clause: 3.1.5(2)
  detail: true
  formula: not level2_dynamic_only
  examples:
    - {given: {level2_dynamic_only: true}, expect: false}
    - {given: {level2_dynamic_only: false}, expect: true}

standard_static_model:
  title: {en: Standard static model, ja: 静的解析の標準の解析モデル}
  clause: 3.1.5, table 3.7
  detail: true
  value: beams_on_springs
  examples:
    - {expect: beams_on_springs}

standard_static_limits:
  title: {en: Standard limits of a static verification, ja: 静的解析の標準の照査項目}
  clause: 3.1.5, table 3.7
  detail: true
  value: [working_stress, member_capacity]
  examples:
    - {expect: [working_stress, member_capacity]}

standard_earth_pressure:
  title: {en: Standard seismic earth pressure formula, ja: 標準の地震時土圧式}
  clause: 3.1.5(1), table 3.5
  detail: true
  value: modified_mononobe_okabe
  examples:
    - {expect: modified_mononobe_okabe}

standard_earth_pressure_check:
  title: {en: Seismic earth pressure formula used in the design, ja: 地震時土圧式の照査}
  clause: 3.1.5(1), table 3.5
  force: standard
  applies: Given(design.earth_pressure)
  check: design.earth_pressure == standard_earth_pressure
  examples:
    - {given: {design.earth_pressure: modified_mononobe_okabe}, status: pass}
    - {given: {design.earth_pressure: other_formula}, status: fail}
    - {status: not_applicable}

standard_earth_pressure_used:
  title: {en: Seismic earth pressure formula declared or standard, ja: 地震時土圧式}
  clause: 3.1.5(2), table 3.7
  detail: true
  cases:
    - {when: Given(design.earth_pressure), formula: design.earth_pressure}
    - when: listed_count > 0
      formula: standard_earth_pressure
      assume:
        en: Without design.earth_pressure, listed forces are taken to use the standard earth pressure formula
        ja: design.earth_pressure の入力がないため、入力断面力の地震時土圧は標準の式によるものとした
    - otherwise: standard_earth_pressure
  examples:
    - {given: {design.earth_pressure: other_formula}, expect: other_formula}
    - {given: {listed_count: 1}, expect: modified_mononobe_okabe, assumed: true}
    - {expect: modified_mononobe_okabe, assumed: false}

standard_water_pressure:
  title: {en: Standard dynamic water pressure formula, ja: 標準の動水圧式}
  clause: 3.1.5(1), table 3.5
  detail: true
  value: corrected_westergaard
  examples:
    - {expect: corrected_westergaard}

standard_water_pressure_check:
  title: {en: Dynamic water pressure formula used in the design, ja: 動水圧式の照査}
  clause: 3.1.5(1), table 3.5
  force: standard
  applies: Given(design.water_pressure)
  check: design.water_pressure == standard_water_pressure
  examples:
    - {given: {design.water_pressure: corrected_westergaard}, status: pass}
    - {given: {design.water_pressure: other_formula}, status: fail}
    - {status: not_applicable}

standard_water_pressure_used:
  title: {en: Dynamic water pressure formula declared or standard, ja: 動水圧式}
  clause: 3.1.5(2), table 3.7
  detail: true
  cases:
    - {when: Given(design.water_pressure), formula: design.water_pressure}
    - when: listed_count > 0
      formula: standard_water_pressure
      assume:
        en: Without design.water_pressure, listed forces are taken to use the standard water pressure formula
        ja: design.water_pressure の入力がないため、入力断面力の動水圧は標準の式によるものとした
    - otherwise: standard_water_pressure
  examples:
    - {given: {design.water_pressure: other_formula}, expect: other_formula}
    - {given: {listed_count: 1}, expect: corrected_westergaard, assumed: true}
    - {expect: corrected_westergaard, assumed: false}

dynamic_uncoupled:
  title: {en: The structure is modelled alone, ja: 構造物独立モデルの適用}
  clause: 3.3.5(1)
  detail: true
  formula: dynamic_declared and not dynamic_coupled
  examples:
    - {given: {dynamic_declared: true, dynamic_coupled: false}, expect: true}
    - {given: {dynamic_declared: true, dynamic_coupled: true}, expect: false}
    - {expect: false}

level1_analysis_used:
  title: {en: 'Level 1 analysis declared, or else the standard', ja: 実施するレベル1地震動の耐震計算法}
  clause: 3.1.2
  detail: true
  formula: design.level1_analysis if Given(design.level1_analysis) else level1_analysis
  examples:
    - {given: {design.level1_analysis: [static_nonlinear]}, expect: [static_nonlinear]}
    - {expect: [static_linear]}

design_conditions:
  title: {en: Design conditions, ja: 設計条件一覧}
  clause: 3.1.5(2), tables 3.7, 3.8
  detail: true
  table:
    columns: [item, group, heading, show, when]
    rows:
      - [importance, basic_conditions, {en: Importance, ja: 重要度}, [importance_rank], null]
      - [performance, basic_conditions, {en: Performance required, ja: 保持すべき性能}, [level1_performance, level2_performance], null]
      - [analysis, basic_conditions, {en: Analysis, ja: 解析手法}, [level1_analysis_used, level2_analysis_used, analysis_standing], null]
      - [ground_class, basic_conditions, {en: Ground class, ja: 地盤種別}, [ground_class, ground_period], null]
      - [static_method, static_conditions, {en: Method, ja: 静的解析法}, [static_method_used], standard_static_applies]
      - [level1_motion, static_conditions, {en: Level 1 motion, ja: レベル1地震動}, [kh1], standard_static_applies]
      - [level2_motion, static_conditions, {en: Level 2 motion, ja: レベル2地震動}, [level2_motion_source, kh02, kh2], standard_static_level2]
      - [cs, static_conditions, {en: Structural characteristic factor, ja: 構造物特性係数}, [cs], standard_static_level2]
      - [static_model, static_conditions, {en: Model (standard), ja: 解析モデル（標準）}, [standard_static_model], standard_static_applies]
      - [earth_pressure, static_conditions, {en: Seismic earth pressure, ja: 地震時土圧}, [standard_earth_pressure_used], standard_static_applies]
      - [water_pressure, static_conditions, {en: Dynamic water pressure, ja: 動水圧}, [standard_water_pressure_used], standard_static_applies]
      - [static_limits, static_conditions, {en: Verified against (standard), ja: 照査項目（標準）}, [standard_static_limits], standard_static_applies]
      - [program, dynamic_method_conditions, {en: Program, ja: 解析コード}, [dynamic.program], dynamic_declared]
      - [dynamic_method, dynamic_method_conditions, {en: Method, ja: 動的解析法}, [dynamic.method], dynamic_declared]
      - [integration, dynamic_method_conditions, {en: Integration, ja: 数値解析法}, [dynamic.integration], dynamic_declared]
      - [method2, dynamic_motion_conditions, {en: 'Level 2, method 2', ja: レベル2地震動（方法2）}, [member_forces.scenarios], dynamic_declared]
      - [method3, dynamic_motion_conditions, {en: 'Level 2, method 3', ja: レベル2地震動（方法3）}, [design.records], dynamic_declared]
      - [input, dynamic_motion_conditions, {en: Input, ja: 入力方法}, [dynamic.input_at, dynamic.input_wave], dynamic_declared]
      - [system, dynamic_model_conditions, {en: Model system, ja: 解析モデル系}, [dynamic.coupling, dynamic.dimensions], dynamic_declared]
      - [members, dynamic_model_conditions, {en: Members, ja: 躯体}, [dynamic.member_hysteresis, dynamic.material_curves], dynamic_declared]
      - [water, dynamic_model_conditions, {en: Stored water, ja: 内容水}, [dynamic.water], dynamic_declared]
      - [soil, dynamic_model_conditions, {en: Soil, ja: 地盤}, [dynamic.soil_analysis, dynamic.soil_hysteresis, dynamic.soil_curves], dynamic_coupled]
      - [springs, dynamic_model_conditions, {en: Ground springs, ja: 構造物周辺ばね}, [dynamic.springs], dynamic_uncoupled]
      - [boundaries, dynamic_model_conditions, {en: Boundaries, ja: 境界条件}, [dynamic.side_boundary, dynamic.base_boundary, dynamic.side_width, dynamic.model_depth], dynamic_coupled]
      - [joints, dynamic_model_conditions, {en: Structural joints, ja: 構造目地}, [dynamic.joints], dynamic_declared]
      - [three_d, dynamic_model_conditions, {en: Three-dimensional effects, ja: 3次元効果}, [dynamic.three_d], dynamic_declared]
      - [damping, dynamic_model_conditions, {en: Damping, ja: 減衰条件}, [dynamic.damping], dynamic_declared]
      - [verified, dynamic_verified_conditions, {en: Items verified, ja: 照査項目}, [dynamic.verified], dynamic_declared]
