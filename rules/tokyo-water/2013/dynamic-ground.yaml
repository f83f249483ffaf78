# A dynamic analysis made with another program: the soil model, and the 1D analysis that validates it.

dynamic_free_field_check:
  title: {en: One-dimensional analysis of the ground, ja: 1次元地盤の地震応答解析の実施}
  clause: 3.3.6(1), (3)
  applies: dynamic_coupled
  check: dynamic.free_field.soil_analysis != 'not_made' and dynamic.free_field.same_model
  note:
    en: Analyse the ground alone, with the soil model of the 2D analysis, once for each distinct column.
    ja: 2次元解析と同じ地盤モデルで、地盤条件が異なる箇所ごとに1次元の地震応答解析を行う。
  examples:
    - {given: {dynamic_coupled: true, dynamic.free_field.soil_analysis: total_stress, dynamic.free_field.same_model: true}, status: pass}
    - {given: {dynamic_coupled: true, dynamic.free_field.soil_analysis: total_stress, dynamic.free_field.same_model: false}, status: fail}
    - {given: {dynamic_coupled: true, dynamic.free_field.soil_analysis: not_made}, status: fail}
    - {given: {dynamic_coupled: true}, status: needs_input}
    - {given: {dynamic_coupled: false}, status: not_applicable}

dynamic_free_field_method_check:
  title: {en: Soil nonlinearity in the 1D analysis, ja: 1次元解析での地盤の非線形性の扱い}
  clause: 3.3.7(3), table 3.12
  force: standard
  applies: dynamic_coupled
  check: >-
    dynamic.free_field.soil_analysis in ['total_stress', 'effective_stress'] or
    (dynamic.free_field.soil_analysis == 'equivalent_linear' and dynamic.free_field.peak_strain <= equivalent_linear_strain_limit)
  note:
    en: Use a nonlinear method, or the equivalent linear one while strain stays within about 1%.
    ja: 非線形法を用いる。等価線形法は最大ひずみが1%程度以下の場合に限る。
  examples:
    - {given: {dynamic_coupled: true, dynamic.free_field.soil_analysis: total_stress}, status: pass}
    - {given: {dynamic_coupled: true, dynamic.free_field.soil_analysis: effective_stress}, status: pass}
    - {given: {dynamic_coupled: true, dynamic.free_field.soil_analysis: equivalent_linear, dynamic.free_field.peak_strain: 0.01}, status: pass}
    - {given: {dynamic_coupled: true, dynamic.free_field.soil_analysis: equivalent_linear, dynamic.free_field.peak_strain: 0.010001}, status: fail}
    - {given: {dynamic_coupled: true, dynamic.free_field.soil_analysis: linear_elastic}, status: fail}
    - {given: {dynamic_coupled: false}, status: not_applicable}

dynamic_free_field_outputs_check:
  title: {en: Results of the 1D analysis, ja: 1次元解析の出力}
  clause: 3.3.6(3)
  force: standard
  applies: dynamic_coupled
  check: >-
    Subset(['depth_profiles', 'point_histories', 'stress_strain'], dynamic.free_field.outputs) and
    (dynamic.free_field.soil_analysis != 'effective_stress' or 'pore_pressure' in dynamic.free_field.outputs)
  note:
    en: Output the largest values by depth, time histories and stress-strain loops, and with effective stress the pore pressure.
    ja: 最大値の深度分布、時刻歴波形、応力-ひずみ関係を出力する。有効応力解析では過剰間隙水圧比も出力する。
  examples:
    - {given: {dynamic_coupled: true, dynamic.free_field.soil_analysis: total_stress, dynamic.free_field.outputs: [depth_profiles, point_histories, stress_strain]}, status: pass}
    - {given: {dynamic_coupled: true, dynamic.free_field.soil_analysis: effective_stress, dynamic.free_field.outputs: [depth_profiles, point_histories, stress_strain]}, status: fail}
    - {given: {dynamic_coupled: true, dynamic.free_field.soil_analysis: effective_stress, dynamic.free_field.outputs: [depth_profiles, point_histories, stress_strain, pore_pressure]}, status: pass}
    - {given: {dynamic_coupled: true, dynamic.free_field.outputs: [depth_profiles]}, status: fail}
    - {given: {dynamic_coupled: false}, status: not_applicable}

dynamic_mesh_check:
  title: {en: Layering and element size, ja: 地層分割・要素分割の妥当性}
  clause: 3.3.7(3), 3.3.6(1)
  applies: dynamic_coupled
  check: dynamic.free_field.mesh_confirmed
  note:
    en: Confirm the layering, element size and soil curves by the 1D analysis.
    ja: 地層分割、要素分割、動的変形特性、非線形特性の妥当性を1次元解析で確認する。
  reading:
    en: The guideline sets no limit on element size, so none is applied.
    ja: 要素寸法の数値基準は示されていないため、数値による判定は行わない。
  examples:
    - {given: {dynamic_coupled: true, dynamic.free_field.mesh_confirmed: true}, status: pass}
    - {given: {dynamic_coupled: true, dynamic.free_field.mesh_confirmed: false}, status: fail}
    - {given: {dynamic_coupled: false}, status: not_applicable}

dynamic_shaken_period_check:
  title: {en: Ground period during the earthquake is found, ja: 地震時の地盤固有周期の算定}
  clause: 2.3.4
  force: standard
  applies: dynamic_coupled
  check: shaken_period > 0
  examples:
    - {given: {dynamic_coupled: true, shaken_period: 0.0001}, status: pass}
    - {given: {dynamic_coupled: true, shaken_period: 0}, status: fail}
    - {given: {dynamic_coupled: true, shaken_period: needs_input}, status: needs_input}
    - {given: {dynamic_coupled: false}, status: not_applicable}

dynamic_soil_check:
  title: {en: Soil nonlinearity, ja: 地盤の非線形性の扱い}
  clause: 3.3.7(3), tables 3.6, 3.12
  force: standard
  applies: dynamic_coupled
  check: dynamic.soil_analysis in ['total_stress', 'effective_stress']
  note:
    en: The coupled analysis follows the soil step by step. The equivalent linear method is not used for it.
    ja: 連成系の動的解析には非線形法を用い、等価線形法は用いない。
  examples:
    - {given: {dynamic_coupled: true, dynamic.soil_analysis: total_stress}, status: pass}
    - {given: {dynamic_coupled: true, dynamic.soil_analysis: effective_stress}, status: pass}
    - {given: {dynamic_coupled: true, dynamic.soil_analysis: equivalent_linear}, status: fail}
    - {given: {dynamic_coupled: true}, status: needs_input}
    - {given: {dynamic_coupled: false}, status: not_applicable}

dynamic_soil_curves_check:
  title: {en: Source of the G and h curves, ja: 動的変形特性の設定}
  clause: 3.3.7(3), table 3.6
  force: standard
  applies: dynamic_coupled
  check: dynamic.soil_curves == 'site_tests'
  note:
    en: Fit the curves to tests on the site's soil, above all for soft alluvium. Where published curves are unavoidable, record the departure.
    ja: 特に軟らかい沖積層では対象土の試験結果に合わせる。やむを得ず既往の試験結果による場合は、逸脱として記録する。
  examples:
    - {given: {dynamic_coupled: true, dynamic.soil_curves: site_tests}, status: pass}
    - {given: {dynamic_coupled: true, dynamic.soil_curves: published_curves}, status: fail}
    - {given: {dynamic_coupled: true}, status: needs_input}
    - {given: {dynamic_coupled: false}, status: not_applicable}

dynamic_soil_tests_check:
  title: {en: Laboratory tests of site samples, ja: 現地採取土による土質試験}
  clause: 3.3.7(3)
  force: standard
  applies: dynamic_coupled
  check: dynamic.soil_sampled
  note:
    en: Base the soil model on tests of samples from the site.
    ja: 地盤のモデル化は、現地で採取した土の試験に基づく。
  examples:
    - {given: {dynamic_coupled: true, dynamic.soil_sampled: true}, status: pass}
    - {given: {dynamic_coupled: true, dynamic.soil_sampled: false}, status: fail}
    - {given: {dynamic_coupled: false}, status: not_applicable}

dynamic_soil_model_check:
  title: {en: Soil hysteresis models, ja: 地盤の非線形履歴モデル}
  clause: 3.3.7(3), table 3.6
  force: standard
  applies: dynamic_coupled
  check: >-
    Size(dynamic.soil_hysteresis) > 0 and 'other_model' not in dynamic.soil_hysteresis and
    (('elastoplastic_sand' in dynamic.soil_hysteresis) == (dynamic.soil_analysis == 'effective_stress'))
  note:
    en: Use R-O, H-D or an improvement of them for total stress, and an elastoplastic sand model for effective stress.
    ja: 全応力モデルは R-O、H-D またはその改良モデル、有効応力モデルは砂の弾塑性モデルとする。
  examples:
    - {given: {dynamic_coupled: true, dynamic.soil_analysis: total_stress, dynamic.soil_hysteresis: [ramberg_osgood]}, status: pass}
    - {given: {dynamic_coupled: true, dynamic.soil_analysis: effective_stress, dynamic.soil_hysteresis: [hardin_drnevich, elastoplastic_sand]}, status: pass}
    - {given: {dynamic_coupled: true, dynamic.soil_analysis: effective_stress, dynamic.soil_hysteresis: [ramberg_osgood]}, status: fail}
    - {given: {dynamic_coupled: true, dynamic.soil_analysis: total_stress, dynamic.soil_hysteresis: [other_model]}, status: fail}
    - {given: {dynamic_coupled: true, dynamic.soil_analysis: total_stress, dynamic.soil_hysteresis: []}, status: fail}
    - {given: {dynamic_coupled: false}, status: not_applicable}

dynamic_improved_model_check:
  title: {en: Improved soil hysteresis model, ja: 改良した非線形履歴モデルの適用}
  clause: 3.3.7(3)
  force: advice
  applies: dynamic_coupled
  check: "'ramberg_osgood' not in dynamic.soil_hysteresis and 'hardin_drnevich' not in dynamic.soil_hysteresis"
  note:
    en: An improved model such as modified GHE follows the nonlinear response more closely.
    ja: 修正GHEモデルなどの改良モデルの方が、非線形応答をよく再現できる。
  examples:
    - {given: {dynamic_coupled: true, dynamic.soil_hysteresis: [modified_ghe]}, status: pass}
    - {given: {dynamic_coupled: true, dynamic.soil_hysteresis: [ramberg_osgood]}, status: deviation}
    - {given: {dynamic_coupled: true, dynamic.soil_hysteresis: [hardin_drnevich]}, status: deviation}
    - {given: {dynamic_coupled: false}, status: not_applicable}

dynamic_element_simulation_check:
  title: {en: Element simulation, ja: 要素シミュレーション}
  clause: 3.3.9(2)
  applies: dynamic_coupled and dynamic.soil_analysis in ['total_stress', 'effective_stress']
  check: dynamic.element_simulation
  note:
    en: Fit the parameters of a nonlinear soil model to the laboratory tests.
    ja: 非線形モデルのパラメータは、土質試験結果を再現するように設定する。
  examples:
    - {given: {dynamic_coupled: true, dynamic.soil_analysis: total_stress, dynamic.element_simulation: true}, status: pass}
    - {given: {dynamic_coupled: true, dynamic.soil_analysis: total_stress, dynamic.element_simulation: false}, status: fail}
    - {given: {dynamic_coupled: true, dynamic.soil_analysis: effective_stress}, status: needs_input}
    - {given: {dynamic_coupled: true, dynamic.soil_analysis: linear_elastic}, status: not_applicable}
    - {given: {dynamic_coupled: false}, status: not_applicable}

dynamic_springs_check:
  title: {en: Ground springs of a structure modelled alone, ja: 構造物周辺ばね}
  clause: 3.3.7(3), table 3.6
  force: standard
  applies: dynamic_declared and not dynamic_coupled
  check: dynamic.springs == 'bilinear_passive'
  note:
    en: Use bilinear springs limited by the passive pressure.
    ja: 受働土圧を上限とするバイリニア型のばねとする。
  examples:
    - {given: {dynamic_declared: true, dynamic_coupled: false, dynamic.springs: bilinear_passive}, status: pass}
    - {given: {dynamic_declared: true, dynamic_coupled: false, dynamic.springs: linear_elastic}, status: fail}
    - {given: {dynamic_declared: true, dynamic_coupled: false}, status: needs_input}
    - {given: {dynamic_declared: false}, status: not_applicable}
