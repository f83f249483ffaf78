# A fictional tank of the fictional utility. It gives only what the seismic coefficients need.
format: 1
name: Example tank
facility: {work: new, municipality: 江東区}
structure: {height: 8, base_depth: 0}
site:
  intensity: {taisho_kanto: 6-}
  layers:
    - {thickness: 18, soil: clay, age: diluvial, n: 10, vs: 180, unit_weight: 17}
    - {thickness: 6, soil: gravel, age: diluvial, n: 50, vs: 420, unit_weight: 20}
motions:
  central_south: {surface_peak: 690, bedrock_peak: 440}
  minato_fault: {surface_peak: 931, bedrock_peak: 600}
