judgements:
  title: {en: Judgements, ja: 技術者の判断}
  type: judgements
  most: 2000
  help:
    en: Under the rule's id, give decision, name and reason, and optionally basis and rows
    ja: ルール ID の下に decision（判断）、name（判断者）、reason（理由）を書く。basis（根拠）と rows（対象）は任意
overrides:
  title: {en: Values supplied by the project, ja: 指定値}
  type: overrides
  most: 2000
  help:
    en: Under the rule's id, give the number, word, true or false to use in its place
    ja: ルール ID の下に、代わりに用いる数値、語、true または false を書く
