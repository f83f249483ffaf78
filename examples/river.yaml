# A fictional sluice gate near a river mouth, on loose sand that runs from above 20 m to below it:
#
#   taishin check examples/river.yaml --edition river@2012
#   taishin diff river@2012 2024 examples/river.yaml
#
# Units are m, kN and kN/m³. Levels are elevations on one datum.
format: 1
name: Example sluice gate

structure:
  period: 0.5               # s
  damping: 0.05
  height: 9                 # this line and the next two are read only by Tokyo's rules
  base_depth: 3
  foundation: piles

site:
  zone: strong              # strong, moderate or weak
  groundwater_depth: 1.5
  intensity: {taisho_kanto: 6-, genroku_kanto: 6-}   # Tokyo's rules only
  layers:
    - {thickness: 7, soil: sand, age: alluvial, n: 8, unit_weight: 18, fc: 12, d50: 0.25}
    - {thickness: 10, soil: clay, age: alluvial, n: 2, unit_weight: 16, fc: 90, ip: 35}
    - {thickness: 7, soil: sand, age: alluvial, n: 15, unit_weight: 18.5, fc: 20, d50: 0.18}
    - {thickness: 6, soil: clay, age: diluvial, n: 27, unit_weight: 18, fc: 85, ip: 30}   # bedrock by the river guideline
    - {thickness: 6, soil: gravel, age: diluvial, n: 50, unit_weight: 20}                 # bedrock by Tokyo's
  spt:
    - {depth: 2.3, n: 6}
    - {depth: 4.3, n: 8}
    - {depth: 6.3, n: 10}
    - {depth: 12.3, n: 2}
    - {depth: 17.3, n: 14}
    - {depth: 19.3, n: 15}
    - {depth: 21.3, n: 15}
    - {depth: 23.3, n: 16}

design:                     # what the calculation used
  cs: 0.45
  kh1: 0.30                 # Level 1
  kh2: 0.68                 # Level 2, both types; or give kh2_1 and kh2_2

river:                      # leave out any part that the structure does not have
  kind: gate
  weight: 5200
  soil_weight: 800
  magnitude: 8
  unreliable_depth: 0       # no very soft soil and no scour
  water_level: {estuary: true, high_tide: 1.0, waves: 0.6, tsunami_expected: true, tsunami: 2.6}
  crest: {level: 4.5, settlement: 0.1, subsidence: 0.5}
  earth_pressure:
    height: 5
    backfill: sand_or_gravel
    contact: soil_on_concrete
    unit_weight: 18
    submerged_unit_weight: 10
    groundwater_depth: 2
    surcharge: 4            # kN/m²
  water_pressure: {depth: 4, response_kh2_1: 0.7, response_kh2_2: 0.7}

facility: {work: new, municipality: 江東区}   # this block and the next are read only by Tokyo's rules
motions:
  tokyo_bay_north: {surface_peak: 520, bedrock_peak: 430}
  central_south: {surface_peak: 640, bedrock_peak: 520}

judgements:
  liquefaction_considered: {decision: true, name: Example designer, reason: Pile springs and shaft friction are reduced by DE}
