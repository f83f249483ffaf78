# Keys of a layer that other files declare, offered also for a borehole log's corrections.
site.corrections[].deformation_modulus: &modulus
  symbol: E_0
  title: {en: Deformation modulus E0, ja: 変形係数}
  unit: kN/m^2
  min: 100
  max: 20000000
  help:
    en: From a borehole loading test or a compression test. Without it, ground springs come from N.
    ja: 孔内水平載荷試験または一軸・三軸圧縮試験の値を記入します。省略すると地盤ばねはN値から求めます。
site.deeper_layers[].deformation_modulus: *modulus
site.corrections[].cohesion: &cohesion {symbol: c, title: {en: Cohesion, ja: 粘着力}, unit: kN/m^2, min: 0, max: 10000}
site.deeper_layers[].cohesion: *cohesion
