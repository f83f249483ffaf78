format: 1
title: {en: Example City amendment (fictional), ja: 例示市の補則（架空）}
extends: tokyo-water@2024
