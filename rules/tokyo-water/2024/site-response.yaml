# Only the numbering changes.
effective_strain_ratio: {clause: 3.2.7(2)}
equivalent_linear_strain_limit: {clause: '3.2.7(3), table 3.9'}
scenario_trial: {clause: '3.2.7(3), table 3.9'}
scenario_response_method: {clause: '3.2.7(3), table 3.9'}
scenario_shaken_period: {clause: '2.3.4, 2.4.4(5)'}
shaken_period: {clause: '2.3.4, 2.4.4(5)'}
shaken_vs_at: {clause: 2.4.4(5)}
shaken_modulus_at: {clause: 2.4.4(5)}
shaken_profile: {clause: 3.3.4(4)}
shaken_slice: {clause: 3.3.4(4)}
shaken_displacement_at: {clause: 3.3.4(4)}
shaken_stress_at: {clause: 3.3.4(4)}
shaken_acceleration_at: {clause: 3.3.4(4)}
shaken_surface_displacement: {clause: 3.3.4(4)}
nonlinear_strain_limit: {clause: 3.2.7(3)}
scenario_strain_check: {clause: 3.2.7(3)}
