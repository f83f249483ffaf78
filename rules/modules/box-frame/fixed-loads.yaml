frame_roof_finishes:
  title: {en: Fixed load on the roof besides soil cover, ja: 土被り以外の頂版上の固定荷重}
  clause: frame
  symbol: q_r
  unit: kN/m^2
  detail: true
  cases:
    - {when: Given(structure.frame.roof_load), formula: structure.frame.roof_load}
    - value: 0
      assume: {en: The roof is taken to carry no finishes or plant, ja: 頂版上の仕上げ・設備の荷重はないものとした}
  examples:
    - {given: {structure.frame.roof_load: 3}, expect: 3}
    - {expect: 0, assumed: true}

frame_cover_pressure:
  title: {en: Weight of the soil cover, ja: 土被り荷重}
  clause: frame
  symbol: p_v
  unit: kN/m^2
  detail: true
  formula: Sum(layer_unit_weight * (Min(layer_bottom, frame_cover) - layer_top), layer, layer_top < frame_cover)
  examples:
    - {given: {layer.thickness: [1, 5, 2], layer_unit_weight: [16, 18, 20], frame_cover: 1.5}, expect: 25}

frame_floor_load:
  title: {en: Fixed load on the base slab, ja: 底版上の固定荷重}
  clause: frame
  symbol: q_f
  unit: kN/m^2
  detail: true
  cases:
    - {when: Given(structure.frame.floor_load), formula: structure.frame.floor_load}
    - value: 0
      assume: {en: The base slab is taken to carry no sloping concrete or media, ja: 底版上の勾配コンクリート等の荷重はないものとした}
  examples:
    - {given: {structure.frame.floor_load: 3}, expect: 3}
    - {expect: 0, assumed: true}

frame_inside:
  title: {en: Basin, ja: 池}
  clause: frame
  applies: has_frame
  rows: frame_box.basin_lengths
  label: frame_inside.index

frame_inside_length:
  title: {en: Inside length of all the basins, ja: 各池の内のり長さの合計}
  clause: frame
  symbol: L_in
  unit: m
  detail: true
  formula: Sum(frame_inside.key, frame_inside)
  examples:
    - {given: {frame_inside: [9, 8]}, expect: 17}
