# What a site response analysis needs beyond the layers.
site.response_method:
  title: {en: Method of site response analysis, ja: 地盤応答解析の手法}
  type: choice
  choices:
    equivalent_linear: [等価線形解析, 等価線形]
    frequency_dependent: [周波数依存型等価線形解析, 周波数依存]
    nonlinear: [逐次非線形解析, 非線形解析, 非線形]
site.response_base_depth:
  title: {en: Depth at which waves enter the analysis, ja: 地盤応答解析の入力基盤の深度}
  unit: m
  notation: depth
  min: 0
  max: 1000
  help: {en: Only where that is below engineering bedrock, ja: 工学的基盤面より深い位置に入力する場合に限り指定する}
site.soil_curves: {title: {en: Laboratory soil curves, ja: 動的変形特性}, type: list, most: 100}
site.soil_curves[].name: {title: {en: Name, ja: 名称}, type: text, required: true}
site.soil_curves[].strain:
  title: {en: Shear strain, ja: せん断ひずみ}
  type: numbers
  above: 0
  max: 0.2
  required: true
  help: {en: 'Increasing, as decimals: 0.1% is 0.001', ja: 小さい順に小数で書く（0.1% は 0.001）}
site.soil_curves[].modulus_ratio:
  title: {en: G/G0, ja: せん断剛性比}
  type: numbers
  above: 0
  max: 1.1
  required: true
site.soil_curves[].damping:
  title: {en: Damping, ja: 減衰定数}
  type: numbers
  min: 0
  max: 0.6
  required: true
  help: {en: 'As decimals: 2% is 0.02', ja: 小数で書く（2% は 0.02）}
site.layers[].soil_curve: &curve
  title: {en: Soil curve, ja: 動的変形特性の名称}
  type: text
  help: {en: A name from site.soil_curves, ja: site.soil_curves の名称}
site.corrections[].soil_curve: *curve
site.deeper_layers[].soil_curve: *curve
motions.*.reference_vs:
  title: {en: Vs of the bedrock on which the wave is defined, ja: 波形を定義する基盤のせん断波速度}
  unit: m/s
  min: 100
  max: 5000
  needs: [file]
motions.*.shaken_period:
  title: {en: Ground period during the earthquake, ja: 地震時の地盤固有周期}
  unit: s
  min: 0
  max: 20
  excludes: [file]
  help:
    en: From the converged Vs of a site response analysis. Or give the waveform as file, in place of the peaks
    ja: 地盤応答解析の Vs の収束値から求める。最大加速度に代えて file に波形を指定すれば計算される
structure.method4_sa:
  title: {en: Method 4 response acceleration at the period, ja: 固有周期における方法4の応答加速度}
  unit: gal
  min: 20
  max: 5000
  help: {en: Read from the design spectrum of the national waterworks guideline, ja: 水道施設耐震工法指針の設計応答スペクトルから読み取る}
