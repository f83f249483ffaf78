bedrock_vs:
  value: 350
  why: &aligned
    en: Bedrock was redefined to match the one in Tokyo's damage estimate.
    ja: 東京都の被害想定が用いる工学的基盤面に合わせたため。
  examples:
    - {expect: 350}

bedrock_layer:
  cases:
    - {when: Given(layer.vs), formula: layer_measured_firm}
    - {when: Given(layer_n), formula: layer_n >= bedrock_n}
    - needs_input: [layer.vs, layer.n]
  reading:
    en: A layer qualifies with a measured Vs of 350 m/s or more. Only where Vs was not measured is N of 50 or more accepted.
    ja: 実測Vsが350m/s以上の層とする。Vsの実測がない層に限り、N値50以上で代える。
  why:
    en: To match Tokyo's damage estimate, bedrock is defined by Vs alone and kept apart from the bearing stratum.
    ja: 東京都の被害想定に合わせて基盤をVsで定義し、支持層と区別したため。
  examples:
    - {given: {layer.n: [49, 50, 10, 50], layer.vs: [null, null, 350, 349]}, expect: [false, true, true, false]}
    - {given: {layer.soil: rock}, status: needs_input}

bedrock_depth:
  cases:
    - {when: Given(site.bedrock_depth), formula: site.bedrock_depth, note: {en: Stated in the project, ja: 入力による指定}}
    - {when: bedrock_criterion == 'measured_vs', formula: bedrock_top, note: {en: By measured Vs, ja: 実測Vsによる}}
    - formula: bedrock_top
      note: {en: By N value, ja: N値による}
      assume:
        en: Vs was not measured in the bedrock, so N of 50 or more is taken to mean Vs of 350 m/s or more
        ja: 基盤のVsの実測がないため、N値50以上の層をVs 350m/s以上とみなした
  why:
    en: Bedrock now follows Vs, as in Tokyo's damage estimate, so N alone no longer establishes it.
    ja: 東京都の被害想定に合わせて基盤をVsで定めることとし、N値だけでは確定しなくなったため。
  examples:
    - {given: {site.bedrock_depth: 12, layer.thickness: [3, 5], layer.n: [5, 50]}, expect: 12, assumed: false}
    - {given: {layer.thickness: [24, 10, 6], layer.n: [10, 50, 50], layer.vs: [180, 320, 420]}, expect: 34, assumed: false}
    - {given: {layer.thickness: [3, 5], layer.n: [5, 50]}, expect: 3, assumed: true}
    - {given: {layer.thickness: [3, 30], layer.n: [5, 50], layer.vs: [150, 349]}, status: needs_input}

bedrock_confirmed:
  title: {en: Bedrock is confirmed by measured Vs, ja: 実測Vsによる工学的基盤面の確認}
  clause: 2.3.3
  force: advice
  applies: not Given(site.bedrock_depth)
  check: bedrock_criterion == 'measured_vs'
  note: {en: Confirm Vs of 350 m/s or more by PS logging, ja: PS検層でVs 350m/s以上を確認することが望ましい}
  why: *aligned
  examples:
    - {given: {bedrock_criterion: measured_vs}, status: pass}
    - {given: {bedrock_criterion: n_value}, status: deviation}
    - {given: {site.bedrock_depth: 10}, status: not_applicable}
