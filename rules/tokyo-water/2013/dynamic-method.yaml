# A dynamic analysis made with another program: its plan, method and input motion.
#
# Force follows the wording. What 3.1.5 tabulates (原則) or the bureau describes as its practice is a standard;
# ものとする and 必要がある elsewhere are required; 望ましい and よい are advice.

dynamic_plan:
  title: {en: Plan and design conditions of the dynamic analysis, ja: 動的解析の解析計画と設計条件}
  clause: 3.3.2, 3.3.3, 3.3.4
  applies: dynamic_declared
  question:
    en: Was the analysis planned from a damage scenario, with the slopes, ground and neighbouring structures that matter inside the model, and on the same sections, ground and water levels as the static design?
    ja: 被害シナリオから解析の目的と照査項目を定め、影響する地形・地盤・近接構造物を解析範囲に含め、静的解析と整合する断面・地盤・水位の条件を用いていますか。
  about: [dynamic.coupling, dynamic.verified]
  accept: [true]
  examples:
    - {given: {dynamic_declared: true}, status: needs_judgement}
    - {given: {dynamic_declared: true}, answer: true, status: pass}
    - {given: {dynamic_declared: true}, answer: false, status: fail}
    - {given: {dynamic_declared: false}, status: not_applicable}

dynamic_items_check:
  title: {en: Items verified by the dynamic analysis, ja: 動的解析の照査項目}
  clause: 3.3.3(3)
  applies: dynamic_declared
  check: Subset(['flexure', 'shear', 'failure_mode'], dynamic.verified)
  note:
    en: Every structure is verified for flexural damage, shear failure and failure mode.
    ja: 曲げ損傷、せん断破壊、破壊モードは、すべての構造物で照査する。
  examples:
    - {given: {dynamic_declared: true, dynamic.verified: [flexure, shear, failure_mode, joint_displacement]}, status: pass}
    - {given: {dynamic_declared: true, dynamic.verified: [flexure, shear]}, status: fail}
    - {given: {dynamic_declared: true, dynamic.verified: [flexure, failure_mode]}, status: fail}
    - {given: {dynamic_declared: true, dynamic.verified: [shear, failure_mode]}, status: fail}
    - {given: {dynamic_declared: true}, status: needs_input}
    - {given: {dynamic_declared: false}, status: not_applicable}

dynamic_coupled:
  title: {en: The model couples soil and structure, ja: 地盤-構造物連成系モデルの適用}
  clause: 3.3.5(1)
  detail: true
  formula: dynamic_declared and dynamic.coupling == 'coupled'
  examples:
    - {given: {dynamic_declared: true, dynamic.coupling: coupled}, expect: true}
    - {given: {dynamic_declared: true, dynamic.coupling: uncoupled}, expect: false}
    - {given: {dynamic_declared: true}, status: needs_input}
    - {expect: false}

dynamic_coupling_check:
  title: {en: Model system, ja: 解析モデル系}
  clause: 3.3.5(1), 3.1.5(1), tables 3.6, 3.11
  force: standard
  applies: dynamic_declared
  check: dynamic.coupling == 'coupled' or structure.base_depth >= bedrock_depth
  note:
    en: Model the soil with the structure, unless the structure stands on engineering bedrock.
    ja: 工学的基盤面上の構造物を除き、地盤-構造物連成系モデルとする。
  reading:
    en: Ground firm enough for a model of the structure alone is read as a base at or below engineering bedrock.
    ja: 構造物独立モデルを適用できる堅固な地盤は、底版下面が工学的基盤面以深にある場合と解釈した。
  examples:
    - {given: {dynamic_declared: true, dynamic.coupling: coupled}, status: pass}
    - {given: {dynamic_declared: true, dynamic.coupling: uncoupled, structure.base_depth: 6, bedrock_depth: 6}, status: pass}
    - {given: {dynamic_declared: true, dynamic.coupling: uncoupled, structure.base_depth: 6, bedrock_depth: 6.1}, status: fail}
    - {given: {dynamic_declared: true}, status: needs_input}
    - {given: {dynamic_declared: false}, status: not_applicable}

dynamic_dimensions_check:
  title: {en: Dimensions of the model, ja: 解析モデルの次元}
  clause: 3.3.5(2), table 3.6
  force: standard
  applies: dynamic_declared
  check: dynamic.dimensions == 2
  note:
    en: Use a two-dimensional model.
    ja: 2次元モデルを用いる。
  examples:
    - {given: {dynamic_declared: true, dynamic.dimensions: 2}, status: pass}
    - {given: {dynamic_declared: true, dynamic.dimensions: 1}, status: fail}
    - {given: {dynamic_declared: true, dynamic.dimensions: 3}, status: fail}
    - {given: {dynamic_declared: true}, status: needs_input}
    - {given: {dynamic_declared: false}, status: not_applicable}

dynamic_method_check:
  title: {en: Dynamic method, ja: 動的解析法}
  clause: 3.3.5(3), 3.1.4, tables 3.4, 3.6
  force: standard
  applies: dynamic_declared
  check: dynamic.method == 'direct_integration'
  note:
    en: Only direct integration gives a nonlinear response over time.
    ja: 非線形の時刻歴応答が得られる直接積分法を用いる。
  examples:
    - {given: {dynamic_declared: true, dynamic.method: direct_integration}, status: pass}
    - {given: {dynamic_declared: true, dynamic.method: modal}, status: fail}
    - {given: {dynamic_declared: true}, status: needs_input}
    - {given: {dynamic_declared: false}, status: not_applicable}

dynamic_wave_check:
  title: {en: Kind of input wave, ja: 入力波の種類}
  clause: 3.3.7(2), table 3.6
  force: standard
  applies: dynamic_declared
  check: dynamic.input_wave == 'outcrop_2e'
  note:
    en: Convert an E+F wave to 2E before applying it.
    ja: E+F波は2E波に変換して入力する。
  examples:
    - {given: {dynamic_declared: true, dynamic.input_wave: outcrop_2e}, status: pass}
    - {given: {dynamic_declared: true, dynamic.input_wave: within_e_f}, status: fail}
    - {given: {dynamic_declared: true}, status: needs_input}
    - {given: {dynamic_declared: false}, status: not_applicable}

dynamic_input_check:
  title: {en: Where the motion is applied, ja: 地震動の入力位置}
  clause: 3.3.7(2), table 3.6
  force: standard
  applies: dynamic_declared
  check: >-
    (dynamic.input_at == 'at_bedrock' and dynamic.model_depth >= bedrock_depth) if dynamic.coupling == 'coupled'
    else dynamic.input_at == 'at_nodes'
  note:
    en: A coupled model reaches down to this edition's engineering bedrock and is shaken there. A structure modelled alone is shaken at its nodes.
    ja: 連成系モデルはこの版の工学的基盤面までをモデル化し、基盤面に入力する。構造物独立モデルは各構造要素・節点に入力する。
  examples:
    - {given: {dynamic_declared: true, dynamic.coupling: coupled, dynamic.input_at: at_bedrock, dynamic.model_depth: 18, bedrock_depth: 18}, status: pass}
    - {given: {dynamic_declared: true, dynamic.coupling: coupled, dynamic.input_at: at_bedrock, dynamic.model_depth: 17.9, bedrock_depth: 18}, status: fail}
    - {given: {dynamic_declared: true, dynamic.coupling: coupled, dynamic.input_at: above_bedrock}, status: fail}
    - {given: {dynamic_declared: true, dynamic.coupling: uncoupled, dynamic.input_at: at_nodes}, status: pass}
    - {given: {dynamic_declared: true, dynamic.coupling: uncoupled, dynamic.input_at: at_bedrock}, status: fail}
    - {given: {dynamic_declared: false}, status: not_applicable}

dynamic_deconvolution_check:
  title: {en: Deconvolution of records, ja: 地震動の引き戻し解析}
  clause: 3.3.7(2), table 3.12
  force: standard
  applies: dynamic_declared
  check: dynamic.deconvolution in ['equivalent_linear', 'frequency_dependent', 'already_outcrop']
  note:
    en: Take records down to bedrock with an equivalent linear model.
    ja: 観測記録は等価線形モデルで工学的基盤面まで引き戻す。
  examples:
    - {given: {dynamic_declared: true, dynamic.deconvolution: equivalent_linear}, status: pass}
    - {given: {dynamic_declared: true, dynamic.deconvolution: frequency_dependent}, status: pass}
    - {given: {dynamic_declared: true, dynamic.deconvolution: already_outcrop}, status: pass}
    - {given: {dynamic_declared: true, dynamic.deconvolution: other_method}, status: fail}
    - {given: {dynamic_declared: true}, status: needs_input}
    - {given: {dynamic_declared: false}, status: not_applicable}

dynamic_deconvolution_strain_check:
  title: {en: Strain in the deconvolution, ja: 引き戻し解析のせん断ひずみ}
  clause: 3.3.7(2)
  force: advice
  applies: dynamic_declared and Given(dynamic.deconvolution_strain)
  check: dynamic.deconvolution_strain <= 0.01
  note:
    en: Beyond about 1% the result may be inaccurate. Choose the code and its settings with care, and compare with a downhole record if there is one.
    ja: 1%程度を超えると精度が落ちることがある。解析コードと条件を吟味し、地中の観測記録があれば比較するとよい。
  examples:
    - {given: {dynamic_declared: true, dynamic.deconvolution_strain: 0.01}, status: pass}
    - {given: {dynamic_declared: true, dynamic.deconvolution_strain: 0.010001}, status: deviation}
    - {given: {dynamic_declared: true}, status: not_applicable}
    - {given: {dynamic_declared: false}, status: not_applicable}

dynamic_level1_wave_check:
  title: {en: Level 1 wave of the dynamic analysis, ja: 動的解析に用いるレベル1地震動の波形}
  clause: 2.4.1(1), (2), tables 2.7, 2.8
  force: standard
  applies: dynamic_level1_declared
  check: dynamic.level1_wave_fitted
  note:
    en: Fit the Level 1 wave to the design spectrum of the national guideline.
    ja: レベル1地震動には、指針の設計震度にスペクトルフィッティングした波形を用いる。
  examples:
    - {given: {dynamic_level1_declared: true, dynamic.level1_wave_fitted: true}, status: pass}
    - {given: {dynamic_level1_declared: true, dynamic.level1_wave_fitted: false}, status: fail}
    - {status: not_applicable}
