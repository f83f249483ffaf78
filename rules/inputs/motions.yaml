motions:
  title: {en: Motions, ja: 地震動}
  type: keyed
  choices:
    tokyo_bay_north: [東京湾北部地震, 東京湾北部]
    tama: [多摩直下地震, 多摩直下]
    central_south: [都心南部直下地震, 都心南部直下]
    tama_east: [多摩東部直下地震, 多摩東部直下]
    tachikawa: [立川断層帯地震, 立川断層帯]
    taisho_kanto: [大正関東地震, 大正関東]
    genroku_kanto: [元禄型関東地震, 元禄型関東, 元禄関東地震]
motions.*: {title: {en: Scenario motion, ja: 想定地震動}, type: block}
motions.*.file:
  title: {en: Record, ja: 波形ファイル}
  type: file
  excludes: [surface_peak, bedrock_peak]
# The lower bound refuses a peak written in g or m/s^2.
motions.*.surface_peak:
  title: {en: Surface peak acceleration, ja: 地表面最大加速度}
  unit: gal
  min: 20
  max: 5000
  help: &analysis {en: From a site response analysis of that earthquake, ja: その地震動による地盤の地震応答解析の結果}
motions.*.bedrock_peak:
  title: {en: Bedrock peak acceleration, ja: 基盤面最大加速度}
  unit: gal
  min: 20
  max: 5000
  help: *analysis
