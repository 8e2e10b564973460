package lesson

import (
	"slices"
	"strconv"
)

// row is a heading and the cells beside it.
type row struct {
	heading string
	cell    func(column int) string
}

// byRows lays out a table whose first row holds the headings of the columns.
func (n Notation) byRows(title string, columns int, rows ...row) Table {
	return Table{Title: n.Words(title), Rows: len(rows) - 1, Columns: columns, Cell: func(row, column int) string {
		if column < 0 {
			return n.Words(rows[row+1].heading)
		}
		return rows[row+1].cell(column)
	}}
}

func letterRow(heading string, letters []rune) row {
	return row{heading, func(column int) string { return spell(letters[column]) }}
}

func numberRow(heading string, numbers []int) row {
	return row{heading, func(column int) string { return strconv.Itoa(numbers[column]) }}
}

// prefixTable lays out a finished prefix table. See [Frame] for entry.
func (n Notation) prefixTable(pattern []rune, entries []int, entry int) *Table {
	table := n.byRows("Prefix table ({lps|π})", len(pattern), row{"position", n.label}, letterRow("pattern", pattern), numberRow("length", entries))
	if entry > 0 {
		table.Lit = []Spot{{1, entry - 1, InUse}}
	}
	return &table
}

// byLetter lays out values[column][letter] with a row for each of the
// pattern's letters, and a last one for all others.
func (t *teller) byLetter(title, corner string, values [][]int, other func(column int) int, heading func(column int) string) Table {
	known := t.Prepared.Letters
	return Table{Title: title, Rows: len(known) + 1, Columns: len(values), Cell: func(row, column int) string {
		switch {
		case row < 0 && column < 0:
			return corner
		case row < 0:
			return heading(column)
		case column < 0:
			return t.letterHeading(row)
		case row == len(known):
			return strconv.Itoa(other(column))
		}
		return strconv.Itoa(values[column][row])
	}}
}

func (t *teller) letterHeading(index int) string {
	if known := t.Prepared.Letters; index < len(known) {
		return spell(known[index])
	}
	return "other"
}

// letterIndex is the place of this step's text letter among the pattern's
// letters, or the place after them.
func (t *teller) letterIndex() int {
	known := t.Prepared.Letters
	if index := slices.Index(known, t.letter()); index >= 0 {
		return index
	}
	return len(known)
}
