# Projects that benchmarks/frame_reference.py also builds in OpenSeesPy. Every size is a multiple of 50 mm.
half_buried:    # seismic coefficient method; two basins with columns, groundwater, one side empty
  format: 1
  facility: &facility {kind: concrete_basin, work: new, municipality: 江東区, capacity: 1500, basins: few}
  structure:
    length: 30
    width: 16.6
    height: 6
    base_depth: 3.5
    foundation: spread
    frame: {along: width, basins: 2, bays: 2, water_depth: 4.5, surcharge: 5, roof_load: 4, floor_load: 2, extension: none}
    materials: &materials {fck: 24}
    sections:
      roof: {thickness: 400}
      wall: {thickness: 600, haunch: 300}
      base: {thickness: 600}
      partition: {thickness: 400, haunch: 300}
      column: {thickness: 400, width: 600, spacing: 4000}
  site: &site
    groundwater_depth: 2
    intensity: {taisho_kanto: 6-, genroku_kanto: 6-}
    layers:
      - {thickness: 18, soil: clay, age: diluvial, n: 10, vs: 160, unit_weight: 17, fc: 90, ip: 30}
      - {thickness: 6, soil: gravel, age: diluvial, n: 50, vs: 420, unit_weight: 20}

buried:         # response displacement method, under 2 m of cover
  format: 1
  facility: *facility
  structure:
    length: 20
    width: 10.6
    height: 6
    base_depth: 8
    foundation: spread
    frame: {along: width, basins: 2, bays: 1, water_depth: 4, surcharge: 0, roof_load: 0, floor_load: 0, extension: none}
    materials: *materials
    sections: {roof: {thickness: 600}, wall: {thickness: 600}, base: {thickness: 800}, partition: {thickness: 400}}
  site: *site
  motions: {central_south: {surface_peak: 500, bedrock_peak: 300, shaken_period: 0.8}}
  design: {static_method: response_displacement}

rocking:        # a narrow open basin on the ground, whose base partly lifts at Level 2
  format: 1
  facility: *facility
  structure:
    length: 20
    width: 7
    height: 6
    base_depth: 0
    foundation: spread
    frame: {along: width, basins: 1, bays: 1, water_depth: 5, floor_load: 0}
    materials: *materials
    sections: {wall: {thickness: 600}, base: {thickness: 600}}
  site: *site

on_piles:       # each pile's springs are those of a 4 m column fixed at its foot, with EI = 160,000 kN·m²
  format: 1
  facility: *facility
  structure:
    length: 20
    width: 8.6
    height: 5
    base_depth: 1.5
    foundation: piles
    frame:
      {along: width, basins: 1, bays: 1, water_depth: 3.5, surcharge: 0, roof_load: 0, floor_load: 0, extension: none,
       piles: {positions: [0.3, 3, 5.6, 8.3], spacing: 2.5, axial_spring: 200000, lateral_spring: 30000, coupling_spring: 60000, rotation_spring: 160000}}
    materials: *materials
    sections: {roof: {thickness: 400}, wall: {thickness: 600}, base: {thickness: 800}}
  site: *site
  design: {static_method: seismic_coefficient}
