format: 1
title: {en: Earth and water pressure in an earthquake, ja: 地震時土圧と地震時動水圧}
