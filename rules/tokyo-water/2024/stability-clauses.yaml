# The foundation and pushover rules, as this edition numbers them.

sliding_factor: {clause: 3.3.4(5)ア}
eccentricity_limit: {clause: 3.3.4(5)ア}
bearing_factor: {clause: 3.3.4(5)ア}
usual_base_friction: {clause: 3.3.4(5)ア}
base_friction: {clause: 3.3.4(5)ア}
base_adhesion: {clause: 3.3.4(5)ア}
base_eccentricity: {clause: 3.3.4(5)ア}
base_effective_area: {clause: 3.3.4(5)ア}
sliding_resistance: {clause: 3.3.4(5)ア}
sliding_check: {clause: '3.3.4(5)ア, table 3.12, 3.4.2(1), table 3.14'}
overturning_check: {clause: '3.3.4(5)ア, table 3.12, 3.4.2(1), table 3.14'}
bearing_check: {clause: '3.3.4(5)ア, table 3.12, 3.4.2(1), table 3.14'}

overturning_checked: {clause: '3.3.4(5)ア, table 3.12'}
base_load: {clause: 3.3.4(5)イ}
base_loads_supplied: {clause: 3.3.4(5)イ}
base_loads_check: {clause: 3.3.4(5)イ}
base_case: {clause: '3.3.4(5)ア, table 3.12'}
frame_case_title: {clause: 3.3.4(5)ア}
of_base_case: {clause: 3.3.4(5)イ}
base_case_vertical: {clause: 3.3.4(5)イ}
base_case_horizontal: {clause: 3.3.4(5)イ}
base_case_moment: {clause: 3.3.4(5)イ}
base_case_span: {clause: 3.3.4(5)イ}
base_case_breadth: {clause: 3.3.4(5)イ}
lateral_flow_considered: {clause: '3.3.4(4)イ, (5)イ'}

kh2_unreduced: {clause: 3.3.4(5)イ}
pile_forces_supplied: {clause: 3.3.4(5)ア}
pile_method_in_frame: {clause: 3.3.4(5)ア}
pile_method_check: {clause: '3.3.4(5)ア, table 3.12'}
pile_force: {clause: 3.3.4(5)ア}
pile_loads_check: {clause: 3.3.4(5)イ}
pile_level: {clause: 3.3.4(5)ア}
largest_pile_response: {clause: '3.3.4(5)ア, イ'}
pile_compression: {clause: 3.3.4(5)ア}
pile_tension: {clause: 3.3.4(5)ア}
pile_shear: {clause: 3.3.4(5)ア}
pile_moment: {clause: 3.3.4(5)ア}
pile_displacement: {clause: 3.3.4(5)ア}
pile_capacity_check: {clause: '3.3.4(5)ア, table 3.12'}
pile_ductility_check: {clause: '3.3.4(5)ア, table 3.12'}

pushover_layout: {clause: 3.3.4(2)}
pushover_section: {clause: 3.3.4(2)}
pushover_points: {clause: '3.3.4(2), 3.4.3(3)'}
pushover_strong_points: {clause: '3.3.4(2), 3.4.3(3)'}
pushover_limit_points: {clause: '3.3.4(2), 3.4.3(3)'}
pushover_fck: {clause: 3.3.4(2)}
pushover_modulus: {clause: 3.3.4(2)}
pushover_cracking_strength: {clause: 3.3.4(2)}
pushover_cracking_moment: {clause: 3.3.4(2)}
pushover_cracking_curvature: {clause: 3.3.4(2)}
member_sheared_in: {clause: 3.3.4(2)}
pushover_shear_capacity: {clause: '3.3.4(2), 3.4.3(1)'}

pushover_asked: {clause: 3.3.4(2)}
pushover_runs: {clause: 3.3.4(2)}
load_pushed: {clause: 3.3.4(2)}
pushover_reduced_too: {clause: 3.3.4(2)}
pushover_analysis: {clause: '3.3.4(2), (3)'}
pushover_case: {clause: 3.3.4(2)}
pushover_event: {clause: 3.3.4(2)}
pushover_event_kind: {clause: 3.3.4(2)}
pushover_event_kh: {clause: 3.3.4(2)}
pushover_event_past_limit: {clause: 3.3.4(2)}
pushover_limit: {clause: 3.3.4(2)}
pushover_limit_place: {clause: 3.3.4(2)}
pushover_capacity: {clause: 3.3.4(2)}
pushover_kheq: {clause: 3.3.4(2)}
pushover_cs: {clause: 3.3.4(2)}
pushover_response_check: {clause: '3.3.4(2), (3)'}
