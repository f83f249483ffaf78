# Dynamic analysis moves from section 3.3 to 3.2, and its tables are renumbered.

dynamic_plan: {clause: '3.2.2, 3.2.3, 3.2.4'}
dynamic_items_check: {clause: '3.2.3(3)'}
dynamic_coupled: {clause: '3.2.5(1)'}
dynamic_coupling_check: {clause: '3.2.5(1), 3.1.5(1), tables 3.4, 3.8'}
dynamic_method_check: {clause: '3.2.5(3), 3.1.4, tables 3.3, 3.4'}
dynamic_wave_check: {clause: '3.2.7(2), table 3.4'}
dynamic_input_check: {clause: '3.2.7(2), table 3.4'}
dynamic_deconvolution_check: {clause: '3.2.7(2), table 3.9'}
dynamic_deconvolution_strain_check: {clause: '3.2.7(2)'}
dynamic_free_field_check: {clause: '3.2.6(1), (3)'}
dynamic_free_field_method_check: {clause: '3.2.7(3), table 3.9'}
dynamic_free_field_outputs_check: {clause: '3.2.6(3)'}
dynamic_mesh_check: {clause: '3.2.7(3), 3.2.6(1)'}
dynamic_soil_check: {clause: '3.2.7(3), tables 3.4, 3.9'}
dynamic_soil_curves_check: {clause: '3.2.7(3), table 3.4'}
dynamic_soil_tests_check: {clause: '3.2.7(3)'}
dynamic_soil_model_check: {clause: '3.2.7(3), table 3.4'}
dynamic_improved_model_check: {clause: '3.2.7(3)'}
dynamic_element_simulation_check: {clause: '3.2.9(2)'}
dynamic_springs_check: {clause: '3.2.7(3), table 3.4'}
dynamic_liquefiable: {clause: '3.2.9(1)'}
dynamic_effective: {clause: '3.2.5(1)'}
dynamic_liquefaction_slight: {clause: '3.2.9(1), 3.2.5(1)'}
dynamic_liquefaction_harmless: {clause: '3.2.9(1)'}
dynamic_effective_stress_check: {clause: '3.2.9(1), 3.2.5(1), tables 3.4, 3.8'}
dynamic_liquefaction_tests_check: {clause: '3.2.9(1)'}
dynamic_consolidation_check: {clause: '3.2.9(1)'}
dynamic_drainage_check: {clause: '3.2.7(9)'}
dynamic_member_model_check: {clause: '3.2.7(4), table 3.4'}
dynamic_material_check: {clause: '3.2.7(4), table 3.4'}
dynamic_interface_check: {clause: '3.2.7(5)'}
dynamic_joint_model_check: {clause: '3.2.7(5), table 3.4'}
dynamic_water_check: {clause: '3.2.7(6), table 3.4'}
dynamic_pipe_interface_check: {clause: '3.2.7(10)'}
dynamic_pile_free_check: {clause: '3.2.7(10)'}
dynamic_side_boundary_check: {clause: '3.2.7(7), table 3.4'}
dynamic_structure_width: {clause: '3.2.7(7)'}
dynamic_width_check: {clause: '3.2.7(7)'}
dynamic_width_advice_check: {clause: '3.1.5(1), table 3.4'}
dynamic_boundary_response_check: {clause: '3.2.7(7), 3.2.6(3)'}
dynamic_base_boundary_check: {clause: '3.2.7(7), (8), table 3.4'}
dynamic_damping_check: {clause: '3.2.7(8), table 3.4'}
dynamic_damping_ratio_check: {clause: '3.2.7(8)'}
dynamic_initial_state_check: {clause: '3.2.8(1)'}
dynamic_outputs: {clause: '3.2.8(2)'}
dynamic_outputs_check: {clause: '3.2.8(2)'}
dynamic_results_sound: {clause: '3.2.8(1), (2)'}
dynamic_uncoupled: {clause: '3.2.5(1)'}
design_conditions: {clause: '3.1.5(2), tables 3.7, 3.6'}
