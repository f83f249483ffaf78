# The worked example of 2.4.3 with its declared design, and no members, judgements or waveforms.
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

site:
  groundwater_depth: 12
  intensity:                # read from the guideline's intensity maps
    taisho_kanto: 6-
    genroku_kanto: 6-
  layers:                   # from the surface down; or give a borehole XML file as `borehole`
    - {thickness: 18, soil: clay, age: diluvial, n: 10, vs: 180, unit_weight: 17}
    - {thickness: 6, soil: gravel, age: diluvial, n: 50, vs: 420, unit_weight: 20}

motions:                    # method 2: peaks from a site response analysis of each scenario
  tokyo_bay_north: {surface_peak: 690, bedrock_peak: 440}   # the 2013 scenario for this ward
  central_south: {surface_peak: 690, bedrock_peak: 440}     # the 2024 one

design:                     # what the calculation used; each entry is checked against the edition
  kh1: 0.19
  kh2: 0.34
  cs: 0.45
  static_method: seismic_coefficient
  level2_analysis: [static_linear]
  level1_load_cases: [full, empty, one_side_empty]
  level2_load_cases: [full]
