### The Unplaced tab.

## Commands

unplaced-try-remedy = Vyskúšať vybrané riešenie (vyberá sa šípkami vľavo a vpravo)
    .hint = vyskúšať
    .words = vyriešiť pomôcť použiť náprava
