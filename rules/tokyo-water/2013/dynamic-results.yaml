# A dynamic analysis made with another program: its initial state and its results.

dynamic_initial_state_check:
  title: {en: Initial state, ja: 常時応答値の算定}
  clause: 3.3.8(1)
  applies: dynamic_declared
  check: dynamic.initial_state
  note:
    en: Start from the stresses under permanent loads, found with the same nonlinear model.
    ja: 同じ非線形モデルで求めた常時の応力・ひずみを初期値とする。
  examples:
    - {given: {dynamic_declared: true, dynamic.initial_state: true}, status: pass}
    - {given: {dynamic_declared: true, dynamic.initial_state: false}, status: fail}
    - {given: {dynamic_declared: false}, status: not_applicable}

dynamic_outputs:
  title: {en: Results to be output, ja: 出力・評価する応答値}
  clause: 3.3.8(2)
  detail: true
  cases:
    - {when: dynamic_effective, value: [ground_maxima, model_histories, point_histories, member_maxima, pore_pressure]}
    - {when: dynamic_coupled, value: [ground_maxima, model_histories, point_histories, member_maxima]}
    - value: [model_histories, point_histories, member_maxima]
  reading:
    en: Pore pressure is asked only of an effective stress analysis, and ground response only of a model that has ground.
    ja: 過剰間隙水圧比は有効応力解析、地盤の応答分布は連成系モデルの場合に限って求めるものとした。
  examples:
    - {given: {dynamic_effective: true}, expect: [ground_maxima, model_histories, point_histories, member_maxima, pore_pressure]}
    - {given: {dynamic_effective: false, dynamic_coupled: true}, expect: [ground_maxima, model_histories, point_histories, member_maxima]}
    - {given: {dynamic_effective: false, dynamic_coupled: false}, expect: [model_histories, point_histories, member_maxima]}

dynamic_outputs_check:
  title: {en: Results output, ja: 応答値の出力}
  clause: 3.3.8(2)
  applies: dynamic_declared
  check: Subset(dynamic_outputs, dynamic.outputs)
  note:
    en: Output what shows that the analysis is sound, besides the values to be verified.
    ja: 照査に用いる値のほか、解析の妥当性を確かめるための応答値も出力する。
  examples:
    - {given: {dynamic_declared: true, dynamic_outputs: [member_maxima], dynamic.outputs: [member_maxima, point_histories]}, status: pass}
    - {given: {dynamic_declared: true, dynamic_outputs: [member_maxima, pore_pressure], dynamic.outputs: [member_maxima]}, status: fail}
    - {given: {dynamic_declared: false}, status: not_applicable}

dynamic_results_sound:
  title: {en: Soundness of the dynamic results, ja: 動的解析結果の妥当性}
  clause: 3.3.8(1), (2)
  applies: dynamic_declared
  question:
    en: Have the static and seismic responses been reviewed and found natural, with their extremes reached within the time analysed?
    ja: 常時と地震時の応答に不自然な点がなく、最大値・最小値が解析時間内に現れていることを確認しましたか。
  about: [dynamic.outputs, dynamic.initial_state]
  accept: [true]
  examples:
    - {given: {dynamic_declared: true}, status: needs_judgement}
    - {given: {dynamic_declared: true}, answer: true, status: pass}
    - {given: {dynamic_declared: true}, answer: false, status: fail}
    - {given: {dynamic_declared: false}, status: not_applicable}
