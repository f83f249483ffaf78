scenario_candidates:
  value: [central_south, tama_east, tachikawa, taisho_kanto]
  why:
    en: The scenarios follow Tokyo's 2022 damage estimate, and now include a trench earthquake, Taisho Kanto.
    ja: 令和4年の東京都被害想定に基づいて対象地震を入れ替え、海溝型の大正関東地震を加えた。
  examples:
    - {expect: [central_south, tama_east, tachikawa, taisho_kanto]}

scenario_table:
  table:
    columns: [scenario, input_peak, areas, intensities]
    units: {input_peak: gal}
    rows:
      - [central_south, 638, [central_wards], null]
      - [tama_east, 744, [northwest_wards, tama_area], null]
      - [tachikawa, null, [tama_area], ['6+', '7']]
      - [taisho_kanto, null, null, ['6+', '7']]
  why:
    en: The input waves change with the scenarios. Taisho Kanto applies wherever it reaches intensity 6+.
    ja: 対象地震の見直しに伴い入力波形を改めた。大正関東地震は、震度6強以上となる地点で地域を問わず採用する。

# These rules are unchanged. Only their examples follow the new table.
scenario_area_met:
  examples:
    - {given: {scenario: [central_south, tama_east, tachikawa], municipality_area: central_wards}, expect: [true, false, false]}
    - {given: {scenario: [central_south, tama_east, tachikawa], municipality_area: northwest_wards}, expect: [false, true, false]}
    - {given: {scenario: [central_south, tama_east, tachikawa], municipality_area: tama_area}, expect: [false, true, true]}
    - {given: {scenario: [central_south, tama_east, tachikawa], municipality_area: islands, island_area: islands}, expect: [false, false, false]}
    - {given: {scenario: [central_south, tama_east, tachikawa], municipality_area: islands, island_area: central_wards}, expect: [true, false, false]}
    - {given: {scenario: [taisho_kanto, tama]}, expect: [true, null]}

scenario_intensity_met:
  examples:
    - {given: {scenario: [central_south, tama_east, tama]}, expect: [true, true, null]}
    - {given: {scenario: [tachikawa, taisho_kanto], site.intensity.tachikawa: '6-', site.intensity.taisho_kanto: '6+'}, expect: [false, true]}
    - {given: {scenario: [tachikawa, taisho_kanto], site.intensity.tachikawa: '6+', site.intensity.taisho_kanto: '6-'}, expect: [true, false]}
    - {given: {scenario: [tachikawa, taisho_kanto], site.intensity.tachikawa: '7', site.intensity.taisho_kanto: '7'}, expect: [true, true]}
    - {given: {scenario: [taisho_kanto]}, status: needs_input}

scenarios:
  examples:
    - {given: {facility.municipality: 江東区, site.intensity.taisho_kanto: '6-'}, expect: [central_south]}
    - {given: {facility.municipality: 練馬区, site.intensity.taisho_kanto: '6+'}, expect: [tama_east, taisho_kanto]}
    - given: {facility.municipality: 立川市, site.intensity.tachikawa: '6+', site.intensity.taisho_kanto: '7'}
      expect: [tama_east, tachikawa, taisho_kanto]
    - {given: {facility.municipality: 江東区}, status: needs_input}
    - {given: {facility.municipality: 八丈町, site.intensity.taisho_kanto: '6-'}, status: needs_judgement}

scenario_input_peak:
  examples:
    - given: {scenario: [central_south, tama_east, tachikawa, taisho_kanto], scenario_applies: [true, true, true, true]}
      expect: [638, 744, null, null]
    - {given: {scenario: [tama], scenario_applies: [false]}, status: not_applicable}
