# A fictional headworks and farm pond. Each block is one part: keep those that you need.
#   taishin check examples/land-improvement.yaml --edition land-improvement@draft
#   taishin diff land-improvement@current land-improvement@draft examples/land-improvement.yaml
format: 1
name: Example headworks and farm pond

inertia_load:                  # a weir pier at Level 2
  weight: 3200                 # kN
  carried_weight: 800
  level: 2
  method: lateral_capacity
  cz: 1.0
  khc0: 1.75
  yield_displacement: 0.03     # m
  ultimate_displacement: 0.18
  safety_factor: 1.5

wall:                          # a gravity wall below a farm road
  type: gravity
  side: active
  height: 4.0
  back_angle: 10               # degrees from the vertical
  friction_angle: 30
  well_drained: true           # so the wall friction comes from table 4.3.6
  unit_weight: 19
  saturated: false
  kh: 0.15
  surcharge: 0                 # kN/m², where a stretch gives none
  surface:                     # from the top of the back; level after the last corner
    - {distance: 3.0, rise: 1.5}
    - {distance: 8.0, rise: 1.5, surcharge: 5}

front_ground:
  surcharge: 0
  layers:                      # pile_factor is read by the current handbook only; n and reaction by the draft only
    - {thickness: 3, soil: sandy_soil, unit_weight: 19, friction_angle: 30, cohesion: 0, reaction: 40000, pile_factor: 2.5}
    - {thickness: 5, soil: clay, unit_weight: 7, friction_angle: 0, cohesion: 25, n: 2, reaction: 12000, pile_factor: 1.0}
  piles: {diameter: 1.0, spacing: 2.5}
  footing: {width: 8, embedment: 2, depth: 2, plate_reaction: 190000, factor: 1.125}

tank: {radius: 10, water_depth: 6, kh: 0.2, sv: 1.0, method: velocity_potential}

waterway: {free_surface: true, method: westergaard, kh: 0.2, water_depth: 2.5, breadth: 1}

pier: {kh: 0.2, water_depth: 4, thickness: 2, breadth: 6, area: 12}

open_channel: {base_projects: false}

judgements:
  footing_ground_reliable:
    decision: true
    name: Example designer
    reason: The excavation is backfilled with compacted sand and protected from scour.
