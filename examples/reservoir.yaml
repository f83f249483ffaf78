# A fictional buried reservoir, diagnosed under the 2013 guideline. It passes in 2013 and fails in 2024:
#
#   taishin diff 2013 2024 examples/reservoir.yaml
#
# Its depths are those of the guideline's worked example (2.4.3), where Kh2 goes from 0.34 to 0.75.
# Units are m, kN/m³, m/s and gal, unless marked.
format: 1
name: Example reservoir

facility:
  kind: concrete_basin
  work: diagnosis           # new, diagnosis or retrofit
  municipality: 江東区      # chooses the scenario earthquake; Koto or 13108 will do
  capacity: 3000            # m³; large from 5,000 in 2013, and from 2,000 in 2024
  basins: few               # few (a reservoir) or many (filters)

structure:
  length: 30
  width: 20
  height: 6
  base_depth: 6             # underside of the base slab, below ground
  centroid_depth: 3
  foundation: spread        # spread or piles
  frame:                    # the cross-section that is analysed, one metre deep
    along: width            # shaking along the length needs a run of its own
    basins: 2
    bays: 2                 # in each basin, with a row of columns between
    water_depth: 4.5        # above the floor, when full
    lowest_water_depth: 1
    surcharge: 0            # kN/m²
    roof_load: 10           # kN/m²: planting and its soil
    floor_load: 2           # kN/m²: sloping concrete
    backfill: sandy_soil
    extension: none         # or the side that will be dug away: left or right
  materials: {fck: 24, steel: SD345, cover: 100}   # N/mm²; cover is to the centre of the bars, in mm
  sections:                 # mm
    roof: {thickness: 400, outer_bars: D16@200, inner_bars: D16@200}
    wall: {thickness: 600, haunch: 300, outer_bars: D16@250, inner_bars: D19@200}
    base: {thickness: 700, outer_bars: D19@200, inner_bars: D19@200, stirrups: D13@250x500}
    partition: {thickness: 500, haunch: 300, outer_bars: D16@200, inner_bars: D16@200}
    column: {thickness: 500, width: 500, spacing: 5000, outer_bars: 4-D22, inner_bars: 4-D22, stirrups: 2-D13@200}

site:
  groundwater_depth: 12
  intensity:                # read from the guideline's intensity maps
    taisho_kanto: 6-
    genroku_kanto: 6-
  layers:                   # from the surface down; or give a borehole XML file as `borehole`
    - {thickness: 18, soil: clay, age: diluvial, n: 10, vs: 180, unit_weight: 17}
    - {thickness: 6, soil: gravel, age: diluvial, n: 50, vs: 420, unit_weight: 20}

motions:                    # method 2: synthetic stand-ins for the bureau's waveforms, 2E on bedrock
  tokyo_bay_north: {file: motions/tokyo_bay_north.csv, reference_vs: 500}   # the 2013 scenario for this ward
  central_south: {file: motions/central_south.csv, reference_vs: 350}       # the 2024 one

design:                     # what the calculation used; each entry is checked against the edition
  kh1: 0.19
  kh2: 0.34
  cs: 0.45
  static_method: seismic_coefficient
  level2_analysis: [static_linear]
  level1_load_cases: [full, empty, one_side_empty]
  level2_load_cases: [full]

foundation:
  friction: 0.4             # tan φB between the base and the ground
  ultimate_bearing: 500     # kN/m², allowing for the eccentric and inclined load

joints:                     # Level 2 displacements, in mm
  - name: Outlet pipe
    analysis: ground_response
    kh02: 0.8               # the motion that they were computed for
    horizontal: 25
    vertical: 25
    settlement: 10
    allowable_horizontal: 100
    allowable_vertical: 100

crisis:                     # 2024: what could happen beyond Level 2
  scenarios:
    - name: Outlet pipe pulls out
      damage: Ground movement breaks the pipe and the basin drains
      measure: A flexible pipe with offset to spare

judgements:
  joint_movement_small: {decision: true, name: Example designer, reason: 35 mm at most}
  crisis_scenarios_sufficient: {decision: true, name: Example designer, reason: Level ground that does not liquefy; no expansion joints}
  crisis_measure_decision: {decision: implement, name: Example designer, reason: Cheap to fit with the next pipe renewal}
