# The reservoir of reservoir.yaml, diagnosed again with a dynamic analysis made in another program.
# It is fictional, and passes the 2024 guideline:
#
#   taishin check examples/dynamic.yaml
format: 1
name: Example reservoir, analysed dynamically

facility: {kind: concrete_basin, work: diagnosis, municipality: 江東区, capacity: 3000, basins: few}
structure: {length: 30, width: 20, height: 6, base_depth: 6, centroid_depth: 3, foundation: spread}

site:
  groundwater_depth: 12
  intensity: {taisho_kanto: 6-, genroku_kanto: 6-}
  layers:
    - {thickness: 18, soil: clay, age: diluvial, n: 10, vs: 180, unit_weight: 17}
    - {thickness: 6, soil: gravel, age: diluvial, n: 50, vs: 420, unit_weight: 20}

motions:
  central_south: {surface_peak: 690, bedrock_peak: 440}

design:
  kh1: 0.19
  static_method: seismic_coefficient    # Level 1 is verified statically
  level1_analysis: [static_linear]
  level2_analysis: [dynamic_nonlinear]
  level1_load_cases: [full, empty, one_side_empty]
  level2_load_cases: [full, lowest_operating]
  wave_count: 4                         # the scenario wave and three records
  records: [tokamachi, takatori, port_island]
  pushover: true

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
    shaken_period: 0.68                 # s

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
  flexure_utilisation: 0.62             # the largest of all members, waves and water levels
  shear_utilisation: 0.88

judgements:
  dynamic_plan:
    decision: true
    name: Example designer
    reason: The site is level and has no neighbouring structure. Sections and water levels are those of Level 1.
  dynamic_results_sound:
    decision: true
    name: Example designer
    reason: Every response peaks within the record, and the far field matches the 1D analysis.
