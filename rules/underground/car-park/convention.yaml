perimeter_shear:
  clause: 3.3.2(3)
  value: [roof, wall, base]
  why:
    en: The car park guideline applies the shear stress of the ground to every outer face.
    ja: 駐車場指針は、自然地盤のせん断応力を周面せん断力として躯体の全外周面に作用させるため。
  examples:
    - {given: {has_frame: true}, expect: [roof, wall, base]}

inertia_acts:
  clause: 3.3.2(3)
  value: true
  reading: null
  why: {en: The car park guideline applies the inertia of the box., ja: 駐車場指針は躯体の慣性力を作用させるため。}
  examples:
    - {expect: true}

roof_has_springs:
  clause: 3.3.2(3)
  value: false
  why:
    en: The car park guideline puts no springs on the roof, whose cover is usually thin.
    ja: 駐車場指針は、一般に土被りの小さい上床版には地盤ばねを設けないため。
  examples:
    - {expect: false}
