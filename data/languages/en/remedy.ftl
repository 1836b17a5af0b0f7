remedy-search-incomplete = The search was not finished, so there may be other and cheaper remedies.
