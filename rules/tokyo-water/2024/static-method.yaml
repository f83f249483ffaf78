static_method:
  clause: 3.3.3(1), 2.4.2(2)
  cases:
    - when: structure.foundation == 'piles' or (underground and unimproved_liquefiable)
      value: response_displacement
    - value: seismic_coefficient
  reading:
    en: The specific rule at the end of the clause governs over the general one before it. Its liquefiable ground leaves out improved ground, as in 3.1.2.
    ja: 項の前段の一般則より、末尾に示された区分を優先した。液状化地盤は、3.1.2と同じく改良地盤を除く。
  why:
    en: The 10 m guide is dropped in line with the national guideline. Static analysis is now mostly for small, stiff basins, where ground displacement matters only with piles or liquefaction.
    ja: 指針に合わせて深さ10mの目安を廃止した。静的解析の対象は主に剛性の高い小規模な池となるため、応答変位法は杭基礎と液状化地盤の地下構造物に限った。
  examples:
    - {given: {structure.foundation: piles}, expect: response_displacement}
    - {given: {structure.foundation: spread, underground: true, unimproved_liquefiable: true}, expect: response_displacement}
    - {given: {structure.foundation: spread, underground: true, unimproved_liquefiable: false, structure.base_depth: 12}, expect: seismic_coefficient}
    - {given: {structure.foundation: spread, underground: false}, expect: seismic_coefficient}

inertia_dominates:
  removed: true
  why:
    en: The 10 m guide is dropped, and Cs no longer depends on the static method.
    ja: 深さ10mの目安を廃止し、Cs も解析手法によらない値とした。

static_method_used: {clause: 3.3.3(1)}
static_method_check: {clause: 3.3.3(1)}

aspect_ratio:
  title: {en: Plan length over height, ja: 奥行きと高さの比}
  clause: 3.3.3(1)
  symbol: L/H
  detail: true
  formula: Min(structure.length, structure.width) / structure.height
  reading:
    en: The clause does not say which side is L. The shorter side in plan is used.
    ja: 奥行き L の方向は示されていないため、平面の短辺とした。
  why:
    en: The national guideline's measure of a low, stiff box is adopted.
    ja: 指針の参考資料にならい、アスペクト比の目安を取り入れた。
  examples:
    - {given: {structure.length: 30, structure.width: 20, structure.height: 8}, expect: 2.5}
    - {given: {structure.length: 12, structure.width: 20, structure.height: 6}, expect: 2}

static_method_by_shape:
  title: {en: Static method that the shape points to, ja: 形状からみた静的解析の手法}
  clause: 3.3.3(1)
  applies: static_method == 'seismic_coefficient' and structure.base_depth >= structure.height and aspect_ratio < 2.5
  value: response_displacement
  note:
    en: The structure is wholly buried and L/H is below 2.5, so the general rule points the other way from the specific one. Consider running both methods on a typical section.
    ja: 全体が地中にあり L/H が2.5未満のため、一般則では項末尾の区分と異なり応答変位法となる。代表断面で両手法を比較するとよい。
  why:
    en: In the national guideline a buried structure takes the seismic coefficient method only when it is low and wide.
    ja: 指針に合わせ、地中の構造物に震度法を用いる目安を L/H 2.5以上とした。
  examples:
    - {given: {static_method: seismic_coefficient, structure.base_depth: 6, structure.height: 6, aspect_ratio: 2.499}, expect: response_displacement}
    - {given: {static_method: seismic_coefficient, structure.base_depth: 6, structure.height: 6, aspect_ratio: 2.5}, status: not_applicable}
    - {given: {static_method: seismic_coefficient, structure.base_depth: 5.9, structure.height: 6, aspect_ratio: 2}, status: not_applicable}
    - {given: {static_method: response_displacement}, status: not_applicable}
