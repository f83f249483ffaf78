# Where the rules of the foundation module sit in this guideline.

sliding_factor: {clause: 3.2.4(5)ア}
eccentricity_limit: {clause: 3.2.4(5)ア}
bearing_factor: {clause: 3.2.4(5)ア}
usual_base_friction: {clause: 3.2.4(5)ア}
base_friction: {clause: 3.2.4(5)ア}
base_adhesion: {clause: 3.2.4(5)ア}
base_eccentricity: {clause: 3.2.4(5)ア}
base_effective_area: {clause: 3.2.4(5)ア}
sliding_resistance: {clause: 3.2.4(5)ア}
sliding_check: {clause: '3.2.4(5)ア, table 3.10, 3.4.2(1), table 3.15'}
overturning_check: {clause: '3.2.4(5)ア, table 3.10, 3.4.2(1), table 3.15'}
bearing_check: {clause: '3.2.4(5)ア, table 3.10, 3.4.2(1), table 3.15'}
