borings:
  title: {en: Borings, ja: ボーリング地点}
  type: list
  most: 30
  help:
    en: One item for each boring. What it gives under site and motions is added to what the project gives
    ja: ボーリングごとに 1 項目。site と motions の内容が、共通の入力に加えて使われる
borings[].name: {title: {en: Name, ja: 孔名}, type: text, required: true}
borings[].site: {title: {en: Site, ja: 地盤}, type: block, like: site, required: true}
borings[].motions: {title: {en: Motions, ja: 地震動}, type: keyed, like: motions}
