source-error = hiba
source-at-line = { $file }, { $line }. sor: { $message }
source-not-toml = Ez nem érvényes TOML ({ $detail }). Soronként egy kulcs = érték álljon, a szöveg "egyenes idézőjelek" között.
source-not-json = Ez nem érvényes JSON ({ $detail }). Ellenőrizd itt az idézőjeleket, a vesszőket és a zárójeleket.
source-expected = Itt ennek kellene állnia: { $kind }.
source-kind-table = kulcsok és értékek táblája
source-kind-text = idézőjelbe tett szöveg vagy szám
source-kind-flag = true vagy false, idézőjel nélkül
source-key-twice = Ez a kulcs kétszer szerepel: „{ $key }”. Csak az egyiket hagyd meg.
source-missing = Hiányzik ez a kulcs: „{ $key }”. Pótold, például így: { $example }
source-newer-format = A fájl formátumának száma { $found }, de ez az algotutor legfeljebb ezt ismeri: { $known }. Telepíts újabb kiadást.
