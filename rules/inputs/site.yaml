site: {title: {en: Site, ja: 地盤}, type: block}
site.groundwater_depth:
  title: {en: Groundwater depth, ja: 地下水位}
  symbol: h_w
  unit: m
  notation: depth
  min: -50
  max: 300
  help: {en: From the ground surface down; negative above ground, ja: 地表面からの深さ。地表面より上は負}
site.bedrock_depth:
  title: {en: Depth of engineering bedrock, ja: 工学的基盤面の深度}
  unit: m
  notation: depth
  min: 0
  max: 1000
site.improved: {title: {en: Ground improved, ja: 地盤改良}, type: boolean}
site.zone:
  title: {en: Seismic zone, ja: 地域区分}
  type: choice
  choices:
    strong: [強震帯地域, 強震帯]
    moderate: [中震帯地域, 中震帯]
    weak: [弱震帯地域, 弱震帯]
site.soil_model:
  title: {en: Soil model, ja: 土の非線形モデル}
  type: choice
  choices:
    ramberg_osgood: [R-Oモデル, 修正R-Oモデル, 修正R-O, R-O]
    hardin_drnevich: [H-Dモデル, H-D]

site.intensity:
  title: {en: Scenario intensity, ja: 想定震度}
  type: keyed
  choices:
    tokyo_bay_north: [東京湾北部地震, 東京湾北部]
    tama: [多摩直下地震, 多摩直下]
    central_south: [都心南部直下地震, 都心南部直下]
    tama_east: [多摩東部直下地震, 多摩東部直下]
    tachikawa: [立川断層帯地震, 立川断層帯]
    taisho_kanto: [大正関東地震, 大正関東]
    genroku_kanto: [元禄型関東地震, 元禄型関東, 元禄関東地震]
site.intensity.*:
  title: {en: Seismic intensity, ja: 震度階級}
  type: choice
  choices:
    '0': [震度0]
    '1': [震度1]
    '2': [震度2]
    '3': [震度3]
    '4': [震度4]
    '5-': [震度5弱, 5弱, 5 lower]
    '5+': [震度5強, 5強, 5 upper]
    '6-': [震度6弱, 6弱, 6 lower]
    '6+': [震度6強, 6強, 6 upper]
    '7': [震度7]
  help:
    en: Read the site's intensity from the map of Tokyo's damage estimate for that earthquake
    ja: 東京都の被害想定の震度分布図から、その地震による地点の震度を読み取る

site.borehole:
  title: {en: Borehole log, ja: ボーリングデータ}
  type: file
  help: {en: The log in the national XML format, ja: 電子納品のボーリング交換用データ（XML）}
site.soil_tests:
  title: {en: Soil tests, ja: 土質試験データ}
  type: file
  needs: [borehole]
  help: {en: The XML list of soil test results for that log, ja: そのボーリングの土質試験結果一覧表データ（XML）}

site.layers: {title: {en: Layers, ja: 地層}, type: list, most: 500}
site.layers[].name: {title: {en: Name, ja: 地層名}, type: text}
site.layers[].thickness: {title: {en: Thickness, ja: 層厚}, symbol: H_i, unit: m, above: 0, max: 500}
site.layers[].soil:
  title: {en: Soil, ja: 土質}
  type: choice
  choices:
    clay: [粘性土, 粘土, シルト, silt]
    sand: [砂質土, 砂]
    gravel: [礫質土, 礫, 砂礫, れき質土, れき, 砂れき]
    rock: [岩盤, 岩]
site.layers[].age:
  title: {en: Geologic age, ja: 地質年代}
  type: choice
  choices:
    alluvial: [沖積層, 沖積, 沖積世, 完新世, 完新統, holocene]
    diluvial: [洪積層, 洪積, 洪積世, 更新世, 更新統, pleistocene]
site.layers[].fill: {title: {en: Fill, ja: 盛土・埋土}, type: boolean}
# Converted from a penetration of 1 cm, N reaches the thousands.
site.layers[].n: &n {title: {en: N value, ja: N値}, symbol: N, notation: blows, min: 0, max: 3000}
site.layers[].vs: {title: {en: Shear wave velocity, ja: せん断波速度}, symbol: V_s, unit: m/s, min: 10, max: 5000}
site.layers[].vp: {title: {en: P wave velocity, ja: P波速度}, symbol: V_p, unit: m/s, min: 30, max: 9000}
site.layers[].unit_weight: {title: {en: Unit weight, ja: 単位体積重量}, symbol: gamma_t, unit: kN/m^3, min: 5, max: 35}
site.layers[].fc: &fc {title: {en: Fines content, ja: 細粒分含有率}, unit: '%', min: 0, max: 100}
site.layers[].ip: &ip {title: {en: Plasticity index, ja: 塑性指数}, notation: plasticity, min: 0, max: 1000}
site.layers[].d50: &d50 {title: {en: Mean grain size, ja: 平均粒径}, unit: mm, above: 0, max: 500}
site.layers[].d10: &d10 {title: {en: 10% grain size, ja: 10%粒径}, unit: mm, above: 0, max: 500, at_most: d50}
site.layers[].reference_strain:
  title: {en: Reference strain, ja: 基準ひずみ}
  above: 0
  max: 0.05
  help: {en: 'The strain at G/G0 = 0.5, as a decimal: 0.1% is 0.001', ja: G/G0 = 0.5 となるひずみを小数で書く（0.1% は 0.001）}
site.layers[].max_damping:
  title: {en: Maximum damping, ja: 最大減衰定数}
  min: 0
  max: 0.6
  help: &decimal {en: 'As a decimal: 2% is 0.02', ja: 小数で書く（2% は 0.02）}
site.layers[].min_damping: {title: {en: Minimum damping, ja: 最小減衰定数}, min: 0, max: 0.3, help: *decimal}

site.spt: {title: {en: Standard penetration tests, ja: 標準貫入試験}, type: list, most: 2000}
site.spt[].depth: {title: {en: Depth, ja: 深度}, unit: m, notation: depth, min: 0, max: 500}
site.spt[].n: *n
site.spt[].fc: *fc
site.spt[].ip: *ip
site.spt[].d50: *d50
site.spt[].d10: *d10
