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
  reader: record
  excludes: [surface_peak, bedrock_peak]
motions.*.unit:
  title: {en: Unit of the record, ja: 加速度の単位}
  type: choice
  needs: [file]
  choices:
    gal: [ガル, cm/s^2, cm/s2, cm/s/s, cm/sec^2, cm/sec2]
    g: [G]
    m/s^2: [m/s2, m/s/s, m/sec^2, m/sec2]
    mm/s^2: [mm/s2, mm/s/s]
  help: &unstated {en: Only where the file does not state it, ja: ファイルに記載がない場合だけ指定する}
motions.*.dt:
  title: {en: Time step of the record, ja: 時間刻み}
  unit: s
  min: 0.0001
  max: 0.1
  needs: [file]
  help: *unstated
motions.*.component:
  title: {en: Component of the record, ja: 成分}
  type: text
  needs: [file]
  help: {en: "A column's title or number, where the file has several", ja: 複数の成分がある場合の、列の見出しまたは列番号}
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
