terms:
  municipality: {en: Municipality, ja: 区市町村}
  area: {en: Area, ja: 地域}
  central_wards: {en: 'wards other than Toshima, Kita, Itabashi and Nerima', ja: 区部（豊島区・北区・板橋区・練馬区以外）}
  northwest_wards: {en: 'Toshima, Kita, Itabashi and Nerima', ja: 豊島区・北区・板橋区・練馬区}
  tama_area: {en: Tama area, ja: 多摩地区}
  islands: {en: islands, ja: 島しょ部}

municipality_area:
  title: {en: Area of the municipality, ja: 所在地の地域区分}
  clause: 2.4.3(2)
  detail: true
  table:
    by: [facility.municipality]
    columns: [municipality, area]
    rows:
      - [千代田区, central_wards]
      - [中央区, central_wards]
      - [港区, central_wards]
      - [新宿区, central_wards]
      - [文京区, central_wards]
      - [台東区, central_wards]
      - [墨田区, central_wards]
      - [江東区, central_wards]
      - [品川区, central_wards]
      - [目黒区, central_wards]
      - [大田区, central_wards]
      - [世田谷区, central_wards]
      - [渋谷区, central_wards]
      - [中野区, central_wards]
      - [杉並区, central_wards]
      - [荒川区, central_wards]
      - [足立区, central_wards]
      - [葛飾区, central_wards]
      - [江戸川区, central_wards]
      - [豊島区, northwest_wards]
      - [北区, northwest_wards]
      - [板橋区, northwest_wards]
      - [練馬区, northwest_wards]
      - [八王子市, tama_area]
      - [立川市, tama_area]
      - [武蔵野市, tama_area]
      - [三鷹市, tama_area]
      - [青梅市, tama_area]
      - [府中市, tama_area]
      - [昭島市, tama_area]
      - [調布市, tama_area]
      - [町田市, tama_area]
      - [小金井市, tama_area]
      - [小平市, tama_area]
      - [日野市, tama_area]
      - [東村山市, tama_area]
      - [国分寺市, tama_area]
      - [国立市, tama_area]
      - [福生市, tama_area]
      - [狛江市, tama_area]
      - [東大和市, tama_area]
      - [清瀬市, tama_area]
      - [東久留米市, tama_area]
      - [武蔵村山市, tama_area]
      - [多摩市, tama_area]
      - [稲城市, tama_area]
      - [羽村市, tama_area]
      - [あきる野市, tama_area]
      - [西東京市, tama_area]
      - [瑞穂町, tama_area]
      - [日の出町, tama_area]
      - [檜原村, tama_area]
      - [奥多摩町, tama_area]
      - [大島町, islands]
      - [利島村, islands]
      - [新島村, islands]
      - [神津島村, islands]
      - [三宅村, islands]
      - [御蔵島村, islands]
      - [八丈町, islands]
      - [青ヶ島村, islands]
      - [小笠原村, islands]
  examples:
    - {given: {facility.municipality: 千代田区}, expect: central_wards}
    - {given: {facility.municipality: 中央区}, expect: central_wards}
    - {given: {facility.municipality: 港区}, expect: central_wards}
    - {given: {facility.municipality: 新宿区}, expect: central_wards}
    - {given: {facility.municipality: 文京区}, expect: central_wards}
    - {given: {facility.municipality: 台東区}, expect: central_wards}
    - {given: {facility.municipality: 墨田区}, expect: central_wards}
    - {given: {facility.municipality: 江東区}, expect: central_wards}
    - {given: {facility.municipality: 品川区}, expect: central_wards}
    - {given: {facility.municipality: 目黒区}, expect: central_wards}
    - {given: {facility.municipality: 大田区}, expect: central_wards}
    - {given: {facility.municipality: 世田谷区}, expect: central_wards}
    - {given: {facility.municipality: 渋谷区}, expect: central_wards}
    - {given: {facility.municipality: 中野区}, expect: central_wards}
    - {given: {facility.municipality: 杉並区}, expect: central_wards}
    - {given: {facility.municipality: 荒川区}, expect: central_wards}
    - {given: {facility.municipality: 足立区}, expect: central_wards}
    - {given: {facility.municipality: 葛飾区}, expect: central_wards}
    - {given: {facility.municipality: 江戸川区}, expect: central_wards}
    - {given: {facility.municipality: 豊島区}, expect: northwest_wards}
    - {given: {facility.municipality: 北区}, expect: northwest_wards}
    - {given: {facility.municipality: 板橋区}, expect: northwest_wards}
    - {given: {facility.municipality: 練馬区}, expect: northwest_wards}
    - {given: {facility.municipality: 八王子市}, expect: tama_area}
    - {given: {facility.municipality: 立川市}, expect: tama_area}
    - {given: {facility.municipality: 武蔵野市}, expect: tama_area}
    - {given: {facility.municipality: 三鷹市}, expect: tama_area}
    - {given: {facility.municipality: 青梅市}, expect: tama_area}
    - {given: {facility.municipality: 府中市}, expect: tama_area}
    - {given: {facility.municipality: 昭島市}, expect: tama_area}
    - {given: {facility.municipality: 調布市}, expect: tama_area}
    - {given: {facility.municipality: 町田市}, expect: tama_area}
    - {given: {facility.municipality: 小金井市}, expect: tama_area}
    - {given: {facility.municipality: 小平市}, expect: tama_area}
    - {given: {facility.municipality: 日野市}, expect: tama_area}
    - {given: {facility.municipality: 東村山市}, expect: tama_area}
    - {given: {facility.municipality: 国分寺市}, expect: tama_area}
    - {given: {facility.municipality: 国立市}, expect: tama_area}
    - {given: {facility.municipality: 福生市}, expect: tama_area}
    - {given: {facility.municipality: 狛江市}, expect: tama_area}
    - {given: {facility.municipality: 東大和市}, expect: tama_area}
    - {given: {facility.municipality: 清瀬市}, expect: tama_area}
    - {given: {facility.municipality: 東久留米市}, expect: tama_area}
    - {given: {facility.municipality: 武蔵村山市}, expect: tama_area}
    - {given: {facility.municipality: 多摩市}, expect: tama_area}
    - {given: {facility.municipality: 稲城市}, expect: tama_area}
    - {given: {facility.municipality: 羽村市}, expect: tama_area}
    - {given: {facility.municipality: あきる野市}, expect: tama_area}
    - {given: {facility.municipality: 西東京市}, expect: tama_area}
    - {given: {facility.municipality: 瑞穂町}, expect: tama_area}
    - {given: {facility.municipality: 日の出町}, expect: tama_area}
    - {given: {facility.municipality: 檜原村}, expect: tama_area}
    - {given: {facility.municipality: 奥多摩町}, expect: tama_area}
    - {given: {facility.municipality: 大島町}, expect: islands}
    - {given: {facility.municipality: 利島村}, expect: islands}
    - {given: {facility.municipality: 新島村}, expect: islands}
    - {given: {facility.municipality: 神津島村}, expect: islands}
    - {given: {facility.municipality: 三宅村}, expect: islands}
    - {given: {facility.municipality: 御蔵島村}, expect: islands}
    - {given: {facility.municipality: 八丈町}, expect: islands}
    - {given: {facility.municipality: 青ヶ島村}, expect: islands}
    - {given: {facility.municipality: 小笠原村}, expect: islands}
