paper-answers = Eredmények
paper-cut-short = … A többi nem fér el nyomtatásban. A lejátszóban (algotutor step) az egész megnézhető.
paper-name = Név
paper-id = Azonosító
paper-total = Összesen
paper-task = { $id }. feladat: { $title }
paper-points = { $points } pont
paper-field-worth = { $field } ({ $points })
paper-sample = Minta
paper-sample-why = Minden hallgató saját bemeneteket kap az azonosítója alapján. Az itt szereplők senkihez sem tartoznak.
paper-given = Adott
paper-working = levezetés
paper-use-table = Töltsd ki ezt a táblázatot: „{ $title }”.
paper-for-example = Például:
paper-key-title = { $title } – megoldókulcs
paper-one-of-many = Ahol az algoritmus választást enged, ott a kulcs egy helyes megoldást mutat. A többi is jó, ha a feladat nem szigorú.
paper-right = ✓ Helyes.
paper-wrong = ✗ Hibás.
paper-model = Mintaválasz
paper-any-input = Egy a megfelelő bemenetek közül.
paper-note = Megjegyzés
paper-choice = { $value ->
        [true] igen
        [false] nem
        [alphabetical] ábécérend
        [oldest] a régebbi
        [shallowest] az alacsonyabb
        [first] az előbb kivett
        [taller] a magasabb
        [fano] Fano
        [shannon] Shannon
        [alphabet] az ábécé
        [bytes] a 256 bájt
        [keep] kiírjuk
        [omit] elhagyjuk
        [left] balra
        [right] jobbra
        [prefix] prefixhosszak
        [shifted] eltolt
        [strong] erős
        [successor] a rákövetkező
        [predecessor] a megelőző
       *[other] { $value }
    }
# A bemeneti kulcsok neve a képernyőn és a feladatlapon.
paper-key = { $key ->
        [text] szöveg
        [alphabet] ábécé
        [pattern] minta
        [weights] súlyok
        [message] üzenet
        [tie] holtversenyben
        [left] balra kerül
        [method] módszer
        [bits] bitek
        [tree] fa
        [codes] kódok
        [tokens] kódok
        [steps] lépések
        [ones] egyesek
        [encoded] kódolt szöveg
        [style] változat
        [replace] helyettesítő
        [each-from-start] mindig az eredeti fán
        [unbalanced-tree] kiegyensúlyozatlan fa
        [deepest-leaves] legmélyebb levelek
        [balances] egyensúlyokkal
        [strict] szigorú
        [ignore-spaces] szóközök nélkül
        [block] blokk
        [frames] képkockák
        [ops] műveletek
        [window] keresőpuffer
        [lookahead] előretekintő puffer
        [start] már feldolgozva
        [code-table] kódtábla
        [first-code] első kód
        [first-new-code] első új kód
        [code-bits] kódhossz (bit)
        [address-bits] címbitek
        [initial] kezdeti szótár
        [quant-table] kvantálási tábla
        [level-shift] szinteltolás
        [previous-dc] előző DC
        [rgb] RGB
        [current] aktuális kép
        [reference] referenciakép
        [at] a blokk helye (x y)
        [size] blokkméret
        [range] keresési sugár
       *[other] { $key }
    }
