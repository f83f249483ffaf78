format: 1
name: 保存用の配水池（架空）
facility: {work: new, municipality: 江戸川区, capacity: 5000}
structure: {length: 40, width: 25, height: 7, base_depth: 6, foundation: piles}
site:
  borehole: BED0001.XML
  soil_tests: STB0001.XML
  intensity: {taisho_kanto: 6-}
motions:
  central_south: {surface_peak: 690, bedrock_peak: 440}
city: {freeboard: 0.2}
judgements:
  freeboard_check: {decision: accept, name: Example designer, reason: The overflow takes any sloshing}
