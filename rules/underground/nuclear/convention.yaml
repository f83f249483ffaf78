perimeter_shear:
  clause: 3.3.2(2)
  value: [roof, base]
  reading:
    en: The manual does not say how to find its loads, and the 1985 report behind it takes them from a response analysis. The first mode of the ground stands in for that.
    ja: マニュアルは荷重の算定方法を示さず、基になった1985年の報告書は地震応答解析によっている。ここでは表層地盤の1次モードで代用する。
  why:
    en: The nuclear manual applies shear to the top and the underside, and none to the walls.
    ja: 原子力のマニュアルは上面と底面にせん断力を作用させ、側壁には作用させないため。
  examples:
    - {given: {has_frame: true}, expect: [roof, base]}

inertia_acts:
  clause: 3.3.2(2)
  value: true
  reading: {en: The weight of pipes is given as a fixed load on a slab., ja: 配管の重量は、版の固定荷重として与える。}
  why: {en: The nuclear manual applies the inertia of the duct and its pipes., ja: 原子力のマニュアルは躯体と配管の慣性力を作用させるため。}
  examples:
    - {expect: true}

base_shear_stress:
  clause: 3.3.2(2)
  formula: roof_shear + box_inertia / frame_span
  reading:
    en: The reaction is spread evenly over the underside and is not capped. The springs under the base stay.
    ja: 水平反力は底面に等分布させ、上限は設けない。底面の地盤ばねは残す。
  why:
    en: The underside takes a reaction equal to the shear on the roof plus the inertia.
    ja: 底面には、上面のせん断力と慣性力の和に等しい水平反力を作用させるため。
  examples:
    - {given: {roof_shear: 20, box_inertia: 100, frame_span: 10}, expect: 30}
