# The new equations and table for piles and footings push the later numbers along.

front_overburden: {clause: '4.3.3(4), eq. 4.3.29'}
front_wall_friction: {clause: '4.3.3(4), eq. 4.3.30'}
front_coefficient: {clause: '4.3.3(4), eq. 4.3.30'}
front_passive: {clause: '4.3.3(4), eq. 4.3.29, eq. 4.3.34'}
front_passive_top: {clause: '4.3.3(4), eq. 4.3.29'}
front_passive_bottom: {clause: '4.3.3(4), eq. 4.3.29'}
footing_layer_passive: {clause: '4.3.3(4), eq. 4.3.34'}
footing_passive: {clause: '4.3.3(4), eq. 4.3.34'}
housner_pressure: {clause: '4.3.4(1), (2), eq. 4.3.35'}
housner_resultant: {clause: '4.3.4(1), (2), eq. 4.3.36'}
housner_centre: {clause: '4.3.4(1), (2), eq. 4.3.36'}
waterway_method:
  clause: 4.3.4(2), table 4.3.8
  reading:
    en: The table still cites equations 4.3.36 for a full conduit and 4.3.44 for a column. In the draft they are 4.3.40 and 4.3.42.
    ja: 表が引く式(4.3.36)（自由水面なし）と式(4.3.44)（柱状構造物）は、改定案の式(4.3.40)と式(4.3.42)の誤りとする。
conduit_pressure: {clause: '4.3.4(2), eq. 4.3.40'}
conduit_middle_pressure: {clause: '4.3.4(2), eq. 4.3.40'}
westergaard: {clause: '4.3.4(2), eq. 4.3.41'}
westergaard_force: {clause: '4.3.4(2), eq. 4.3.41'}
westergaard_height: {clause: '4.3.4(2), eq. 4.3.41'}
westergaard_floor_pressure: {clause: '4.3.4(2), eq. 4.3.41'}
waterway_housner_force: {clause: '4.3.4(2), eq. 4.3.36'}
waterway_housner_depth: {clause: '4.3.4(2), eq. 4.3.36'}
waterway_housner_floor_pressure: {clause: '4.3.4(2), eq. 4.3.35'}
pier_ratio: {clause: '4.3.4(3), eq. 4.3.42'}
pier_factor: {clause: '4.3.4(3), eq. 4.3.42'}
pier_force: {clause: '4.3.4(3), eq. 4.3.42'}
pier_force_height: {clause: '4.3.4(3), eq. 4.3.43'}
tank_by_housner: {clause: '4.3.4(1), table 4.3.8'}
tank_by_potential: {clause: '4.3.4(1), table 4.3.8'}
housner_impulsive: {clause: '4.3.4(1), eq. 4.3.35'}
tank_housner_force: {clause: '4.3.4(1), eq. 4.3.36'}
tank_housner_depth: {clause: '4.3.4(1), eq. 4.3.36'}
housner_convective: {clause: '4.3.4(1), eq. 4.3.37'}
bessel_root_table: {clause: '4.3.4(1), table 4.3.9'}
tank_mode: {clause: '4.3.4(1), eq. 4.3.38'}
mode_root: {clause: '4.3.4(1), table 4.3.9'}
potential_impulsive: {clause: '4.3.4(1), eq. 4.3.38'}
potential_convective: {clause: '4.3.4(1), eq. 4.3.39'}
first_root: {clause: '4.3.5, table 4.3.9'}
sloshing_depth_factor: {clause: '4.3.5, eq. 4.3.46'}
sloshing_frequency: {clause: '4.3.5(1), eq. 4.3.46'}
sloshing_period: {clause: '4.3.5(2), eq. 4.3.48'}
sloshing_angle: {clause: '4.3.5(1), eq. 4.3.45'}
housner_wave_height: {clause: '4.3.5(1), eq. 4.3.44'}
potential_wave_height: {clause: '4.3.5(2), eq. 4.3.47'}
