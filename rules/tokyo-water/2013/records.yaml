terms:
  kobe_jma: {en: JMA Kobe NS, ja: 神戸海洋気象台 NS}
  takatori: {en: JR Takatori NS, ja: JR鷹取駅 NS}
  higashi_kobe: {en: Higashi-Kobe Bridge N78E, ja: 東神戸大橋 N78E}
  port_island: {en: Port Island NS, ja: ポートアイランド NS}
  tokamachi: {en: K-NET Tokamachi NS, ja: K-NET 十日町 NS}
  kariwa: {en: Kariwa NS, ja: 刈羽村 NS}
  mashiki: {en: KiK-net Mashiki EW, ja: KiK-net 益城 EW}
  chokubetsu: {en: K-NET Chokubetsu EW, ja: K-NET 直別 EW}
  hitachi: {en: K-NET Hitachi NS, ja: K-NET 日立 NS}
  record: {en: Record, ja: 波形名称}
  earthquake: {en: Earthquake, ja: 地震名称}
  peak: {en: Peak acceleration, ja: 最大加速度}
  sensor_depth: {en: Depth of the sensor, ja: 観測深度}

inland_record_table:
  title: {en: Inland records of method 3, ja: 方法3（直下型）の入力地震動}
  clause: 2.4.4(3), table 2.18
  detail: true
  table:
    columns: [record, earthquake, peak, sensor_depth]
    units: {peak: gal, sensor_depth: m}
    rows:
      - [kobe_jma, {en: 1995 Kobe, ja: 1995年兵庫県南部地震}, 818, 0]
      - [takatori, {en: 1995 Kobe, ja: 1995年兵庫県南部地震}, 604, 0]
      - [higashi_kobe, {en: 1995 Kobe, ja: 1995年兵庫県南部地震}, 443, 35]
      - [port_island, {en: 1995 Kobe, ja: 1995年兵庫県南部地震}, 679, 83]
      - [tokamachi, {en: 2004 Chuetsu, ja: 2004年新潟県中越地震}, 1716, 0]
      - [kariwa, {en: 2007 Chuetsu-oki, ja: 2007年新潟県中越沖地震}, 465, 0]

inland_record:
  title: {en: Inland record, ja: 直下型の強震記録}
  clause: 2.4.4(3), table 2.18
  rows: inland_record_table

inland_records:
  title: {en: Inland records to choose from, ja: 方法3（直下型）の候補波形}
  clause: 2.4.4(3), table 2.18
  applies: dynamic_analysis_used
  formula: Each(inland_record.key, inland_record)
  note:
    en: By the surface velocity spectrum, choose one record strong at 0.1 to 0.3 s, one at 0.8 to 2 s and one near the shaken ground period. A band that a method 2 wave envelops needs none, which leaves two or three.
    ja: 地表面の速度応答スペクトルから、0.1～0.3秒、0.8～2秒、地震時の地盤固有周期付近で卓越する波形を1つずつ選ぶ。方法2の波形が包含する周期帯は省略でき、2波形または3波形となる。
  examples:
    - {given: {dynamic_analysis_used: true}, expect: [kobe_jma, takatori, higashi_kobe, port_island, tokamachi, kariwa]}
    - {given: {dynamic_analysis_used: false}, status: not_applicable}

inland_record_peak:
  title: {en: Peak of the inland record, ja: 直下型の強震記録の最大加速度}
  clause: 2.4.4(3), table 2.18
  for: inland_record
  unit: gal
  applies: Given(design.records) and inland_record.key in design.records
  formula: inland_record.peak
  examples:
    - {given: {design.records: [kobe_jma, takatori, higashi_kobe, port_island, tokamachi, kariwa]}, expect: [818, 604, 443, 679, 1716, 465]}
    - {status: not_applicable}

inland_record_depth:
  title: {en: Depth at which the inland record was made, ja: 直下型の強震記録の観測深度}
  clause: 2.4.4(3), table 2.18
  for: inland_record
  unit: m
  applies: Given(design.records) and inland_record.key in design.records
  formula: inland_record.sensor_depth
  examples:
    - {given: {design.records: [kobe_jma, takatori, higashi_kobe, port_island, tokamachi, kariwa]}, expect: [0, 0, 35, 83, 0, 0]}
    - {status: not_applicable}

inland_records_check:
  title: {en: Inland records used in the design, ja: 方法3（直下型）の採用波形の照査}
  clause: 2.4.4(3)
  applies: dynamic_analysis_used
  check: Size(Intersection(design.records, inland_records)) >= 2
  note: {en: Use at least two of the records in table 2.18., ja: 表2.18の波形から2波形以上を用いる。}
  examples:
    - {given: {dynamic_analysis_used: true, design.records: [takatori, tokamachi]}, status: pass}
    - {given: {dynamic_analysis_used: true, design.records: [takatori, hitachi]}, status: fail}
    - {given: {dynamic_analysis_used: true}, status: needs_input}
    - {given: {dynamic_analysis_used: false}, status: not_applicable}

trench_record_table:
  title: {en: Trench records of method 3, ja: 方法3（海溝型）の入力地震動}
  clause: 2.4.4(4), table 2.19
  detail: true
  table:
    columns: [record, earthquake, peak]
    units: {peak: gal}
    rows:
      - [chokubetsu, {en: 2003 Tokachi-oki, ja: 2003年十勝沖地震}, 785]
      - [hitachi, {en: 2011 Tohoku, ja: 2011年東北地方太平洋沖地震}, 1598]

trench_record:
  title: {en: Trench record, ja: 海溝型の強震記録}
  clause: 2.4.4(4), table 2.19
  rows: trench_record_table

trench_records_required:
  title: {en: A trench record is required, ja: 方法3（海溝型）の要否}
  clause: 2.4.4(4)
  force: required
  applies: dynamic_analysis_used
  formula: >-
    liquefies or ground_class == 'III'
    or (Given(structure.sloshing) and structure.sloshing)
    or site.intensity.genroku_kanto in ['6+', '7']
  reading:
    en: Soft ground is not defined here, and is read as class III, which table 2.10 describes as soft. The text's example of sloshing is a prestressed tank, so a basin counts only where the project says so.
    ja: 軟弱地盤の定義がないため、表2.10で軟弱とされるIII種地盤と解釈した。スロッシングの例示はPCタンクであり、池状構造物は入力で指定された場合だけ該当とする。
  examples:
    - {given: {dynamic_analysis_used: true, liquefies: true}, expect: true}
    - {given: {dynamic_analysis_used: true, ground_class: III}, expect: true}
    - {given: {dynamic_analysis_used: true, structure.sloshing: true}, expect: true}
    - {given: {dynamic_analysis_used: true, site.intensity.genroku_kanto: '6+'}, expect: true}
    - {given: {dynamic_analysis_used: true, site.intensity.genroku_kanto: '7'}, expect: true}
    - {given: {dynamic_analysis_used: true, liquefies: false, ground_class: II, site.intensity.genroku_kanto: '6-'}, expect: false}
    - {given: {dynamic_analysis_used: true, liquefies: false, ground_class: II}, status: needs_input}
    - {given: {dynamic_analysis_used: false}, status: not_applicable}

trench_records:
  title: {en: Trench records to choose from, ja: 方法3（海溝型）の候補波形}
  clause: 2.4.4(4), table 2.19
  applies: dynamic_analysis_used and trench_records_required
  formula: Each(trench_record.key, trench_record)
  examples:
    - {given: {dynamic_analysis_used: true, trench_records_required: true}, expect: [chokubetsu, hitachi]}
    - {given: {dynamic_analysis_used: true, trench_records_required: false}, status: not_applicable}

trench_record_peak:
  title: {en: Peak of the trench record, ja: 海溝型の強震記録の最大加速度}
  clause: 2.4.4(4), table 2.19
  for: trench_record
  unit: gal
  applies: Given(design.records) and trench_record.key in design.records
  formula: trench_record.peak
  examples:
    - {given: {design.records: [chokubetsu, hitachi]}, expect: [785, 1598]}
    - {status: not_applicable}

trench_records_check:
  title: {en: Trench records used in the design, ja: 方法3（海溝型）の採用波形の照査}
  clause: 2.4.4(4)
  applies: dynamic_analysis_used and trench_records_required
  check: Size(Intersection(design.records, trench_records)) >= 1
  note:
    en: Use at least one record of table 2.19, strong at the period of the ground, the water or the structure.
    ja: 地盤、貯留水または構造物の周期帯で卓越する波形を、表2.19から1波形以上用いる。
  examples:
    - {given: {dynamic_analysis_used: true, trench_records_required: true, design.records: [takatori, hitachi]}, status: pass}
    - {given: {dynamic_analysis_used: true, trench_records_required: true, design.records: [takatori, kariwa]}, status: fail}
    - {given: {dynamic_analysis_used: true, trench_records_required: false, design.records: [takatori]}, status: not_applicable}
    - {given: {dynamic_analysis_used: true, trench_records_required: true}, status: needs_input}
