package kmp

import "slices"

// columns numbers the distinct letters of a pattern from 1, in sorted order,
// so that a table needs a column for each of those and column 0 for all other
// letters, however large the alphabet.
type columns[L Letter] struct {
	letters []L
	narrow  [256]int32 // spares one-byte letters the binary search
}

func newColumns[L Letter](pattern []L) *columns[L] {
	c := &columns[L]{letters: slices.Compact(slices.Sorted(slices.Values(pattern)))}
	for i, letter := range c.letters {
		if uint32(letter) < 256 {
			c.narrow[letter] = int32(i + 1)
		}
	}
	return c
}

func (c *columns[L]) width() int { return len(c.letters) + 1 }

func (c *columns[L]) of(letter L) int {
	if uint32(letter) < 256 {
		return int(c.narrow[letter])
	}
	return c.ofWide(letter)
}

func (c *columns[L]) ofWide(letter L) int {
	if i, ok := slices.BinarySearch(c.letters, letter); ok {
		return i + 1
	}
	return 0
}

// rows unfolds a flat table, leaving out column 0.
func (c *columns[L]) rows(flat []int32) [][]int {
	var rows [][]int
	for cells := range slices.Chunk(flat, c.width()) {
		row := make([]int, len(c.letters))
		for i := range row {
			row[i] = int(cells[i+1])
		}
		rows = append(rows, row)
	}
	return rows
}
