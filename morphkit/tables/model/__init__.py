"""The tables as a linguist writes them: classes, rows, masks, stems and lexemes."""
