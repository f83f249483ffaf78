# A fictional reservoir in the Tokyo lowland: loose sand over soft silt, with gravel at 18.6 m.
format: 1
name: Lowland reservoir (fictional)
facility: {work: new, municipality: 江戸川区, capacity: 5000}
structure: {length: 40, width: 25, height: 7, base_depth: 6, foundation: piles}
site:
  borehole: BED0001.XML
  soil_tests: STB0001.XML
  intensity: {taisho_kanto: 6-}
  corrections:
    - {from: 0, to: 1.8, soil: sand}  # confirms the class that was read from the name of the fill
