amends: true

clauses:
  3.3.2(2):
    treatment: computed
    note: {en: 'The loads come from the first mode of the ground, not a response analysis', ja: 荷重は地震応答解析ではなく地盤の1次モードから求める}
