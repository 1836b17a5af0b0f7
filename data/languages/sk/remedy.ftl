remedy-search-incomplete = Hľadanie sa nedokončilo včas, preto môžu existovať aj iné riešenia.
