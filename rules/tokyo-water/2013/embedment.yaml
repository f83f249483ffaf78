underground:
  title: {en: Underground structure, ja: 地中構造物への該当}
  clause: 2.4.2(2)
  formula: structure.base_depth > 0 and structure.base_depth >= 2 / 3 * structure.height
  reading:
    en: The text says about two thirds below ground. A structure is taken as underground when at least 2/3 of its height is.
    ja: 「3分の2程度が地中」は、高さの2/3以上が地表面より下にある場合と解釈した。
  examples:
    - {given: {structure.base_depth: 4, structure.height: 6}, expect: true}
    - {given: {structure.base_depth: 3.99, structure.height: 6}, expect: false}
    - {given: {structure.base_depth: 12, structure.height: 9}, expect: true}
    - {given: {structure.base_depth: 0}, expect: false}
    - {given: {structure.base_depth: 0.001}, status: needs_input}

centroid_depth:
  title: {en: Depth of the centroid, ja: 構造物重心の深度}
  clause: 2.4.2(5)
  symbol: Z
  unit: m
  applies: underground
  cases:
    - when: Given(structure.centroid_depth) and Given(structure.base_depth) and structure.centroid_depth >= structure.base_depth
      out_of_range:
        en: The centroid must lie above the underside of the base. Correct structure.centroid_depth or structure.base_depth
        ja: 重心が底版下面以深になっています。structure.centroid_depth または structure.base_depth を見直してください
    - when: Given(structure.centroid_depth)
      formula: Max(0, structure.centroid_depth)
    - formula: structure.base_depth - structure.height / 2
      assume: {en: The centroid is taken at mid-height, ja: 構造物の重心は高さの中央とした}
  reading:
    en: Z is the depth of mid-height unless it is given, and is never negative.
    ja: Z は、入力がなければ高さの中央の深度とし、負の値にはしない。
  examples:
    - {given: {structure.base_depth: 6, structure.height: 6}, expect: 3, assumed: true}
    - {given: {underground: true, structure.centroid_depth: 2.5}, expect: 2.5, assumed: false}
    - {given: {underground: true, structure.centroid_depth: -0.5}, expect: 0}
    - {given: {underground: true, structure.centroid_depth: 5.9, structure.base_depth: 6}, expect: 5.9}
    - {given: {underground: true, structure.centroid_depth: 6, structure.base_depth: 6}, status: out_of_range}
    - {given: {underground: false}, status: not_applicable}

depth_ratio:
  title: {en: Centroid depth over surface layer thickness, ja: 重心深度と表層地盤厚さの比}
  clause: 2.4.2(2), (5)
  symbol: Z/H
  detail: true
  applies: underground
  continuous: true
  cases:
    - when: centroid_depth >= bedrock_depth
      value: 1
      note: {en: 'The centroid is in the bedrock, so the bedrock coefficient applies', ja: 重心が工学的基盤面以深のため、基盤面の震度を用いる}
    - otherwise: centroid_depth / bedrock_depth
  reading:
    en: For an underground structure with Z ≥ H, the bedrock coefficient applies. Any other structure keeps the surface coefficient, even on bedrock.
    ja: 地中構造物で Z ≥ H のときは基盤面の震度を用いる。地上構造物は、基盤上にあっても地表面の震度を用いる。
  examples:
    - {given: {underground: true, centroid_depth: 3, bedrock_depth: 18}, expect: 1/6}
    - {given: {underground: true, centroid_depth: 2.97, bedrock_depth: 3}, expect: 0.99}
    - {given: {underground: true, centroid_depth: 3, bedrock_depth: 2}, expect: 1}
    - {given: {underground: true, centroid_depth: 0, bedrock_depth: 0}, expect: 1}
    - {given: {underground: false}, status: not_applicable}
