# The worst section of each part: which wall fails, and by how much.

verified_part:
  title: {en: Part, ja: 部位}
  clause: 3.4.3
  rows: Union(Each(member_part, member, Given(member_part)), [])

part_utilisation_level1:
  title: {en: Level 1 utilisation, ja: レベル1の最大照査値}
  clause: 3.4.3
  for: verified_part
  formula: Largest(member_utilisation, member, member_level == 1 and Given(member_part) and member_part == verified_part.key)
  examples:
    - given: {listed_member.part: [wall, wall, roof, wall], member_level: [1, 1, 1, 2], member_utilisation: [0.6, 0.8, 0.5, 1.5]}
      expect: [0.8, 0.5]

part_check_level1:
  title: {en: Level 1 check, ja: レベル1の照査項目}
  clause: 3.4.3
  for: verified_part
  formula: AtLargest(member_governing_check, member, member_utilisation, member_level == 1 and Given(member_part) and member_part == verified_part.key)
  examples:
    - given: {listed_member.part: [wall, wall, roof, wall], member_level: [1, 1, 1, 2], member_utilisation: [0.6, 0.8, 0.5, 1.5],
        member_governing_check: [in_bending, in_shear, in_bending, in_bending]}
      expect: [in_shear, in_bending]

part_section_level1:
  title: {en: Level 1 section, ja: レベル1の断面}
  clause: 3.4.3
  for: verified_part
  formula: AtLargest(member_name, member, member_utilisation, member_level == 1 and Given(member_part) and member_part == verified_part.key)
  examples:
    - given: {listed_member.part: [wall, wall, roof, wall], member_level: [1, 1, 1, 2], member_utilisation: [0.6, 0.8, 0.5, 1.5],
        member_name: [a, b, c, d]}
      expect: [b, c]

part_utilisation_level2:
  title: {en: Level 2 utilisation, ja: レベル2の最大照査値}
  clause: 3.4.3
  for: verified_part
  formula: Largest(member_utilisation, member, member_level == 2 and Given(member_part) and member_part == verified_part.key)
  examples:
    - given: {listed_member.part: [wall, wall, roof, wall], member_level: [2, 2, 2, 1], member_utilisation: [0.6, 0.8, 0.5, 1.5]}
      expect: [0.8, 0.5]

part_check_level2:
  title: {en: Level 2 check, ja: レベル2の照査項目}
  clause: 3.4.3
  for: verified_part
  formula: AtLargest(member_governing_check, member, member_utilisation, member_level == 2 and Given(member_part) and member_part == verified_part.key)
  examples:
    - given: {listed_member.part: [wall, wall, roof, wall], member_level: [2, 2, 2, 1], member_utilisation: [0.6, 0.8, 0.5, 1.5],
        member_governing_check: [in_bending, in_shear, in_bending, in_bending]}
      expect: [in_shear, in_bending]

part_section_level2:
  title: {en: Level 2 section, ja: レベル2の断面}
  clause: 3.4.3
  for: verified_part
  formula: AtLargest(member_name, member, member_utilisation, member_level == 2 and Given(member_part) and member_part == verified_part.key)
  examples:
    - given: {listed_member.part: [wall, wall, roof, wall], member_level: [2, 2, 2, 1], member_utilisation: [0.6, 0.8, 0.5, 1.5],
        member_name: [a, b, c, d]}
      expect: [b, c]
