city: {title: {en: Example City, ja: 例示市}, type: block}
city.freeboard: {title: {en: Freeboard, ja: 余裕高}, unit: m, min: 0, max: 5}
