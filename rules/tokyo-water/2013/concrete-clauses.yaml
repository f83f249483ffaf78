# Where the cited concrete rules sit in this guideline.

bar_sizes: {clause: 3.4.2}
steel_grades: {clause: 3.4.2}
area_of_bars: {clause: 3.4.2}
area_of_stirrups: {clause: 3.4.2}
concrete_curve: {clause: 3.3.7(4)}
steel_modulus: {clause: 3.3.7(4)}
section_points: {clause: 3.3.7(4)}
concrete_moduli: {clause: 3.3.7(4)}
modulus_of_concrete: {clause: 3.3.7(4)}
cracking_strength: {clause: 3.3.7(4)}
cracking_moment: {clause: 3.3.7(4)}
cracking_curvature: {clause: 3.3.7(4)}
