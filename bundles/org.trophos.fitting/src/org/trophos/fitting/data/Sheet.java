package org.trophos.fitting.data;

import java.util.List;

/**
 * Rows of cells, of which none is blank throughout.
 *
 * @param usesSemicolons whether it was saved in a convention that goes with decimal commas
 */
record Sheet(String name, List<List<Cell>> rows, boolean usesSemicolons) {
  Sheet {
    rows =
        rows.stream().filter(row -> row.stream().anyMatch(cell -> !cell.text().isEmpty())).toList();
  }

  static boolean isComment(List<Cell> row) {
    // A spreadsheet's error, such as #DIV/0!, is no comment.
    return row.get(0).text().matches("(?!#[A-Z/0]+[!?]$)(#|//|%).*") && !row.get(0).isMissing();
  }
}
