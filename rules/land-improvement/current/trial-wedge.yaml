surface_corner:
  title: {en: Corner of the ground surface, ja: 地表面の折れ点}
  clause: 4.3.3(3)
  detail: true
  applies: Given(wall.surface)
  rows: wall.surface

corner_surcharge:
  title: {en: Surcharge on the stretch, ja: 区間の載荷重}
  clause: 4.3.3(3)
  for: surface_corner
  unit: kN/m^2
  detail: true
  formula: surface_corner.surcharge if Given(surface_corner.surcharge) else wall.surcharge
  examples:
    - {given: {surface_corner.surcharge: [0, null], wall.surcharge: 10}, expect: [0, 10]}

wedge_far_slope:
  title: {en: Slope beyond the last corner, ja: 最後の折れ点より先の地表面の傾き}
  clause: 4.3.3(3)
  unit: deg
  detail: true
  formula: 0 if Given(wall.surface) else wall.slope
  examples:
    - {given: {wall.surface: true}, expect: 0}
    - {given: {wall.slope: 10}, expect: 10}

wedge_unit_weight:
  title: {en: Unit weight of the wedge, ja: 土くさびの単位体積重量}
  clause: 4.3.3(3)
  symbol: gamma_t
  unit: kN/m^3
  detail: true
  cases:
    - when: wall.saturated
      out_of_range:
        en: The section gives the trial wedge no form for soil below the water table
        ja: 試行くさび法には、地下水位以下の土に対する式が示されていません
    - otherwise: wall_gamma
  examples:
    - {given: {wall.saturated: true}, status: out_of_range}
    - {given: {wall.saturated: false, wall_gamma: 18}, expect: 18}

active_wedge:
  title: {en: Governing active wedge, ja: 主働土圧を与える土くさび}
  clause: 4.3.3(3)
  applies: wall_loaded and wall_by_wedge and wall_active
  solver: wedge.critical
  with:
    side: "'active'"
    height: wall.height
    back_angle: wall.back_angle
    distances: Each(surface_corner.distance, surface_corner)
    rises: Each(surface_corner.rise, surface_corner)
    surcharges: Each(corner_surcharge, surface_corner)
    far_slope: wedge_far_slope
    far_surcharge: wall.surcharge
    unit_weight: wedge_unit_weight
    friction_angle: wall_phi
    wall_friction: wall_delta
    seismic_angle: wedge_seismic_angle
  expects: &units {height: m, back_angle: deg, distances: m, rises: m, surcharges: kN/m^2, far_slope: deg, far_surcharge: kN/m^2,
    unit_weight: kN/m^3, friction_angle: deg, wall_friction: deg, seismic_angle: deg}
  gives: {angle: deg, weight: kN/m}
  reading:
    en: The wedge has no cohesion and only horizontal inertia, as the clause sets out, whatever wall.cohesion says. Its weight includes the surcharge.
    ja: 規定のとおり、wall.cohesion によらず粘着力は0、慣性力は水平方向のみとする。土くさびの重量には載荷重を含める。
  examples:
    - given: &plain {wall: true, wall.type: gravity, wall.height: 6, wall.back_angle: 0, wall.slope: 0, wall.surcharge: 0, wall.saturated: false,
        wall.unit_weight: 18, wall.friction_angle: 30, wall.wall_friction: 0, wall.kh: 0}
      expect: {angle: 60, weight: 187.0615}  # Rankine: 45° + φ/2
      tolerance: 0.0001

passive_wedge:
  title: {en: Governing passive wedge, ja: 受働土圧を与える土くさび}
  clause: 4.3.3(3)
  applies: wall_loaded and wall_by_wedge and wall_passive
  solver: wedge.critical
  with:
    side: "'passive'"
    height: wall.height
    back_angle: wall.back_angle
    distances: Each(surface_corner.distance, surface_corner)
    rises: Each(surface_corner.rise, surface_corner)
    surcharges: Each(corner_surcharge, surface_corner)
    far_slope: wedge_far_slope
    far_surcharge: wall.surcharge
    unit_weight: wedge_unit_weight
    friction_angle: wall_phi
    wall_friction: passive_delta
    seismic_angle: wedge_seismic_angle
  expects: *units
  gives: {angle: deg, weight: kN/m}
  examples:
    - {given: *plain, expect: {angle: 30, weight: 561.1845}, tolerance: 0.0001}

wedge_active_thrust:
  title: {en: Active thrust by the trial wedge, ja: 地震時主働土圧（試行くさび法）}
  clause: 4.3.3(3), eq. 4.3.24
  symbol: P_EA
  unit: kN/m
  force: required
  applies: wall_loaded and wall_by_wedge and wall_active
  formula: >-
    active_wedge.weight * sin(rad(active_wedge.angle - wall_phi + wedge_seismic_angle))
    / (cos(rad(active_wedge.angle - wall_phi - wall_delta - wall.back_angle)) * cos(rad(wedge_seismic_angle)))
  reading:
    en: The denominator is printed with cos φ. The balance of forces, and equation 4.3.27, have cos θ.
    ja: 分母の cosφ は、力の釣合いと式(4.3.27)に合う cosθ の誤植とする。
  examples:
    - given: {wall: true, wall.type: gravity, wall.height: 1, wall.back_angle: 0, wall.slope: 0, wall.surcharge: 0, wall.saturated: false,
        wall.unit_weight: 20, wall.friction_angle: 30, wall.wall_friction: 15, wall.kh: 0.2}
      expect: 4.5203
      tolerance: 0.00002

wedge_active_horizontal:
  title: {en: Horizontal part of the active thrust, ja: 地震時主働土圧の水平成分}
  clause: 4.3.3(3), eq. 4.3.25
  symbol: P_EAH
  unit: kN/m
  applies: Applies(wedge_active_thrust)
  formula: wedge_active_thrust * cos(rad(wall_delta + wall.back_angle))
  examples:
    - {given: {wedge_active_thrust: 100, wall_delta: 40, wall.back_angle: 20}, expect: 50}

wedge_active_vertical:
  title: {en: Vertical part of the active thrust, ja: 地震時主働土圧の鉛直成分}
  clause: 4.3.3(3), eq. 4.3.25
  symbol: P_EAV
  unit: kN/m
  applies: Applies(wedge_active_thrust)
  formula: wedge_active_thrust * sin(rad(wall_delta + wall.back_angle))
  examples:
    - {given: {wedge_active_thrust: 100, wall_delta: 20, wall.back_angle: 10}, expect: 50}

wedge_thrust_height:
  title: {en: Height at which the thrust acts, ja: 土圧の作用点の高さ}
  clause: 4.3.3(3), eq. 4.3.26
  symbol: h_p
  unit: m
  applies: wall_loaded and wall_by_wedge
  formula: wall.height / 3
  examples:
    - {given: {wall.type: gravity, wall.height: 6}, expect: 2}

wedge_passive_thrust:
  title: {en: Passive thrust by the trial wedge, ja: 地震時受働土圧（試行くさび法）}
  clause: 4.3.3(3), eq. 4.3.27
  symbol: P_EP
  unit: kN/m
  force: required
  applies: wall_loaded and wall_by_wedge and wall_passive
  formula: >-
    passive_wedge.weight * sin(rad(passive_wedge.angle + wall_phi - wedge_seismic_angle))
    / (cos(rad(passive_wedge.angle + wall_phi + passive_delta - wall.back_angle)) * cos(rad(wedge_seismic_angle)))
  examples:
    - given: {wall: true, wall.type: gravity, wall.height: 1, wall.back_angle: 10, wall.slope: 0, wall.surcharge: 0, wall.saturated: false,
        wall.unit_weight: 20, wall.friction_angle: 30, wall.wall_friction: 10, wall.kh: 0.2}
      expect: 28.493
      tolerance: 0.00002

wedge_seismic_angle:
  title: {en: Seismic angle of the wedge, ja: 土くさびの地震合成角}
  clause: 4.3.3(3), eq. 4.3.24
  symbol: theta
  unit: deg
  detail: true
  formula: deg(atan(horizontal_only_kh))
  examples:
    - {given: {wall.kh: 1}, expect: 45}
