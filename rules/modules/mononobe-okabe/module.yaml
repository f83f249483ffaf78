format: 1
title: {en: Mononobe-Okabe active pressure, ja: 物部・岡部の主働土圧}
