matrix-wanted-number = egy szám
matrix-wanted-integer = egy { $least } és { $most } közötti egész szám
matrix-ragged = { CAPITAL_AZ($row) }. sor hossza { $count }, az elsőé viszont { $columns }. A sorok legyenek egyforma hosszúak, és mindegyiket ; vagy sortörés zárja.
matrix-not-square = A mátrix mérete { $rows }×{ $columns }, pedig { $side }×{ $side } kell. Minden sort ; vagy sortörés zárjon.
