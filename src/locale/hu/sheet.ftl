sheet-field-answer = válasz
    .help = Néhány mondat a saját szavaiddal.
    .also = magyarázat, indoklás, megoldás
sheet-help-choice = Minden helyes lehetőség betűjele; több is lehet.
sheet-help-construct = A saját értéked ehhez: „{ $key }” ({ $help }).
sheet-for-example = Például: { $example }
sheet-result-of = { AZ($task) } feladat eredménye
sheet-worth = ({ $points } pont)
sheet-title-choice = Feleletválasztás
sheet-title-prose = Kifejtős kérdés
sheet-kind-sheet = fájl vagy beépített feladatlap
sheet-kind-course = kurzus
sheet-kind-earlier-task = korábbi feladat
sheet-in-task = { $task } feladat: { $message }
sheet-no-tasks = A feladatlapon nincs feladat. Vegyél fel egy [[task]] részt; mintát az `algotutor new` ír.
sheet-no-kind = A feladathoz algoritmus kell (például algorithm = "lzw"), vagy válaszlehetőségek (option), vagy mintaválasz (model-answer).
sheet-bad-id = Az azonosító rövid név, például "5a": betűkből és számjegyekből áll, lehet benne szóköz és . - _ / is.
sheet-id-twice = Egy korábbi feladat azonosítója is „{ $id }”. Mindegyik kapjon sajátot.
sheet-bad-points = A pontszám 0 és { $most } közötti szám.
sheet-points-differ = Az „ask” alatti pontok összege { $sum }. Írd ide ugyanezt, vagy hagyd el ezt a sort.
sheet-asks-nothing = Ez semmit sem kér. Adj meg legalább egy mezőt.
sheet-asked-twice = Ez a mező kétszer szerepel: { $field }. Csak az egyiket hagyd meg.
sheet-bad-options = A feleletválasztáshoz 2–26 lehetőség kell, és legalább egynél correct = true.
sheet-no-goal = Add meg a must-show vagy a must-give kulccsal, mit kell elérnie a bemenetnek.
sheet-model-fails = A mintaválasz nem oldja meg a feladatot; adj meg egy jót.
sheet-given-and-generated = Ezt a kulcsot a generátor felülírná: „{ $key }”. Hagyd el ezt a sort vagy a „generate” kulcsot.
sheet-given-and-continued = Ez a kulcs a korábbi feladatból jön, de itt is meg van adva: „{ $key }”. Hagyd el az egyiket.
sheet-cannot-continue = { CAPITAL_AZ($task) } feladat eredménye nem lehet ennek a bemenete: { $algorithm }. Add meg a bemenetet itt.
