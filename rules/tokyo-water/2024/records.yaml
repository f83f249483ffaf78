inland_record_table:
  table:
    change:
      - [mashiki, {en: 2016 Kumamoto, ja: 2016年熊本地震}, 1157, 0]
  why:
    en: The 2016 Kumamoto earthquake is added, to reflect recent experience.
    ja: 近年の地震を踏まえ、2016年熊本地震の記録を加えた。

inland_records:
  reading:
    en: Table 2.7 still names the two trench earthquakes, which 2.4.4 has dropped. Section 2.4.4 governs.
    ja: 表2.7には海溝型の2地震が残るが、2.4.4では削除されている。2.4.4による。
  examples:
    - {given: {dynamic_analysis_used: true}, expect: [kobe_jma, takatori, higashi_kobe, port_island, tokamachi, kariwa, mashiki]}
    - {given: {dynamic_analysis_used: false}, status: not_applicable}

inland_record_peak:
  examples:
    - given: {design.records: [kobe_jma, takatori, higashi_kobe, port_island, tokamachi, kariwa, mashiki]}
      expect: [818, 604, 443, 679, 1716, 465, 1157]

inland_record_depth:
  examples:
    - given: {design.records: [kobe_jma, takatori, higashi_kobe, port_island, tokamachi, kariwa, mashiki]}
      expect: [0, 0, 35, 83, 0, 0, 0]

trench_record_table:
  removed: true
  why:
    en: Method 2 now has a trench earthquake, Taisho Kanto, so method 3 no longer needs one.
    ja: 方法2に海溝型の大正関東地震を加えたため、方法3の海溝型を廃止した。

trench_record:
  removed: true
  why:
    en: Method 2 now has a trench earthquake, Taisho Kanto, so method 3 no longer needs one.
    ja: 方法2に海溝型の大正関東地震を加えたため、方法3の海溝型を廃止した。

trench_records_required:
  removed: true
  why:
    en: Method 2 now has a trench earthquake, Taisho Kanto, so method 3 no longer needs one.
    ja: 方法2に海溝型の大正関東地震を加えたため、方法3の海溝型を廃止した。

trench_records:
  removed: true
  why:
    en: Method 2 now has a trench earthquake, Taisho Kanto, so method 3 no longer needs one.
    ja: 方法2に海溝型の大正関東地震を加えたため、方法3の海溝型を廃止した。

trench_record_peak:
  removed: true
  why:
    en: Method 2 now has a trench earthquake, Taisho Kanto, so method 3 no longer needs one.
    ja: 方法2に海溝型の大正関東地震を加えたため、方法3の海溝型を廃止した。

trench_records_check:
  removed: true
  why:
    en: Method 2 now has a trench earthquake, Taisho Kanto, so method 3 no longer needs one.
    ja: 方法2に海溝型の大正関東地震を加えたため、方法3の海溝型を廃止した。

proposed_trench_record:
  removed: true
  why:
    en: Method 2 now has a trench earthquake, Taisho Kanto, so method 3 no longer needs one.
    ja: 方法2に海溝型の大正関東地震を加えたため、方法3の海溝型を廃止した。

candidate_listed:
  clause: 2.4.4(3)
  formula: candidate_inland
  why:
    en: Method 2 now has a trench earthquake, Taisho Kanto, so method 3 no longer needs one.
    ja: 方法2に海溝型の大正関東地震を加えたため、方法3の海溝型を廃止した。
  examples:
    - {given: {candidate.record: [takatori, hitachi, mashiki]}, expect: [true, false, true]}

all_inland_records_supplied:
  examples:
    - {given: {inland_records_supplied: [kobe_jma, takatori, higashi_kobe, port_island, tokamachi, kariwa, mashiki]}, expect: true}
    - {given: {inland_records_supplied: [kobe_jma, takatori, higashi_kobe, port_island, tokamachi, kariwa]}, expect: false}
