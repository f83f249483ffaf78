# Every numbered clause and table, with its main treatment. Titles are paraphrased.

clauses:
  '1': {title: {en: General, ja: 総則}}
  '1.1':
    title: {en: Purpose, ja: 本書の目的}
    treatment: judgement
    note: {en: 'Meeting the figures is not enough. The designer judges the facility as a whole, knowing the limits of the analysis', ja: 照査値を満たすだけでなく、解析の限界を踏まえて設計者が耐震性を総合的に判断する}
  '1.2': {title: {en: Structures covered, ja: 対象とする構造物}, treatment: computed}
  '1.3': {title: {en: Terms, ja: 用語}}
  1.3(1):
    title: {en: Prescriptive and performance design, ja: 仕様設計と性能設計}
    treatment: explanatory
    note: {en: Defines terms, ja: 用語の説明}
  1.3(2):
    title: {en: How earthquakes occur, ja: 地震の発生機構}
    treatment: explanatory
    note: {en: Defines terms, ja: 用語の説明}
  1.3(3):
    title: {en: Seismic waves and the ground, ja: 地震波と地盤}
    treatment: explanatory
    note: {en: Defines terms, ja: 用語の説明}
  1.3(4):
    title: {en: Measures of ground motion, ja: 地震動の指標}
    treatment: explanatory
    note: {en: Defines terms, ja: 用語の説明}
  1.3(5):
    title: {en: 'Linearity, yield and ductility', ja: 線形性・降伏・じん性}
    treatment: explanatory
    note: {en: Defines terms, ja: 用語の説明}
  1.3(6):
    title: {en: Kinds of analysis, ja: 解析法の種類}
    treatment: explanatory
    note: {en: Defines terms, ja: 用語の説明}
  '1.4':
    title: {en: History of seismic standards, ja: 耐震基準の沿革}
    treatment: explanatory
    note: {en: History, ja: 沿革の紹介}
  '2': {title: {en: Basis of seismic design, ja: 耐震設計の基本}}
  '2.1': {title: {en: Procedure, ja: 設計の手順}}
  2.1.1:
    title: {en: Procedure for new work, ja: 新設の手順}
    treatment: judgement
    note: {en: Siting and structural form are the designer's choice. The other steps have their own clauses, ja: 建設地点と構造形式は設計者が選ぶ。他の手順は各条項による}
  2.1.2:
    title: {en: Procedure for diagnosis and retrofit, ja: 耐震診断・補強の手順}
    treatment: judgement
    note: {en: The order of work and the retrofit are the designer's choice. Each calculation has its own clause, ja: 作業の進め方と補強方法は設計者が選ぶ。各計算は該当する条項による}
  '2.2': {title: {en: Performance by importance, ja: 重要度と性能}}
  2.2.1: {title: {en: Importance of facilities, ja: 施設の重要度}, treatment: computed}
  2.2.2: {title: {en: Definitions of motion and performance, ja: 地震動と性能の定義}}
  2.2.2(1):
    title: {en: The two levels of motion, ja: 2段階の設計地震動}
    treatment: explanatory
    note: {en: Defines the levels that 2.4 sets, ja: 2.4 で設定する地震動の定義}
  2.2.2(2):
    title: {en: The performances, ja: 性能の区分}
    treatment: explanatory
    note: {en: Defines the performances that 2.2.3 assigns, ja: 2.2.3 で割り当てる性能の定義}
  2.2.3: {title: {en: Performance required, ja: 保持すべき性能}, treatment: computed}
  '2.3': {title: {en: Ground investigation and assessment, ja: 地盤の調査と評価}}
  2.3.1: {title: {en: Outline of the investigation, ja: 地盤調査の概要}}
  2.3.1(1):
    title: {en: Need for an investigation, ja: 土質調査の必要性}
    treatment: checked
    rules: [minimum_investigations_check]
  2.3.1(2):
    title: {en: Existing records, ja: 既存資料の利用}
    treatment: judgement
    note: {en: 'Whether existing records suffice, and the site visit, are for the engineer', ja: 既存資料で足りるかどうかと現地踏査は技術者が判断する}
  2.3.1(3): {title: {en: Least investigation, ja: 最低限の調査項目}, treatment: checked}
  2.3.1(4):
    title: {en: Investigation for dynamic analysis, ja: 動的解析のための調査}
    treatment: checked
    rules: [usual_investigations_check, dynamic_liquefaction_tests_check]
  2.3.1(5):
    title: {en: Items by kind of analysis, ja: 解析に応じた調査項目}
    treatment: checked
    note: {en: That tests follow JIS and JGS is not checked, ja: 試験が JIS・JGS に従うことは確認しない}
  2.3.2: {title: {en: Dynamic properties of the ground, ja: 地盤の動的物性の調査}}
  2.3.2(1): {title: {en: Dynamic soil constants, ja: 動的物性値の求め方}, treatment: computed}
  2.3.2(2): {title: {en: PS logging, ja: PS検層}, treatment: checked}
  2.3.2(3):
    title: {en: Microtremor measurement, ja: 常時微動測定}
    treatment: explanatory
    note: {en: Describes a test method, ja: 試験方法の説明}
  2.3.2(4):
    title: {en: Cyclic triaxial test, ja: 繰返し三軸試験}
    treatment: explanatory
    note: {en: Describes a test method, ja: 試験方法の説明}
  2.3.2(5):
    title: {en: Cyclic torsional test, ja: 繰返し中空ねじり試験}
    treatment: explanatory
    note: {en: Describes a test method, ja: 試験方法の説明}
  2.3.2(6):
    title: {en: Undrained cyclic triaxial test, ja: 繰返し非排水三軸試験}
    treatment: explanatory
    note: {en: Describes a test method, ja: 試験方法の説明}
  2.3.3:
    title: {en: Engineering bedrock, ja: 工学的基盤面}
    treatment: computed
    note: {en: Its extent beyond the borings is for the engineer, ja: ボーリング地点以外への広がりは技術者が判断する}
  2.3.4: {title: {en: Natural period of the ground, ja: 地盤の固有周期}, treatment: computed}
  2.3.5: {title: {en: Liquefaction, ja: 液状化の判定}}
  2.3.5(1): {title: {en: Layers to assess, ja: 判定の対象土層}, treatment: computed}
  2.3.5(2): {title: {en: Resistance to liquefaction, ja: 液状化に対する抵抗率}, treatment: computed}
  '2.4': {title: {en: Design motion, ja: 設計地震動}}
  2.4.1: {title: {en: Policy, ja: 設定の方針}}
  2.4.1(1):
    title: {en: Outline, ja: 設定方法の全体像}
    treatment: computed
    rules: [static_motion_methods, dynamic_motion_methods]
  2.4.1(2): {title: {en: Level 1, ja: レベル1地震動}, treatment: computed, rules: [kh1]}
  2.4.1(3): {title: {en: Level 2, ja: レベル2地震動}, treatment: checked}
  2.4.1(4):
    title: {en: Scenario earthquakes of method 2, ja: 方法2の想定地震}
    treatment: computed
    note: {en: The engineer obtains the wave of the right mesh, ja: 該当するメッシュの波形は技術者が入手する}
  2.4.2: {title: {en: 'Level 1, static', ja: レベル1地震動（静的解析）}}
  2.4.2(1):
    title: {en: Flow, ja: 設定の流れ}
    treatment: explanatory
    note: {en: A chart of the items that follow, ja: 以下の各項の流れ図}
  2.4.2(2): {title: {en: Above or below ground, ja: 地上・地中の区分}, treatment: computed}
  2.4.2(3): {title: {en: Coefficient above ground, ja: 地上構造物の震度}, treatment: computed}
  2.4.2(4): {title: {en: Ground class, ja: 地盤種別}, treatment: computed}
  2.4.2(5): {title: {en: Coefficient below ground, ja: 地中構造物の震度}, treatment: computed}
  2.4.3: {title: {en: 'Level 2, static', ja: レベル2地震動（静的解析）}}
  2.4.3(1):
    title: {en: Flow, ja: 設定の流れ}
    treatment: explanatory
    note: {en: A chart of the items that follow, ja: 以下の各項の流れ図}
  2.4.3(2):
    title: {en: Coefficient by method 2, ja: 方法2による震度}
    treatment: computed
    note: {en: 'Whether strain is large enough to call for a frequency-dependent code is for the engineer', ja: 周波数依存型の解析コードを用いるべきひずみかどうかは技術者が判断する}
  2.4.3(3): {title: {en: Above or below ground, ja: 地上・地中の区分}, treatment: computed, rules: [underground, static_method]}
  2.4.3(4): {title: {en: Coefficient above ground, ja: 地上構造物の震度}, treatment: computed}
  2.4.3(5): {title: {en: Coefficient below ground, ja: 地中構造物の震度}, treatment: computed}
  2.4.4: {title: {en: 'Level 2, dynamic', ja: レベル2地震動（動的解析）}}
  2.4.4(1): {title: {en: Number and sources of waves, ja: 波形の数と入手先}, treatment: checked}
  2.4.4(2): {title: {en: Waves of method 2, ja: 方法2の波形}, treatment: computed}
  2.4.4(3): {title: {en: Inland records of method 3, ja: 方法3の直下型の記録}, treatment: checked}
  2.4.4(4): {title: {en: Trench records of method 3, ja: 方法3の海溝型の記録}, treatment: checked}
  2.4.4(5): {title: {en: Site response analysis, ja: 一次元地盤応答解析}, treatment: computed, rules: [ground_response]}
  2.4.4(6): {title: {en: Ground period during the earthquake, ja: 地震時の地盤固有周期}, treatment: computed}
  '3': {title: {en: Seismic calculation of basins, ja: 池状構造物の耐震計算}}
  '3.1': {title: {en: General, ja: 総説}}
  3.1.1:
    title: {en: Static and dynamic analysis, ja: 静的解析と動的解析の位置付け}
    treatment: explanatory
    note: {en: Background to 3.1.2, ja: 3.1.2 の背景}
  3.1.2: {title: {en: Choice of analysis, ja: 耐震計算法の選び方}, treatment: checked}
  3.1.3:
    title: {en: Design flow, ja: 耐震設計の流れ}
    treatment: checked
    rules: [level2_analysis_check, members_level2_check]
    note: {en: The order of the steps is not checked, ja: 作業の順序は確認しない}
  3.1.4: {title: {en: Outline of the methods, ja: 計算法の概要}}
  3.1.4(1): {title: {en: Static methods, ja: 静的解析法}, treatment: checked, rules: [static_method_check, cs_check]}
  3.1.4(2): {title: {en: Dynamic methods, ja: 動的解析法}, treatment: checked, rules: [dynamic_method_check]}
  3.1.5: {title: {en: Standard conditions, ja: 標準条件}}
  3.1.5(1): {title: {en: Standard conditions, ja: 標準とする条件}, treatment: checked}
  3.1.5(2): {title: {en: List of design conditions, ja: 設計条件の一覧}, treatment: computed}
  '3.2': {title: {en: Static analysis, ja: 静的解析}}
  3.2.1:
    title: {en: Purpose, ja: 適用の目的}
    treatment: explanatory
    note: {en: Refers to 3.1.2, ja: 3.1.2 への参照}
  3.2.2:
    title: {en: Procedure, ja: 計算の手順}
    treatment: explanatory
    note: {en: A chart of the clauses that follow, ja: 以下の各項の流れ図}
  3.2.3: {title: {en: Choice of method, ja: 手法の選び方}}
  3.2.3(1): {title: {en: Seismic coefficient or response displacement, ja: 震度法と応答変位法の使い分け}, treatment: checked}
  3.2.4: {title: {en: Static model, ja: 静的解析のモデル}}
  3.2.4(1):
    title: {en: Linearity and dimensions, ja: 線形・非線形と次元}
    treatment: computed
    note: {en: The frame is two-dimensional. Whether to count three-dimensional effects is for the engineer, ja: 骨組は2次元とする。3次元効果を見込むかどうかは技術者が判断する}
  3.2.4(2): {title: {en: Seismic coefficient method and pushover, ja: 震度法とプッシュオーバー解析}, treatment: computed}
  3.2.4(3): {title: {en: Response displacement method, ja: 応答変位法}, treatment: computed}
  3.2.4(4): {title: {en: Loads, ja: 荷重}, treatment: computed}
  3.2.4(5):
    title: {en: Foundations, ja: 基礎}
    treatment: checked
    note:
      en: A structure on two kinds of foundation is not covered. Their different responses need a study of their own.
      ja: 異種基礎の併用は扱わない。基礎形式による応答の違いは別途検討する。
  3.2.4(6):
    title: {en: Examples of loading, ja: 荷重の載荷例}
    treatment: explanatory
    note: {en: Figures that illustrate (4), ja: (4) の内容の図示}
  3.2.4(7):
    title: {en: 'Rigid zones, haunches and shear', ja: 剛域・ハンチ・せん断の扱い}
    treatment: computed
    note: {en: 'The frame uses the bar member formula throughout. The deep beam formula is applied only to listed members', ja: 骨組の断面はすべて棒部材の式による。ディープビームの式は入力部材だけに適用する}
  '3.3': {title: {en: 'Dynamic analysis, made with another program', ja: 動的解析（他のプログラムで実施）}}
  3.3.1:
    title: {en: Purpose, ja: 適用の目的}
    treatment: explanatory
    note: {en: Says what a dynamic analysis adds, ja: 動的解析で得られるものの説明}
  3.3.2: {title: {en: Flow, ja: 解析の流れ}, treatment: judgement}
  3.3.3: {title: {en: Planning, ja: 解析の計画}}
  3.3.3(1): {title: {en: Aim, ja: 解析の目的}, treatment: judgement, rules: [dynamic_plan]}
  3.3.3(2): {title: {en: Subject and extent, ja: 対象と範囲}, treatment: judgement, rules: [dynamic_plan]}
  3.3.3(3): {title: {en: Items to verify, ja: 照査する項目}, treatment: checked}
  3.3.4: {title: {en: Design conditions, ja: 設計条件}, treatment: judgement}
  3.3.5: {title: {en: Choice of method, ja: 手法の選び方}}
  3.3.5(1): {title: {en: Model system, ja: モデル系}, treatment: checked}
  3.3.5(2): {title: {en: Dimensions, ja: 次元}, treatment: checked}
  3.3.5(3): {title: {en: Method of calculation, ja: 計算法}, treatment: checked}
  3.3.6: {title: {en: Ground response, ja: 地盤応答の分析}}
  3.3.6(1): {title: {en: Aim, ja: 分析の目的}, treatment: checked}
  3.3.6(2):
    title: {en: One-dimensional analysis, ja: 1次元の地震応答解析}
    treatment: computed
    note: {en: 'In total stress only. An effective stress analysis is made with another program', ja: 全応力解析に限る。有効応力解析は他のプログラムで行う}
  3.3.6(3): {title: {en: Models and outputs, ja: 対象モデルと出力}, treatment: checked}
  3.3.7: {title: {en: Dynamic model, ja: 動的解析のモデル}}
  3.3.7(1):
    title: {en: Outline, ja: 概要}
    treatment: explanatory
    note: {en: Introduces the items that follow, ja: 以下の各項の導入}
  3.3.7(2): {title: {en: Input motion, ja: 入力地震動}, treatment: checked}
  3.3.7(3): {title: {en: Soil, ja: 地盤}, treatment: checked}
  3.3.7(4): {title: {en: Members, ja: 構造部材}, treatment: checked}
  3.3.7(5): {title: {en: Contact and joints, ja: 接触面と構造目地}, treatment: checked}
  3.3.7(6): {title: {en: Stored water, ja: 内容水}, treatment: checked}
  3.3.7(7): {title: {en: Boundaries, ja: 境界}, treatment: checked}
  3.3.7(8): {title: {en: Damping, ja: 減衰}, treatment: checked}
  3.3.7(9): {title: {en: Drainage, ja: 排水}, treatment: checked}
  3.3.7(10): {title: {en: 'Three-dimensional effects, pipes and piles', ja: 3次元効果・取合い管路・杭}, treatment: checked}
  3.3.8: {title: {en: Running the analysis, ja: 解析の実施}}
  3.3.8(1): {title: {en: Initial state, ja: 常時の状態}, treatment: checked}
  3.3.8(2): {title: {en: Seismic response, ja: 地震時の応答}, treatment: checked}
  3.3.9: {title: {en: Points of care, ja: 留意事項}}
  3.3.9(1): {title: {en: Effective stress, ja: 有効応力モデル}, treatment: checked}
  3.3.9(2): {title: {en: Element simulation, ja: 要素シミュレーション}, treatment: checked}
  '3.4': {title: {en: Verification, ja: 性能の照査}}
  3.4.1:
    title: {en: Limit states, ja: 限界状態}
    treatment: checked
    note: {en: 'Crack width and leakage are not verified directly', ja: ひび割れ幅と漏水量の直接の照査は行わない}
  3.4.2: {title: {en: Limit values, ja: 限界値}}
  3.4.2(1):
    title: {en: Limit states of members and foundations, ja: 部材と基礎の限界状態}
    treatment: checked
    note: {en: 'Through the limit values that follow and the checks on foundations. How far a foundation may settle or tilt is for the engineer', ja: 以下の限界値と基礎の照査による。基礎の沈下・傾斜をどこまで許容するかは技術者が判断する}
  3.4.2(2): {title: {en: Limits at Level 1, ja: レベル1地震動の限界値}, treatment: checked}
  3.4.2(3): {title: {en: Limits at Level 2, ja: レベル2地震動の限界値}, treatment: computed}
  3.4.3: {title: {en: Method of verification, ja: 照査の方法}}
  3.4.3(1): {title: {en: Flexure and shear, ja: 曲げとせん断}, treatment: checked}
  3.4.3(2): {title: {en: Failure mode, ja: 破壊モード}, treatment: checked}
  3.4.3(3): {title: {en: Safety factors, ja: 安全係数}, treatment: computed}
  table 1.1:
    title: {en: Standards and earthquakes to the 1980s, ja: 1980年代までの基準と地震}
    treatment: explanatory
    note: {en: History, ja: 沿革の紹介}
  table 1.2:
    title: {en: Standards and earthquakes since 1990, ja: 1990年以降の基準と地震}
    treatment: explanatory
    note: {en: History, ja: 沿革の紹介}
  table 2.1: {title: {en: Importance ranks, ja: 重要度の区分}, treatment: computed}
  table 2.2:
    title: {en: Levels of motion, ja: 地震動のレベル}
    treatment: explanatory
    note: {en: Defines terms, ja: 用語の説明}
  table 2.3:
    title: {en: Performances, ja: 性能の区分}
    treatment: explanatory
    note: {en: Defines terms, ja: 用語の説明}
  table 2.4: {title: {en: Performance by level, ja: 地震動ごとの性能}, treatment: computed}
  table 2.5: {title: {en: Investigation items and tests, ja: 調査項目と試験}, treatment: checked}
  table 2.6:
    title: {en: Ways to measure dynamic properties, ja: 動的物性値の測り方}
    treatment: explanatory
    note: {en: Lists test methods, ja: 試験方法の一覧}
  table 2.7: {title: {en: Motions by level and analysis, ja: レベル・解析別の地震動}, treatment: computed}
  table 2.8: {title: {en: Level 1 motion in the national guideline, ja: 指針のレベル1地震動}, treatment: checked}
  table 2.9: {title: {en: The four methods for Level 2, ja: レベル2地震動の4つの方法}, treatment: computed}
  table 2.10: {title: {en: Ground classes, ja: 地盤種別}, treatment: computed}
  table 2.11: {title: {en: Vs from N, ja: N値による Vs}, treatment: computed}
  table 2.12: {title: {en: Level 1 base coefficients, ja: レベル1の基準水平震度}, treatment: computed}
  table 2.13: {title: {en: Steps to the Level 2 coefficient, ja: レベル2の震度を求める手順}, treatment: computed}
  table 2.14: {title: {en: Scenario waves for static analysis, ja: 静的解析の想定地震}, treatment: computed}
  table 2.15: {title: {en: Level 2 base coefficients above ground, ja: レベル2の基準水平震度（地上）}, treatment: computed}
  table 2.16: {title: {en: Level 2 base coefficients below ground, ja: レベル2の基準水平震度（地中）}, treatment: computed}
  table 2.17: {title: {en: Scenario waves for dynamic analysis, ja: 動的解析の想定地震}, treatment: computed}
  table 2.18: {title: {en: Inland records, ja: 直下型の強震記録}, treatment: computed}
  table 2.19: {title: {en: Trench records, ja: 海溝型の強震記録}, treatment: computed}
  table 3.1: {title: {en: Analysis by facility, ja: 施設ごとの耐震計算法}, treatment: checked}
  table 3.2:
    title: {en: Static and dynamic analysis compared, ja: 静的解析と動的解析の比較}
    treatment: explanatory
    note: {en: Compares their merits, ja: それぞれの利点の比較}
  table 3.3:
    title: {en: Dynamic methods, ja: 動的解析法の種類}
    treatment: explanatory
    note: {en: Describes each method, ja: 各手法の説明}
  table 3.4: {title: {en: What each dynamic method gives, ja: 動的解析法ごとに得られる応答}, treatment: checked}
  table 3.5:
    title: {en: Standard static conditions, ja: 静的解析の標準条件}
    treatment: checked
    rules: [static_method_check, cs_check]
    note: {en: 'Of a static analysis made elsewhere, only the declared method, coefficients and formulas are checked', ja: 他のプログラムによる静的解析は、申告された手法・震度・算定式だけを確認する}
  table 3.6: {title: {en: Standard dynamic conditions, ja: 動的解析の標準条件}, treatment: checked}
  table 3.7: {title: {en: Sample list of static conditions, ja: 静的解析の条件一覧の例}, treatment: computed}
  table 3.8: {title: {en: Sample list of dynamic conditions, ja: 動的解析の条件一覧の例}, treatment: computed}
  table 3.9: {title: {en: Load cases, ja: 荷重ケース}, treatment: checked}
  table 3.10: {title: {en: Calculation of foundations, ja: 基礎の計算方法}, treatment: checked}
  table 3.11: {title: {en: Model systems, ja: モデル系の種類}, treatment: checked}
  table 3.12: {title: {en: Nonlinear soil models, ja: 地盤の非線形モデル}, treatment: checked}
  table 3.13: {title: {en: Allowing for three-dimensional effects, ja: 3次元効果の見込み方}, treatment: checked}
  table 3.14: {title: {en: Limit states and limit values, ja: 限界状態と限界値}, treatment: computed}
  table 3.15: {title: {en: Limit states of members and foundations, ja: 部材と基礎の限界状態}, treatment: checked}
  table 3.16: {title: {en: Treatment of the failure mode, ja: 破壊モード判定の扱い}, treatment: checked}
  table 3.17: {title: {en: Safety and material factors, ja: 安全係数と材料修正係数}, treatment: computed}
