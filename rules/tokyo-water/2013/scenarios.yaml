terms:
  tokyo_bay_north: {en: Tokyo Bay north, ja: 東京湾北部地震}
  tama: {en: Tama, ja: 多摩直下地震}
  central_south: {en: Central south, ja: 都心南部直下地震}
  tama_east: {en: Tama east, ja: 多摩東部直下地震}
  tachikawa: {en: Tachikawa fault, ja: 立川断層帯地震}
  taisho_kanto: {en: Taisho Kanto, ja: 大正関東地震}
  genroku_kanto: {en: Genroku Kanto, ja: 元禄型関東地震}
  scenario: {en: Scenario, ja: 想定地震}
  input_peak: {en: Peak on bedrock, ja: 工学的基盤面の最大加速度}
  areas: {en: Only in these areas, ja: 対象地域の限定}
  intensities: {en: Only at these intensities, ja: 想定震度の条件}

# Both editions have the same rows, so that results line up when they are compared. A utility's own scenario
# gains a row by being a candidate.
scenario:
  title: {en: Scenario earthquake, ja: 想定地震}
  clause: 2.4.1(4)
  rows: >-
    Union(['tokyo_bay_north', 'tama', 'central_south', 'tama_east', 'tachikawa', 'taisho_kanto', 'genroku_kanto'],
    scenario_candidates)

scenario_candidates:
  title: {en: Scenarios of method 2, ja: 方法2の対象とする想定地震}
  clause: 2.4.1(4)
  detail: true
  value: [tokyo_bay_north, tama, tachikawa]
  examples:
    - {expect: [tokyo_bay_north, tama, tachikawa]}

scenario_table:
  title: {en: Input motions of method 2, ja: 方法2の入力地震動}
  clause: 2.4.3(2), tables 2.14, 2.17
  detail: true
  table:
    columns: [scenario, input_peak, areas, intensities]
    units: {input_peak: gal}
    rows:
      - [tokyo_bay_north, 697, [central_wards], null]
      - [tama, 739, [northwest_wards, tama_area], null]
      - [tachikawa, null, [tama_area], ['6+', '7']]

island_area:
  title: {en: Scenario for a site on the islands, ja: 島しょ部で用いる想定地震}
  clause: 2.4.3(2)
  applies: municipality_area == 'islands'
  question:
    en: The guideline assigns no scenario to the islands. Which area's near-field scenario is to be used? Answer islands to use neither.
    ja: 島しょ部の想定地震は定められていません。どの地域の直下地震を準用しますか。準用しない場合は islands と回答してください。
  options: [central_wards, northwest_wards, islands]
  examples:
    - {given: {municipality_area: islands}, status: needs_judgement}
    - {given: {municipality_area: islands}, answer: central_wards, expect: central_wards}
    - {given: {municipality_area: tama_area}, status: not_applicable}

scenario_area_met:
  title: {en: The site is in the scenario's area, ja: 想定地震の対象地域への該当}
  clause: 2.4.3(2)
  for: scenario
  detail: true
  applies: scenario.key in scenario_candidates
  cases:
    - when: not Given(Lookup(scenario_table.areas, scenario.key))
      value: true
    # An island can borrow only a scenario that is not tied to a fault's own intensity map.
    - when: municipality_area == 'islands' and not Given(Lookup(scenario_table.intensities, scenario.key))
      formula: island_area in Lookup(scenario_table.areas, scenario.key)
    - otherwise: municipality_area in Lookup(scenario_table.areas, scenario.key)
  examples:
    - {given: {scenario: [tokyo_bay_north, tama, tachikawa], municipality_area: central_wards}, expect: [true, false, false]}
    - {given: {scenario: [tokyo_bay_north, tama, tachikawa], municipality_area: northwest_wards}, expect: [false, true, false]}
    - {given: {scenario: [tokyo_bay_north, tama, tachikawa], municipality_area: tama_area}, expect: [false, true, true]}
    - {given: {scenario: [tokyo_bay_north, tama, tachikawa], municipality_area: islands, island_area: islands}, expect: [false, false, false]}
    - {given: {scenario: [tokyo_bay_north, tama, tachikawa], municipality_area: islands, island_area: central_wards}, expect: [true, false, false]}

scenario_intensity_met:
  title: {en: The site reaches the scenario's intensity, ja: 想定震度の条件への該当}
  clause: 2.4.3(2)
  for: scenario
  detail: true
  applies: scenario.key in scenario_candidates
  cases:
    - when: Given(Lookup(scenario_table.intensities, scenario.key))
      formula: site.intensity[scenario.key] in Lookup(scenario_table.intensities, scenario.key)
    - value: true
  examples:
    - {given: {scenario: [tokyo_bay_north, tama, tachikawa], site.intensity.tachikawa: '6-'}, expect: [true, true, false]}
    - {given: {scenario: [tachikawa], site.intensity.tachikawa: '6+'}, expect: [true]}
    - {given: {scenario: [tachikawa], site.intensity.tachikawa: '7'}, expect: [true]}
    - {given: {scenario: [tachikawa]}, status: needs_input}

scenario_applies:
  title: {en: The scenario applies at the site, ja: 想定地震の採否}
  clause: 2.4.3(2)
  for: scenario
  detail: true
  cases:
    - when: scenario.key in scenario_candidates
      formula: scenario_area_met and scenario_intensity_met
    - value: false
  examples:
    - {given: {scenario: [tachikawa, genroku_kanto], municipality_area: tama_area, site.intensity.tachikawa: '7'}, expect: [true, false]}
    - {given: {scenario: [tachikawa], municipality_area: northwest_wards}, expect: [false]}
    - {given: {scenario: [tachikawa], site.intensity.tachikawa: '6-'}, expect: [false]}
    - {given: {scenario: [tachikawa], municipality_area: tama_area}, status: needs_input}

scenarios:
  title: {en: Scenarios for the site, ja: 採用する想定地震}
  clause: 2.4.3(2), 2.4.4(2)
  force: required
  formula: Each(scenario.key, scenario, scenario_applies)
  reading:
    en: Toshima, Kita, Itabashi, Nerima and all of Tama take the Tama scenario, and the other wards the central one. A scenario tied to intensity applies at 6+ or more, and Tachikawa only in Tama. The guideline is silent on the islands, so the engineer decides.
    ja: 豊島区・北区・板橋区・練馬区と多摩地区は多摩側の直下地震、その他の区は区部側の直下地震とする。震度を条件とする地震は6強以上で採用し、立川断層帯地震は多摩地区に限る。島しょ部は規定がないため技術者の判断による。
  examples:
    - {given: {facility.municipality: 江東区}, expect: [tokyo_bay_north]}
    - {given: {facility.municipality: 練馬区, site.intensity.tachikawa: '7'}, expect: [tama]}
    - {given: {facility.municipality: 立川市, site.intensity.tachikawa: '6+', site.intensity.taisho_kanto: '7'}, expect: [tama, tachikawa]}
    - {given: {facility.municipality: 立川市}, status: needs_input}
    - {given: {facility.municipality: 八丈町}, status: needs_judgement}

scenario_input_peak:
  title: {en: Peak of the scenario's bedrock wave, ja: 想定地震の入力波形の最大加速度}
  clause: 2.4.3(2), table 2.14
  for: scenario
  unit: gal
  applies: scenario_applies
  formula: Lookup(scenario_table.input_peak, scenario.key)
  examples:
    - {given: {scenario: [tokyo_bay_north, tama, tachikawa], scenario_applies: [true, true, true]}, expect: [697, 739, null]}
    - {given: {scenario: [tama], scenario_applies: [false]}, status: not_applicable}
