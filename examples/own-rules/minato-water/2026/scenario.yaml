# yaml-language-server: $schema=../../../../schemas/rules.schema.json
terms:
  minato_fault: {en: Minato fault, ja: みなと断層地震}

scenario_candidates:
  value: [central_south, tama_east, tachikawa, taisho_kanto, minato_fault]
  why: &fault {en: The utility's own survey found the Minato fault., ja: 独自の調査でみなと断層を確認したため。}

scenario_table:
  table:
    change:
      - [minato_fault, 820, null, null]   # gal on bedrock; in every area, at any intensity
  why: *fault

scenario_input_peak:
  examples:
    - {given: {scenario: [minato_fault]}, expect: [820]}
