# Materials and bars of each part of the frame.

part_fck:
  title: {en: Concrete strength of a part, ja: 部位の設計基準強度}
  clause: 3.4.2
  symbol: f_ck'
  unit: N/mm^2
  for: frame_part
  detail: true
  use: own_or_shared
  with: {own: 'structure.sections[frame_part.key].fck', shared: structure.materials.fck}
  examples:
    - {given: {frame_part: [wall, roof], structure.sections.wall.fck: 24, structure.materials.fck: 21}, expect: [24, 21]}

part_fy:
  title: {en: Yield strength of a part, ja: 部位の鉄筋の降伏強度}
  clause: 3.4.2
  symbol: f_yk
  unit: N/mm^2
  for: frame_part
  detail: true
  use: strength_of_bars
  with: {fy: 'structure.sections[frame_part.key].fy', steel: 'structure.sections[frame_part.key].steel'}
  examples:
    - {given: {frame_part: [wall], structure.sections.wall.steel: SD345}, expect: 345}

part_width:
  title: {en: Width of a part, ja: 部位の部材幅}
  clause: 3.4.2
  symbol: b
  unit: mm
  for: frame_part
  detail: true
  formula: structure.sections[frame_part.key].width if frame_part.key == 'column' else 1000
  examples:
    - {given: {frame_part: [wall, column], structure.sections.column.width: 600}, expect: [1000, 600]}

part_outer_cover:
  title: {en: Outer cover of a part, ja: 部位の外側の芯かぶり}
  clause: 3.4.2
  symbol: c_o
  unit: mm
  for: frame_part
  detail: true
  use: own_or_shared
  with: {own: 'structure.sections[frame_part.key].cover', shared: structure.materials.cover}
  examples:
    - {given: {frame_part: [wall], structure.materials.cover: 100}, expect: 100}

part_inner_cover:
  title: {en: Inner cover of a part, ja: 部位の内側の芯かぶり}
  clause: 3.4.2
  symbol: c_i
  unit: mm
  for: frame_part
  detail: true
  use: own_or_shared
  with: {own: 'structure.sections[frame_part.key].inner_cover', shared: part_outer_cover}
  examples:
    - {given: {frame_part: [wall, roof], structure.sections.wall.inner_cover: 70, part_outer_cover: 100}, expect: [70, 100]}

part_outer_area:
  title: {en: Outer bars of a part, ja: 部位の外側鉄筋量}
  clause: 3.4.2
  symbol: "A_s,out"
  unit: mm^2
  for: frame_part
  detail: true
  use: area_of_bars
  with:
    area: structure.sections[frame_part.key].outer_bars.area
    size: structure.sections[frame_part.key].outer_bars.size
    count: structure.sections[frame_part.key].outer_bars.count
    spacing: structure.sections[frame_part.key].outer_bars.spacing
    width: part_width
  examples:
    - {given: {frame_part: [wall], structure.sections.wall.outer_bars.size: D19, structure.sections.wall.outer_bars.spacing: 200}, expect: 1432.5}

part_inner_area:
  title: {en: Inner bars of a part, ja: 部位の内側鉄筋量}
  clause: 3.4.2
  symbol: "A_s,in"
  unit: mm^2
  for: frame_part
  detail: true
  use: area_of_bars
  with:
    area: structure.sections[frame_part.key].inner_bars.area
    size: structure.sections[frame_part.key].inner_bars.size
    count: structure.sections[frame_part.key].inner_bars.count
    spacing: structure.sections[frame_part.key].inner_bars.spacing
    width: part_width
  examples:
    - {given: {frame_part: [wall], structure.sections.wall.inner_bars.size: D19, structure.sections.wall.inner_bars.spacing: 200}, expect: 1432.5}

part_stirrup_area:
  title: {en: Stirrups of a part, ja: 部位のせん断補強鉄筋量}
  clause: 3.4.2
  symbol: A_w
  unit: mm^2
  for: frame_part
  detail: true
  use: area_of_stirrups
  with:
    area: structure.sections[frame_part.key].stirrups.area
    size: structure.sections[frame_part.key].stirrups.size
    count: structure.sections[frame_part.key].stirrups.count
    across: structure.sections[frame_part.key].stirrups.across
    width: part_width
  examples:
    - {given: {frame_part: [wall], structure.sections.wall.stirrups.size: D13, structure.sections.wall.stirrups.across: 500}, expect: 253.4}
