format: 1
title: {en: Bedrock at the top of the first firm layer that continues, ja: 連続する堅固な土層の上面を基盤面とする方法}
imports: [soil-column]
