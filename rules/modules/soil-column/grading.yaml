# A grading given with a test wins over that of its layer.

point_fc:
  title: {en: Fines content, ja: 細粒分含有率}
  clause: soil column
  symbol: FC
  for: point
  unit: '%'
  detail: true
  cases:
    - {when: 'has_tests and Given(At(test.fc, test, point.index))', formula: 'At(test.fc, test, point.index)'}
    - otherwise: At(layer.fc, layer, point_layer)
  examples:
    - {given: {layer.thickness: 4, layer.fc: 20, test.depth: [1, 2], test.fc: [40, null]}, expect: [40, 20]}

point_ip:
  title: {en: Plasticity index, ja: 塑性指数}
  clause: soil column
  symbol: I_p
  for: point
  detail: true
  cases:
    - {when: 'has_tests and Given(At(test.ip, test, point.index))', formula: 'At(test.ip, test, point.index)'}
    - otherwise: At(layer.ip, layer, point_layer)
  examples:
    - {given: {layer.thickness: 4, layer.ip: 10, test.depth: [1, 2], test.ip: [25, null]}, expect: [25, 10]}

point_d50:
  title: {en: Mean grain size, ja: 平均粒径}
  clause: soil column
  symbol: D_50
  for: point
  unit: mm
  detail: true
  cases:
    - {when: 'has_tests and Given(At(test.d50, test, point.index))', formula: 'At(test.d50, test, point.index)'}
    - otherwise: At(layer.d50, layer, point_layer)
  examples:
    - {given: {layer.thickness: 4, layer.d50: 0.2, test.depth: [1, 2], test.d50: [0.4, null]}, expect: [0.4, 0.2]}

point_d10:
  title: {en: 10% grain size, ja: 10%粒径}
  clause: soil column
  symbol: D_10
  for: point
  unit: mm
  detail: true
  cases:
    - {when: 'has_tests and Given(At(test.d10, test, point.index))', formula: 'At(test.d10, test, point.index)'}
    - otherwise: At(layer.d10, layer, point_layer)
  examples:
    - {given: {layer.thickness: 4, layer.d10: 0.02, test.depth: [1, 2], test.d10: [0.1, null]}, expect: [0.1, 0.02]}

point_soil:
  title: {en: Soil at this depth, ja: 判定深度の土質}
  clause: soil column
  for: point
  detail: true
  formula: At(layer.soil, layer, point_layer)
  examples:
    - {given: {layer.thickness: [2, 2], layer.soil: [clay, sand], test.depth: [3, 1]}, expect: [sand, clay]}
