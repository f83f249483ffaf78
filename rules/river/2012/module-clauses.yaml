# Where the rules of the imported modules sit in this guideline. It prints the formulas that they cite.

layer_by_tests: {clause: '4.7'}
test_bedrock_ratio: {clause: '4.7'}
bedrock_near_miss: {clause: '4.7'}
test_breaks_bedrock: {clause: '4.7'}
layer_starts_bedrock: {clause: '4.7'}
layer_starts_firm: {clause: '4.7'}
test_starts_bedrock: {clause: '4.7'}
layer_holds_bedrock: {clause: '4.7'}
logged_bedrock_depth: {clause: '4.7'}
point_fc: {clause: '6.2'}
point_ip: {clause: '6.2'}
point_d50: {clause: '6.2'}
point_d10: {clause: '6.2'}
point_soil: {clause: '6.2'}
layer: {clause: '4.5'}
test: {clause: '4.5'}
has_tests: {clause: '4.5'}
layer_top: {clause: '4.5'}
layer_bottom: {clause: '4.5'}
log_depth: {clause: '4.5'}
layer_age: {clause: '4.5'}
refusal_n: {clause: '4.5'}
test_reach: {clause: '4.5'}
layer_tests: {clause: '4.5'}
layer_test_above: {clause: '4.5'}
layer_cored: {clause: '4.5'}
layer_nearby_n: {clause: '4.5'}
layer_n: {clause: '4.5'}
usual_unit_weights: {clause: '6.2'}
layer_unit_weight: {clause: '6.2'}
layer_vs: {clause: '4.5'}
layer_n_for_vs: {clause: '4.5'}
period_class: {clause: '4.5, table 4.5.1'}
ground_class_check: {clause: '4.5'}
water_depth: {clause: '6.2'}
slice_limit: {clause: '6.2'}
layer_sliced_bottom: {clause: '6.2'}
layer_slice_break: {clause: '6.2'}
layer_dry_slices: {clause: '6.2'}
layer_wet_slices: {clause: '6.2'}
layer_slices_above: {clause: '6.2'}
point_count: {clause: '6.2'}
point: {clause: '6.2'}
slice_layer: {clause: '6.2'}
point_wet_slice: {clause: '6.2'}
point_slice: {clause: '6.2'}
point_depth: {clause: '6.2'}
point_layer: {clause: '6.2'}
point_n: {clause: '6.2'}
water_unit_weight: {clause: '6.2'}
layer_top_stress: {clause: '6.2'}
total_stress: {clause: '6.2'}
pore_pressure: {clause: '6.2'}

layer_saturated_top: {clause: '6.2'}
layer_fines_trigger: {clause: '6.2'}
layer_grain_trigger: {clause: '6.2'}
layer_triggers: {clause: '6.2'}
layer_untested: {clause: '6.2'}
layer_missed: {clause: '6.2'}
untested_layers_negligible: {clause: '6.2'}
log_reaches_bedrock: {clause: '6.2'}
covered_to: {clause: '6.2'}
liquefaction_covered: {clause: '6.2'}
n1: {clause: '6.2', provenance: printed, source: null}
na: {clause: '6.2', provenance: printed, source: null}
rl: {clause: '6.2', provenance: printed, source: null}
cw_inland: {clause: '6.2', provenance: printed, source: null}
rd: {clause: '6.2', provenance: printed, source: null}
fl_at: {clause: '6.2', provenance: printed, source: null}
water_table_shallow: {clause: '6.2'}
fines_trigger: {clause: '6.2'}
grain_trigger: {clause: '6.2'}
point_fines_trigger: {clause: '6.2'}
point_grain_trigger: {clause: '6.2'}
point_saturated: {clause: '6.2'}
point_triggers: {clause: '6.2'}
point_age_excluded: {clause: '6.2'}
point_under_log_in_bedrock: {clause: '6.2'}
point_assessed: {clause: '6.2'}
layer_diluvial: {clause: '6.2'}
liquefies: {clause: '6.2'}

fines_c1: {clause: '6.2', provenance: printed, source: null}
fines_c2: {clause: '6.2', provenance: printed, source: null}

soil_reduction_table: {clause: '6.3'}

mononobe_okabe_table: {clause: '5.4', provenance: printed, source: null}
modified_mononobe_okabe: {clause: '5.4', provenance: printed, source: null}
westergaard: {clause: '5.5', provenance: printed, source: null}
