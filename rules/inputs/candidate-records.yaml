# The waves of a dynamic analysis.

candidate_records:
  title: {en: Records to choose from, ja: 候補波形}
  type: list
  most: 20
  help:
    en: One item for each record of method 3, with its record, file and position
    ja: 方法3の強震記録ごとに、record、file、position を記入する
candidate_records[].record:
  title: {en: "Which of the guideline's records it is", ja: 波形名称}
  type: choice
  required: true
  choices:
    kobe_jma: [神戸海洋気象台 NS, 神戸海洋気象台]
    takatori: [JR鷹取駅 NS, JR鷹取駅]
    higashi_kobe: [東神戸大橋 N78E, 東神戸大橋]
    port_island: [ポートアイランド NS, ポートアイランド]
    tokamachi: [K-NET 十日町 NS, 十日町]
    kariwa: [刈羽村 NS, 刈羽村]
    mashiki: [KiK-net 益城 EW, 益城, 益城町]
    chokubetsu: [K-NET 直別 EW, 直別]
    hitachi: [K-NET 日立 NS, 日立]
candidate_records[].file: {title: {en: Record, ja: 波形ファイル}, type: file, reader: record, required: true}
candidate_records[].position:
  title: {en: Where the wave is defined, ja: 波形の定義位置}
  type: choice
  choices:
    bedrock_outcrop: [工学的基盤面（2E）, 工学的基盤面, 2E]
    site_surface: [建設地点の地表面]
  help:
    en: bedrock_outcrop for a record taken back to bedrock (2E) at its own station, or site_surface for one already run through this site. A record as observed is neither
    ja: 観測地点で基盤に引き戻した 2E 波は bedrock_outcrop、建設地点の地盤応答解析を終えた地表面波形は site_surface。観測記録のままでは使えない
candidate_records[].unit:
  title: {en: Unit of the record, ja: 加速度の単位}
  type: choice
  choices:
    gal: [ガル, cm/s^2, cm/s2, cm/s/s, cm/sec^2, cm/sec2]
    g: [G]
    m/s^2: [m/s2, m/s/s, m/sec^2, m/sec2]
    mm/s^2: [mm/s2, mm/s/s]
  help: &unstated {en: Only where the file does not state it, ja: ファイルに記載がない場合だけ指定する}
candidate_records[].dt:
  title: {en: Time step of the record, ja: 時間刻み}
  unit: s
  min: 0.0001
  max: 0.1
  help: *unstated
candidate_records[].component:
  title: {en: Component of the record, ja: 成分}
  type: text
  help: {en: "A column's title or number, where the file has several", ja: 複数の成分がある場合の、列の見出しまたは列番号}
