# Where the rules of the imported modules sit in the chapter.

layer: {clause: 3.2.3(2)}
test: {clause: 3.2.3(2)}
has_tests: {clause: 3.2.3(2)}
layer_top: {clause: 3.2.3(2)}
layer_bottom: {clause: 3.2.3(2)}
log_depth: {clause: 3.2.3(2)}
layer_age: {clause: 3.2.3(2)}
refusal_n: {clause: 3.2.3(2)}
test_reach: {clause: 3.2.3(2)}
layer_tests: {clause: 3.2.3(2)}
layer_test_above: {clause: 3.2.3(2)}
layer_cored: {clause: 3.2.3(2)}
layer_nearby_n: {clause: 3.2.3(2)}
layer_n: {clause: 3.2.3(2), detail: true}
usual_unit_weights: {clause: 3.2.3(2), detail: true}
layer_unit_weight: {clause: 3.2.3(2)}

layer_vs: {clause: 3.2.3(2)}

layer_bedrock_n: {clause: 3.4.7}
layer_by_tests: {clause: 3.4.7}
test_bedrock_ratio: {clause: 3.4.7}
bedrock_near_miss: {clause: 3.4.7}
test_breaks_bedrock: {clause: 3.4.7}
layer_starts_bedrock: {clause: 3.4.7}
layer_starts_firm: {clause: 3.4.7}
test_starts_bedrock: {clause: 3.4.7}
layer_holds_bedrock: {clause: 3.4.7}
logged_bedrock_depth: {clause: 3.4.7}

water_depth: {clause: 3.4.13}
slice_limit: {clause: 3.4.13}
layer_sliced_bottom: {clause: 3.4.13}
layer_slice_break: {clause: 3.4.13}
layer_dry_slices: {clause: 3.4.13}
layer_wet_slices: {clause: 3.4.13}
layer_slices_above: {clause: 3.4.13}
point_count: {clause: 3.4.13}
point: {clause: 3.4.13}
slice_layer: {clause: 3.4.13}
point_wet_slice: {clause: 3.4.13}
point_slice: {clause: 3.4.13}
point_depth: {clause: 3.4.13, detail: true}
point_layer: {clause: 3.4.13}
point_n: {clause: 3.4.13}

water_unit_weight: {clause: 3.4.13}
layer_top_stress: {clause: 3.4.13}
total_stress: {clause: 3.4.13}
pore_pressure: {clause: 3.4.13}
effective_stress: {clause: 3.4.13}

point_fc: {clause: 3.4.13}
point_ip: {clause: 3.4.13}
point_d50: {clause: 3.4.13}
point_d10: {clause: 3.4.13}
point_soil: {clause: 3.4.13}

layer_reaction_modulus: {clause: 3.3.4}
seismic_reaction_factor: {clause: 3.3.4}
subgrade_reaction: {clause: 3.3.4}
shear_spring_ratio: {clause: 3.3.4}

station_intervals: {clause: 3.3.4}
station: {clause: 3.3.4}
station_depth: {clause: 3.3.4}
frame_equilibrium: {clause: 3.3.4}
frame_roof_finishes: {clause: 3.3.4}
frame_cover_pressure: {clause: 3.3.4}
frame_floor_load: {clause: 3.3.4}
frame_inside: {clause: 3.3.4}
frame_inside_length: {clause: 3.3.4}
has_frame: {clause: 3.3.4}
frame_along: {clause: 3.3.4}
frame_span: {clause: 3.3.4}
frame_breadth: {clause: 3.3.4}
frame_basins: {clause: 3.3.4}
frame_bays: {clause: 3.3.4}
frame_roofed: {clause: 3.3.4}
frame_parts: {clause: 3.3.4}
frame_part: {clause: 3.3.4}
frame_thickness: {clause: 3.3.4}
frame_haunch: {clause: 3.3.4}
concrete_unit_weight: {clause: 3.3.4}
frame_box: {clause: 3.3.4}
frame_cover: {clause: 3.3.4}
frame_base_layer: {clause: 3.3.4}
effective_haunch_slope: {clause: 3.3.4}
rigid_zone: {clause: 3.3.4}
rigid_zone_of_upright: {clause: 3.3.4}
rigid_zone_of_roof: {clause: 3.3.4}
rigid_zone_of_base: {clause: 3.3.4}
base_spring_at_rest: {clause: 3.3.4}
station_layer: {clause: 3.3.4}
station_subgrade: {clause: 3.3.4}

concrete_moduli: {clause: 3.3.4}
modulus_of_concrete: {clause: 3.3.4}
