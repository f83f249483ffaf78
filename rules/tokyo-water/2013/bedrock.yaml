bedrock_vs:
  title: {en: Shear wave velocity of engineering bedrock, ja: 工学的基盤のせん断弾性波速度}
  clause: 2.3.3
  unit: m/s
  detail: true
  value: 300
  examples:
    - {expect: 300}

bedrock_n:
  title: {en: N value of engineering bedrock, ja: 工学的基盤のN値}
  clause: 2.3.3
  detail: true
  value: 50
  examples:
    - {expect: 50}

layer_bedrock_n:
  clause: 2.3.3
  formula: bedrock_n
  examples:
    - {given: {layer.thickness: 2}, expect: 50}

bedrock_run:
  title: {en: Thickness over which bedrock must continue, ja: 工学的基盤とみなす連続層厚}
  clause: 2.3.3
  symbol: t_r
  unit: m
  detail: true
  value: 5
  reading:
    en: The clause asks for a continuous layer. That is read as 5 m, the practice that the 2024 advice on borings describes.
    ja: 「連続した地層」は、2024年版のボーリング調査の解説が示す実務の目安により、層厚5mと読む。
  examples:
    - {expect: 5}

layer_measured_firm:
  title: {en: Measured Vs reaches that of bedrock, ja: 実測Vsが工学的基盤の値以上}
  clause: 2.3.3
  for: layer
  detail: true
  formula: Given(layer.vs) and layer.vs >= bedrock_vs
  examples:
    - {given: {layer.vs: [299, 300, null], bedrock_vs: 300}, expect: [false, true, false]}

bedrock_layer:
  title: {en: The layer qualifies as engineering bedrock, ja: 工学的基盤に相当する層}
  clause: 2.3.3
  for: layer
  detail: true
  cases:
    - {when: layer_measured_firm, value: true}
    - {when: Given(layer_n), formula: layer_n >= bedrock_n}
    - when: Given(layer.vs)
      value: false
      assume: {en: A layer with a low measured Vs and no N is taken not to be bedrock, ja: 実測Vsが小さくN値のない層は基盤でないものとした}
    - needs_input: [layer.n, layer.vs]
  reading:
    en: A layer qualifies with either N of 50 or more, or a measured Vs of 300 m/s or more. Vs estimated from N does not count.
    ja: N値50以上、または実測Vs 300m/s以上のいずれかを満たす層とする。N値から推定したVsは用いない。
  examples:
    - {given: {layer.n: [49, 50, 10, 10], layer.vs: [null, 200, 300, 299]}, expect: [false, true, true, false]}
    - {given: {layer.vs: 299}, expect: false, assumed: true}
    - {given: {layer.soil: rock}, status: needs_input}

bedrock_criterion:
  title: {en: What fixed the engineering bedrock, ja: 工学的基盤面の設定根拠}
  clause: 2.3.3
  cases:
    - {when: Given(site.bedrock_depth), value: stated_depth}
    - when: All(layer_measured_firm, layer, logged_bedrock_depth < layer_bottom and layer_top < logged_bedrock_depth + bedrock_run)
      value: measured_vs
    - value: n_value
  examples:
    - {given: {site.bedrock_depth: 12}, expect: stated_depth}
    - {given: {layer.thickness: [3, 5, 2], layer.n: [5, 40, 50], layer.vs: [150, 400, null]}, expect: measured_vs}
    - {given: {layer.thickness: [3, 4, 2], layer.n: [5, 40, 50], layer.vs: [150, 400, null]}, expect: n_value}
    - {given: {layer.thickness: [3, 5], layer.n: [5, 50]}, expect: n_value}

bedrock_top:
  title: {en: Top of bedrock in the log, ja: 柱状図による工学的基盤の上面}
  clause: 2.3.3
  unit: m
  detail: true
  cases:
    - {when: 'Any(layer_bottom >= logged_bedrock_depth + bedrock_run, layer)', formula: logged_bedrock_depth}
    - formula: logged_bedrock_depth
      assume:
        en: The log ends less than 5 m into bedrock, which is taken to continue below
        ja: 基盤相当の層の確認が5m未満で柱状図が終わるため、以深も連続するものとした
  examples:
    - {given: {layer.thickness: [3, 5], layer.n: [5, 50]}, expect: 3, assumed: false}
    - {given: {layer.thickness: [3, 4.9], layer.n: [5, 50]}, expect: 3, assumed: true}

bedrock_depth:
  title: {en: Depth of engineering bedrock, ja: 工学的基盤面の深度}
  clause: 2.3.3
  symbol: H
  unit: m
  force: required
  cases:
    - {when: Given(site.bedrock_depth), formula: site.bedrock_depth, note: {en: Stated in the project, ja: 入力による指定}}
    - {when: bedrock_criterion == 'measured_vs', formula: bedrock_top, note: {en: By measured Vs, ja: 実測Vsによる}}
    - {formula: bedrock_top, note: {en: By N value, ja: N値による}}
  reading:
    en: >-
      Bedrock is the top of the shallowest run of qualifying layers that is 5 m thick or reaches the end of the log.
      A layer with tests but no stated N or Vs is followed test by test. A depth stated in the project overrides it.
    ja: 条件を満たす層が5m以上、または柱状図の下端まで連続する最も浅い区間の上面とする。代表N値もVsも与えられていない層は試験ごとに判定する。深度の指定があればそれによる。
  examples:
    - {given: {site.bedrock_depth: 12, layer.thickness: [3, 5], layer.n: [5, 50]}, expect: 12}
    - {given: {layer.thickness: [24, 10, 6], layer.n: [10, 40, 50], layer.vs: [180, 320, 420]}, expect: 24, assumed: false}
    - {given: {layer.thickness: [3, 4.9, 2, 5], layer.n: [5, 50, 20, 50]}, expect: 9.9, assumed: false}
    - {given: {layer.thickness: [5, 2], layer.n: [50, 20]}, expect: 0}
    - {given: {layer.thickness: [3, 30], layer.n: [5, 49]}, status: needs_input}

bedrock_tests_check:
  title: {en: Every test in the top of bedrock reaches N = 50, ja: 工学的基盤面直下の各試験のN値が50以上}
  clause: 2.3.3
  force: advice
  applies: has_tests and bedrock_criterion != 'stated_depth'
  check: All(test.n >= bedrock_n, test, bedrock_depth <= test.depth < bedrock_depth + bedrock_run and Given(test.n))
  note:
    en: A test within 5 m of the top of bedrock is below 50. Confirm the depth, or state another as site.bedrock_depth
    ja: 基盤面から5m以内にN値50未満の試験がある。基盤面の深度を確認し、必要なら site.bedrock_depth で指定する
  examples:
    - {given: {bedrock_criterion: n_value, bedrock_depth: 10, test.depth: [9.9, 10, 15], test.n: [20, 50, 49]}, status: pass}
    - {given: {bedrock_criterion: n_value, bedrock_depth: 10, test.depth: [10, 11], test.n: [49, 60]}, status: deviation}
    - {given: {bedrock_criterion: measured_vs, bedrock_depth: 10, test.depth: [11], test.n: [3]}, status: deviation}
    - {given: {bedrock_criterion: stated_depth, test.depth: [10]}, status: not_applicable}

terms:
  stated_depth: {en: stated in the project, ja: 入力による指定}
  measured_vs: {en: measured Vs, ja: 実測Vs}
  n_value: {en: N value, ja: N値}
