### Faults and warnings about the files and sheets that hold the lists.

## Names of files and formats

file-sheet = { $file }, hárok { $sheet }
file-form-delimited = { $separator ->
    [semicolon] { $encoding }, oddelené bodkočiarkami
    [tab] { $encoding }, oddelené tabulátormi
    [bar] { $encoding }, oddelené zvislými čiarami
   *[comma] { $encoding }, oddelené čiarkami
    }
file-form-geonames = PSČ z databázy GeoNames

## Files and sheets that are not read

file-unread-until-corrected = Dovtedy sa súbor nenačíta.
file-unread = Tento súbor sa nenačítava.
file-unread-sheet = Tento hárok sa nenačítava.
file-unread-hidden = Tento hárok je skrytý a nenačítava sa.
file-unread-format = Tento súbor sa nenačítava, pretože nie je vo formáte CSV, XLSX, XLS ani ODS.
file-unread-advice = Ak patrí k zoznamom, určte na karte Zoznamy, o ktorú tabuľku ide, alebo jeho
    riadky do tejto tabuľky skopírujte.

## Files that cannot be read

file-not-found = Taký súbor ani priečinok neexistuje. Skontrolujte názov.
file-unreadable = Čítanie zlyhalo: { $error }.
file-too-large = Súbor je väčší než povolených { $megabytes } MB. Skontrolujte, či ide o správny
    súbor.
file-table-too-large = Tabuľka je príliš veľká. Jedna tabuľka môže mať najviac { $rows } riadkov a
    { $columns } stĺpcov, všetky tabuľky spolu najviac { $cells } buniek a { $megabytes } MB.
    Odstráňte, čo do zoznamu nepatrí.
file-not-text = V tomto riadku sú znaky, ktoré sa nedajú prečítať ako text. Uložte tabuľku znova vo
    formáte CSV UTF-8 alebo XLSX.
file-encoding-guessed = { $stated ->
    [yes] Kódovanie súboru je len odhadnuté ({ $encoding }). Ak je slovo „{ $word }“ skomolené,
        uložte súbor vo formáte CSV UTF-8.
   *[no] Kódovanie súboru je len odhadnuté ({ $encoding }). Ak je slovo „{ $word }“ skomolené,
        uložte súbor vo formáte CSV UTF-8 alebo zadajte kódovanie prepínačom --encoding.
    }
file-unknown-encoding = Toto kódovanie program nepozná. Skúste utf-8, utf-16, windows-1250 alebo
    windows-1252.
file-web-page = Súbor je napriek svojmu názvu webová stránka alebo XML. Otvorte ho v tabuľkovom
    programe a uložte vo formáte XLSX alebo CSV.
file-open-quote = Začínajú sa tu úvodzovky, ktoré nie sú ukončené, takže nasledujúce riadky by sa
    stratili. Ukončite ich alebo ich odstráňte.
file-workbook-too-large = Zošit po rozbalení obsahuje tabuľku väčšiu než povolených { $megabytes }
    MB. Skopírujte zoznamy do nového zošita.
file-workbook-unreadable = Súbor sa nedá prečítať ako XLSX, XLS ani ODS ({ $cause }). Otvorte ho v
    tabuľkovom programe a uložte znova vo formáte XLSX bez hesla.

## Why a workbook cannot be read

file-cause-damaged = je poškodený
file-cause-password = je chránený heslom
file-cause-no-sheets = nemá žiadne hárky
file-cause-missing-sheet = chýba v ňom hárok
file-cause-missing-part = chýba v ňom časť { $part }
file-cause-too-many-cells = jeho hárky presahujú povolených { $cells } buniek

## The file of answers

file-answers-damaged = Súbor je poškodený ({ $detail }).
file-answers-too-new = Súbor má formát { $format }, na ktorý treba novšiu verziu programu praktika.
file-answers-advice = V súbore sú vaše odpovede na otázky o zoznamoch. Ak chcete odpovedať znova,
    presuňte ho do iného priečinka.

## Which file or sheet is which table

file-missing-table = Chýba tabuľka { $table }. Pridajte do priečinka súbor { $table }.csv alebo do
    zošita hárok s názvom { $table }, prípadne zadajte súbor prepínačom --{ $flag } SÚBOR.
file-missing-sheet = V zošite nie je hárok s názvom { $table }. Sú v ňom hárky { $sheets }.
    Premenujte ten správny.
file-no-sheet-left = V zošite nezostal žiadny hárok, ktorý by mohol byť tabuľkou { $table }.
    Pridajte hárok s týmto názvom.
file-rival-sheets = Tabuľkou { $table } môže byť ktorýkoľvek z hárkov { $names }. Všetky okrem
    jedného premenujte.
file-rival-files = Tabuľkou { $table } môže byť ktorýkoľvek zo súborov { $names }. Ponechajte len
    jeden alebo ho vyberte prepínačom --{ $flag } SÚBOR.
file-hidden-sheet-read = Tento hárok je skrytý, no načíta sa ako tabuľka { $table }.
file-answered-but-gone = Tento súbor alebo hárok má podľa vašej odpovede obsahovať riadky tabuľky
    { $table }, no nenašiel sa.
