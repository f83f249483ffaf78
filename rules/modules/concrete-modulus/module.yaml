format: 1
title: {en: Young's modulus of concrete, ja: コンクリートのヤング係数}
