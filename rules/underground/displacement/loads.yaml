terms:
  free_field: {en: shear stress in the ground, ja: 自然地盤のせん断応力}
  equilibrium: {en: equilibrium, ja: 釣合式}

box_kh:
  title: {en: Seismic coefficient applied to the box, ja: 躯体に作用させる水平震度}
  clause: 3.3.3
  symbol: k_h
  applies: has_frame
  formula: free_field_kh if inertia_acts else 0
  reading:
    en: Inertia acts on the concrete and its fixed loads. That of the soil cover reaches the roof only as shear.
    ja: 慣性力は躯体と固定荷重に作用させる。上載土の慣性力は、上床版のせん断力としてのみ考慮する。
  examples:
    - {given: {has_frame: true, free_field_kh: 0.2, inertia_acts: true}, expect: 0.2}
    - {given: {has_frame: true, inertia_acts: false}, expect: 0}

box_inertia:
  title: {en: Inertia of the box, ja: 躯体の慣性力}
  clause: 3.4.10
  symbol: P_I
  unit: kN/m
  detail: true
  formula: box_kh * (frame_box.concrete_weight + frame_roof_finishes * frame_span + frame_floor_load * frame_inside_length)
  examples:
    - given: {box_kh: 0.2, frame_box.concrete_weight: 500, frame_roof_finishes: 2, frame_span: 10, frame_floor_load: 5, frame_inside_length: 8}
      expect: 112

wall_thrust:
  title: {en: Seismic earth pressure on both walls, ja: 両側壁の地震時土圧の合力}
  clause: 3.4.10, eq. 3.3.1
  symbol: P_a
  unit: kN/m
  detail: true
  formula: >-
    2 * structure.height / station_intervals
    * (Sum(station_subgrade * relative_displacement, station) - First(station_subgrade * relative_displacement, station) / 2)
  reading:
    en: Pa is the pressure of eq. 3.3.1 summed over both walls, since the ground pushes one and pulls the other the same way.
    ja: 地盤変位は両側壁に同じ向きに作用するため、Pa は式3.3.1の土圧を両側壁について合計した値とする。
  examples:   # two triangles, 200 kN/m² by 6 m
    - {given: {structure.height: 6, station_intervals: 2, station_subgrade: [10000, 10000, 10000], relative_displacement: [0.02, 0.01, 0]}, expect: 1200}

roof_shear_stress:
  title: {en: Shear stress on top of the roof, ja: 上床版上面のせん断応力}
  clause: 3.3.2(3), eq. 3.3.2
  unit: kN/m^2
  detail: true
  formula: First(free_field_shear, station)
  examples:
    - {given: {free_field_shear: [20, 50]}, expect: 20}

base_shear_demand:
  title: {en: Shear under the base before its cap, ja: 上限を考慮する前の底版の周面せん断力}
  clause: 3.4.10, eqs. 3.4.1, 3.4.2
  unit: kN/m^2
  detail: true
  cases:
    - {when: Given(buried.base_shear_method) and buried.base_shear_method == 'equilibrium', formula: roof_shear + (wall_thrust + box_inertia) / frame_span}
    - otherwise: Last(free_field_shear, station)
  reading:
    en: The car park guideline's eq. 3.4.1 is used unless the project chooses equilibrium, which 3.4.10 prefers for a box that does not slide.
    ja: 釣合式の指定がなければ、駐車場指針の式3.4.1による。3.4.10は、滑動しない構造物には釣合式が適切としている。
  examples:
    - {given: {free_field_shear: [20, 50]}, expect: 50}
    - {given: {buried.base_shear_method: equilibrium, roof_shear: 20, wall_thrust: 500, box_inertia: 100, frame_span: 10}, expect: 80}

base_shear_stress:
  title: {en: Shear stress under the base, ja: 底版下面のせん断応力}
  clause: 3.4.10
  unit: kN/m^2
  detail: true
  cases:
    - {when: base_shear_demand <= buried.base_shear_strength, formula: base_shear_demand}
    - formula: buried.base_shear_strength
      assume:
        en: The shear under the base is capped at the design strength of the ground. Real ground may carry more, and load the box more
        ja: 底版の周面せん断力は地盤の設計せん断強度で頭打ちとした。実際の地盤はこれを超えて抵抗し、断面力が大きくなることがある
  reading:
    en: The cap is printed as the shear force of the ground under the base, and is read as its shear strength.
    ja: 上限とされる「底版下部の地盤のせん断力」は、せん断強度と読む。
  examples:
    - {given: {base_shear_demand: 80, buried.base_shear_strength: 80}, expect: 80, assumed: false}
    - {given: {base_shear_demand: 81, buried.base_shear_strength: 80}, expect: 80, assumed: true}
    - {given: {base_shear_demand: 80}, status: needs_input}

roof_shear:
  title: {en: Perimeter shear on the roof, ja: 上床版の周面せん断力}
  clause: 3.3.3
  symbol: tau_U
  unit: kN/m^2
  formula: roof_shear_stress if 'roof' in perimeter_shear else 0
  examples:
    - {given: {perimeter_shear: [roof], roof_shear_stress: 20}, expect: 20}
    - {given: {perimeter_shear: [base]}, expect: 0}

base_shear:
  title: {en: Perimeter shear under the base, ja: 底版の周面せん断力}
  clause: 3.3.3
  symbol: tau_B
  unit: kN/m^2
  formula: base_shear_stress if 'base' in perimeter_shear else 0
  examples:
    - {given: {perimeter_shear: [base], base_shear_stress: 50}, expect: 50}
    - {given: {perimeter_shear: [roof]}, expect: 0}

wall_shear:
  title: {en: Perimeter shear on the walls, ja: 側壁の周面せん断力}
  clause: 3.3.3
  symbol: tau_S
  for: station
  unit: kN/m^2
  detail: true
  formula: free_field_shear if 'wall' in perimeter_shear else 0
  examples:
    - {given: {perimeter_shear: [wall], free_field_shear: [20, 50]}, expect: [20, 50]}
    - {given: {perimeter_shear: [roof], free_field_shear: [20, 50]}, expect: [0, 0]}

base_subgrade:
  title: {en: Spring under the base in an earthquake, ja: 底版の地盤ばね（地震時）}
  clause: 3.3.4
  unit: kN/m^3
  detail: true
  overridable: true
  formula: seismic_reaction_factor * base_spring_at_rest
  reading:
    en: The chapter settles on no springs for a box, and those of table 3.4.6 are per length of tunnel. All four conventions take the subgrade reaction of the road bridge code.
    ja: この章は箱形断面の地盤ばねを定めておらず、表3.4.6の値はトンネルの単位長さ当たりである。4つの方法とも道路橋示方書の地盤反力係数を用いる。
  examples:
    - {given: {base_spring_at_rest: 5000}, expect: 10000}

roof_subgrade:
  title: {en: Subgrade reaction of the soil cover, ja: 上載土の地盤反力係数}
  clause: 3.3.4
  unit: kN/m^3
  detail: true
  overridable: true
  use: subgrade_reaction
  with:
    modulus: seismic_reaction_factor * Last(layer_reaction_modulus, layer, layer_top < frame_cover)
    area: frame_span * frame_breadth
  examples:
    - {given: {layer.thickness: [2, 5], layer_reaction_modulus: [9800, 100], frame_cover: 2, frame_span: 3, frame_breadth: 20}, expect: 5703.862}

roof_spring:
  title: {en: Spring on the roof, ja: 上床版の地盤ばね}
  clause: 3.3.2(1)
  unit: kN/m^3
  detail: true
  formula: roof_subgrade if roof_has_springs and frame_cover > 0 else 0
  examples:
    - {given: {roof_has_springs: true, frame_cover: 0.01, roof_subgrade: 5000}, expect: 5000}
    - {given: {roof_has_springs: true, frame_cover: 0}, expect: 0}
    - {given: {roof_has_springs: false}, expect: 0}
