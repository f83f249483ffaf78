terms:
  hardin_drnevich: {en: Hardin-Drnevich, ja: H-Dモデル}
  ramberg_osgood: {en: Ramberg-Osgood, ja: R-Oモデル}

curve_model:
  title: {en: Shape of the curves in an equivalent-linear analysis, ja: 等価線形解析に用いる動的変形特性のモデル}
  clause: soil curves
  detail: true
  cases:
    - {when: Given(site.soil_model), formula: site.soil_model}
    - value: hardin_drnevich
      assume:
        en: In an equivalent-linear analysis, a layer without a laboratory table follows the Hardin-Drnevich curves
        ja: 等価線形解析では、試験結果のない層の動的変形特性をH-Dモデルで表した
  examples:
    - {given: {site.soil_model: ramberg_osgood}, expect: ramberg_osgood, assumed: false}
    - {expect: hardin_drnevich, assumed: true}

hysteresis_model:
  title: {en: Hysteresis model of a nonlinear analysis, ja: 非線形履歴モデル}
  clause: soil curves
  detail: true
  cases:
    - {when: Given(site.soil_model), formula: site.soil_model}
    - value: ramberg_osgood
      assume: {en: The hysteresis model is Ramberg-Osgood, ja: 非線形履歴モデルはR-Oモデル（修正型）とした}
  reading:
    en: Under Masing's rules, Hardin-Drnevich loops take no account of max_damping and dissipate far more at large strain. Ramberg-Osgood follows it, so that is the default.
    ja: H-Dモデルに Masing 則を適用すると最大減衰定数が反映されず、大ひずみで減衰が過大になる。このため、既定は最大減衰定数を反映する修正R-Oモデルとする。
  examples:
    - {given: {site.soil_model: hardin_drnevich}, expect: hardin_drnevich, assumed: false}
    - {expect: ramberg_osgood, assumed: true}
