# What 2024 changes in the conditions of a dynamic analysis.

dynamic_dimensions_check:
  clause: 3.2.5(2), table 3.4
  check: dynamic.dimensions >= 2
  note:
    en: Use a two-dimensional model, or a three-dimensional one.
    ja: 2次元モデルまたは3次元モデルを用いる。
  why:
    en: A more advanced model is now always allowed, and a 3D one is recommended for making full use of three-dimensional effects.
    ja: より高度な解析モデルの適用を認め、3次元効果を積極的に見込む場合は3次元モデルがよいとした。
  examples:
    - {given: {dynamic_declared: true, dynamic.dimensions: 2}, status: pass}
    - {given: {dynamic_declared: true, dynamic.dimensions: 3}, status: pass}
    - {given: {dynamic_declared: true, dynamic.dimensions: 1}, status: fail}

dynamic_three_d_check:
  clause: 3.2.7(10), table 3.10
  applies: dynamic_declared and large_facility
  check: dynamic.dimensions == 3 or dynamic.three_d in ['plate_elements', 'shear_springs']
  note:
    en: A large facility allows for its walls by plate elements or shear springs.
    ja: 大規模施設では、板要素（有限要素法）またはばね置換法で3次元効果を見込む。
  why:
    en: Following the national guideline and its design examples, three-dimensional effects are counted for economy wherever size calls for dynamic analysis, in new work too.
    ja: 指針と設計事例に基づき、規模により動的解析を行う施設では、新設でも経済性のため3次元効果を見込むこととした。
  examples:
    - {given: {dynamic_declared: true, large_facility: true, dynamic.dimensions: 2, dynamic.three_d: plate_elements}, status: pass}
    - {given: {dynamic_declared: true, large_facility: true, dynamic.dimensions: 2, dynamic.three_d: shear_springs}, status: pass}
    - {given: {dynamic_declared: true, large_facility: true, dynamic.dimensions: 3}, status: pass}
    - {given: {dynamic_declared: true, large_facility: true, dynamic.dimensions: 2, dynamic.three_d: braces}, status: fail}
    - {given: {dynamic_declared: true, large_facility: false}, status: not_applicable}
    - {given: {dynamic_declared: false}, status: not_applicable}

dynamic_new_plane_check:
  removed: true
  why:
    en: Following the national guideline and its design examples, three-dimensional effects are counted for economy wherever size calls for dynamic analysis, in new work too.
    ja: 指針と設計事例に基づき、規模により動的解析を行う施設では、新設でも経済性のため3次元効果を見込むこととした。

dynamic_liquefaction_study_check:
  clause: 3.2.9(1)
  applies: dynamic_liquefiable
  why:
    en: The procedure is no longer limited to existing structures.
    ja: 既設構造物に限っていた手順を、新設にも適用することとした。
  examples:
    - {given: {dynamic_liquefiable: true, facility.work: new, dynamic.free_field.soil_analysis: effective_stress, dynamic.liquefaction_settlement: 0}, status: pass}
    - {given: {dynamic_liquefiable: true, facility.work: new, dynamic.free_field.soil_analysis: total_stress}, status: fail}
    - {given: {dynamic_liquefiable: false}, status: not_applicable}

dynamic_local_cs_check:
  title: {en: Cs for local members verified statically, ja: 静的解析で照査する局部部材の構造物特性係数}
  clause: 3.1.3
  applies: dynamic_declared and Given(dynamic.local_cs)
  check: dynamic.local_cs >= 1
  note:
    en: Members left out of the dynamic model are verified with no reduction, or by static nonlinear analysis.
    ja: 動的解析の対象としない部材は、Cs=1.0 の静的線形解析か静的非線形解析で照査する。
  why:
    en: Local members that are hard to include in the dynamic model may now be verified statically.
    ja: 動的解析に含めにくい局部の部材は、静的解析で照査してよいこととした。
  examples:
    - {given: {dynamic_declared: true, dynamic.local_cs: 1}, status: pass}
    - {given: {dynamic_declared: true, dynamic.local_cs: 0.9999}, status: fail}
    - {given: {dynamic_declared: true}, status: not_applicable}
    - {given: {dynamic_declared: false}, status: not_applicable}

dynamic_pile_model:
  title: {en: Treatment of the piles, ja: 動的解析での杭の扱い}
  clause: 3.2.7(10)
  applies: dynamic_declared and structure.foundation == 'piles'
  question:
    en: Do the pile forces allow for the inertia of the structure, ground displacement and liquefaction? Where soil deformation gives abnormal forces, piles and soil can be given separate nodes joined by springs.
    ja: 杭の断面力は、上部構造物の慣性力、地盤変位、液状化の影響を考慮したものですか。地盤の過大な変形で異常な断面力が生じる場合は、杭と地盤の節点を分けてばねで結ぶ方法があります。
  about: [dynamic.coupling]
  accept: [true]
  why:
    en: Added from the reference volume of the national guideline.
    ja: 指針の参考資料に基づき追加した。
  examples:
    - {given: {dynamic_declared: true, structure.foundation: piles}, status: needs_judgement}
    - {given: {dynamic_declared: true, structure.foundation: piles}, answer: true, status: pass}
    - {given: {dynamic_declared: true, structure.foundation: piles}, answer: false, status: fail}
    - {given: {dynamic_declared: true, structure.foundation: spread}, status: not_applicable}
    - {given: {dynamic_declared: false}, status: not_applicable}

dynamic_detailed_displacement_check:
  title: {en: Model for a detailed check of displacement, ja: 変位を詳しく照査する場合の解析モデル}
  clause: 3.1.2
  applies: >-
    dynamic_declared and Size(Intersection(dynamic.verified, ['joint_displacement', 'pipe_displacement',
    'vertical_displacement'])) > 0
  check: dynamic_coupled
  note:
    en: Verify the displacement of the structure, its joints and its pipes with a coupled model.
    ja: 構造物全体、構造目地、取合い管路の変位は、連成系モデルで照査する。
  why:
    en: A detailed check of displacement now calls for a coupled nonlinear dynamic analysis.
    ja: 変位を詳しく照査する場合は、連成系モデルの動的解析（非線形）によることとした。
  examples:
    - {given: {dynamic_declared: true, dynamic.verified: [joint_displacement], dynamic_coupled: true}, status: pass}
    - {given: {dynamic_declared: true, dynamic.verified: [pipe_displacement], dynamic_coupled: false}, status: fail}
    - {given: {dynamic_declared: true, dynamic.verified: [vertical_displacement], dynamic_coupled: false}, status: fail}
    - {given: {dynamic_declared: true, dynamic.verified: [flexure]}, status: not_applicable}
    - {given: {dynamic_declared: false}, status: not_applicable}
