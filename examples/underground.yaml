# A fictional cut-and-cover box with a row of columns, under 4 m of soft ground. What perimeter shear does to it:
#
#   taishin diff underground@displacement underground@car-park examples/underground.yaml
#
# Units are m and kN, with sections in mm.
format: 1
name: Example cut-and-cover box

structure:
  length: 20                # between joints
  width: 14
  height: 7
  base_depth: 11
  frame: {along: width, basins: 1, bays: 2, roof_load: 0, floor_load: 5}
  materials: {fck: 24}
  sections:
    roof: {thickness: 800}
    wall: {thickness: 800, haunch: 300}
    base: {thickness: 900}
    column: {thickness: 600, width: 1000, spacing: 4000}

site:
  bedrock_depth: 24
  layers:                   # vs as it is in the earthquake; the springs come from n
    - {thickness: 4, soil: sand, n: 6, vs: 110, unit_weight: 18}
    - {thickness: 12, soil: clay, n: 4, vs: 120, unit_weight: 16.5}
    - {thickness: 8, soil: sand, n: 20, vs: 190, unit_weight: 19}
    - {thickness: 6, soil: gravel, n: 50, vs: 400, unit_weight: 20}

buried:
  velocity: 0.24            # Sv at Ts, m/s, from the standard that you follow
  cover_velocity: 0.06      # Sv at the period of the soil cover; read by underground@railway
  period_formula: travel_time
  base_shear_strength: 90   # kN/m²; read by underground@car-park
  tunnel: {shear_modulus: 92600}   # kN/m², the ground of table 3.4.7; the box does not use these springs

judgements:
  members_verified: {decision: true, name: Example designer, reason: Verified in a separate calculation}

# The two editions also differ in inertia and roof springs. This line holds those alike, leaving shear alone:
# overrides: {inertia_acts: true, roof_has_springs: false}
