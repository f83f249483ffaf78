# The sections on static and dynamic analysis changed places, and the tables of 3.4 moved up by one.

concrete_curve: {clause: 3.2.7(4)}
steel_modulus: {clause: 3.2.7(4)}
section_points: {clause: 3.2.7(4)}
concrete_moduli: {clause: 3.2.7(4)}
modulus_of_concrete: {clause: 3.2.7(4)}
cracking_strength: {clause: 3.2.7(4)}
cracking_moment: {clause: 3.2.7(4)}
cracking_curvature: {clause: 3.2.7(4)}
concrete_factor: {clause: '3.4.3(3), table 3.16'}
response_concrete_factor: {clause: '3.4.3(3), table 3.16'}
steel_factor: {clause: '3.4.3(3), table 3.16'}
bending_member_factor: {clause: '3.4.3(3), table 3.16'}
concrete_shear_factor: {clause: '3.4.3(3), table 3.16'}
steel_shear_factor: {clause: '3.4.3(3), table 3.16'}
structure_factor: {clause: '3.4.3(3), table 3.16'}
linear_steel_correction: {clause: '3.4.3(3), table 3.16'}
nonlinear_steel_correction: {clause: '3.4.3(3), table 3.16'}
section_is_worst_end: {clause: '3.4.3(2), table 3.15'}
member_mode_judged: {clause: '3.4.3(2), table 3.15'}
member_expected_points: {clause: '3.4.3(2), table 3.16'}
member_failure_mode: {clause: '3.4.3(2), table 3.15'}
member_failure_mode_check: {clause: '3.4.3(2), table 3.15'}
shear_mode_strengthening: {clause: '3.4.3(2), table 3.15'}
member_is_deep: {clause: '3.3.4(7), 3.4.2(3)'}
member_by_curvature: {clause: '3.4.1, table 3.13'}
member_curvature_supplied: {clause: '3.4.1, table 3.13'}
skeleton_moments: {clause: '3.2.7(4)'}
skeleton_curvatures: {clause: '3.2.7(4)'}
member_steel_correction_check: {clause: '3.4.3(3), table 3.16'}
members_level1_check: {clause: '3.4.1, 3.4.2(1), table 3.14'}
members_level2_check: {clause: '3.4.1, 3.4.2(1), table 3.14'}
standard_factors: {clause: '3.4.3(3), table 3.16'}
safety_factors_check: {clause: '3.4.3(3), table 3.16'}
