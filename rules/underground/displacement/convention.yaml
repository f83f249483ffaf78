# What the four conventions of 3.3.2 disagree on.

perimeter_shear:
  title: {en: Faces that take perimeter shear, ja: 周面せん断力を載荷する面}
  clause: 3.3.2(1)
  applies: has_frame
  value: []
  examples:
    - {given: {has_frame: true}, expect: []}

inertia_acts:
  title: {en: The inertia of the box is applied, ja: 躯体慣性力の載荷}
  clause: 3.3.2(1)
  detail: true
  overridable: true
  value: false
  reading:
    en: The two guidelines do not spell out their loads. By 3.3.1(2), the methods of that time applied ground displacement alone.
    ja: 両指針は荷重の作用方法を具体的に示していない。3.3.1(2)により、当時の計算法は地盤変位だけを考慮したものとする。
  examples:
    - {expect: false}

roof_has_springs:
  title: {en: The ground moves the roof through springs, ja: 上床版への地盤ばねと地盤変位の入力}
  clause: 3.3.2(1)
  detail: true
  overridable: true
  value: true
  examples:
    - {expect: true}

rational_loads:
  title: {en: 'Displacement, shear on every face and inertia all act', ja: 地盤変位・全周の周面せん断力・躯体慣性力の考慮}
  clause: 3.3.3
  force: advice
  applies: has_frame
  check: Subset(['roof', 'wall', 'base'], perimeter_shear) and inertia_acts
  note:
    en: The chapter finds that all three loads are needed. Of the four conventions, only underground@car-park applies them in full.
    ja: この章は3種類の地震力をすべて考慮するのが合理的としている。4つの方法のうち、これを満たすのは underground@car-park だけである。
  examples:
    - {given: {has_frame: true, perimeter_shear: [roof, wall, base], inertia_acts: true}, status: pass}
    - {given: {has_frame: true, perimeter_shear: [roof, base], inertia_acts: true}, status: deviation}
    - {given: {has_frame: true, perimeter_shear: [roof, wall, base], inertia_acts: false}, status: deviation}
