# The sections on static and dynamic analysis changed places.

concrete_curve: {clause: 3.2.7(4)}
steel_modulus: {clause: 3.2.7(4)}
section_points: {clause: 3.2.7(4)}
concrete_moduli: {clause: 3.2.7(4)}
modulus_of_concrete: {clause: 3.2.7(4)}
cracking_strength: {clause: 3.2.7(4)}
cracking_moment: {clause: 3.2.7(4)}
cracking_curvature: {clause: 3.2.7(4)}
