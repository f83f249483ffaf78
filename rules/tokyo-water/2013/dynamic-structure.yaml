# A dynamic analysis made with another program: members, joints, water, piles and three-dimensional effects.

dynamic_member_model_check:
  title: {en: Hysteresis model of the members, ja: 部材の非線形履歴モデル}
  clause: 3.3.7(4), table 3.6
  force: standard
  applies: dynamic_declared
  check: dynamic.member_hysteresis in ['trilinear', 'modified_takeda', 'other_trilinear']
  note:
    en: Use a moment-curvature model with cracking, yield and failure points.
    ja: ひび割れ、降伏、破壊の各点を表せるトリリニア型の M-φ モデルとする。
  examples:
    - {given: {dynamic_declared: true, dynamic.member_hysteresis: trilinear}, status: pass}
    - {given: {dynamic_declared: true, dynamic.member_hysteresis: modified_takeda}, status: pass}
    - {given: {dynamic_declared: true, dynamic.member_hysteresis: other_trilinear}, status: pass}
    - {given: {dynamic_declared: true, dynamic.member_hysteresis: bilinear}, status: fail}
    - {given: {dynamic_declared: true}, status: needs_input}
    - {given: {dynamic_declared: false}, status: not_applicable}

dynamic_material_check:
  title: {en: Stress-strain curves of concrete and steel, ja: コンクリート・鉄筋の応力-ひずみ関係}
  clause: 3.3.7(4), table 3.6
  force: standard
  applies: dynamic_declared
  check: dynamic.material_curves in ['concrete_specification', 'material_tests']
  note:
    en: Take the curves from the JSCE Standard Specifications, or from experiments.
    ja: コンクリート標準示方書または実験値による。
  examples:
    - {given: {dynamic_declared: true, dynamic.material_curves: concrete_specification}, status: pass}
    - {given: {dynamic_declared: true, dynamic.material_curves: material_tests}, status: pass}
    - {given: {dynamic_declared: true, dynamic.material_curves: other_model}, status: fail}
    - {given: {dynamic_declared: true}, status: needs_input}
    - {given: {dynamic_declared: false}, status: not_applicable}

dynamic_interface_check:
  title: {en: Behaviour of joint elements, ja: 接触面のジョイント要素の挙動}
  clause: 3.3.7(5)
  applies: dynamic_coupled
  check: dynamic.interface == 'bonded' or dynamic.interface_behaves
  note:
    en: Look for spurious accelerations around joint elements, and remove the elements if there are any.
    ja: ジョイント要素の周辺に特異な加速度がないことを確かめ、不自然な挙動があれば使用しない。
  examples:
    - {given: {dynamic_coupled: true, dynamic.interface: bonded}, status: pass}
    - {given: {dynamic_coupled: true, dynamic.interface: joint_elements, dynamic.interface_behaves: true}, status: pass}
    - {given: {dynamic_coupled: true, dynamic.interface: joint_elements, dynamic.interface_behaves: false}, status: fail}
    - {given: {dynamic_coupled: true, dynamic.interface: joint_elements}, status: needs_input}
    - {given: {dynamic_coupled: false}, status: not_applicable}

dynamic_joint_model_check:
  title: {en: Model of the structural joints, ja: 構造目地のモデル化}
  clause: 3.3.7(5), table 3.6
  force: standard
  applies: dynamic_declared
  check: dynamic.joints in ['no_joints', 'compression_only']
  note:
    en: A joint carries compression once its gap closes, and neither tension nor shear.
    ja: 目地は遊間を超えた圧縮力だけを伝え、引張力とせん断力には抵抗しないものとする。
  examples:
    - {given: {dynamic_declared: true, dynamic.joints: no_joints}, status: pass}
    - {given: {dynamic_declared: true, dynamic.joints: compression_only}, status: pass}
    - {given: {dynamic_declared: true, dynamic.joints: other_model}, status: fail}
    - {given: {dynamic_declared: true}, status: needs_input}
    - {given: {dynamic_declared: false}, status: not_applicable}

dynamic_water_check:
  title: {en: Model of the stored water, ja: 内容水のモデル化}
  clause: 3.3.7(6), table 3.6
  force: standard
  applies: dynamic_declared
  check: dynamic.water == 'added_mass'
  note:
    en: Represent the dynamic water pressure by added mass.
    ja: 動水圧は付加質量でモデル化する。
  examples:
    - {given: {dynamic_declared: true, dynamic.water: added_mass}, status: pass}
    - {given: {dynamic_declared: true, dynamic.water: fluid_elements}, status: fail}
    - {given: {dynamic_declared: true}, status: needs_input}
    - {given: {dynamic_declared: false}, status: not_applicable}

dynamic_three_d_check:
  title: {en: Three-dimensional effects, ja: 3次元効果の考慮}
  clause: 3.3.7(10), table 3.13
  applies: dynamic_declared and facility.work == 'retrofit'
  check: dynamic.dimensions == 3 or dynamic.three_d != 'ignored'
  note:
    en: Allow for the walls in the plane of the section, by equivalent braces, columns, plate elements or the like.
    ja: 面内の壁の効果を、ブレース置換、壁エレメント置換、有限要素法などで考慮する。
  examples:
    - {given: {dynamic_declared: true, facility.work: retrofit, dynamic.dimensions: 2, dynamic.three_d: braces}, status: pass}
    - {given: {dynamic_declared: true, facility.work: retrofit, dynamic.dimensions: 3}, status: pass}
    - {given: {dynamic_declared: true, facility.work: retrofit, dynamic.dimensions: 2, dynamic.three_d: ignored}, status: fail}
    - {given: {dynamic_declared: true, facility.work: diagnosis}, status: not_applicable}
    - {given: {dynamic_declared: false}, status: not_applicable}

dynamic_new_plane_check:
  title: {en: Plane model for new work, ja: 新設設計での3次元性の扱い}
  clause: 3.3.7(10)
  force: standard
  applies: dynamic_declared and facility.work == 'new'
  check: dynamic.three_d == 'ignored'
  note:
    en: New work is designed on the safe side, leaving three-dimensional effects out.
    ja: 新設設計は3次元性を見込まず、安全側に設計する。
  examples:
    - {given: {dynamic_declared: true, facility.work: new, dynamic.three_d: ignored}, status: pass}
    - {given: {dynamic_declared: true, facility.work: new, dynamic.three_d: braces}, status: fail}
    - {given: {dynamic_declared: true, facility.work: retrofit}, status: not_applicable}
    - {given: {dynamic_declared: false}, status: not_applicable}

dynamic_pipe_interface_check:
  title: {en: Contact near pipe connections, ja: 取合い管路部の接触面}
  clause: 3.3.7(10)
  force: standard
  applies: dynamic_coupled and 'pipe_displacement' in dynamic.verified
  check: dynamic.interface == 'joint_elements'
  note:
    en: To assess pipe connections, let the soil separate and slide against the structure there.
    ja: 取合い部を評価する場合は、その付近の接触面に剥離・滑動を表せる要素を置く。
  examples:
    - {given: {dynamic_coupled: true, dynamic.verified: [pipe_displacement], dynamic.interface: joint_elements}, status: pass}
    - {given: {dynamic_coupled: true, dynamic.verified: [pipe_displacement], dynamic.interface: bonded}, status: fail}
    - {given: {dynamic_coupled: true, dynamic.verified: [flexure]}, status: not_applicable}
    - {given: {dynamic_coupled: false}, status: not_applicable}

dynamic_pile_free_check:
  title: {en: Further analysis without the piles, ja: 杭を除いたモデルによる追加解析}
  clause: 3.3.7(10)
  force: advice
  applies: >-
    dynamic_coupled and structure.foundation == 'piles' and (dynamic_liquefiable or
    Size(Intersection(dynamic.verified, ['joint_displacement', 'vertical_displacement'])) > 0)
  check: dynamic.pile_free_model
  note:
    en: Where ground deformation or movement after pile damage matters, add an analysis without the piles.
    ja: 地盤変状や杭損傷後の変位の評価が重要な場合は、杭を除いたモデルでも解析するとよい。
  examples:
    - {given: {dynamic_coupled: true, structure.foundation: piles, dynamic_liquefiable: true, dynamic.pile_free_model: true}, status: pass}
    - {given: {dynamic_coupled: true, structure.foundation: piles, dynamic_liquefiable: true, dynamic.pile_free_model: false}, status: deviation}
    - {given: {dynamic_coupled: true, structure.foundation: spread}, status: not_applicable}
    - {given: {dynamic_coupled: true, structure.foundation: piles, dynamic_liquefiable: false, dynamic.verified: [flexure]}, status: not_applicable}
    - {given: {dynamic_coupled: true, structure.foundation: piles, dynamic_liquefiable: false, dynamic.verified: [joint_displacement]}, status: needs_input}
    - {given: {dynamic_coupled: false}, status: not_applicable}
