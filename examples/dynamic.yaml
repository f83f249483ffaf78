# A fictional buried reservoir, diagnosed with other programs: statically at Level 1 and dynamically at Level 2.
# Its forces are made up for illustration. It passes the 2024 guideline:
#
#   taishin check examples/dynamic.yaml
format: 1
name: Example reservoir, analysed dynamically

facility: {kind: concrete_basin, work: diagnosis, municipality: 江東区, capacity: 3000, basins: few}
structure:
  length: 30
  width: 20
  height: 6
  base_depth: 6
  centroid_depth: 3
  foundation: spread
  materials: {fck: 24, steel: SD345, cover: 100}

site:
  groundwater_depth: 12
  intensity: {taisho_kanto: 6-, genroku_kanto: 6-}
  layers:
    - {thickness: 18, soil: clay, age: diluvial, n: 10, vs: 180, unit_weight: 17}
    - {thickness: 6, soil: gravel, age: diluvial, n: 50, vs: 420, unit_weight: 20}

motions:
  central_south: {surface_peak: 690, bedrock_peak: 440, shaken_period: 0.68}

design:
  kh1: 0.19
  static_method: seismic_coefficient    # Level 1 is verified statically
  level1_analysis: [static_linear]
  level2_analysis: [dynamic_nonlinear]
  level1_load_cases: [full, empty, one_side_empty]
  level2_load_cases: [full, lowest_operating]
  wave_count: 4                         # the scenario wave and three records
  records: [tokamachi, takatori, port_island]

dynamic:                                # copied from the report of the analysis
  program: Example FEM 1.0
  coupling: coupled                     # soil and structure in one model
  dimensions: 2
  method: direct_integration
  integration: Newmark β = 1/4, 0.002 s
  input_wave: outcrop_2e
  input_at: at_bedrock
  deconvolution: equivalent_linear

  soil_analysis: total_stress           # this ground does not liquefy
  soil_hysteresis: [modified_ghe]
  soil_curves: site_tests
  soil_sampled: true
  element_simulation: true
  free_field:                           # the 1D analysis that validates the soil model
    soil_analysis: total_stress
    same_model: true
    mesh_confirmed: true
    outputs: [depth_profiles, point_histories, stress_strain]

  member_hysteresis: modified_takeda
  material_curves: concrete_specification
  three_d: plate_elements
  interface: bonded
  joints: no_joints
  water: added_mass

  side_boundary: viscous
  base_boundary: viscous
  model_depth: 18                       # m
  side_width: 100                       # m, on each side of the structure
  boundary_compared: true
  damping: rayleigh
  damping_excludes_yielding: true

  initial_state: true
  outputs: [ground_maxima, model_histories, point_histories, member_maxima]
  verified: [flexure, shear, failure_mode]

member_forces: {scenarios: [central_south], steel_factor: 1.2}
members:                                # one section, for brevity; a real job lists them all
  - &foot {name: Wall foot, width: 1000, height: 600, tension_bars: D19@200, compression_bars: D19@200,
           stirrups: D13@250x500, shear_span: 1800, axial: 110,
           level: level1, load_case: full, moment: 70, shear: 60}
  - {<<: *foot, load_case: empty, moment: 120, shear: 110}
  - {<<: *foot, load_case: one_side_empty, moment: 125, shear: 115}
  - {<<: *foot, level: level2, load_case: full, moment: 255, curvature: 0.006, shear: 190}
  - {<<: *foot, level: level2, load_case: lowest_operating, moment: 262, curvature: 0.008, shear: 205}

foundation:
  friction: 0.4
  ultimate_bearing: 500
  loads:                                # Level 1, on the whole base; kN and kN·m
    - {name: Full, load_case: full, along: width, kh: 0.19, vertical: 56000, horizontal: 11000, moment: 30000}
    - {name: Empty, load_case: empty, along: width, kh: 0.19, vertical: 32000, horizontal: 7000, moment: 21000}
    - {name: One side empty, load_case: one_side_empty, along: width, kh: 0.19, vertical: 44000,
       horizontal: 9000, moment: 85000}

pushover:
  results: {capacity: 1.1, final_drift: 0.015}

joints:                                 # mm
  - {name: Outlet pipe, analysis: ground_response, kh02: 0.8, horizontal: 25, vertical: 25, settlement: 10,
     allowable_horizontal: 100, allowable_vertical: 100}

crisis:
  scenarios:
    - {name: Outlet pipe pulls out, damage: The basin drains, measure: A flexible pipe with offset to spare}

judgements:
  joint_movement_small: {decision: true, name: Example designer, reason: 35 mm at most}
  crisis_scenarios_sufficient: {decision: true, name: Example designer, reason: Level ground that does not liquefy}
  crisis_measure_decision: {decision: implement, name: Example designer, reason: Fitted at the next pipe renewal}
  dynamic_plan:
    decision: true
    name: Example designer
    reason: The site is level and has no neighbouring structure. Sections and water levels are those of Level 1.
  dynamic_results_sound:
    decision: true
    name: Example designer
    reason: Every response peaks within the record, and the far field matches the 1D analysis.
  records_compared:
    decision: true
    name: Example designer
    reason: Of all the records in table 2.18, these three have the largest surface velocity spectra in the three bands.
