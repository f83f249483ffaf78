# What a project can add to a borehole log, or correct in it. Depths are those of the log.
site.borehole_angle:
  title: {en: Angle of the hole from the vertical, ja: 掘進角度（鉛直から）}
  unit: deg
  min: 0
  max: 60
  needs: [borehole]

site.corrections:
  title: {en: Corrections to the log by depth, ja: 柱状図の深度別の補足・修正}
  type: list
  needs: [borehole]
  most: 200
site.corrections[].from: {title: {en: Top of the range, ja: 上端深度}, unit: m, notation: depth, min: 0, max: 5000, required: true}
site.corrections[].to: {title: {en: Bottom of the range, ja: 下端深度}, unit: m, notation: depth, above: 0, max: 5000, required: true}
# The keys of a layer, as in site.yaml.
site.corrections[].soil: &soil
  title: {en: Soil, ja: 土質}
  type: choice
  choices:
    clay: [粘性土, 粘土, シルト, silt]
    sand: [砂質土, 砂]
    gravel: [礫質土, 礫, 砂礫, れき質土, れき, 砂れき]
    rock: [岩盤, 岩]
site.corrections[].age: &age
  title: {en: Geologic age, ja: 地質年代}
  type: choice
  choices:
    alluvial: [沖積層, 沖積, 沖積世, 完新世, 完新統, holocene]
    diluvial: [洪積層, 洪積, 洪積世, 更新世, 更新統, pleistocene]
site.corrections[].name: &name {title: {en: Name, ja: 地層名}, type: text}
site.corrections[].fill: &fill {title: {en: Fill, ja: 盛土・埋土}, type: boolean}
site.corrections[].n: &n {symbol: N, title: {en: N value, ja: N値}, notation: blows, min: 0, max: 3000}
site.corrections[].vs: &vs {symbol: V_s, title: {en: Shear wave velocity, ja: せん断波速度}, unit: m/s, min: 10, max: 5000}
site.corrections[].vp: &vp {symbol: V_p, title: {en: P wave velocity, ja: P波速度}, unit: m/s, min: 30, max: 9000}
site.corrections[].unit_weight: &unit_weight {symbol: gamma_t, title: {en: Unit weight, ja: 単位体積重量}, unit: kN/m^3, min: 5, max: 35}
site.corrections[].fc: &fc {title: {en: Fines content, ja: 細粒分含有率}, unit: '%', min: 0, max: 100}
site.corrections[].ip: &ip {title: {en: Plasticity index, ja: 塑性指数}, notation: plasticity, min: 0, max: 1000}
site.corrections[].d50: &d50 {title: {en: Mean grain size, ja: 平均粒径}, unit: mm, above: 0, max: 500}
site.corrections[].d10: &d10 {title: {en: 10% grain size, ja: 10%粒径}, unit: mm, above: 0, max: 500, at_most: d50}
site.corrections[].reference_strain: &reference_strain
  title: {en: Reference strain, ja: 基準ひずみ}
  above: 0
  max: 0.05
  help: {en: 'The strain at G/G0 = 0.5, as a decimal: 0.1% is 0.001', ja: G/G0 = 0.5 となるひずみを小数で書く（0.1% は 0.001）}
site.corrections[].max_damping: &max_damping
  title: {en: Maximum damping, ja: 最大減衰定数}
  min: 0
  max: 0.6
  help: {en: 'As a decimal: 2% is 0.02', ja: 小数で書く（2% は 0.02）}
site.corrections[].min_damping: &min_damping
  title: {en: Minimum damping, ja: 最小減衰定数}
  min: 0
  max: 0.3
  help: {en: 'As a decimal: 2% is 0.02', ja: 小数で書く（2% は 0.02）}

site.deeper_layers:
  title: {en: Layers below the log, ja: 柱状図より下の地層}
  type: list
  needs: [borehole]
  most: 200
site.deeper_layers[].thickness: {title: {en: Thickness, ja: 層厚}, unit: m, above: 0, max: 500, required: true}
site.deeper_layers[].soil: *soil
site.deeper_layers[].age: *age
site.deeper_layers[].name: *name
site.deeper_layers[].fill: *fill
site.deeper_layers[].n: *n
site.deeper_layers[].vs: *vs
site.deeper_layers[].vp: *vp
site.deeper_layers[].unit_weight: *unit_weight
site.deeper_layers[].fc: *fc
site.deeper_layers[].ip: *ip
site.deeper_layers[].d50: *d50
site.deeper_layers[].d10: *d10
site.deeper_layers[].reference_strain: *reference_strain
site.deeper_layers[].max_damping: *max_damping
site.deeper_layers[].min_damping: *min_damping

site.spt_corrections:
  title: {en: Corrections to single tests, ja: 標準貫入試験の補足・修正}
  type: list
  needs: [borehole]
  most: 200
site.spt_corrections[].depth: {title: {en: Depth of the test, ja: 試験深度}, unit: m, notation: depth, min: 0, max: 5000, required: true}
site.spt_corrections[].discard: {title: {en: Leave the test out, ja: 試験を除外する}, type: boolean}
site.spt_corrections[].n: *n
site.spt_corrections[].fc: *fc
site.spt_corrections[].ip: *ip
site.spt_corrections[].d50: *d50
site.spt_corrections[].d10: *d10
