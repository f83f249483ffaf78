# Rigid zones and haunches, after the JSCE standard specification as the Tokyo guideline quotes it.

effective_haunch_slope:
  title: {en: Steepest part of a haunch that counts towards a section's height, ja: 部材高さに算入するハンチの勾配}
  clause: joints
  detail: true
  formula: 1 / 3
  examples:
    - {expect: 1/3}

rigid_zone:
  title: {en: Reach of a rigid zone beyond the face of the joint, ja: 部材端から剛域の境界までの距離}
  clause: joints
  parameters: [member_height, haunch]
  unit: mm
  formula: Max(-member_height / 4, haunch - (1.5 - 1) * member_height)
  reading:
    en: Haunches slope at 45°, so the zone ends where the member is 1.5 times its height. It is never shorter than without a haunch, where it stops a quarter of the height inside the face.
    ja: ハンチは45°とし、部材高さが1.5倍となる断面までを剛域とする。ただし、ハンチがない場合（部材端から部材高さの1/4内側）より小さくしない。
  examples:
    - {given: {member_height: 600, haunch: 0}, expect: -150}
    - {given: {member_height: 600, haunch: 500}, expect: 200}

rigid_zone_of_upright:
  title: {en: Rigid zone of a wall or column beyond the slab's face, ja: 壁・柱の剛域の版面からの張出し}
  clause: joints
  for: frame_part
  unit: mm
  detail: true
  use: rigid_zone
  with: {member_height: frame_thickness, haunch: frame_haunch}
  examples:
    - {given: {frame_thickness: 400, frame_haunch: 300}, expect: 100}

rigid_zone_of_roof:
  title: {en: Rigid zone of the roof beyond this part's face, ja: 頂版の剛域の壁・柱前面からの張出し}
  clause: joints
  for: frame_part
  unit: mm
  detail: true
  use: rigid_zone
  with: {member_height: "structure.sections['roof'].thickness", haunch: frame_haunch}
  examples:
    - {given: {structure.sections.roof.thickness: 400, frame_haunch: 0}, expect: -100}

rigid_zone_of_base:
  title: {en: Rigid zone of the base slab beyond this part's face, ja: 底版の剛域の壁・柱前面からの張出し}
  clause: joints
  for: frame_part
  unit: mm
  detail: true
  use: rigid_zone
  with: {member_height: "structure.sections['base'].thickness", haunch: frame_haunch}
  examples:
    - {given: {structure.sections.base.thickness: 800, frame_haunch: 300}, expect: -100}
