format: 1
title: {en: Reduced soil constants in liquefied ground (road bridge code V), ja: 液状化する土層の土質定数の低減（道路橋示方書 V）}
